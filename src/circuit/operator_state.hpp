#pragma once

#include "circuit/circuit.hpp"
#include "circuit/sum_chains.hpp"
#include "circuit/tile_schedule.hpp"
#include "detail/lazy.hpp"

#include <alga/circuit/dense_operator.hpp>

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>

namespace alga::detail {

/// Stands in for a circuit that is too large to hold.
struct Stream {
    std::function<void(const PartVisitor&)> for_each_part;
    std::function<DenseOperator()> transposed;

    /// These compute the product with a vector without any gates. Both are set, or neither.
    std::function<Buffer<std::uint64_t>(std::span<const std::uint64_t>)> integer_sums = nullptr;
    std::function<Buffer<double>(std::span<const double>)> real_sums = nullptr;
};

struct OperatorState {
    std::size_t rows = 0;
    std::size_t columns = 0;
    Buffer<Id> empty_rows;

    // An operator has either a circuit or a stream.
    Circuit circuit;
    std::optional<Stream> stream;

    bool keeps_order = false;

    /// Kept by the ordered construction, whose transpose cannot come from reversing the wires.
    std::optional<Pattern> zeros;

    /// Kept by an operator of shared groups, whose sums need no gates.
    std::optional<Lists<Id>> groups;

    /// Made by the first vectorised product.
    Lazy<TileSchedule> schedule;

    /// Made the second time that the operator sums a single vector; `has_summed` records the first.
    Lazy<SumChains> chains;
    mutable std::atomic<bool> has_summed = false;

    mutable std::mutex scratch_lock;
    mutable Buffer<std::byte> scratch;

    Lazy<std::uint64_t> gate_count;
};

/// `circuit` must have no unused gate.
[[nodiscard]] DenseOperator make_operator(Circuit circuit, bool keeps_order = false);

/// The operator on `size` members whose entry (u, v) counts the groups that u and v share, if they
/// are distinct. Each group's members ascend.
[[nodiscard]] DenseOperator make_group_operator(Lists<Id> groups, std::size_t size);

/// A `size` x `size` operator that holds no circuit, and gets its parts from `stream` at each use.
[[nodiscard]] DenseOperator make_operator(Stream stream, std::size_t size, Buffer<Id> empty_rows);

/// Throws TooLarge unless a circuit with so many inputs and outputs can be built.
void check_operator_size(std::size_t rows, std::size_t columns);

}  // namespace alga::detail
