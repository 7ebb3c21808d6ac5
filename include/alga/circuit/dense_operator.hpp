#pragma once

#include <alga/circuit/construction.hpp>
#include <alga/circuit/semigroups.hpp>
#include <alga/detail/cells.hpp>
#include <alga/detail/evaluate.hpp>
#include <alga/detail/program.hpp>
#include <alga/graph/vertex.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <iosfwd>
#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

namespace alga {

/// A gate applies the operation to the values on two wires. Wires 0 .. columns-1 carry the inputs,
/// and gate i writes wire columns + i.
struct Gate {
    std::size_t left;
    std::size_t right;
    friend bool operator==(Gate, Gate) = default;
};

class DenseOperator;

namespace detail {

struct OperatorState;

/// Whether the operator holds no circuit, and makes one for a few rows at a time at each use.
[[nodiscard]] bool is_streamed(const DenseOperator& a);

/// Calls `visit` on circuits that each have all the inputs, and together make each row once.
using PartVisitor = std::function<void(const Program&)>;
void for_each_part(const DenseOperator& a, const PartVisitor& visit);

/// Whether the operator holds no circuit, but can add up numbers without making gates.
[[nodiscard]] bool sums_directly(const DenseOperator& a);
[[nodiscard]] Buffer<std::uint64_t> direct_sums(const DenseOperator& a,
                                                std::span<const std::uint64_t> x);
[[nodiscard]] Buffer<double> direct_sums(const DenseOperator& a, std::span<const double> x);

template <class Op, class T>
concept SumOfNumbers =
    (std::same_as<Op, Sum> || std::same_as<Op, std::plus<>> ||
     std::same_as<Op, std::plus<T>>)&&(std::same_as<T, double> || (Wrapping<T> && sizeof(T) <= 8));

/// Writes the sums of one vector of doubles, or of 64-bit integers, with the bits that the circuit
/// would give. Returns false, and writes nothing, if the operator has no quicker way than that.
[[nodiscard]] bool sum_one_vector(const DenseOperator& a, const void* x, void* y, bool is_real);

/// Memory for the values of one run, which the operator keeps for the next. A block of more than
/// 2 MiB would otherwise be mapped and faulted in each time, which can cost more than the run.
class BorrowedScratch {
public:
    explicit BorrowedScratch(const DenseOperator& a);
    BorrowedScratch(const BorrowedScratch&) = delete;
    BorrowedScratch& operator=(const BorrowedScratch&) = delete;
    ~BorrowedScratch();

    Buffer<std::byte> bytes;

private:
    const OperatorState& owner_;
};

/// The rows that are all zeroes, ascending.
[[nodiscard]] const Buffer<Id>& empty_rows(const DenseOperator& a);

template <std::copy_constructible T, std::invocable<Id> Input, Semigroup<T> Op>
[[nodiscard]] std::vector<std::optional<T>> apply_to_all(const DenseOperator& a, Input input,
                                                         Op& op);

[[noreturn]] void throw_zero_outside(const std::string& row, const std::string& column,
                                     std::size_t rows, std::size_t columns);

/// Returns the range itself if it has random access and a size, and otherwise a copy.
template <std::ranges::range R>
[[nodiscard]] decltype(auto) indexable(R& values) {
    if constexpr (std::ranges::random_access_range<R> && std::ranges::sized_range<R>) {
        return elements(values);
    } else {
        std::vector<std::ranges::range_value_t<R>> copy;
        for (auto&& value : values) copy.push_back(std::forward<decltype(value)>(value));
        return copy;
    }
}

/// Runs a circuit of `a` on `input(i)`, calling `output(row, value)` for each row that has a value.
template <std::copy_constructible T, std::invocable<Id> Input, Semigroup<T> Op,
          std::invocable<std::size_t, T> Output>
void run_circuit(const DenseOperator& a, const Program& circuit, Input input, Op& op,
                 Output output) {
    BorrowedScratch scratch(a);
    evaluate<T>(
        circuit, [&](Id i) { return T(input(i)); },
        [&]<class A, class B>(bool /*tagged*/, A&& x, B&& y) {
            return T(std::invoke(op, std::forward<A>(x), std::forward<B>(y)));
        },
        output, &scratch.bytes);
}

}  // namespace detail

/// Multiplies vectors by a 0/1 matrix A with few zeroes, using a circuit. Row i of Ax combines the
/// x[j] with A[i][j] = 1. It is immutable, copies in O(1) time, and may be applied by many threads.
class DenseOperator {
public:
    /// Makes the operator of the matrix that is 1 except at `zeros`, which are (row, column) pairs
    /// numbered from 0, in any order and with any repeats. It has O(rows + columns + z) gates,
    /// times alpha(n) for `Construction::ordered`. With at most one zero per row, every
    /// construction gives a circuit of about 3n gates (Lemma 1).
    template <detail::IndexPairRange Zeros = std::initializer_list<std::pair<int, int>>>
    DenseOperator(std::size_t rows, std::size_t columns, Zeros&& zeros,
                  OperatorOptions options = {})
        : state_(build(rows, columns,
                       detail::collect_cells(zeros, rows, columns,
                                             [&](auto row, auto column) {
                                                 detail::throw_zero_outside(std::to_string(row),
                                                                            std::to_string(column),
                                                                            rows, columns);
                                             }),
                       options)) {}

    /// Only the library calls this constructor.
    explicit DenseOperator(std::shared_ptr<const detail::OperatorState> state)
        : state_(std::move(state)) {}

    // These are declared so that a move copies, and no operator is ever without a circuit.
    DenseOperator(const DenseOperator&) = default;
    DenseOperator& operator=(const DenseOperator&) = default;

    [[nodiscard]] std::size_t rows() const;
    [[nodiscard]] std::size_t columns() const;

    /// Returns how many times `apply` calls its operation.
    [[nodiscard]] std::uint64_t gate_count() const;

    /// Returns whether the operator may be applied with an operation that is not commutative.
    [[nodiscard]] bool keeps_order() const;

    /// Returns the gates, each after those it reads. Throws TooLarge if they do not fit in memory.
    [[nodiscard]] std::vector<Gate> gates() const;

    /// Returns the wire that carries each row's result, or an empty optional for a row of zeroes.
    [[nodiscard]] std::vector<std::optional<std::size_t>> outputs() const;

    /// Draws the circuit in Graphviz's DOT language.
    void write_dot(std::ostream& out) const;

    /// Returns the operator of the transposed matrix, by reversing every wire (Observation 1), in
    /// O(gates) time. Reversal does not keep order, so an `ordered` circuit is built anew instead.
    [[nodiscard]] DenseOperator transposed() const;

    /// Returns the product Ax under `op`. Each value is moved into `op` for its last use, and then
    /// destroyed. Throws InvalidArgument if a row is all zeroes, if `x` is not `columns()` long, or
    /// if `op` is declared not commutative and `keeps_order()` is false.
    template <std::ranges::range X, Semigroup<std::ranges::range_value_t<X>> Op>
    [[nodiscard]] std::vector<std::ranges::range_value_t<X>> apply(X&& x, Op op) const {
        return apply_or<std::ranges::range_value_t<X>>(detail::indexable(x), op, nullptr);
    }

    /// Returns the product Ax under `op`, with `if_empty` as the result for each row of zeroes.
    template <std::ranges::range X, Semigroup<std::ranges::range_value_t<X>> Op>
    [[nodiscard]] std::vector<std::ranges::range_value_t<X>> apply(
        X&& x, Op op, const std::ranges::range_value_t<X>& if_empty) const {
        return apply_or(detail::indexable(x), op, std::addressof(if_empty));
    }

private:
    friend const detail::OperatorState& state_of(const DenseOperator& a) { return *a.state_; }

    /// Throws unless the operator can be applied like this.
    friend void check_application(const DenseOperator& a, std::size_t inputs, bool needs_order,
                                  bool fills_empty_rows) {
        a.check(inputs, needs_order, fills_empty_rows);
    }

    static std::shared_ptr<const detail::OperatorState> build(std::size_t rows, std::size_t columns,
                                                              detail::Buffer<detail::Cell> zeros,
                                                              OperatorOptions options);
    void check(std::size_t inputs, bool needs_order, bool fills_empty_rows) const;

    template <std::copy_constructible T, std::ranges::random_access_range X, Semigroup<T> Op>
    std::vector<T> apply_or(X&& x, Op& op, const T* if_empty) const {
        check(std::ranges::size(x), detail::needs_order<Op, T>(), if_empty != nullptr);
        std::vector<T> result;
        if constexpr (detail::SumOfNumbers<Op, T> && sizeof(T) == 8 &&
                      std::ranges::contiguous_range<X>) {
            result.resize(rows());
            if (detail::sum_one_vector(*this, std::ranges::data(x), result.data(),
                                       !std::integral<T>)) {
                for (const detail::Id row : detail::empty_rows(*this)) result[row] = *if_empty;
                return result;
            }
            result.clear();
        }
        result.reserve(rows());
        const auto input = [first = std::ranges::begin(x)](detail::Id i) -> T { return first[i]; };
        if (detail::is_streamed(*this)) {
            for (std::optional<T>& y : detail::apply_to_all<T>(*this, input, op)) {
                result.push_back(y ? std::move(*y) : *if_empty);
            }
            return result;
        }
        const auto fill_to = [&](std::size_t row) {
            while (result.size() < row) result.push_back(*if_empty);
        };
        detail::for_each_part(*this, [&](const detail::Program& circuit) {
            detail::run_circuit<T>(*this, circuit, input, op, [&](std::size_t row, T value) {
                fill_to(row);
                result.push_back(std::move(value));
            });
        });
        fill_to(rows());
        return result;
    }

    std::shared_ptr<const detail::OperatorState> state_;
};

/// Each row's value, if it has one. Calls `input(i)` at most once for each column.
template <std::copy_constructible T, std::invocable<detail::Id> Input, Semigroup<T> Op>
std::vector<std::optional<T>> detail::apply_to_all(const DenseOperator& a, Input input, Op& op) {
    std::vector<std::optional<T>> rows(a.rows());
    if constexpr (SumOfNumbers<Op, T>) {
        if (sums_directly(a)) {
            Buffer<std::conditional_t<std::integral<T>, std::uint64_t, double>> x(a.columns());
            // NOLINTNEXTLINE(bugprone-signed-char-misuse): the sign is meant to extend.
            for (Id i = 0; i < x.size(); ++i) x[i] = T(input(i));
            const auto y = direct_sums(a, x);
            for (Id row = 0; row < y.size(); ++row) rows[row] = static_cast<T>(y[row]);
            for (const Id row : empty_rows(a)) rows[row].reset();
            return rows;
        }
    }
    std::vector<std::optional<T>> seen(is_streamed(a) ? a.columns() : 0);
    const auto input_once = [&](Id i) -> T {
        if (seen.empty()) return input(i);
        return seen[i] ? *seen[i] : seen[i].emplace(input(i));
    };
    for_each_part(a, [&](const Program& part) {
        run_circuit<T>(a, part, input_once, op,
                       [&](std::size_t row, T value) { rows[row].emplace(std::move(value)); });
    });
    return rows;
}

}  // namespace alga
