#include "circuit/operator_state.hpp"
#include "circuit/tile_kernel.hpp"
#include "detail/parallel.hpp"

#include <alga/circuit/multiply.hpp>
#include <alga/interrupt.hpp>

#include <algorithm>
#include <string>

namespace alga::detail {
namespace {

std::string shape_of(std::size_t rows, std::size_t columns) {
    return std::to_string(rows) + " x " + std::to_string(columns);
}

void check_view(const RawMatrix& m, const std::string& name) {
    const std::string subject = "the " + shape_of(m.rows, m.columns) + " " + name + " matrix has ";
    if (m.stride < m.columns) {
        throw InvalidArgument(subject + "a stride of " + std::to_string(m.stride) +
                              ", which is less than its columns");
    }
    if (m.rows == 0 || m.columns == 0) return;
    if (m.data == nullptr) throw InvalidArgument(subject + "a null pointer for its data");
    if (m.stride > PTRDIFF_MAX / m.element_bytes / m.rows) {
        throw InvalidArgument(subject + "a stride of " + std::to_string(m.stride) +
                              ", which reaches past the address space");
    }
}

/// Compares row by row, so that two blocks of columns of one array may be input and output.
void check_apart(const RawMatrix& in, const RawMatrix& out) {
    const std::size_t row_bytes = in.columns * in.element_bytes;
    const auto start = [](const RawMatrix& m, std::size_t row) {
        return reinterpret_cast<std::uintptr_t>(m.data) + row * m.stride * m.element_bytes;
    };
    for (std::size_t i = 0, o = 0; row_bytes > 0 && i < in.rows && o < out.rows;) {
        if (start(in, i) + row_bytes <= start(out, o)) {
            ++i;
        } else if (start(out, o) + row_bytes <= start(in, i)) {
            ++o;
        } else {
            throw InvalidArgument("row " + std::to_string(i) + " of the input overlaps row " +
                                  std::to_string(o) + " of the output; give it its own memory");
        }
    }
}

/// Sums one column at a time by the same method as `apply`, so that the two round alike.
void sum_columns_directly(const DenseOperator& a, RawMatrix b, RawMatrix out) {
    const auto* const in = static_cast<const double*>(b.data);
    auto* const result = static_cast<double*>(const_cast<void*>(out.data));
    Buffer<double> x(b.rows);
    for (std::size_t column = 0; column < b.columns; ++column) {
        interruption_point();
        for (std::size_t row = 0; row < b.rows; ++row) x[row] = in[row * b.stride + column];
        const Buffer<double> y = direct_sums(a, x);
        for (std::size_t row = 0; row < out.rows; ++row) result[row * out.stride + column] = y[row];
    }
}

struct alignas(64) Slot {
    std::byte bytes[tile_bytes];
};

}  // namespace

void check_shapes(const DenseOperator& a, RawMatrix b, RawMatrix out) {
    if (b.rows != a.columns() || out.rows != a.rows() || out.columns != b.columns) {
        throw InvalidArgument("a " + shape_of(a.rows(), a.columns()) + " operator takes a " +
                              shape_of(a.columns(), b.columns) + " input to a " +
                              shape_of(a.rows(), b.columns) + " output, but these are " +
                              shape_of(b.rows, b.columns) + " and " +
                              shape_of(out.rows, out.columns));
    }
    check_view(b, "input");
    check_view(out, "output");
    check_apart(b, out);
}

void multiply_lanes(const DenseOperator& a, RawMatrix b, RawMatrix out, Lane lane, LaneOp op,
                    unsigned threads) {
    const std::size_t row_bytes = b.columns * b.element_bytes;
    if (row_bytes == 0 || b.rows == 0 || out.rows == 0) return;
    if (op == LaneOp::sum && lane == Lane::f64 && sums_directly(a)) {
        return sum_columns_directly(a, b, out);
    }
    const TileKernel kernel = tile_kernel(lane, op);
    const auto* const in_bytes = static_cast<const std::byte*>(b.data);
    auto* const out_bytes = static_cast<std::byte*>(const_cast<void*>(out.data));

    // A narrower first strip puts the others on whole cache lines of the output.
    const std::size_t skew =
        row_bytes > 4 * tile_bytes
            ? reinterpret_cast<std::uintptr_t>(out.data) % 64 / b.element_bytes * b.element_bytes
            : 0;
    const std::size_t tiles = (row_bytes + skew + tile_bytes - 1) / tile_bytes;
    const auto edge = [&](std::size_t tile) {
        return tile == 0 ? 0 : std::min(row_bytes, tile * tile_bytes - skew);
    };

    const auto run = [&](const TileSchedule& schedule) {
        const auto count = static_cast<unsigned>(
            std::min<std::size_t>(tiles, threads_for(tiles * schedule.operands.size(), threads)));
        in_parallel(count, [&](unsigned part) {
            Buffer<Slot> slots(schedule.slot_count + 1);
            for (std::size_t t = tiles * part / count; t < tiles * (part + 1) / count; ++t) {
                interruption_point();
                kernel(schedule,
                       {in_bytes + edge(t), b.stride * b.element_bytes, out_bytes + edge(t),
                        out.stride * out.element_bytes, edge(t + 1) - edge(t),
                        reinterpret_cast<std::byte*>(slots.data())});
            }
        });
    };
    for_each_part(a, [&](const Circuit& part) {
        if (is_streamed(a)) return run(schedule_tiles(part));
        run(state_of(a).schedule.get([&] { return schedule_tiles(part); }));
    });
}

}  // namespace alga::detail
