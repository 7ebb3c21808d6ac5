#include "structure/recognise/recognise.hpp"

namespace alga::detail {

Structure structure_of(Id n, BlockList blocks) {
    Buffer<Cell> edges;
    blocks.spell_out_small(edges);
    return Structure(n, layers_of(n, std::move(blocks))).with_pairs(Listed(n, edges), true);
}

Structure recognise(const std::shared_ptr<const Program>& program) {
    const Id n = program->inputs;
    const std::size_t wires = program->wires();
    if (auto blocks = find_blocks(*program, 3 * wires)) return structure_of(n, std::move(*blocks));
    const auto opaque = std::make_shared<Opaque>(program);
    LayerPtr ranges = find_ranges(*program);
    if (ranges == nullptr) {
        auto blocks = find_blocks(*program, 24 * wires);
        if (blocks) return structure_of(n, std::move(*blocks));
        ranges = ranges_by_sweeps(*opaque, *program);
    }
    if (ranges == nullptr) return Structure(n, {opaque});
    const Structure structure(n, {ranges});
    return structure.is_listable() ? listed_structure(structure) : structure;
}

}  // namespace alga::detail
