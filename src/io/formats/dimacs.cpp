#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/readers.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace alga::detail {
namespace {

using Words = std::vector<std::string_view>;

/// The line "p <kind> <vertices> <edges>".
struct Problem {
    Id vertices = 0;
    std::uint64_t edges = 0;
    bool directed = false;
    std::uint64_t line = 0;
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
    if (words.size() != 4 || lower_case(words[0]) != "p") {
        place.fail("expected " + std::string(expected) + " or a comment that starts with c, not " +
                   cite(lines.line()));
    }
    const std::string kind = lower_case(words[1]);
    if (kind == "cnf" || kind == "wcnf") place.fail("this is a DIMACS formula, not a graph");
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

}  // namespace

Listing read_dimacs(LineReader lines, const ReadOptions& options) {
    const Problem problem = read_problem(lines, options);
    Listing listing;
    listing.undirected = !problem.directed;
    VertexNumbers numbers(problem.vertices);
    bool noted_weights = false;
    const std::string_view edge_keys = problem.directed ? "aA" : "eEp";
    for (Words words; next_statement(lines, words);) {
        const Place place = lines.place();
        const char key = words[0].size() == 1 ? words[0][0] : '?';
        const bool is_edge = edge_keys.find(key) != std::string_view::npos && words.size() >= 3;
        if (is_edge) {
            const Id from = numbers.parse(words[1], place);
            listing.add(from, numbers.parse(words[2], place));
        } else if (std::string_view("nfvdx").find(key) == std::string_view::npos) {
            place.fail("expected \"" + std::string(edge_keys.substr(0, 1)) +
                       " <vertex> <vertex>\" or a comment that starts with c, not " +
                       cite(lines.line()));
        }
        if ((!is_edge || words.size() > 3) && !std::exchange(noted_weights, true)) {
            place.note(options.on_note, "weights and other data of vertices and edges are ignored");
        }
    }
    check_edge_count(listing, problem, lines.place(), options);
    const Id first = numbers.first();
    for (Cell& pair : listing.pairs) pair = {pair.row - first, pair.column - first};
    listing.number_vertices(first, problem.vertices);
    return listing;
}

Listing read_dimacs_binary(Input bytes, const ReadOptions& options) {
    const Place file = bytes.place();
    const std::string_view start = bytes.peek(32).substr(0, 32);
    const std::size_t line_end = start.find('\n');
    const Place first_line{file.file, 1};
    const std::uint64_t length =
        parse_count(trim(start.substr(0, line_end)), first_line, "the length of the preamble");
    if (length > options.max_line_bytes) {
        first_line.exceed("the length of the preamble", options.max_line_bytes, "--max-line-bytes");
    }
    // The line end stays with the preamble, so that its lines keep their numbers.
    bytes.skip(std::min(line_end, start.size()));
    const std::string_view preamble = bytes.peek(length + 1).substr(0, length + 1);
    if (preamble.size() <= length) file.fail("the file ends within its preamble; it is cut short");
    LineReader lines(Input(preamble, bytes.name()), options.max_line_bytes);
    const Problem problem = read_problem(lines, options);
    bytes.skip(preamble.size());

    Listing listing;
    listing.undirected = true;
    for (Id row = 0; row < problem.vertices; ++row) {
        const std::size_t size = row / 8 + 1;
        const std::string_view bits = bytes.peek(size);
        if (bits.size() < size) {
            file.fail("the file ends in row " + std::to_string(row + 1) + " of " +
                      std::to_string(problem.vertices) + "; it is cut short");
        }
        for (Id byte = 0; byte < size; ++byte) {
            for (auto left = static_cast<std::uint8_t>(bits[byte]); left != 0; left &= left - 1) {
                const Id column = 8 * byte + 7 - std::countr_zero(left);
                if (column > row) {
                    file.fail("row " + std::to_string(row + 1) +
                              " has a bit past the diagonal; the file is damaged");
                }
                listing.add(row, column);
            }
        }
        bytes.skip(size);
    }
    if (!bytes.peek().empty()) {
        file.fail("bytes follow the last row; the file is damaged, or was copied as text");
    }
    const std::uint64_t listed = listing.pairs.size();
    if (listed != problem.edges && 2 * listed != problem.edges) {
        Place{file.file, problem.line}.fail("this declares " + counted(problem.edges, "edge") +
                                            ", but the matrix holds " + std::to_string(listed) +
                                            "; the file is damaged");
    }
    listing.number_vertices(1, problem.vertices);
    return listing;
}

}  // namespace alga::detail
