#pragma once

#include "io/tables/heading.hpp"

namespace alga::detail {

/// Throws, with a way round, if the first rows of a table without a header are not shaped like
/// those of an edge list.
void check_edge_shape(const Table& table);

/// Throws if the table starts with a count on a line by itself.
void reject_leading_count(const Table& table);

}  // namespace alga::detail
