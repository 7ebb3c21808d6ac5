#include "io/tables/weight_column.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"

#include <algorithm>

namespace alga::detail {

bool has_attributes(std::span<const Row> rows) {
    return std::ranges::any_of(rows, [](const Row& row) { return row[2].starts_with("{'"); });
}

std::size_t take_weight_column(Columns& columns, const std::string& chosen, std::size_t target) {
    std::optional<std::size_t> column;
    if (has_attributes(columns.rows())) column = target + 1;
    if (!column && !chosen.empty()) column = columns.find(chosen);
    if (!column) column = columns.named("weight");
    if (!column) column = columns.named("w cost length distance value score count rating");
    for (const std::size_t free : columns.free()) {
        if (!column && free > target) column = free;
    }
    return columns.take(column.value_or(std::max(columns.width(), target + 1)), "the weight");
}

std::optional<double> weight_in_row(const Table& table, std::size_t column,
                                    const std::string& chosen) {
    const Row& row = table.row();
    if (column >= row.fields.size() || row[column] == "{}") return std::nullopt;
    if (!row[column].starts_with("{'"))
        return parse_weight(table.number(row, column), table.place());
    const std::string key = '\'' + (chosen.empty() ? "weight" : chosen) + "':";
    for (const Field& field : std::span(row.fields).subspan(column)) {
        const std::size_t at = field.text.find(key);
        if (at == std::string::npos) continue;
        const std::string_view rest = std::string_view(field.text).substr(at + key.size());
        return parse_weight(trim(rest.substr(0, rest.find_first_of(",}"))), table.place());
    }
    return std::nullopt;
}

}  // namespace alga::detail
