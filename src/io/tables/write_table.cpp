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
    const bool for_spreadsheet = separator != blanks_separator;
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
        if (!options.verbatim &&
            (has_text_mark(label) || (for_spreadsheet && starts_like_formula(label)))) {
            label.insert(0, 1, '\'');
            ++marked;
        }
        // In quotes, an edge from "source" to "target" differs from the header.
        fields[rank] = is_column_name(label) ? quoted_field(label) : table_field(label, separator);
    }
    if (marked != 0) {
        place.note(options.on_note, "put ' before " + counted(marked, "label") +
                                        " that a spreadsheet could run as a formula; alga drops "
                                        "it when reading, and --verbatim leaves it out");
    }
    return fields;
}

/// Whether a first row of these labels could be taken for a header.
bool needs_header(const LabelColumn& labels) {
    return std::any_of(labels.texts.begin(), labels.texts.end(), [](const std::string& label) {
        return is_number(label) || is_column_name(label);
    });
}

/// Labels can make an edge list look like another format or another table, so the reader is asked.
bool reads_back(const std::string& text, std::span<const Cell> pairs, const Writing& graph) {
    std::istringstream in(text);
    ReadOptions options;
    options.verbatim = graph.options.verbatim;
    options.max_line_bytes = options.max_label_bytes = text.size() + 1;
    options.on_note = [](const std::string& /*note*/) {};
    try {
        const Graph<std::string> g = read_graph<std::string>(in, options).graph;
        const auto is_kept = [&](Cell pair) {
            return has_edge(g, graph.labels.texts[pair.row], graph.labels.texts[pair.column]);
        };
        return edge_count(g) == pairs.size() && std::ranges::all_of(pairs, is_kept);
    } catch (const Error&) {
        return false;
    }
}

/// Writes the rows of a table, under a header if it must have one.
class EdgeTableWriter {
public:
    EdgeTableWriter(const Writing& graph, Output& out)
        : graph_(graph),
          out_(out),
          separator_(graph.format == Format::csv   ? ","
                     : graph.format == Format::tsv ? "\t"
                                                   : " "),
          fields_(fields_of(graph.labels, separator_[0], graph.place, graph.options)) {}

    void add(Id from, Id to) {
        if (has_begun_) return put(out_, from, to);
        first_rows_.push_back({from, to});
        if (first_rows_.size() == most_sampled_rows) flush();
    }

    /// Writes the rows that were held back to decide on the header.
    void flush() {
        if (std::exchange(has_begun_, true)) return;
        std::ostringstream rows;
        for (const auto [from, to] : first_rows_) put(rows, from, to);
        const std::string text = std::move(rows).str();
        if (graph_.format != Format::edge_list || needs_header(graph_.labels) ||
            (graph_.labels.is_text() && !reads_back(text, first_rows_, graph_))) {
            out_ << own_header(separator_[0]) << "\n";
        }
        out_ << text;
    }

private:
    template <class Sink>
        requires std::same_as<Sink, Output> || std::same_as<Sink, std::ostringstream>
    void put(Sink& sink, Id from, Id to) const {
        sink << fields_[from] << separator_ << fields_[to] << "\n";
    }

    const Writing& graph_;
    Output& out_;
    std::string_view separator_;
    std::vector<std::string> fields_;
    std::vector<Cell> first_rows_;
    bool has_begun_ = false;
};

}  // namespace

void write_edge_table(const Writing& graph, Output& out) {
    EdgeTableWriter table(graph, out);
    std::vector<std::uint8_t> named(graph.labels.size());
    graph.rows(Part::upper_triangle).for_each([&](Id from, Id to) {
        table.add(from, to);
        named[from] = named[to] = 1;
    });
    table.flush();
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
    if (needs_header(labels)) out << "vertex\n";
    for (const std::string& field : fields) out << field << "\n";
    out.commit();
}

}  // namespace alga::detail
