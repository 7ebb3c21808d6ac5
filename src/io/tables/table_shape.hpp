#pragma once

#include "io/bytes/numbers.hpp"
#include "io/tables/heading.hpp"

namespace alga::detail {

/// Throws, with a way round, if the first rows of a table without a header are not shaped like
/// those of an edge list.
void check_edge_shape(const Table& table);

/// Throws if the table starts with a count on a line by itself.
void reject_leading_count(const Table& table);

/// A cell of a matrix: a number, also with a decimal comma, a truth value, or a blank for zero.
[[nodiscard]] std::optional<MatrixEntry> matrix_cell(std::string_view text);
[[nodiscard]] bool are_cells(const Row& row, std::size_t from);

/// How many rows at the top of a matrix are its title.
[[nodiscard]] std::size_t matrix_titles(std::span<const Row> rows);

}  // namespace alga::detail
