#include "algorithm/breadth_first.hpp"

#include <alga/algorithm/two_colouring.hpp>

#include <array>

namespace alga::detail {
namespace {

/// `u` and `v` are adjacent and equally deep: the cycle goes up from one and down to the other.
Buffer<Id> cycle_through(const SearchForest& forest, Id u, Id v) {
    Buffer<Id> up{u};
    Buffer<Id> down;
    for (; up.back() != v; v = forest.parent[v]) {
        down.push_back(v);
        up.push_back(forest.parent[up.back()]);
    }
    up.insert(up.end(), down.rbegin(), down.rend());
    return up;
}

}  // namespace

// Colours by the parity of breadth-first depth, then looks for a connect with one colour on both
// sides. The least edge within a colour joins the least such vertices of some connect's two sides.
SidesOrCycle two_colouring(const Dag& dag) {
    const Program& program = dag.program();
    const SwitchingGraph graph(program, SwitchingGraph::Crossing::both_ways);
    BreadthFirst search(graph);
    for (Id v = 0; v < program.inputs; ++v) search.search({&v, 1});
    const SearchForest& forest = search.forest();

    SidesOrCycle result;
    Buffer<std::array<Id, 2>> example(program.wires());  // A vertex of each colour, or `none`.
    for (Id v = 0; v < program.inputs; ++v) {
        const Id colour = forest.depth[v] % 2;
        example[v] = {none, none};
        example[v][colour] = v;
        (colour == 0 ? result.left : result.right).push_back(v);
    }
    std::pair<Id, Id> clash{none, none};
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        const Step step = program.step(wire);
        for (const Id colour : {0, 1}) {
            const Id u = example[step.left()][colour];
            const Id v = example[step.right()][colour];
            if (is_connect(step) && u != none && v != none) {
                clash = std::min(clash, {std::min(u, v), std::max(u, v)});
            }
            example[wire][colour] = std::min(u, v);
        }
    }
    if (clash.first == none) return result;
    return {{}, {}, cycle_through(forest, clash.first, clash.second)};
}

}  // namespace alga::detail
