#pragma once

#include "circuit/pattern.hpp"

#include <alga/circuit/construction.hpp>
#include <alga/detail/program.hpp>

namespace alga::detail {

// In this folder, "the paper" and the numbered lemmas and theorems are from Kulikov, Mikhailin,
// Mokhov and Podolskii, "Complexity of Linear Operators". A matrix has z zeroes.

/// A program with one operation: an input per column and an output per row. The constructions make
/// regular circuits, with one path from each input to each output that has it, and no unused gate.
using Circuit = Program;

/// The circuit of the matrix with these zeroes, whose rows need not be sorted.
[[nodiscard]] Circuit dense_circuit(Pattern zeros, OperatorOptions options);

/// The circuit of the transposed matrix, for a commutative operation (Observation 1), taking the
/// wires `rows` as the outputs of `circuit`.
[[nodiscard]] Circuit reversed(const Circuit& circuit, std::span<const Id> rows);

[[nodiscard]] inline Circuit reversed(const Circuit& circuit) {
    return reversed(circuit, circuit.outputs);
}

}  // namespace alga::detail
