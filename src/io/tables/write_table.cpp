#include "io/bytes/numbers.hpp"
#include "io/bytes/quoting.hpp"
#include "io/bytes/utf8.hpp"
#include "io/tables/column_names.hpp"
#include "io/tables/dialect.hpp"
#include "io/tables/text_mark.hpp"
#include "io/writers.hpp"

#include <alga/io/read.hpp>
#include <alga/query/count.hpp>
#include <alga/query/neighbours.hpp>

#include <algorithm>
#include <sstream>
#include <utility>

namespace alga::detail {
namespace {

/// Each label as the table reader will read it back.
std::vector<std::string> fields_of(const LabelColumn& labels, char separator, const Place& place,
                                   const WriteOptions& options) {
    std::vector<std::string> fields(labels.size());
    std::uint64_t marked = 0;
    for (std::size_t rank = 0; rank < fields.size(); ++rank) {
        std::string label = labels.spell(rank);
        if (!labels.is_text()) {
            fields[rank] = std::move(label);
            continue;
        }
        if (label.empty() || label.find('\0') != std::string::npos || !is_utf8(label)) {
            throw InvalidArgument(place.say("a table cannot hold the label " + cite(label) +
                                            ", which is empty or is not UTF-8 text; use .alga"));
        }
        const std::string text = options.verbatim ? label : with_text_marks(label, separator);
        if (text != label) ++marked;
        fields[rank] = table_field(text, separator);
    }
    if (marked != 0) {
        place.note(options.on_note, "put ' into " + counted(marked, "label") +
                                        " that a spreadsheet could run as a formula; alga drops "
                                        "it when reading, and --verbatim leaves it out");
    }
    return fields;
}

/// Labels and weights can make a plain edge list look like another format or another table. The
/// reader goes by the first rows, so it is asked about those.
bool reads_back_without_header(const Writing& graph, const std::vector<std::string>& fields) {
    std::vector<Cell> pairs;
    std::string text;
    PairRows rows = graph.rows(Part::upper_triangle);
    for (Id from = 0; from < fields.size() && pairs.size() < most_sampled_rows; ++from) {
        for_each_member(rows.row(from), [&](Id to) {
            if (pairs.size() == most_sampled_rows) return;
            pairs.push_back({from, to});
            text.append(fields[from]).append(" ").append(fields[to]);
            text.append(graph.weight_after(" ", from, to)).append("\n");
        });
    }
    std::istringstream in(text);
    ReadOptions options;
    options.verbatim = graph.options.verbatim;
    options.max_line_bytes = options.max_label_bytes = text.size() + 1;
    options.on_note = [](const std::string& /*note*/) {};
    try {
        const Graph<std::string> g = read_graph<std::string>(in, options).graph;
        const auto is_kept = [&](Cell pair) {
            return has_edge(g, graph.labels.spell(pair.row), graph.labels.spell(pair.column));
        };
        return edge_count(g) == pairs.size() && std::ranges::all_of(pairs, is_kept);
    } catch (const Error&) {
        return false;
    }
}

}  // namespace

void write_edge_table(const Writing& graph, Output& out) {
    const bool is_plain = graph.format == Format::edge_list;
    const std::string_view separator = is_plain ? " " : graph.format == Format::csv ? "," : "\t";
    auto fields = fields_of(graph.labels, separator[0], graph.place, graph.options);
    const bool has_header = !is_plain || ((graph.labels.is_text() || graph.weight) &&
                                          !reads_back_without_header(graph, fields));
    if (has_header) {
        out << own_header(separator[0], static_cast<bool>(graph.weight)) << "\n";
        // In quotes, an edge from "source" to "target" differs from the header.
        std::ranges::replace(fields, std::string("source"), quoted_field("source"));
    }
    const auto is_quoted = [](const std::string& field) { return field.starts_with('"'); };
    if (is_plain && (has_header || std::ranges::any_of(fields, is_quoted))) {
        graph.note(std::string("these rows need ") + (has_header ? "a header" : "quotes") +
                   ", which NetworkX and igraph misread in a plain edge list; for those, write "
                   ".graphml or .csv");
    }
    std::vector<std::uint8_t> named(graph.labels.size());
    graph.rows(Part::upper_triangle).for_each([&](Id from, Id to) {
        out << fields[from] << separator << fields[to];
        if (graph.weight) out << graph.weight_after(separator, from, to);
        out << "\n";
        named[from] = named[to] = 1;
    });
    if (const auto lost = std::count(named.begin(), named.end(), 0); lost != 0) {
        graph.note("a list of pairs cannot hold the " + counted(lost, "vertex", "vertices") +
                   (graph.options.anti_edges ? " without an anti-edge" : " without an edge") +
                   "; --write-vertices lists all vertices, to be read back with --vertices");
    }
    if (graph.undirected) {
        graph.note("a list of pairs cannot say that it is undirected; read it with --undirected");
    }
}

void write_vertices_erased(const LabelColumn& labels, const Target& target,
                           const WriteOptions& options) {
    const std::string name = name_of(target);
    const auto fields = fields_of(labels, ',', Place{name}, options);
    Output out(target, options.gzip || is_gzip_path(name));
    // A header keeps the first label from being taken for one.
    const auto is_doubtful = [](const std::string& label) {
        return is_number(label) || is_column_name(label);
    };
    if (std::ranges::any_of(labels.texts, is_doubtful)) out << "vertex\n";
    for (const std::string& field : fields) out << field << "\n";
    out.commit();
}

}  // namespace alga::detail
