#include "cli/commands.hpp"
#include "cli/report.hpp"
#include "cli/vertices.hpp"

#include <alga/io/vertex_data.hpp>
#include <alga/weighted/communities.hpp>
#include <alga/weighted/operator.hpp>
#include <alga/weighted/paths.hpp>
#include <alga/weighted/select.hpp>

#include <range/v3/view/join.hpp>
#include <range/v3/view/transform.hpp>

#include <algorithm>

namespace alga::cli {
namespace {

auto advancing(Progress& progress) {
    return [&progress](std::uint64_t done, std::uint64_t total) { progress.advance(done, total); };
}

/// The edges that --at-least and --top keep, from all vertices or from the listed ones.
template <Vertex V>
WeightedFile<V> selected(const Request& request, WeightedFile<V> file, Progress& progress) {
    SelectOptions<V> options{.on_progress = advancing(progress)};
    if (!request.listed.empty() || !request.listed_file.empty()) {
        if (request.command == Command::similar)
            options.rows = listed_vertices(file.graph, request);
    }
    progress.show("selecting");
    // The top few come first, since they fit in memory whatever the threshold is.
    if (request.top) file.graph = strongest(file.graph, *request.top, options);
    if (request.at_least) file.graph = at_least(file.graph, *request.at_least, options);
    if (request.top || options.rows) file.undirected = false;
    progress.show("computing");
    return file;
}

template <Vertex V>
void report_similar(const Request& request, const WeightedFile<V>& file, Progress& progress) {
    const Weighted<V>& w = file.graph;
    using Tie = std::tuple<V, V, double>;
    const auto ties_of = [&](const V& v) {
        std::vector<Tie> ties;
        for (const auto& [other, weight] : weighted_successors(w, v)) {
            if (!file.undirected || !(other < v)) ties.emplace_back(v, other, weight);
        }
        std::ranges::stable_sort(ties, std::greater{},
                                 [](const Tie& tie) { return std::get<2>(tie); });
        return ties;
    };
    const std::vector<V> all = vertex_list(w);
    Report report(request, progress);
    report.remark("vertex\tother\tweight");
    report.list(
        "pairs", all | ranges::views::transform(ties_of) | ranges::views::join,
        [&](const Tie& tie) {
            const auto& [v, other, weight] = tie;
            if (!request.json)
                return report.spell(v) + '\t' + report.spell(other) + '\t' + spell_real(weight);
            return "{\"vertex\": " + report.spell(v) + ", \"other\": " + report.spell(other) +
                   ", \"weight\": " + spell_real(weight) + '}';
        });
    report.finish();
}

template <Vertex V>
void report_communities(const Request& request, const Weighted<V>& w, Progress& progress) {
    CommunityOptions options = request.communities;
    options.on_progress = advancing(progress);
    const Communities<V> found = communities(w, options);
    Report report(request, progress);
    report.remark(counted(found.classes.size(), "community", "communities") + ", with modularity " +
                  spell_real(found.modularity));
    report.json_field("count", std::to_string(found.classes.size()));
    report.json_field("modularity", spell_real(found.modularity));
    report.list("classes", found.classes, [&](const auto& part) { return report.group(part); });
    report.finish();
}

template <Vertex V>
void report_lightest_path(const Request& request, const Weighted<V>& w, Progress& progress) {
    const V from = vertex_named(w, request.from, request);
    const auto found = shortest_path(w, from, vertex_named(w, request.to, request));
    Report report(request, progress);
    report.remark(found ? "length " + spell_real(found->length) : "no path");
    report.json_field("found", found ? "true" : "false");
    report.json_field("length", found ? spell_real(found->length) : "null");
    report.list("path", found ? found->vertices : std::vector<V>());
    report.finish();
}

/// `g` is a Graph or a Weighted.
template <class G, Vertex V = typename G::vertex_type>
void report_pagerank(const Request& request, const G& g, Progress& progress) {
    std::vector<std::pair<V, double>> shares;
    for (const V& v : listed_vertices(g, request)) shares.emplace_back(v, 1);
    const VertexMap<V, double> ranks = request.listed.empty() && request.listed_file.empty()
                                           ? pagerank(g, request.pagerank)
                                           : personalised_pagerank(g, shares, request.pagerank);
    Report report(request, progress);
    report.list("values", ranks, [&](const auto& entry) {
        return report.entry(report.spell(entry.first), spell_real(entry.second));
    });
    report.finish();
}

}  // namespace

void rank_or_cluster(const Request& request, const AnyGraphFile& file, Progress& progress) {
    const auto run = [&](const auto& typed) {
        if (request.command == Command::pagerank)
            return report_pagerank(request, typed.graph, progress);
        report_communities(request, weighted(typed.graph, 1), progress);
    };
    std::visit(run, file);
}

void run_with_weights(const Request& request, const AnyWeightedFile& whole, Progress& progress) {
    const auto run = [&](const auto& typed) {
        const auto file = selected(request, typed, progress);
        switch (request.command) {
            case Command::similar:
                return report_similar(request, file, progress);
            case Command::communities:
                return report_communities(request, file.graph, progress);
            case Command::pagerank:
                return report_pagerank(request, file.graph, progress);
            case Command::path:
                return report_lightest_path(request, file.graph, progress);
            default:
                return convert(request, AnyWeightedFile(file), progress);
        }
    };
    std::visit(run, whole);
}

}  // namespace alga::cli
