#include "io/bytes/graphviz.hpp"
#include "io/format_names.hpp"
#include "io/formats/alga_file.hpp"
#include "io/output_format.hpp"
#include "io/writers.hpp"

#include <alga/graph/transform.hpp>
#include <alga/query/compare.hpp>
#include <alga/query/count.hpp>

#include <sstream>

namespace alga::detail {
namespace {

void check_symmetry(const Dag& dag, const Writing& graph) {
    if (!graph.undirected || dag.known().symmetric || is_same_graph(dag, transpose(dag))) return;
    throw InvalidArgument(graph.place.say(
        is_dimacs(graph.format)
            ? "DIMACS cannot hold direction, and some edges go one way only; write a .mtx file, or "
              "read the graph with --undirected"
            : "the graph cannot be written as undirected, because some edges go one way only; "
              "take its symmetric_closure first"));
}

Writing plan(const Dag& dag, const LabelColumn& labels, const WriteOptions& options, Format format,
             const Place& place) {
    const std::uint64_t n = dag.vertex_count();
    const std::uint64_t loops = self_loops(dag).size();
    const std::uint64_t between = edge_count(dag) - loops;
    const bool undirected = options.undirected || is_dimacs(format);
    const std::uint64_t sides = undirected ? 2 : 1;
    const std::uint64_t pairs =
        options.anti_edges ? (n * (n - 1) - between) / sides : between / sides + loops;
    Writing graph{
        rows_of(dag, options.anti_edges), labels, options, place, format, undirected, pairs};
    check_size(graph);
    check_symmetry(dag, graph);
    if (options.anti_edges && loops != 0) {
        graph.note("a list of anti-edges cannot hold the " + counted(loops, "self-loop"));
    }
    return graph;
}

}  // namespace

void write_pairs(const Writing& graph, Output& out) {
    switch (graph.format) {
        case Format::edge_list:
        case Format::csv:
        case Format::tsv:
            return write_edge_table(graph, out);
        case Format::dimacs:
            return write_dimacs(graph, out);
        case Format::dimacs_binary:
            return write_dimacs_binary(graph, out);
        case Format::matrix_market:
            return write_matrix_market(graph, out);
        default:
            return write_dot(graph, out);
    }
}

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
        run_graphviz(text.view(), options.dag ? "dot" : "neato", name_of(format), {name}, out);
    } else {
        content(out);
    }
    out.commit();
}

void write_erased(const Expression& g, const LabelColumns& labels, const Target& target,
                  const WriteOptions& options) {
    const std::string name = name_of(target);
    const Place place{name};
    const Format format = output_format(target, options);
    const Dag dag = format == Format::alga || options.dag ? canonical_dag_of(g) : dag_of(g);
    write_file(target, options, [&](Output& out) {
        if (format == Format::alga) return write_alga(dag, labels, options.undirected, out);
        if (!options.dag) return write_pairs(plan(dag, labels[0], options, format, place), out);
        if (is_picture(format)) {
            check_drawable(dag.program().wires(), 2 * dag.program().steps.size(), options, place);
        }
        write_dag_dot(dag, labels[0], out);
    });
}

}  // namespace alga::detail
