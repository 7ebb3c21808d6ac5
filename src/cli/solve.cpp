#include "cli/commands.hpp"
#include "cli/interrupt.hpp"
#include "cli/report.hpp"
#include "io/bytes/message.hpp"

#include <alga/io/vertex_data.hpp>
#include <alga/solve/clique.hpp>
#include <alga/solve/colouring.hpp>

namespace alga::cli {
namespace {

void report_bound(Report& report, const std::string& found, bool is_optimal, const char* name,
                  const std::string& words, std::uint64_t bound) {
    report.remark(found +
                  (is_optimal ? ", the best possible" : "; " + words + std::to_string(bound)));
    report.json_field(name, std::to_string(bound));
    report.json_field("optimal", is_optimal ? "true" : "false");
}

template <Vertex V>
Colouring<V> classes_for(const Request& request, const Graph<V>& g) {
    if (!request.order_file.empty())
        return greedy_colouring(g, read_order(g, request.order_file, request.read));
    if (request.method == Method::largest_first) return largest_first_colouring(g);
    if (request.method == Method::dsatur) return dsatur_colouring(g);
    const Interruptible search(request.search);
    return request.command == Command::colour ? colouring(g, search.options())
                                              : clique_cover(g, search.options());
}

template <Vertex V>
VertexSet<V> set_for(const Request& request, const Graph<V>& g) {
    const Interruptible search(request.search);
    return request.command == Command::clique ? large_clique(g, search.options())
                                              : large_independent_set(g, search.options());
}

template <Vertex V>
void solve_typed(const Request& request, const Graph<V>& g, Progress& progress) {
    if (request.command == Command::colour || request.command == Command::clique_cover) {
        const Colouring<V> found = classes_for(request, g);
        Report report(request.json, progress);
        report.json_field("count", std::to_string(found.size()));
        report_bound(
            report,
            detail::counted(found.size(), request.command == Command::colour ? "colour" : "clique"),
            found.is_optimal(), "lower_bound", "it takes at least ", found.lower_bound);
        report.list("classes", found.classes, [&](const auto& part) { return report.group(part); });
        return report.finish();
    }
    const VertexSet<V> found = set_for(request, g);
    Report report(request.json, progress);
    report.json_field("size", std::to_string(found.size()));
    report_bound(report, detail::counted(found.size(), "vertex", "vertices"), found.is_optimal(),
                 "upper_bound", "there is none of more than ", found.upper_bound);
    report.list("vertices", found.vertices);
    report.finish();
}

}  // namespace

void solve(const Request& request, const AnyGraphFile& file, Progress& progress) {
    progress.show("searching");
    std::visit([&](const auto& typed) { solve_typed(request, typed.graph, progress); }, file);
    if (Interruptible::was_interrupted()) progress.note("interrupted, so this is the best so far");
}

}  // namespace alga::cli
