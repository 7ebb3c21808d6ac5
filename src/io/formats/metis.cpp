#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/writers.hpp"

#include <algorithm>
#include <cmath>

// A line "n m [fmt [ncon]]", and then a line for each vertex from 1 on, blank if it has nothing.

namespace alga::detail {
namespace {

struct MetisHeader {
    std::uint64_t vertices;
    std::uint64_t edges;
    std::uint64_t leading;  ///< The vertex's size and weights, before its neighbours.
    std::size_t stride;     ///< 2 if each neighbour has a weight.
};

std::optional<MetisHeader> parse_metis_header(std::string_view line) {
    std::vector<std::uint64_t> numbers;
    for (const std::string_view word : words_of(line)) {
        const auto number = parse_integer<std::uint64_t>(word);
        if (!number) return std::nullopt;
        numbers.push_back(*number);
    }
    if (numbers.size() < 2 || numbers.size() > 4) return std::nullopt;
    numbers.resize(4, 0);
    const std::uint64_t kind = numbers[2];
    if (kind > 111 || kind % 10 > 1 || kind / 10 % 10 > 1 || numbers[3] > id_limit)
        return std::nullopt;
    const std::uint64_t weights = kind / 10 % 10 == 1 ? std::max<std::uint64_t>(numbers[3], 1) : 0;
    return MetisHeader{numbers[0], numbers[1], kind / 100 + weights, 1 + kind % 10};
}

bool is_metis_comment(std::string_view line) { return trim_front(line).starts_with('%'); }

/// Replaces `row` with the ranks that the words name, ascending. Returns what is wrong, if
/// anything.
std::string parse_metis_row(const Words& words, const MetisHeader& header, Buffer<Id>& row) {
    row.clear();
    if (words.size() < header.leading || (words.size() - header.leading) % header.stride != 0) {
        return "this row has " + counted(words.size(), "number") +
               ", which does not fit the weights that the first line declares";
    }
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (i < header.leading || (i - header.leading) % header.stride != 0) {
            if (!is_number(words[i])) return cite(words[i]) + " is not a weight";
            continue;
        }
        const auto number = parse_integer<Id>(words[i]);
        if (!number || *number == 0 || *number > header.vertices) {
            return cite(words[i]) + " is not a vertex from 1 to " + std::to_string(header.vertices);
        }
        row.push_back(*number - 1);
    }
    std::ranges::sort(row);
    return {};
}

/// PACE lists a directed edge in one row alone, and counts it once.
bool is_directed_metis(const MetisHeader& header, Id rows, std::uint64_t entries) {
    return rows == header.vertices && entries == header.edges && entries != 0;
}

/// Each edge is in the rows of both its ends, so sums of scrambled ends must cancel.
class MirrorCheck {
public:
    explicit MirrorCheck(Id n) : sums_(n, 0) {}

    void add(Id u, Id v, double weight = 0) {
        const std::uint64_t salt = std::hash<double>{}(weight);
        sums_[u] += scramble(v + 1 + salt);
        sums_[v] -= scramble(u + 1 + salt);
    }

    [[nodiscard]] Id first_unmirrored() const {
        const auto at = std::ranges::find_if(sums_, [](std::uint64_t sum) { return sum != 0; });
        return at == sums_.end() ? none : static_cast<Id>(at - sums_.begin());
    }

private:
    Buffer<std::uint64_t> sums_;
};

}  // namespace

// Rows of two numbers each are an edge list, unless the name too says otherwise.
bool is_metis(const Glimpse& glimpse) {
    if (!glimpse.may_guess_at_table() || glimpse.statements.empty()) return false;
    const Glimpse::Line first = glimpse.statements[0];
    const std::optional<MetisHeader> header = parse_metis_header(first.text);
    if (!header) return false;
    MirrorCheck mirror(static_cast<Id>(glimpse.lines.size()));
    std::vector<Cell> cells;
    Id rows = 0;
    std::uint64_t entries = 0;
    bool fits = true;
    bool are_all_pairs = true;
    bool are_alike = true;
    std::size_t width = 0;
    Words words;
    Buffer<Id> row;
    for (const auto& [text, number] : glimpse.lines) {
        if (number <= first.number || is_metis_comment(text)) continue;
        split_words(text, words, SIZE_MAX);
        if (words.empty() && rows >= header->vertices) continue;
        if (rows == 0) width = words.size();
        are_alike &= words.empty() || words.size() == width;
        are_all_pairs &= words.empty() || words.size() == 2;
        fits = fits && parse_metis_row(words, *header, row).empty() &&
               !std::ranges::binary_search(row, rows);
        if (fits) {
            for (const Id v : row) cells.push_back({rows, v});
        }
        entries += row.size();
        ++rows;
    }
    std::size_t mirrored = 0;
    for (const auto [u, v] : cells) {
        if (v >= rows) continue;
        mirror.add(u, v);
        ++mirrored;
    }
    if (fits && glimpse.is_whole && (!are_alike || width == 1) &&
        words_of(first.text).size() == 3 && is_directed_metis(*header, rows, entries)) {
        return true;
    }
    fits = fits && rows <= header->vertices && mirror.first_unmirrored() == none;
    const bool is_complete =
        fits && (glimpse.is_whole ? entries == 2 * header->edges : mirrored > 0);
    if (glimpse.named == Format::metis) return is_complete || !are_alike || width == 1;
    return fits && mirrored > 0 && !are_all_pairs && (is_complete || !are_alike);
}

Listing read_metis(Input input, const Reading& reading) {
    LineReader lines = reading.lines(std::move(input));
    std::optional<MetisHeader> header;
    while (!header) {
        const bool has_line = lines.next();
        if (has_line && is_blank_or_comment(lines.line())) continue;
        header = has_line ? parse_metis_header(lines.line()) : std::nullopt;
        if (!header)
            lines.place().fail(
                "expected METIS's first line, \"<vertices> <edges> [<format> [<weights>]]\"");
    }
    const Place top = lines.place();
    const Id n = declared_vertices(header->vertices, top, reading.options);
    if (header->leading > 0 || (header->stride > 1 && !reading.weights))
        top.note(reading.options.on_note,
                 reading.weights ? "the weights of vertices are ignored" : "weights are ignored");

    Listing listing;
    listing.undirected = listing.lists_both_ways = true;
    Id rows = 0;
    std::uint64_t entries = 0;
    std::uint64_t loops = 0;
    Buffer<Id> row;
    for (Words words; lines.next();) {
        if (is_metis_comment(lines.line()) || (rows == n && is_blank_or_comment(lines.line())))
            continue;
        if (rows == n) {
            lines.place().fail("this follows the rows of all " + counted(n, "vertex", "vertices") +
                               " of a METIS file; a blank line is a row too");
        }
        split_words(lines.line(), words, SIZE_MAX);
        if (const std::string fault = parse_metis_row(words, *header, row); !fault.empty()) {
            lines.place().fail(fault + "; correct this METIS file, or name another --format");
        }
        if (reading.weights && header->stride > 1) {
            for (std::size_t i = header->leading; i < words.size(); i += 2) {
                listing.add_to_row(rows, *parse_integer<Id>(words[i]) - 1);
                listing.weigh(parse_weight(words[i + 1], lines.place()));
            }
        } else {
            for (const Id v : row) listing.add_to_row(rows, v);
        }
        entries += row.size();
        lines.vouch_for(words.size() + 1);
        loops += std::ranges::count(row, rows++);
    }
    if (is_directed_metis(*header, rows, entries) && loops != entries) {
        top.note(
            reading.options.on_note,
            "the rows name as many neighbours as this declares edges, so the graph was read as "
            "directed, as in PACE's files");
        listing.undirected = listing.lists_both_ways = false;
        listing.number_vertices(1, n);
        return listing;
    }
    // Editors strip the blank rows at the end, so it is the edges that must all be there.
    if (header->edges > entries ||
        (entries != 2 * header->edges && entries + loops != 2 * header->edges)) {
        top.fail("this declares " + counted(header->edges, "edge") +
                 ", each in two rows, but the " + counted(rows, "row") + " name " +
                 counted(entries, "neighbour") +
                 (rows < n ? "; the METIS file is cut short" : "; correct this line"));
    }
    MirrorCheck mirror(n);
    std::size_t cell = 0;
    for (const auto& [u, run] : listing.runs) {
        for (Id v = run.begin; v < run.end; ++v)
            mirror.add(u, v, listing.weights.empty() ? 0 : listing.weights[cell++]);
    }
    if (const Id v = mirror.first_unmirrored(); v != none) {
        Place{top.file}.fail(
            "the row of vertex " + std::to_string(v + 1) +
            " differs from the rows that name it; METIS lists each edge at both its ends");
    }
    listing.number_vertices(1, n);
    return listing;
}

void write_metis(const Writing& graph, Output& out) {
    write_legend(graph, 1, "% ", out);
    out << std::to_string(graph.labels.size()) << " " << std::to_string(graph.pairs)
        << (graph.weight ? " 001\n" : "\n");
    const std::vector<std::string> numbers = numbers_from_one(graph.labels.size());
    PairRows rows = graph.rows(Part::whole);
    for (Id u = 0; u < numbers.size(); ++u) {
        std::string_view space;
        for_each_member(rows.row(u), [&](Id v) {
            out << std::exchange(space, " ") << numbers[v];
            if (!graph.weight) return;
            const double weight = graph.weight(u, v);
            if (weight < 1 || weight > INT32_MAX || weight != std::floor(weight)) {
                throw InvalidArgument(graph.place.say(
                    "METIS holds only whole weights from 1 to 2^31 - 1, unlike" +
                    graph.weight_after(" ", u, v) + "; write a .mtx or .graphml file"));
            }
            out << graph.weight_after(" ", u, v);
        });
        out << "\n";
    }
}

}  // namespace alga::detail
