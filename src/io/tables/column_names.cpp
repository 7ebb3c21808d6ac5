#include "io/tables/column_names.hpp"

#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <string>

namespace alga::detail {
namespace {

using namespace std::string_view_literals;

constexpr Vocabulary source_names = "source src from origin :start";
constexpr Vocabulary target_names = "target tgt to destination dst dest :end";
constexpr Vocabulary things =
    "id node vertex name label person user item gene protein nodes vertices people old new start "
    "end head tail parent child";

bool is_among(Vocabulary words, std::string_view word) {
    for (std::size_t start = 0, end = 0; start < words.size(); start = end + 1) {
        end = std::min(words.find(' ', start), words.size());
        if (words.substr(start, end - start) == word) return true;
    }
    return false;
}

/// "From Node ID" becomes "from".
std::string stem(std::string_view text) {
    std::string word = lower_case(text);
    // Neo4j writes name:START_ID(Space), and Gremlin ~from.
    for (const std::string_view end : {":start", ":end"}) {
        if (word.find(std::string(end) + "_id") != std::string::npos) return std::string(end);
    }
    std::erase_if(word, [](char c) { return " _-.~"sv.find(c) != std::string_view::npos; });
    for (const std::string_view suffix : {"id", "name", "label", "node", "vertex"}) {
        if (word.size() > suffix.size() && word.ends_with(suffix)) {
            word.resize(word.size() - suffix.size());
        }
    }
    return word;
}

/// Such as "u" and "v", or "node1" and "node2".
bool are_paired_names(std::string_view first, std::string_view second) {
    const std::string a = stem(first);
    const std::string b = stem(second);
    if ((a == "u" && b == "v") || (a == "v1" && b == "v2")) return true;
    return is_column_name(first) && a.size() == b.size() &&
           a.compare(0, a.size() - 1, b, 0, b.size() - 1) == 0 &&
           ((a.back() == '1' && b.back() == '2') || (a.back() == 'a' && b.back() == 'b'));
}

}  // namespace

bool is_named(std::string_view text, Vocabulary names) { return is_among(names, stem(text)); }

std::optional<std::size_t> column_named(const Row& row, Vocabulary names) {
    for (std::size_t column = 0; column < row.fields.size(); ++column) {
        if (is_named(row[column], names)) return column;
    }
    return std::nullopt;
}

bool is_key_name(std::string_view text) {
    if (text.size() < 4 || !lower_case(text).ends_with("id")) return false;
    return text.end()[-2] == 'I' || " _-."sv.find(text.end()[-3]) != std::string_view::npos ||
           is_named(text, member_names) || is_named(text, group_names);
}

bool is_id_name(std::string_view text) {
    return is_named(text, "id edge e link rel index idx key row no nr # unnamed:0 relationship");
}

std::optional<NamedHeader> find_paired_header(const Row& row) {
    std::size_t others = 0;
    for (std::size_t column = 0; column + 1 < row.fields.size() && others < 2; ++column) {
        if (are_paired_names(row[column], row[column + 1]))
            return NamedHeader{0, column, column + 1};
        if (!row[column].empty() && !is_id_name(row[column])) ++others;
    }
    return std::nullopt;
}

std::optional<NamedHeader> find_named_header(std::span<const Row> rows) {
    for (std::size_t i = 0; i < std::min(rows.size(), most_heading_rows); ++i) {
        const auto source = column_named(rows[i], source_names);
        const auto target = column_named(rows[i], target_names);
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
