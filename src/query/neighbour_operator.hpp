#pragma once

#include <alga/circuit/dense_operator.hpp>
#include <alga/detail/rows.hpp>

namespace alga::detail {

/// The adjacency matrix of any graph, each edge once. It is streamed unless a circuit of about
/// `most_gates` is found.
[[nodiscard]] DenseOperator operator_from_rows(const Dag& dag, Direction direction,
                                               std::size_t most_gates);

}  // namespace alga::detail
