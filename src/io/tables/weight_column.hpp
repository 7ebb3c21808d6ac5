#pragma once

#include "io/format_table.hpp"
#include "io/tables/columns.hpp"

namespace alga::detail {

/// Whether rows end in attributes, as NetworkX writes them: {'weight': 3}.
[[nodiscard]] bool has_attributes(std::span<const Row> rows);

/// Takes the column of an edge table's weights: the one that the user chose, or else one with a
/// name such as "weight", or else the first after `target`.
[[nodiscard]] std::size_t take_weight_column(Columns& columns, const std::string& chosen,
                                             std::size_t target);

/// The weight in this row, also among the attributes that NetworkX writes. Nothing if it has none.
[[nodiscard]] std::optional<double> weight_in_row(const Table& table, std::size_t column,
                                                  const std::string& chosen);

}  // namespace alga::detail
