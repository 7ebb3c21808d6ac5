#pragma once

#include "io/tables/row.hpp"

#include <alga/io/read_options.hpp>

#include <string_view>
#include <vector>

namespace alga::detail {

inline constexpr std::size_t most_sampled_rows = 64;

/// How a table separates its fields, judged from its first rows.
struct Dialect {
    char separator = blanks_separator;
    /// Another separator that fits the rows as well, or 0.
    char rival = 0;
    /// The first rows that are not blank. One that does not split has a single field.
    std::vector<Row> sample;
};

/// Chooses among `candidates`, the earlier on a tie, and the last if none splits most rows.
[[nodiscard]] Dialect sniff_dialect(std::string_view start, std::string_view candidates);

/// The separator of a file whose rows are lists, many of which may have a single label.
[[nodiscard]] char list_separator(std::string_view start, const ReadOptions& options);

/// The header that alga writes. Nothing in the labels below it can outweigh it.
[[nodiscard]] std::string own_header(char separator, bool has_weights = false);
[[nodiscard]] bool is_own_header(std::string_view line, char separator);

/// The separators that the options allow for a table, in order of preference.
[[nodiscard]] std::string separators_for(const ReadOptions& options);

/// The format of tables with this separator.
[[nodiscard]] Format table_format(char separator);

/// "comma", "tab", ..., as --separator takes them.
[[nodiscard]] std::string separator_name(char separator);

}  // namespace alga::detail
