#include "structure/express.hpp"

#include "structure/layers/gaps.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/row_circuit.hpp"

namespace alga::detail {

Program express_layers(Id n, const Layers& layers, const Listed& added, const Listed& removed) {
    Program program(n);
    Buffer<Id> terms;
    for (const LayerPtr& layer : layers) terms.push_back(layer->express(program, removed));
    for (Id v = 0; v < n; ++v) {
        if (added.line(v).empty()) continue;
        terms.push_back(program.add(v, program.add_all(added.line(v)), connect_tag));
    }
    program.outputs = {program.add_all(terms)};
    program.prune();
    const Buffer<Id> uses = program.count_uses();
    Buffer<Id> isolated = first_ids(n);
    std::erase_if(isolated, [&](Id v) { return uses[v] > 0; });
    program.outputs = {program.add(program.outputs.front(), program.add_all(isolated))};
    return program;
}

Program express(const Structure& structure) {
    const Id n = structure.vertex_count();
    const Ranges* const ranges = structure.only<Ranges>();
    if (!structure.is_listable() ||
        (ranges != nullptr && structure.flips().count() == 0 && ranges->are_intervals())) {
        Layers layers = structure.layers();
        if (structure.is_complemented()) {
            layers = {ranges != nullptr ? ranges->complemented() : nullptr};
        }
        if (layers[0] != nullptr)
            return express_layers(n, layers, structure.added(), structure.removed());
    }
    std::optional<Circuit> rows = small_circuit(structure, n / 2);
    return sum_of_rows(rows ? std::move(*rows) : CircuitInParts(structure).next(SIZE_MAX));
}

bool may_express_badly(const Structure& structure) {
    return structure.size() > 4096 &&
           std::ranges::any_of(structure.layers(), [&](const LayerPtr& layer) {
               return structure.is_complemented() ||
                      dynamic_cast<const Gaps*>(layer.get()) != nullptr;
           });
}

}  // namespace alga::detail
