#include "io/bytes/numbers.hpp"
#include "io/bytes/quoting.hpp"
#include "io/bytes/utf8.hpp"
#include "io/tables/column_names.hpp"
#include "io/tables/text_mark.hpp"
#include "io/writers.hpp"

#include <algorithm>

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
        const bool is_name = is_column_name(label);
        fields[rank] = is_name ? '"' + label + '"' : table_field(label, separator);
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

}  // namespace

void write_edge_table(const Writing& graph, Output& out) {
    const std::string_view separator = graph.format == Format::csv   ? ","
                                       : graph.format == Format::tsv ? "\t"
                                                                     : " ";
    const auto fields = fields_of(graph.labels, separator[0], graph.place, graph.options);
    if (graph.format != Format::edge_list || needs_header(graph.labels)) {
        out << "source" << separator << "target\n";
    }
    std::vector<std::uint8_t> named(fields.size());
    graph.rows(Part::upper_triangle).for_each([&](Id from, Id to) {
        out << fields[from] << separator << fields[to] << "\n";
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
    if (needs_header(labels)) out << "vertex\n";
    for (const std::string& field : fields) out << field << "\n";
    out.commit();
}

}  // namespace alga::detail
