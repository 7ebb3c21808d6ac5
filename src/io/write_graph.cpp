#include "io/bytes/graphviz.hpp"
#include "io/formats/alga_file.hpp"
#include "io/output_format.hpp"
#include "io/writers.hpp"

#include <alga/graph/transform.hpp>
#include <alga/query/compare.hpp>
#include <alga/query/count.hpp>

#include <sstream>
#include <unordered_set>

namespace alga::detail {
namespace {

std::string format_title(Format format) {
    return format == Format::metis ? "METIS" : format == Format::graph6 ? "graph6" : "DIMACS";
}

void check_symmetry(const Dag& dag, Format format, const Place& place) {
    if (is_symmetric(dag)) return;
    throw InvalidArgument(place.say(
        row_of(format).is(FormatRow::two_way)
            ? format_title(format) +
                  " cannot hold direction, and some edges go one way only; write a .mtx file, or "
                  "read the graph with --undirected"
            : "the graph cannot be written as undirected, because some edges go one way only; "
              "take its symmetric_closure first"));
}

Writing plan(const Dag& dag, const LabelColumn& labels, const WriteOptions& options, Format format,
             const Place& place) {
    const std::uint64_t n = dag.vertex_count();
    const std::uint64_t loops = self_loops(dag).size();
    const std::uint64_t between = edge_count(dag) - loops;
    const bool undirected = options.undirected || row_of(format).is(FormatRow::two_way);
    const std::uint64_t sides = undirected ? 2 : 1;
    const std::uint64_t pairs =
        options.anti_edges ? (n * (n - 1) - between) / sides : between / sides + loops;
    Writing graph{
        rows_of(dag, options.anti_edges), labels, options, place, format, undirected, pairs};
    check_size(graph);
    if (undirected) check_symmetry(dag, format, place);
    if (loops != 0 && !options.anti_edges && row_of(format).is(FormatRow::loopless)) {
        throw InvalidArgument(place.say(format_title(format) + " cannot hold the " +
                                        counted(loops, "self-loop") +
                                        "; write a .mtx or .graphml file"));
    }
    if (options.anti_edges && loops != 0) {
        graph.note("a list of anti-edges cannot hold the " + counted(loops, "self-loop"));
    }
    return graph;
}

}  // namespace

void write_file(const Target& target, const WriteOptions& options, const Content& content) {
    const std::string name = name_of(target);
    const Format format = output_format(target, options);
    Output out(target, options.gzip || is_gzip_path(name));
    if (is_picture(format)) {
        std::ostringstream text;
        Output text_out(text);
        content(text_out);
        text_out.commit();
        // Layers show a DAG well, but take minutes on a dense graph.
        run_graphviz(text.str(), options.dag ? "dot" : "neato", row_of(format).name, {name}, out);
    } else {
        content(out);
    }
    out.commit();
}

void write_erased(const Expression& g, const LabelSource& labels_for, const Target& target,
                  const WriteOptions& options, const RankStyle* style) {
    const std::string name = name_of(target);
    const Place place{name};
    const Format format = output_format(target, options);
    if (style != nullptr && (options.dag || !row_of(format).is(FormatRow::drawing))) {
        throw InvalidArgument(place.say("attributes are for a graph in DOT, SVG or PNG"));
    }
    const Dag dag = options.dag ? canonical_dag_of(g) : dag_of(g);
    const LabelColumns labels = labels_for(dag, format == Format::alga);
    if (format == Format::alga && options.undirected) check_symmetry(dag, format, place);
    write_file(target, options, [&](Output& out) {
        if (format == Format::alga) return write_alga(g, labels, options.undirected, out);
        if (!options.dag) {
            Writing graph = plan(dag, labels[0], options, format, place);
            graph.style = style;
            return row_of(format).write(graph, out);
        }
        if (is_picture(format)) {
            check_drawable(dag.program().wires(), 2 * dag.program().steps.size(), options, place);
        }
        write_dag_dot(dag, labels[0], out);
    });
}

LabelColumn spelled_labels(std::vector<std::string> texts) {
    std::unordered_set<std::string_view> seen;
    for (const std::string& text : texts) {
        if (seen.insert(text).second) continue;
        throw InvalidArgument("two vertices are both written as " + cite(text) +
                              "; map them to integers or strings first");
    }
    return {.kind = LabelKind::text, .texts = std::move(texts)};
}

}  // namespace alga::detail
