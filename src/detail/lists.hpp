#pragma once

#include <alga/detail/buffer.hpp>
#include <alga/error.hpp>

#include <concepts>
#include <span>

namespace alga::detail {

/// Many short lists in two flat arrays.
template <std::semiregular T>
struct Lists {
    Buffer<Id> starts{0};
    Buffer<T> items;

    [[nodiscard]] Id size() const { return static_cast<Id>(starts.size() - 1); }
    [[nodiscard]] std::span<const T> operator[](std::size_t list) const {
        return {items.data() + starts[list], items.data() + starts[list + 1]};
    }

    friend bool operator==(const Lists&, const Lists&) = default;

    /// The items pushed since the last call become the next list.
    void close_list() { starts.push_back(checked(items.size())); }

    void push_list(std::span<const T> list) {
        items.insert(items.end(), list.begin(), list.end());
        close_list();
    }

    void append(const Lists& other) {
        const std::size_t shift = items.size();
        items.insert(items.end(), other.items.begin(), other.items.end());
        for (Id list = 1; list <= other.size(); ++list) {
            starts.push_back(checked(shift + other.starts[list]));
        }
    }

    /// Groups items by a counting sort, keeping their order. `visit(put)` is called twice, and must
    /// make the same calls of `put(list, item)` each time.
    template <std::copy_constructible Visit>
    [[nodiscard]] static Lists group(std::size_t count, Visit visit) {
        Lists lists;
        Buffer<Id>& next = lists.starts;
        next.assign(count + 2, 0);
        std::size_t total = 0;
        visit([&](Id list, const T& /*item*/) {
            ++next[list + 2];
            ++total;
        });
        lists.items.resize(checked(total));
        for (std::size_t i = 2; i < next.size(); ++i) next[i] += next[i - 1];
        visit([&](Id list, const T& item) { lists.items[next[list + 1]++] = item; });
        next.pop_back();
        return lists;
    }

private:
    static Id checked(std::size_t total) {
        if (total >= none) throw TooLarge("more than 2^32 - 2 pairs in one table");
        return static_cast<Id>(total);
    }
};

}  // namespace alga::detail
