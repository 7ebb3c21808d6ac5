#pragma once

#include "io/tables/row.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

// The words by which header rows are recognised. Case and punctuation do not count.

namespace alga::detail {

/// A title and a header lie within this many rows of the top.
inline constexpr std::size_t most_heading_rows = 10;

struct NamedHeader {
    std::size_t row;
    std::size_t source;
    std::size_t target;
};

/// The first row with columns such as "source" and "target", or "From Node" and "To Node".
[[nodiscard]] std::optional<NamedHeader> find_named_header(std::span<const Row> rows);

/// Two columns such as "u" and "v", or "node1" and "node2", after at most one that is not an id.
/// Unlike those above, these could be vertices too.
[[nodiscard]] std::optional<NamedHeader> find_paired_header(const Row& row);

/// Names in lower case and without punctuation, with blanks between them.
using Vocabulary = std::string_view;

/// What heads the two columns of a table of memberships, whichever comes first.
inline constexpr Vocabulary member_names =
    "member person user name author student employee page item node vertex id";
inline constexpr Vocabulary group_names =
    "group team club tag category feature class project department paper event";

/// Whether `text` is one of the names, perhaps with an ending such as "_id".
[[nodiscard]] bool is_named(std::string_view text, Vocabulary names);
[[nodiscard]] std::optional<std::size_t> column_named(const Row& row, Vocabulary names);

/// Such as "user_id" or "movieId", but not "paid".
[[nodiscard]] bool is_key_name(std::string_view text);

/// Such as "id", "edge_id" or "index".
[[nodiscard]] bool is_id_name(std::string_view text);

/// Whether a header might well use this word, though a vertex could too: "name", "node1", "parent".
[[nodiscard]] bool is_column_name(std::string_view text);

}  // namespace alga::detail
