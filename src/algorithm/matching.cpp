#include "algorithm/unspent_successors.hpp"

#include "structure/structure.hpp"

#include <alga/algorithm/matching.hpp>
#include <alga/algorithm/two_colouring.hpp>
#include <alga/interrupt.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// The vertices with an edge out, if none of them has an edge in.
std::optional<Buffer<Id>> one_way_sources(const Program& program) {
    constexpr std::uint8_t sends = 1;
    constexpr std::uint8_t receives = 2;
    Buffer<std::uint8_t> roles(program.wires(), 0);
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        const Step step = program.step(wire);
        const std::uint8_t role = roles[wire];
        roles[step.left()] |= role | (is_connect(step) ? sends : 0);
        roles[step.right()] |= role | (is_connect(step) ? receives : 0);
    }
    Buffer<Id> sources;
    for (Id v = 0; v < program.inputs; ++v) {
        if (roles[v] == (sends | receives)) return std::nullopt;
        if (roles[v] == sends) sources.push_back(v);
    }
    return sources;
}

/// Hopcroft and Karp's algorithm on a SwitchingGraph. A helper state belongs to the first layer of
/// the search that enters it, since every vertex that it leads to is reached in that layer or
/// before.
class Matcher {
public:
    Matcher(const SwitchingGraph& graph, std::span<const Id> left)
        : graph_(graph), left_(left), mate_of_(graph.vertex_count(), none) {}

    MatchingOrCycle match() && {
        // Without layers, the first phase is a greedy one.
        UnspentSuccessors unmatched(graph_);
        for (const Id u : left_) {
            const Id v = unmatched.find(u);
            if (v == none) {
                free_.push_back(u);
                continue;
            }
            unmatched.spend(v);
            pair(u, v);
        }
        while (find_layers()) augment();

        // Konig's vertex cover takes from each matched pair the right end if an alternating path
        // reaches it, and otherwise the left end.
        Buffer<Id> cover;
        for (const Id u : left_) {
            if (mate_of_[u] != none) cover.push_back(layers_[u] != none ? mate_of_[u] : u);
        }
        std::ranges::sort(cover);
        return {{left_.begin(), left_.end()}, std::move(mate_of_), std::move(cover), {}};
    }

private:
    void pair(Id u, Id v) {
        mate_of_[u] = v;
        mate_of_[v] = u;
    }

    /// Stops after the first layer that has an unmatched right vertex, and says if there is one.
    bool find_layers() {
        layers_.assign(graph_.state_count(), none);
        bool is_found = false;
        Buffer<Id> next = free_;
        for (Id layer = 0; !next.empty() && !is_found; ++layer) {
            Buffer<Id> queue = std::exchange(next, {});
            for (const Id u : queue) layers_[u] = layer;
            for (std::size_t i = 0; i < queue.size(); ++i) {
                if (i % 65536 == 0) interruption_point();
                graph_.for_each_target(queue[i], [&](Id target) {
                    if (layers_[target] != none) return;
                    layers_[target] = layer;
                    if (!graph_.is_vertex(target)) return queue.push_back(target);
                    if (mate_of_[target] != none) return next.push_back(mate_of_[target]);
                    is_found = true;
                });
            }
        }
        return is_found;
    }

    void augment() {
        UnspentSuccessors unvisited(graph_, layers_);
        Buffer<Id> path;  // Of left vertices; each but the first is the mate of a successor.
        for (const Id start : free_) {
            for (path = {start}; !path.empty();) {
                Id v = unvisited.find(path.back());
                if (v == none) {
                    path.pop_back();
                    continue;
                }
                unvisited.spend(v);
                if (mate_of_[v] != none) {
                    if (layers_[mate_of_[v]] != none) path.push_back(mate_of_[v]);
                    continue;
                }
                for (; !path.empty(); path.pop_back()) {
                    const Id former = mate_of_[path.back()];
                    pair(path.back(), std::exchange(v, former));
                }
            }
        }
        std::erase_if(free_, [&](Id u) { return mate_of_[u] != none; });
    }

    const SwitchingGraph& graph_;
    std::span<const Id> left_;
    Buffer<Id> mate_of_;
    Buffer<Id> free_;
    Buffer<Id> layers_;
};

}  // namespace

MatchingOrCycle maximum_matching(const Dag& dag) {
    if (const auto sources = one_way_sources(dag.program())) {
        return Matcher(SwitchingGraph(dag.program()), *sources).match();
    }
    SidesOrCycle sides = two_colouring(dag);
    if (!sides.odd_cycle.empty()) return {{}, {}, {}, std::move(sides.odd_cycle)};
    const bool is_said_symmetric =
        dag.source() != Dag::Source::program && dag.structure().looks_symmetric();
    const auto crossing = is_said_symmetric ? SwitchingGraph::Crossing::left_to_right
                                            : SwitchingGraph::Crossing::both_ways;
    return Matcher(SwitchingGraph(dag.program(), crossing), sides.left).match();
}

}  // namespace alga::detail
