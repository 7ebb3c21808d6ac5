#pragma once

#include <alga/circuit/dense_operator.hpp>
#include <alga/circuit/semigroups.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <type_traits>

namespace alga {

/// Views a row-major matrix in the caller's memory. Row r starts at `data + r * stride`.
template <std::destructible T>
struct MatrixView {
    T* data;
    std::size_t rows;
    std::size_t columns;
    std::size_t stride = columns;
};

template <std::destructible T>
MatrixView(T*, std::size_t, std::size_t) -> MatrixView<T>;
template <std::destructible T>
MatrixView(T*, std::size_t, std::size_t, std::size_t) -> MatrixView<T>;

struct MultiplyOptions {
    /// This limits the threads of a vectorised product, where 0 means `thread_count()`. It
    /// never changes the result.
    unsigned threads = 0;
};

namespace detail {

/// A MatrixView with its type erased.
struct RawMatrix {
    const void* data;
    std::size_t rows;
    std::size_t columns;
    std::size_t stride;
    std::size_t element_bytes;
};

template <std::destructible T>
[[nodiscard]] RawMatrix erase_type(MatrixView<T> m) {
    return {m.data, m.rows, m.columns, m.stride, sizeof(T)};
}

enum class Lane { f32, f64, i32, u32, i64, u64, bits };
enum class LaneOp { sum, min, max, bit_or, bit_and, bit_xor };

template <class Op, class T, class Ours, template <class> class Standard>
concept Either =
    std::same_as<Op, Ours> || std::same_as<Op, Standard<void>> || std::same_as<Op, Standard<T>>;

template <std::destructible T, std::destructible Op>
consteval std::optional<LaneOp> lane_op() {
    if (Either<Op, T, Sum, std::plus>) return LaneOp::sum;
    if (std::same_as<Op, Min>) return LaneOp::min;
    if (std::same_as<Op, Max>) return LaneOp::max;
    if (Either<Op, T, Or, std::bit_or>) return LaneOp::bit_or;
    if (Either<Op, T, And, std::bit_and>) return LaneOp::bit_and;
    if (Either<Op, T, Xor, std::bit_xor>) return LaneOp::bit_xor;
    return std::nullopt;
}

/// How the vectorised product treats T under Op, if it can.
template <std::destructible T, std::destructible Op>
consteval std::optional<Lane> lane() {
    const std::optional<LaneOp> op = lane_op<T, Op>();
    if (!op) return std::nullopt;
    if (*op >= LaneOp::bit_or) return std::integral<T> ? std::optional(Lane::bits) : std::nullopt;
    if (std::same_as<T, float>) return Lane::f32;
    if (std::same_as<T, double>) return Lane::f64;
    if (std::integral<T> && sizeof(T) == 4) return std::is_signed_v<T> ? Lane::i32 : Lane::u32;
    if (std::integral<T> && sizeof(T) == 8) return std::is_signed_v<T> ? Lane::i64 : Lane::u64;
    return std::nullopt;
}

/// Throws unless `out` can receive A times `b`.
void check_shapes(const DenseOperator& a, RawMatrix b, RawMatrix out);

/// The rows of `out` for which A is all zeroes are for the caller to fill.
void multiply_lanes(const DenseOperator& a, RawMatrix b, RawMatrix out, Lane lane, LaneOp op,
                    unsigned threads);

/// Limits the vectors of later calls to `bytes`, so that tests reach the narrower kernels.
void limit_vector_bytes(unsigned bytes);

template <std::copyable T, Semigroup<T> Op>
void multiply(const DenseOperator& a, MatrixView<const T> b, MatrixView<T> out, Op& op,
              const T* if_empty, MultiplyOptions options) {
    check_shapes(a, erase_type(b), erase_type(out));
    check_application(a, b.rows, needs_order<Op, T>(), if_empty != nullptr);
    if constexpr (lane<T, Op>().has_value()) {
        multiply_lanes(a, erase_type(b), erase_type(out), *lane<T, Op>(), *lane_op<T, Op>(),
                       options.threads);
    } else {
        for_each_part(a, [&](const Program& circuit) {
            for (std::size_t column = 0; column < b.columns; ++column) {
                run_circuit<T>(
                    a, circuit, [&](Id row) { return b.data[row * b.stride + column]; }, op,
                    [&](std::size_t row, T y) {
                        out.data[row * out.stride + column] = std::move(y);
                    });
            }
        });
    }
    for (const std::size_t row : empty_rows(a)) {
        for (std::size_t c = 0; c < out.columns; ++c) out.data[row * out.stride + c] = *if_empty;
    }
}

}  // namespace detail

/// Writes the product of `a` and `b` to `out` (Corollary 1), in O(gates * columns) time. Each
/// column of `out` is `a.apply` of that column of `b`, bit for bit. Throws InvalidArgument, before
/// writing anything, if a shape is wrong, the two matrices overlap, or a row of `a` is all zeroes.
///
/// It is vectorised and threaded for float, double and 32- and 64-bit integers under Sum, Min and
/// Max, and for any integer under Or, And and Xor. Any other `op` runs on the calling thread.
template <std::copyable T, std::destructible B, Semigroup<T> Op>
    requires std::same_as<const B, const T>
void multiply(const DenseOperator& a, MatrixView<B> b, MatrixView<T> out, Op op,
              MultiplyOptions options = {}) {
    detail::multiply<T>(a, {b.data, b.rows, b.columns, b.stride}, out, op, nullptr, options);
}

/// Writes the product of `a` and `b` to `out`, with `if_empty` all along each row for
/// which `a` is all zeroes.
template <std::copyable T, std::destructible B, Semigroup<T> Op>
    requires std::same_as<const B, const T>
void multiply(const DenseOperator& a, MatrixView<B> b, MatrixView<T> out, Op op,
              const std::type_identity_t<T> if_empty, MultiplyOptions options = {}) {
    detail::multiply<T>(a, {b.data, b.rows, b.columns, b.stride}, out, op, std::addressof(if_empty),
                        options);
}

}  // namespace alga
