#pragma once

#include "circuit/circuit.hpp"
#include "circuit/tile_schedule.hpp"
#include "detail/lazy.hpp"

#include <alga/circuit/dense_operator.hpp>

#include <functional>
#include <optional>

namespace alga::detail {

/// Stands in for a circuit that is too large to hold.
struct Stream {
    std::function<void(const PartVisitor&)> for_each_part;
    std::function<DenseOperator()> transposed;

    /// Both or neither.
    std::function<Buffer<std::uint64_t>(std::span<const std::uint64_t>)> integer_sums = nullptr;
    std::function<Buffer<double>(std::span<const double>)> real_sums = nullptr;
};

struct OperatorState {
    std::size_t rows = 0;
    std::size_t columns = 0;
    Buffer<Id> empty_rows;

    // One or the other.
    Circuit circuit;
    std::optional<Stream> stream;

    bool keeps_order = false;

    /// Kept by the ordered construction, whose transpose cannot come from reversing the wires.
    std::optional<Pattern> zeros;

    /// Made by the first vectorised product.
    Lazy<TileSchedule> schedule;

    Lazy<std::uint64_t> gate_count;
};

/// The circuit has no unused gate.
[[nodiscard]] DenseOperator make_operator(Circuit circuit, bool keeps_order = false);

/// A square one.
[[nodiscard]] DenseOperator make_operator(Stream stream, std::size_t size, Buffer<Id> empty_rows);

/// Throws TooLarge unless a circuit with so many inputs and outputs can be built.
void check_operator_size(std::size_t rows, std::size_t columns);

}  // namespace alga::detail
