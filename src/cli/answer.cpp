#include "cli/commands.hpp"
#include "cli/report.hpp"
#include "cli/vertices.hpp"

#include <alga/algorithm/components.hpp>
#include <alga/algorithm/matching.hpp>
#include <alga/algorithm/schedule.hpp>
#include <alga/algorithm/search.hpp>
#include <alga/algorithm/topological_sort.hpp>
#include <alga/algorithm/triangles.hpp>
#include <alga/query/count.hpp>
#include <alga/query/neighbours.hpp>

namespace alga::cli {
namespace {

const char* truth(bool value) { return value ? "true" : "false"; }

template <Vertex V>
class Answers {
public:
    Answers(const Request& request, const GraphFile<V>& file, Progress& progress)
        : request_(request), file_(file), g_(file.graph), progress_(progress) {}

    void info() const {
        const std::uint64_t loops = self_loop_count(g_);
        const std::uint64_t edges =
            file_.undirected ? (edge_count(g_) + loops) / 2 : edge_count(g_);
        Report report = begin();
        report.field("format", report.spell(std::string(format_name(file_.format))));
        report.field("labels", report.spell(std::integral<V> ? "integer" : "text"));
        report.field("directed", truth(!file_.undirected));
        report.field("vertices", std::to_string(vertex_count(g_)));
        report.field("edges", report.integer(std::to_string(edges)));
        report.field("self_loops", std::to_string(loops));
        report.field("nodes", std::to_string(node_count(g_)));
        report.finish();
    }

    void components() const {
        const auto parts =
            request_.strong ? strongly_connected_components(g_) : connected_components(g_);
        Report report = begin();
        report.remark(counted(parts.size(), "component"));
        report.json_field("count", std::to_string(parts.size()));
        report.list("components", parts, [&](const auto& part) { return report.group(part); });
        report.finish();
    }

    void path() const {
        const V from = vertex_named(request_.from);
        const auto found = shortest_path(g_, from, vertex_named(request_.to));
        Report report = begin();
        report.remark(found ? counted(found->size() - 1, "edge") : "no path");
        report.json_field("found", truth(found.has_value()));
        report.json_field("length", found ? std::to_string(found->size() - 1) : "null");
        report.list("path", found.value_or(std::vector<V>()));
        report.finish();
    }

    void neighbours() const {
        const V v = vertex_named(request_.from);
        const auto found = request_.predecessors ? predecessors(g_, v) : successors(g_, v);
        Report report = begin();
        report.json_field("count", std::to_string(found.size()));
        report.list("neighbours", found);
        report.finish();
    }

    void toposort() const {
        const auto [order, cycle] = topological_sort(g_);
        Report report = begin();
        report.json_field("acyclic", truth(cycle.empty()));
        if (cycle.empty()) {
            report.list("order", order);
            return report.finish();
        }
        report.remark("a cycle");
        report.list("cycle", cycle);
        report.finish();
        throw Error("there is no order, because of the cycle of " +
                    counted(cycle.size(), "vertex", "vertices") + " in the output");
    }

    void triangles() const {
        const std::uint64_t count = triangle_count(g_);
        Report report = begin();
        report.field("triangles", report.integer(std::to_string(count)));
        report.finish();
    }

    void matching() const {
        const Matching<V> found = maximum_matching(g_);
        Report report = begin();
        report.remark(counted(found.size(), "pair"));
        report.json_field("size", std::to_string(found.size()));
        report.list("pairs", found.pairs, [&](const auto& pair) {
            return report.group(std::array{pair.first, pair.second});
        });
        if (request_.json) report.list("cover", found.cover);
        report.finish();
    }

    void levels() const {
        const auto found = alga::levels(g_);
        Report report = begin();
        report.remark(counted(found.size(), "level"));
        report.json_field("count", std::to_string(found.size()));
        report.list("levels", found, [&](const auto& level) { return report.group(level); });
        report.finish();
    }

    void relatives() const {
        const std::vector<V> given = listed_vertices(g_, request_);
        const bool is_up = request_.command == Command::ancestors;
        const std::vector<V> found = is_up ? ancestors(g_, given) : descendants(g_, given);
        Report report = begin();
        report.json_field("count", std::to_string(found.size()));
        report.list(is_up ? "ancestors" : "descendants", found);
        report.finish();
    }

    void blocks() const {
        const BlockCover<V> found = block_cover(g_, request_.compression);
        Report report = begin();
        report.remark(counted(found.cliques.size(), "clique"));
        report.list("cliques", found.cliques,
                    [&](const auto& clique) { return report.group(clique); });
        report.remark(counted(found.bicliques.size(), "biclique"));
        report.list("bicliques", found.bicliques, [&](const Biclique<V>& block) {
            const std::string left = report.group(block.left);
            const std::string right = report.group(block.right);
            // No label looks like the word in the middle, since one with < gets quotes.
            if (!request_.json)
                return left + (block.both_ways ? "\t<to and from>\t" : "\t<to>\t") + right;
            return "{\"left\": " + left + ", \"right\": " + right +
                   ", \"both_ways\": " + truth(block.both_ways) + '}';
        });
        report.finish();
    }

private:
    [[nodiscard]] Report begin() const { return {request_, progress_}; }

    [[nodiscard]] V vertex_named(const std::string& text) const {
        return cli::vertex_named(g_, text, request_);
    }

    const Request& request_;
    const GraphFile<V>& file_;
    const Graph<V>& g_;
    Progress& progress_;
};

template <Vertex V>
void answer_from(const Request& request, const GraphFile<V>& file, Progress& progress) {
    const Answers<V> answers(request, file, progress);
    switch (request.command) {
        case Command::components:
            return answers.components();
        case Command::path:
            return answers.path();
        case Command::neighbours:
            return answers.neighbours();
        case Command::toposort:
            return answers.toposort();
        case Command::triangles:
            return answers.triangles();
        case Command::matching:
            return answers.matching();
        case Command::levels:
            return answers.levels();
        case Command::ancestors:
        case Command::descendants:
            return answers.relatives();
        case Command::blocks:
            return answers.blocks();
        default:
            return answers.info();
    }
}

}  // namespace

void answer(const Request& request, const AnyGraphFile& file, Progress& progress) {
    std::visit([&](const auto& typed) { answer_from(request, typed, progress); }, file);
}

}  // namespace alga::cli
