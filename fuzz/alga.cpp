// Reads the input as a .alga file, with its checksum mended. It must be refused with an
// alga::Error, or give a graph on which no query or solver fails.

#include "answers.hpp"
#include "checksum.hpp"

#include <cstdint>
#include <sstream>
#include <string>

namespace {

/// A file's structure and expression may disagree. So only what comes from the structure is held to
/// the rows, and the rest need only end well.
void check_loaded(const G& g) {
    const Model model = model_of(g);
    require(edge_count(g) == model.edges.size() &&
            g == alga::from_edges(model.vertices, model.edges));
    require(model_of(transpose(g)) == model.transposed());
    require(is_symmetric(g) == (model == model.transposed()));
    for (const auto& [v, degree] : in_degrees(g)) require(degree == predecessors(g, v).size());
    check_solvers(g, model);
    std::ignore = triangle_count(g);
    std::ignore = pagerank(g, {.tolerance = 1e-2});
    std::ignore = depth_first_forest(g);
    std::ignore = breadth_first_forest(g, vertex_list(g));
    std::ignore = connected_components(g);
    std::ignore = condensation(g);
    std::ignore = node_count(simplify(complement(g)));
    std::ignore = node_count(compress(g));
    if (two_colouring(g)) std::ignore = maximum_matching(g);
    if (topological_sort(g)) std::ignore = transitive_reduction(g);
    if (!model.edges.empty()) {
        std::ignore =
            node_count(remove_edge(g, model.edges.begin()->first, model.edges.begin()->second));
    }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string bytes(reinterpret_cast<const char*>(data), size);
    mend_checksum(bytes, 0, size);
    std::istringstream in(bytes);
    G g;
    try {
        const auto numbered = [](const auto& file) {
            return map(file.graph, [next = 0](const auto& /*label*/) mutable { return next++; });
        };
        g = std::visit(numbered, alga::read_any_graph(
                                     in, {.format = alga::Format::alga, .max_vertices = 150}));
    } catch (const alga::Error&) {
        return 0;
    }
    std::stringstream saved;
    save(g, saved);
    require(identical(alga::load<int>(saved), g));
    check_loaded(g);
    return 0;
}
