#pragma once

#include "io/bytes/line_reader.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace alga::detail {

/// Separators with a meaning of their own: any run of spaces and tabs, "::", and none at all.
inline constexpr char blanks_separator = ' ';
inline constexpr char colons_separator = '\r';
inline constexpr char no_separator = '\n';

/// An adjacency matrix this wide has 10^12 entries.
inline constexpr std::size_t most_fields = std::size_t{1} << 20;

struct Field {
    std::string text;
    bool quoted = false;
};

struct Row {
    std::vector<Field> fields;
    std::uint64_t line = 0;

    /// Empty past the last field.
    [[nodiscard]] std::string_view operator[](std::size_t column) const {
        return column < fields.size() ? std::string_view(fields[column].text) : std::string_view();
    }
    /// How many fields are not empty.
    [[nodiscard]] std::size_t filled() const;
    /// Whether a bracket that opens in this field, outside quotes, closes in a later one.
    [[nodiscard]] bool is_cut_in_brackets(std::size_t column) const;
};

enum class RowFault { no_fault, open_quote, text_after_quote, too_many_fields };

/// Splits the reader's line as RFC 4180 does, taking more lines while a quote is open and the
/// field is within `max_bytes`. Blanks around a field are dropped.
[[nodiscard]] RowFault split_row(LineReader& lines, char separator, std::uint64_t max_bytes,
                                 Row& row);

/// The same for a line by itself. It has no fields if it does not split.
[[nodiscard]] Row split_alone(std::string_view line, char separator);

}  // namespace alga::detail
