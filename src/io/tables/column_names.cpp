#include "io/tables/column_names.hpp"

#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace alga::detail {
namespace {

using namespace std::string_view_literals;
using Vocabulary = std::span<const std::string_view>;

constexpr std::array source_names{"source"sv, "src"sv, "from"sv, "origin"sv};
constexpr std::array target_names{"target"sv, "tgt"sv, "to"sv, "destination"sv, "dst"sv, "dest"sv};
constexpr std::array things{
    "id"sv,   "node"sv,  "vertex"sv,  "name"sv,  "label"sv,    "person"sv, "user"sv,
    "item"sv, "gene"sv,  "protein"sv, "nodes"sv, "vertices"sv, "people"sv, "old"sv,
    "new"sv,  "start"sv, "end"sv,     "head"sv,  "tail"sv,     "parent"sv, "child"sv};

bool is_among(Vocabulary words, std::string_view word) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// "From Node ID" becomes "from".
std::string stem(std::string_view text) {
    std::string word = lower_case(text);
    std::erase_if(word, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
    for (const std::string_view suffix : {"id", "name", "label", "node", "vertex"}) {
        if (word.size() > suffix.size() && word.ends_with(suffix)) {
            word.resize(word.size() - suffix.size());
        }
    }
    return word;
}

std::optional<std::size_t> find_column(const Row& row, Vocabulary names) {
    for (std::size_t column = 0; column < row.fields.size(); ++column) {
        if (is_among(names, stem(row[column]))) return column;
    }
    return std::nullopt;
}

}  // namespace

std::optional<NamedHeader> find_named_header(std::span<const Row> rows) {
    for (std::size_t i = 0; i < std::min(rows.size(), most_heading_rows); ++i) {
        const auto source = find_column(rows[i], source_names);
        const auto target = find_column(rows[i], target_names);
        if (source && target) return NamedHeader{i, *source, *target};
    }
    return std::nullopt;
}

bool is_column_name(std::string_view text) {
    std::string word = stem(text);
    if (is_among(source_names, word) || is_among(target_names, word) || is_among(things, word))
        return true;
    if (word.empty() || "12ab"sv.find(word.back()) == std::string_view::npos) return false;
    word.pop_back();
    return is_among(things, word);
}

}  // namespace alga::detail
