#pragma once

#include <alga/io/file.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// These functions let a program read labels and numbers, and print results, as alga's own files
// spell them. Each takes time linear in its text.

namespace alga {

/// Spells a text label as a cell of a table that is split at `separator`, so that alga reads it
/// back. It gets quotes if it needs them. Unless `verbatim` is set, it also gets an apostrophe
/// wherever a spreadsheet could start a formula.
[[nodiscard]] std::string table_cell(std::string_view label, char separator, bool verbatim = false);

/// Spells a text as a JSON string, in quotes. Bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::string json_string(std::string_view text);

/// Reads a whole number in any decimal spelling, such as 7, 007, 7.0 or 2e9, exactly. Returns an
/// empty optional if the text is no such number or if it does not fit.
[[nodiscard]] std::optional<std::int64_t> integer_from_text(std::string_view text);

/// Reads a whole number from 0 to 2^64 - 1 in any decimal spelling, or returns an empty optional.
[[nodiscard]] std::optional<std::uint64_t> count_from_text(std::string_view text);

/// Reads a decimal number in any locale, or returns an empty optional if no finite double holds it.
[[nodiscard]] std::optional<double> real_from_text(std::string_view text);

/// Writes a text to `target`. A file is replaced only once the new one is complete, and is gzipped
/// if its name ends in .gz. Throws FileError if the writing fails.
void write_text(std::string_view text, const Target& target);

/// Tells whether writing to these two paths would write one file. Either may be "-".
[[nodiscard]] bool is_same_file(const std::string& first, const std::string& second);

}  // namespace alga
