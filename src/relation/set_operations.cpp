#include "labels/ranking.hpp"
#include "structure/structure.hpp"

#include <alga/relation/complement.hpp>
#include <alga/relation/set_operations.hpp>

#include <algorithm>
#include <iterator>

// Intersection and difference are computed by De Morgan's laws, from overlays and complements of
// structures. No program is made.

namespace alga::detail {
namespace {

/// The part of a graph on the vertices that another one has too.
struct CommonVertices {
    CommonVertices(const Dag& g, const Dag& other) {
        Buffer<Id> images = match_labels(g.label_array(), other.label_array());
        for (Id v = 0; v < images.size(); ++v) {
            if (images[v] == none) continue;
            ranks.push_back(v);
            places.push_back(std::exchange(images[v], static_cast<Id>(places.size())));
        }
        structure = ranks.size() == images.size() ? g.structure()
                                                  : *g.structure().renamed(images, ranks.size());
    }

    Buffer<Id> ranks;   ///< In the graph itself.
    Buffer<Id> places;  ///< In the other one.
    Structure structure;
};

/// The edges between distinct vertices that `g` has and `h` lacks.
Structure but_for(const Structure& g, const Operand& h) {
    return unite(g.vertex_count(), std::array{Operand{g.complement()}, h}).complement();
}

}  // namespace

Expression complement(const Expression& g) {
    const Dag dag = dag_of(g);
    return Dag(dag.label_array(), dag.structure().complement());
}

Expression intersection(const Expression& first, const Expression& second) {
    const Dag whole = dag_of(first);
    const CommonVertices g(whole, dag_of(second));
    if (g.ranks.empty()) return {};
    const CommonVertices h(dag_of(second), whole);
    Buffer<Id> looped;
    std::ranges::set_intersection(g.structure.self_loops(), h.structure.self_loops(),
                                  std::back_inserter(looped));
    return Dag(whole.label_array().select(g.ranks),
               but_for(g.structure, {h.structure.complement()}).with_loops(looped));
}

Expression difference(const Expression& first, const Expression& second) {
    const Dag g = dag_of(first);
    const CommonVertices h(dag_of(second), g);
    if (h.ranks.empty()) return first;
    Buffer<Id> lost = h.structure.self_loops();
    for (Id& v : lost) v = h.places[v];
    Buffer<Id> looped;
    std::ranges::set_difference(g.structure().self_loops(), lost, std::back_inserter(looped));
    return Dag(g.label_array(), but_for(g.structure(), {h.structure, h.places}).with_loops(looped));
}

}  // namespace alga::detail
