#pragma once

#include "array.hpp"
#include "kind.hpp"

#include <alga/error.hpp>

#include <cstring>
#include <optional>
#include <ranges>
#include <vector>

namespace alga::python {

/// Throws InvalidArgument unless two columns are equally long.
void require_equal_lengths(std::size_t first, std::size_t second);

/// Holds vertices of one kind, from a list or from an array of int32 or int64, which is borrowed.
class Column {
public:
    explicit Column(py::handle values);
    Column(const Column&) = delete;

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] std::size_t size() const { return size_; }

    template <PythonVertex V>
    [[nodiscard]] decltype(auto) at(std::size_t i) const {
        if constexpr (std::same_as<V, Key>) {
            return (keys_[i]);
        } else {
            return is_narrow_ ? Integer{load<std::int32_t>(i)} : load<Integer>(i);
        }
    }

    template <PythonVertex V>
    [[nodiscard]] auto as(std::size_t begin = 0, std::size_t end = SIZE_MAX) const {
        return std::views::iota(begin, std::min(end, size_)) |
               std::views::transform([this](std::size_t i) -> V { return at<V>(i); });
    }

    /// Returns a range of groups. Group i runs from `starts[i]` up to `starts[i + 1]`.
    template <PythonVertex V>
    [[nodiscard]] auto grouped(std::span<const std::size_t> starts) const {
        return std::views::iota(std::size_t{1}, starts.size()) |
               std::views::transform(
                   [this, starts](std::size_t i) { return as<V>(starts[i - 1], starts[i]); });
    }

    /// Throws InvalidArgument unless they are equally long.
    template <PythonVertex V, PythonVertex W = V>
    [[nodiscard]] auto paired_with(const Column& other) const {
        require_equal_lengths(size_, other.size_);
        return std::views::iota(std::size_t{0}, size_) |
               std::views::transform([this, &other](std::size_t i) {
                   return std::pair<V, W>(at<V>(i), other.at<W>(i));
               });
    }

private:
    template <std::integral T>
    [[nodiscard]] T load(std::size_t i) const {
        T value;
        std::memcpy(&value, data_ + static_cast<std::ptrdiff_t>(i) * stride_, sizeof value);
        return value;
    }

    Kind kind_ = Kind::end;
    std::size_t size_ = 0;
    std::optional<ArrayMemory> array_;
    const char* data_ = nullptr;
    std::ptrdiff_t stride_ = sizeof(Integer);
    bool is_narrow_ = false;
    std::vector<Integer> integers_;
    std::vector<Key> keys_;
};

/// For a function that is called once for each vertex, in ascending order.
template <Number T>
[[nodiscard]] auto in_turn(const Array<const T>& values) {
    return [next = values.data(),
            end = values.data() + values.size()](const auto& /*vertex*/) mutable {
        if (next == end) throw InvalidArgument("there are fewer values than vertices");
        return *next++;
    };
}

}  // namespace alga::python
