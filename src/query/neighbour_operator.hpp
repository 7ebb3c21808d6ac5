#pragma once

#include "structure/structure.hpp"

#include <alga/circuit/dense_operator.hpp>

namespace alga::detail {

/// The adjacency matrix of any graph, with each edge once. It is streamed unless a circuit of about
/// `most_gates` is found.
[[nodiscard]] DenseOperator operator_of(const Structure& structure, std::size_t most_gates);

}  // namespace alga::detail
