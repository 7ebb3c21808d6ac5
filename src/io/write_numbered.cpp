#include "io/bytes/quoting.hpp"
#include "io/writers.hpp"

#include <sstream>

// DIMACS and Matrix Market, whose vertices are 1 to n.

namespace alga::detail {
namespace {

/// Notes a renumbering, and records the old labels in comments unless they are just shifted.
void write_legend(const Writing& graph, std::string_view comment, Output& out) {
    const LabelColumn& labels = graph.labels;
    const std::size_t n = labels.size();
    const bool consecutive =
        n == 0 || (!labels.is_text() && labels.integers.back() - labels.integers.front() == n - 1);
    if (n == 0 || (consecutive && labels.integers.front() == 1)) return;
    const std::string renumbered = "this format numbers vertices from 1, so ";
    if (consecutive) {
        const std::string shift = "vertices " + labels.spell(0) + " to " + labels.spell(n - 1) +
                                  " became 1 to " + std::to_string(n);
        out << comment << shift << "\n";
        return graph.note(renumbered + shift);
    }
    // The preamble of binary DIMACS is held in memory by readers, which limit its size.
    constexpr std::size_t most_in_preamble = 10'000;
    const bool listed = graph.format != Format::dimacs_binary || n <= most_in_preamble;
    for (std::size_t rank = 0; listed && rank < n; ++rank) {
        const std::string label = labels.spell(rank);
        out << comment << "vertex " << std::to_string(rank + 1) << " is "
            << (labels.is_text() ? json_string(label) : label) << "\n";
    }
    graph.note(renumbered + (labels.is_text() ? "the text labels" : "the labels") +
               " were replaced by their places in ascending order" +
               (listed ? ", and are listed in comments" : "; --write-vertices lists them"));
}

void write_lines(const Writing& graph, Part triangle, std::string_view prefix, Output& out) {
    std::vector<std::string> numbers(graph.labels.size());
    for (std::size_t rank = 0; rank < numbers.size(); ++rank) {
        numbers[rank] = std::to_string(rank + 1);
    }
    graph.rows(triangle).for_each(
        [&](Id from, Id to) { out << prefix << numbers[from] << " " << numbers[to] << "\n"; });
}

void write_preamble(const Writing& graph, Output& out) {
    write_legend(graph, "c ", out);
    out << "p edge " << std::to_string(graph.labels.size()) << " " << std::to_string(graph.pairs)
        << "\n";
}

}  // namespace

void write_dimacs(const Writing& graph, Output& out) {
    write_preamble(graph, out);
    write_lines(graph, Part::upper_triangle, "e ", out);
}

void write_dimacs_binary(const Writing& graph, Output& out) {
    std::ostringstream preamble;
    Output preamble_out(preamble);
    write_preamble(graph, preamble_out);
    preamble_out.commit();
    out << std::to_string(preamble.view().size()) << "\n" << preamble.view();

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

void write_matrix_market(const Writing& graph, Output& out) {
    out << "%%MatrixMarket matrix coordinate pattern "
        << (graph.undirected ? "symmetric\n" : "general\n");
    write_legend(graph, "% ", out);
    const std::string n = std::to_string(graph.labels.size());
    out << n << " " << n << " " << std::to_string(graph.pairs) << "\n";
    write_lines(graph, Part::lower_triangle, "", out);
}

}  // namespace alga::detail
