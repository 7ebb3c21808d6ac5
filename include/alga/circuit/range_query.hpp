#pragma once

#include <alga/circuit/dense_operator.hpp>
#include <alga/circuit/semigroups.hpp>
#include <alga/detail/cells.hpp>
#include <alga/detail/range_table.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

namespace alga {

namespace detail {

[[noreturn]] void throw_bad_range(const std::string& begin, const std::string& end,
                                  std::size_t length);
[[nodiscard]] DenseOperator range_operator(std::size_t length, Buffer<Cell> ranges);
[[nodiscard]] RangeTable bounded_range_table(Program& circuit, std::size_t max_operations,
                                             std::size_t value_bytes);

}  // namespace detail

/// Returns an operator whose row i combines, in order, the inputs in the i-th half-open range
/// [begin, end). It has O((length + ranges) alpha(length)) gates. An empty
/// range gives a row of zeroes.
template <detail::IndexPairRange Ranges = std::initializer_list<std::pair<int, int>>>
[[nodiscard]] DenseOperator range_operator(std::size_t length, Ranges&& ranges) {
    return detail::range_operator(
        length, detail::collect_cells(ranges, length + 1, length + 1, [&](auto begin, auto end) {
            detail::throw_bad_range(std::to_string(begin), std::to_string(end), length);
        }));
}

/// Answers range queries on a fixed sequence of n values, over any semigroup, commutative or not,
/// with at most `max_operations` calls of `op` each. The fewer calls, the more values it stores:
///
///     max_operations   0      1 (Lemma 3)   2              3 (Lemma 4)
///     values           n^2    n log n       n log log n    n log* n
template <std::copy_constructible T, Semigroup<T> Op>
    requires Semigroup<const Op, T>
class RangeQuery {
public:
    template <std::ranges::range Values>
        requires std::constructible_from<T, std::ranges::range_reference_t<Values>>
    RangeQuery(Values&& values, Op op, std::size_t max_operations = 3)
        : op_(std::move(op)),
          values_(copy_of(values)),
          size_(values_.size()),
          table_(precompute(max_operations)) {}

    [[nodiscard]] std::size_t size() const { return size_; }

    /// Returns how many times the constructor called `op`, which stored one extra value each time.
    [[nodiscard]] std::uint64_t gate_count() const { return values_.size() - size_; }

    /// Returns the values in [begin, end) combined in order. The range must not be empty.
    [[nodiscard]] T operator()(std::size_t begin, std::size_t end) const {
        if (begin >= end || end > size_) {
            detail::throw_bad_range(std::to_string(begin), std::to_string(end), size_);
        }
        std::vector<detail::Id> pieces;
        pieces.reserve(8);
        table_.cover(static_cast<detail::Id>(begin), static_cast<detail::Id>(end), pieces);
        std::optional<T> result(std::in_place, values_[pieces.front()]);
        for (std::size_t i = 1; i < pieces.size(); ++i) {
            result.emplace(combine(*result, values_[pieces[i]]));
        }
        return std::move(*result);
    }

private:
    template <std::ranges::range Values>
    static std::vector<T> copy_of(Values& values) {
        std::vector<T> copy;
        if constexpr (std::ranges::sized_range<Values>) copy.reserve(std::ranges::size(values));
        for (auto&& value : detail::elements(values))
            copy.emplace_back(std::forward<decltype(value)>(value));
        return copy;
    }

    [[nodiscard]] T combine(const T& a, const T& b) const { return T(std::invoke(op_, a, b)); }

    detail::RangeTable precompute(std::size_t max_operations) {
        detail::Program circuit(size_);
        auto table = detail::bounded_range_table(circuit, max_operations, sizeof(T));
        values_.reserve(circuit.wires());
        for (const detail::Step gate : circuit.steps) {
            values_.push_back(combine(values_[gate.left()], values_[gate.right()]));
        }
        return table;
    }

    Op op_;
    std::vector<T> values_;  ///< Element i is the value on wire i.
    std::size_t size_;
    detail::RangeTable table_;
};

template <std::ranges::range Values, Semigroup<std::ranges::range_value_t<Values>> Op>
RangeQuery(Values&&, Op, std::size_t = 3) -> RangeQuery<std::ranges::range_value_t<Values>, Op>;

}  // namespace alga
