#include "io/recognize.hpp"

#include "io/bytes/line_reader.hpp"
#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/format_names.hpp"
#include "io/formats/alga_file.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

using Words = std::vector<std::string_view>;

/// Also one that is cut short or has debris before it, but not a quoted label.
bool is_banner(std::string_view first_word) {
    const std::string word = lower_case(first_word.substr(0, 32));
    return word.find("%matrixm") < word.find('"');
}

/// A line that only DIMACS has, or with `is_first`, one that starts only a broken DIMACS file.
bool is_dimacs_statement(const Words& words, bool is_first) {
    const std::string key = lower_case(words[0]);
    if (key == "p" && words.size() == 4 && is_number(words[2]) && is_number(words[3])) {
        return is_first || words[1] == "edge" || words[1] == "col";
    }
    if (!is_first || words.size() < 2) return false;
    if (key == "p") return words[1] == "edge" && words.size() == 3;
    return key == "e" && words.size() == 3 && is_number(words[1]) && is_number(words[2]);
}

void reject_foreign(std::string_view first_line, const Place& place) {
    const std::string line = lower_case(trim(first_line));
    const auto starts = [&](std::initializer_list<std::string_view> prefixes) {
        return std::any_of(prefixes.begin(), prefixes.end(),
                           [&](std::string_view prefix) { return line.starts_with(prefix); });
    };
    std::string_view what;
    if (starts({"<?xml", "<graphml", "<gexf", "<!", "<html", "<svg"})) what = "XML or HTML";
    if (starts({"{", "[[", "[{"}) || line == "[") what = "JSON";
    if (starts({"*vertices", "*network"})) what = "Pajek";
    if (starts({"graph ["})) what = "GML";
    const bool has_keyword = starts({"graph", "digraph", "strict "});
    if (has_keyword && line.find('{') != std::string::npos && !line.ends_with('"')) what = "DOT";
    if (line == "version https://git-lfs.github.com/spec/v1") what = "a Git LFS pointer";
    if (what.empty()) return;
    place.fail("this looks like " + std::string(what) +
               ", which alga does not read; export an edge list, or insist with --format edges");
}

}  // namespace

Format recognize_binary(Input& bytes) {
    const std::string_view start = bytes.peek(32).substr(0, 32);
    const Format named = format_of_path(bytes.name());
    const bool is_binary_name = named == Format::alga || named == Format::dimacs_binary;
    if (start.empty()) return is_binary_name ? named : Format::automatic;
    // The rest of the magic is there to show a file that was copied as text.
    if (alga_magic.starts_with(start.substr(0, 5))) return Format::alga;
    const std::size_t line_end = start.find('\n');
    if (line_end == std::string_view::npos) return Format::automatic;
    const std::string_view next = start.substr(line_end + 1);
    const bool has_length =
        parse_integer<std::uint64_t>(trim(start.substr(0, line_end))).has_value();
    const bool has_preamble = next.starts_with('c') || next.starts_with('p');
    return has_length && has_preamble ? Format::dimacs_binary : Format::automatic;
}

Format recognize_text(Input& text, std::uint64_t skip_lines) {
    constexpr std::size_t sample_bytes = std::size_t{1} << 20;
    constexpr std::size_t most_statements = 10;
    const Format named = format_of_path(text.name());
    LineReader lines(Input(text.peek(sample_bytes).substr(0, sample_bytes), {}), UINT64_MAX);
    lines.skip(skip_lines);
    std::size_t statements = 0;
    bool has_prose = false;
    for (Words words; statements < most_statements && lines.next();) {
        split_words(lines.line(), words);
        if (words.empty()) continue;
        if (is_banner(words[0])) return Format::matrix_market;
        if (is_blank_or_comment(lines.line())) continue;
        if (words[0] == "c") {
            has_prose |= words.size() == 1 ||
                         (words.size() > 2 && !is_number(words[2]) && words[1][0] != '"');
            continue;
        }
        const bool is_first = statements++ == 0;
        if (is_dimacs_statement(words, is_first)) return Format::dimacs;
        if (!is_first) continue;
        reject_foreign(lines.line(), {text.name(), lines.place().line});
        if (named == Format::dimacs && words[0] == "p") return named;
        if (named == Format::matrix_market && words.size() == 3 && words[0] == words[1])
            return named;
    }
    if (statements != 0) return Format::edge_list;
    if (has_prose || named == Format::dimacs) return Format::dimacs;
    return named == Format::matrix_market ? named : Format::edge_list;
}

}  // namespace alga::detail
