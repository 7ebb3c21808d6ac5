#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/writers.hpp"

#include <algorithm>
#include <bit>
#include <sstream>
#include <utility>

namespace alga::detail {
namespace {

/// The line "p <kind> <vertices> <edges>".
struct Problem {
    Id vertices = 0;
    std::uint64_t edges = 0;
    bool directed = false;
    std::uint64_t line = 0;
    /// Of single vertices, which PACE's kind "ocr" may have before its edges.
    std::uint64_t order_lines = 0;
};

/// Moves to the next line that is no comment, and splits it.
bool next_statement(LineReader& lines, Words& words) {
    while (lines.next()) {
        if (is_blank_or_comment(lines.line())) continue;
        split_words(lines.line(), words);
        if (words[0][0] != 'c' && words[0] != "C") return true;
    }
    return false;
}

Problem read_problem(LineReader& lines, const ReadOptions& options) {
    constexpr std::string_view expected = "\"p edge <vertices> <edges>\"";
    Words words;
    if (!next_statement(lines, words)) {
        lines.place().fail("the file ends before its line " + std::string(expected) +
                           "; it is cut short or is not DIMACS");
    }
    const Place place = lines.place();
    if (words.size() >= 5 && words[0] == "p" && words[1] == "ocr") {
        const std::uint64_t both = std::uint64_t{declared_vertices(words[2], place, options)} +
                                   declared_vertices(words[3], place, options);
        return {.vertices = declared_vertices(both, place, options),
                .edges = parse_count(words[4], place, "the number of edges"),
                .line = place.line,
                .order_lines = words.size() > 5 ? both : 0};
    }
    if (words.size() != 4 || lower_case(words[0]) != "p") {
        place.fail("expected " + std::string(expected) + " or a comment that starts with c, not " +
                   cite(lines.line()));
    }
    const std::string kind = lower_case(words[1]);
    if (kind == "cnf" || kind == "wcnf") place.fail("this is a DIMACS formula, not a graph");
    if (kind == "hs" || kind == "htd") place.fail("this is a hypergraph; give --format hmetis");
    return {.vertices = declared_vertices(words[2], place, options),
            .edges = parse_count(words[3], place, "the number of edges"),
            .directed = kind == "sp" || kind == "max" || kind == "min" || kind == "asn",
            .line = place.line};
}

std::uint64_t count_distinct(const Listing& listing) {
    Buffer<std::uint64_t> keys;
    keys.reserve(listing.pairs.size());
    for (const auto [from, to] : listing.pairs) {
        keys.push_back(std::uint64_t{std::min(from, to)} << 32 | std::max(from, to));
    }
    std::sort(keys.begin(), keys.end());
    return std::unique(keys.begin(), keys.end()) - keys.begin();
}

/// Published files count an edge once or twice, and list it once or twice.
void check_edge_count(const Listing& listing, const Problem& problem, const Place& end,
                      const ReadOptions& options) {
    const std::uint64_t listed = listing.pairs.size();
    if (listed == problem.edges) return;
    if (listing.undirected && listed > problem.edges && count_distinct(listing) == problem.edges) {
        return;
    }
    if (listing.undirected && 2 * listed == problem.edges && count_distinct(listing) == listed) {
        // Half a file has the same count, but in the usual orders it stops short of the last
        // vertex.
        const std::uint64_t n = problem.vertices;
        const Cell last = listing.pairs.back();
        if (problem.edges > n * (n + 1) / 2 || std::max(last.row, last.column) == n) {
            return Place{end.file, problem.line}.note(
                options.on_note,
                "this declares twice the edges that follow, and was taken to "
                "count each in both directions");
        }
    }
    end.fail("the file ends after " + counted(listed, "edge") + ", but line " +
             std::to_string(problem.line) + " declares " + std::to_string(problem.edges) +
             (listed < problem.edges ? "; it is cut short, or else" : ";") + " correct that line");
}

/// Vertices count from 1, or from 0 in a file that names vertex 0.
class VertexNumbers {
public:
    explicit VertexNumbers(Id count) : count_(count) {}

    Id parse(std::string_view word, const Place& place) {
        const std::uint64_t number = parse_count(word, place, "a vertex");
        has_zero_ |= number == 0;
        has_last_ |= number == count_;
        if (number > count_ || (has_zero_ && has_last_)) {
            place.fail(
                "vertex " + std::string(word) + " is not among the " +
                counted(count_, "vertex", "vertices") +
                ", numbered from 1 or from 0, that the p line declares; correct one of them");
        }
        return static_cast<Id>(number);
    }

    [[nodiscard]] Id first() const { return has_zero_ ? 0 : 1; }

private:
    Id count_;
    bool has_zero_ = false;
    bool has_last_ = false;
};

/// A line that only DIMACS has, or with `is_first`, one that starts only a broken DIMACS file.
bool is_dimacs_statement(const Words& words, bool is_first) {
    const std::string key = lower_case(words[0]);
    if (key == "p" && words.size() >= 4 && is_number(words[2]) && is_number(words[3])) {
        return words[1] == "ocr" ||
               (words.size() == 4 && (is_first || words[1] == "edge" || words[1] == "col"));
    }
    if (!is_first || words.size() < 2) return false;
    if (key == "p") return words[1] == "edge" && words.size() == 3;
    return key == "e" && words.size() == 3 && is_number(words[1]) && is_number(words[2]);
}

void write_preamble(const Writing& graph, Output& out) {
    // The preamble of binary DIMACS is held in memory by readers, which limit its size.
    const bool has_room = graph.format != Format::dimacs_binary || graph.labels.size() <= 10'000;
    write_legend(graph, 1, has_room ? "c " : "", out);
    out << "p edge " << std::to_string(graph.labels.size()) << " " << std::to_string(graph.pairs)
        << "\n";
}

}  // namespace

bool is_dimacs(const Glimpse& glimpse) {
    constexpr std::size_t most_statements = 10;
    std::size_t statements = 0;
    bool has_prose = false;
    for (const Glimpse::Line& line : glimpse.statements) {
        const Words words = words_of(line.text);
        if (words[0] == "c") {
            has_prose |= words.size() == 1 ||
                         (words.size() > 2 && !is_number(words[2]) && words[1][0] != '"');
            continue;
        }
        const bool is_first = statements++ == 0;
        // A row of groups or intervals may well start with the label e.
        if (is_dimacs_statement(words, is_first && glimpse.may_guess_at_table())) return true;
        if (is_first && glimpse.named == Format::dimacs && words[0] == "p") return true;
        if (statements == most_statements) break;
    }
    return statements == 0 && (has_prose || glimpse.named == Format::dimacs);
}

bool is_dimacs_binary(const Glimpse& glimpse) {
    const std::string_view start = glimpse.bytes.substr(0, 32);
    if (start.empty()) return glimpse.named == Format::dimacs_binary;
    const std::size_t line_end = start.find('\n');
    if (line_end == std::string_view::npos || glimpse.options.counts) return false;
    const std::string_view next = start.substr(line_end + 1);
    return parse_integer<std::uint64_t>(trim(start.substr(0, line_end))) &&
           (next.starts_with('c') || next.starts_with('p'));
}

Listing read_dimacs(Input input, const Reading& reading) {
    const ReadOptions& options = reading.options;
    LineReader lines = reading.lines(std::move(input));
    const Problem problem = read_problem(lines, options);
    Listing listing;
    listing.undirected = !problem.directed;
    VertexNumbers numbers(problem.vertices);
    bool noted_weights = false;
    const std::string_view edge_keys = problem.directed ? "aA" : "eEp";
    std::uint64_t order_lines = problem.order_lines;
    for (Words words; next_statement(lines, words);) {
        const Place place = lines.place();
        if (words.size() == 1 && order_lines > 0) {
            --order_lines;
            continue;
        }
        // PACE writes bare pairs.
        if (is_digit(words[0][0]) && words.size() == 2)
            words.insert(words.begin(), edge_keys.substr(0, 1));
        const char key = words[0].size() == 1 ? words[0][0] : '?';
        const bool is_edge = edge_keys.find(key) != std::string_view::npos && words.size() >= 3;
        if (is_edge) {
            const Id from = numbers.parse(words[1], place);
            listing.add(from, numbers.parse(words[2], place));
            // The arcs of a flow problem have bounds before their cost.
            if (reading.weights)
                listing.weigh(words.size() > 3 ? std::optional(parse_weight(words.back(), place))
                                               : std::nullopt);
        } else if (std::string_view("nfvdx").find(key) == std::string_view::npos) {
            place.fail("expected \"" + std::string(edge_keys.substr(0, 1)) +
                       " <vertex> <vertex>\" or a comment that starts with c, not " +
                       cite(lines.line()));
        }
        if ((!is_edge || words.size() > (reading.weights ? 4 : 3)) &&
            !std::exchange(noted_weights, true)) {
            place.note(options.on_note,
                       reading.weights
                           ? "all data but the last number of each edge are ignored"
                           : "weights and other data of vertices and edges are ignored");
        }
    }
    check_edge_count(listing, problem, lines.place(), options);
    const Id first = numbers.first();
    for (Cell& pair : listing.pairs) pair = {pair.row - first, pair.column - first};
    listing.number_vertices(first, problem.vertices);
    return listing;
}

Listing read_dimacs_binary(Input input, const Reading& reading) {
    const ReadOptions& options = reading.options;
    const Place file = input.place();
    const std::string_view start = input.peek(32).substr(0, 32);
    const std::size_t line_end = start.find('\n');
    const Place first_line{file.file, 1};
    const std::uint64_t length =
        parse_count(trim(start.substr(0, line_end)), first_line, "the length of the preamble");
    if (length > options.max_line_bytes) {
        first_line.exceed("the length of the preamble", options.max_line_bytes, "--max-line-bytes");
    }
    // The line end stays with the preamble, so that its lines keep their numbers.
    input.skip(std::min(line_end, start.size()));
    const std::string_view preamble = input.peek(length + 1).substr(0, length + 1);
    if (preamble.size() <= length) file.fail("the file ends within its preamble; it is cut short");
    LineReader lines(Input(preamble, input.name()), options.max_line_bytes);
    const Problem problem = read_problem(lines, options);
    input.skip(preamble.size());

    Listing listing;
    listing.undirected = true;
    std::uint64_t listed = 0;
    for (Id row = 0; row < problem.vertices; ++row) {
        const std::size_t size = row / 8 + 1;
        const std::string_view bits = input.peek(size);
        if (bits.size() < size) {
            file.fail("the file ends in row " + std::to_string(row + 1) + " of " +
                      std::to_string(problem.vertices) + "; it is cut short");
        }
        for (Id byte = 0; byte < size; ++byte) {
            for (auto left = static_cast<std::uint8_t>(bits[byte]); left != 0; ++listed) {
                const Id column = 8 * byte + std::countl_zero(left);
                left ^= 0x80 >> column % 8;
                if (column > row) {
                    file.fail("row " + std::to_string(row + 1) +
                              " has a bit past the diagonal; the file is damaged");
                }
                listing.add_to_row(row, column);
            }
        }
        input.skip(size);
        input.vouch(size);
    }
    if (!input.peek().empty()) {
        file.fail("bytes follow the last row; the file is damaged, or was copied as text");
    }
    if (listed != problem.edges && 2 * listed != problem.edges) {
        const Place place{file.file, problem.line};
        const std::string facts = "this declares " + counted(problem.edges, "edge") +
                                  ", but the matrix holds " + std::to_string(listed);
        if (listed == 0 || listed > problem.edges) place.fail(facts + "; the file is damaged");
        place.note(options.on_note,
                   facts + "; every row is there, so it was taken to count repeats");
    }
    listing.number_vertices(1, problem.vertices);
    return listing;
}

void write_dimacs(const Writing& graph, Output& out) {
    write_preamble(graph, out);
    write_numbered_pairs(graph, Part::upper_triangle, "e ", out);
}

void write_dimacs_binary(const Writing& graph, Output& out) {
    std::ostringstream preamble;
    Output preamble_out(preamble);
    write_preamble(graph, preamble_out);
    preamble_out.commit();
    out << std::to_string(preamble.str().size()) << "\n" << preamble.str();

    PairRows rows = graph.rows(Part::lower_triangle);
    std::string bits;
    for (Id row = 0; row < graph.labels.size(); ++row) {
        bits.assign(row / 8 + 1, '\0');
        for (const Run run : rows.row(row)) {
            for (Id column = run.begin; column < run.end;) {
                const bool whole_byte = column % 8 == 0 && column + 8 <= run.end;
                const int mask = whole_byte ? 0xFF : 0x80 >> (column % 8);
                bits[column / 8] = static_cast<char>(bits[column / 8] | mask);
                column += whole_byte ? 8 : 1;
            }
        }
        out << bits;
    }
}

}  // namespace alga::detail
