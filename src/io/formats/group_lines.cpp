#include "io/bytes/numbers.hpp"
#include "io/formats/formats.hpp"
#include "io/tables/group_collector.hpp"

#include <algorithm>

// Files with a group on each line: plain lists, GMT's gene sets, and hypergraphs.

namespace alga::detail {
namespace {

/// The members start at column `first` of each row.
Listing read_rows_as_groups(Table& table, const Reading& reading, std::size_t first) {
    const ReadOptions& options = reading.options;
    if (options.header == true) static_cast<void>(table.next());
    GroupCollector collector(table, reading);
    Id groups = 0;
    std::size_t first_size = 0;
    for (; table.next(); ++groups) {
        const Row& row = table.row();
        if (row.fields.size() < first) {
            table.place().fail(
                "a GMT row has a name, a description and then the members, with tabs between "
                "them; for members alone, give --format group-lines");
        }
        for (std::size_t column = first; column < row.fields.size(); ++column) {
            if (!row[column].empty()) collector.add(collector.member(column), groups);
        }
        if (groups == 0 && !is_number(row[0])) first_size = collector.groups().size();
    }
    if (first == 0 && first_size != 0 && !options.header && collector.are_first_alone(first_size)) {
        table.note(Place{table.place().file},
                   "the first row was read as a group, though no other row names its labels; "
                   "--header skips it, and --no-header says that it is one");
    }
    return std::move(collector).finish(groups);
}

/// hMETIS's "<groups> <vertices> [<weights>]", or PACE's "p hs" or "p htd", "<vertices> <groups>".
struct HypergraphHeader {
    Id vertices;
    std::uint64_t groups;
    bool has_first_word;  ///< Each group starts with its weight or its number.
    bool has_vertex_weights;
};

HypergraphHeader parse_hypergraph_header(const Words& words, const Place& place,
                                         const ReadOptions& options) {
    if (words.size() == 4 && words[0] == "p") {
        return {declared_vertices(words[2], place, options),
                parse_count(words[3], place, "the number of groups"), words[1] == "htd", false};
    }
    const std::uint64_t kind = words.size() == 3 ? parse_count(words[2], place, "the format") : 0;
    if (words.size() < 2 || words.size() > 3 || kind > 11 || kind % 10 > 1) {
        place.fail(
            "expected hMETIS's first line, \"<groups> <vertices> [1, 10 or 11]\"; for a file "
            "without it, give --format group-lines");
    }
    if (kind != 0) place.note(options.on_note, "the weights of groups and vertices are ignored");
    return {declared_vertices(words[1], place, options),
            parse_count(words[0], place, "the number of groups"), kind % 10 == 1, kind >= 10};
}

}  // namespace

bool is_group_lines(const Glimpse& glimpse) {
    return glimpse.named == Format::group_lines && glimpse.options.columns.empty();
}

Listing read_group_lines(Input input, const Reading& reading) {
    LineReader lines = reading.lines(std::move(input));
    const char separator = list_separator(lines.peek(1 << 16), reading.options);
    Table table(std::move(lines), reading.options, {&separator, 1});
    return read_rows_as_groups(table, reading, 0);
}

bool is_gmt(const Glimpse& glimpse) {
    return glimpse.named == Format::gmt && glimpse.options.columns.empty();
}

Listing read_gmt(Input input, const Reading& reading) {
    Table table(reading.lines(std::move(input)), reading.options, "\t");
    return read_rows_as_groups(table, reading, 2);
}

bool is_hmetis(const Glimpse& glimpse) {
    for (const Glimpse::Line& line : glimpse.statements) {
        const Words words = words_of(line.text, 5);
        if (words[0] == "c") continue;
        if (words.size() == 4 && words[0] == "p" && is_number(words[2]))
            return words[1] == "hs" || words[1] == "htd";
        break;
    }
    return glimpse.named == Format::hmetis && glimpse.options.columns.empty();
}

Listing read_hmetis(Input input, const Reading& reading) {
    LineReader lines = reading.lines(std::move(input));
    Words words;
    const auto next_words = [&] {
        while (lines.next()) {
            split_words(lines.line(), words, SIZE_MAX);
            if (!is_blank_or_comment(lines.line()) && words[0] != "c") return true;
        }
        words.clear();
        return false;
    };
    next_words();
    const Place top = lines.place();
    const HypergraphHeader header = parse_hypergraph_header(words, top, reading.options);
    const std::string declared = "that line " + std::to_string(top.line) + " declares";
    Listing listing;
    listing.undirected = true;
    for (Id group = 0; group < header.groups; ++group) {
        if (!next_words()) {
            lines.place().fail("the file ends after " + std::to_string(group) + " of the " +
                               counted(header.groups, "group") + " " + declared +
                               "; it is cut short");
        }
        for (const std::string_view word :
             std::span(words).subspan(header.has_first_word ? 1 : 0)) {
            const std::uint64_t v = parse_count(word, lines.place(), "a vertex");
            if (v == 0 || v > header.vertices) {
                lines.place().fail("vertex " + std::to_string(v) + " is not among the " +
                                   counted(header.vertices, "vertex", "vertices") + " from 1 on " +
                                   declared + "; correct one of them");
            }
            listing.add(group, static_cast<Id>(v - 1));
        }
    }
    for (Id left = header.has_vertex_weights ? header.vertices : 0; next_words(); --left) {
        if (left == 0) {
            lines.place().fail("this follows the " + counted(header.groups, "group") + " " +
                               declared + "; correct that line");
        }
    }
    listing.group_count = header.groups;
    listing.number_vertices(1, header.vertices);
    return listing;
}

}  // namespace alga::detail
