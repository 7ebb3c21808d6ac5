#pragma once

#include "circuit/circuit.hpp"

#include <alga/circuit/dense_operator.hpp>

#include <memory>
#include <mutex>
#include <optional>

namespace alga::detail {

struct TileSchedule;

struct OperatorState {
    Circuit circuit;

    bool keeps_order = false;

    /// Kept by the ordered construction, whose transpose cannot come from reversing the wires.
    std::optional<Pattern> zeros;

    /// Made by the first vectorised product.
    mutable std::shared_ptr<const TileSchedule> schedule;
    mutable std::mutex schedule_mutex;
};

/// The circuit is regular and has no unused gate.
[[nodiscard]] DenseOperator make_operator(Circuit circuit, bool keeps_order = false);

/// Throws TooLarge unless a circuit with so many inputs and outputs can be built.
void check_operator_size(std::size_t rows, std::size_t columns);

}  // namespace alga::detail
