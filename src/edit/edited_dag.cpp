#include "edit/edited_dag.hpp"

#include "labels/ranking.hpp"
#include "structure/express.hpp"
#include "structure/layers/opaque.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/recipe.hpp"

namespace alga::detail {

VersionRanks::VersionRanks(const Version& version)
    : labels(version.base().label_array()), rank_of(first_ids(labels.size())) {
    if (version.changes().new_count() == 0) return;
    Buffer<const void*> all;
    for (Id v = 0; v < version.vertex_count(); ++v) all.push_back(version.label(v));
    Numbered vertices = ranked(version.changes().by_number.find(KeyRange{})->label.table(), all);
    labels = std::move(vertices.labels);
    rank_of = std::move(vertices.ranks);
}

Dag edited_dag(const Version& version, const Dag& origin, const Changes& then) {
    const Changes& now = version.changes();
    const VersionRanks ranks(version);
    const Id n = version.vertex_count();
    const Id old = origin.vertex_count();
    Buffer<Id> order = ranks.rank_of;
    std::sort(order.begin(), order.begin() + old);

    Structure structure = origin.structure();
    Layers joined;
    if (old < n) {
        // In the order of their coming, a joined vertex's neighbours are one range.
        std::array<Lists<Run>, 2> joins;
        for (std::size_t i = 0; i < joins.size(); ++i) {
            for (Id v = 0; v < n; ++v, joins[i].close_list()) {
                if (v >= old && now.joined[i].has(v)) joins[i].items.push_back({0, v});
            }
        }
        joined = {std::make_shared<Ranges>(order, joins[0], joins[1])};
        structure =
            unite(n, std::array{Operand{structure, std::span(order).first(old)},
                                Operand{Structure(n, {make_ranges(order, joins[0], joins[1])})}});
    }
    const auto flips_of = [&](const Changes& changes) {
        Buffer<Cell> cells;
        changes.flips[0].for_each(KeyRange{}, [&](Flip flip) {
            cells.push_back({ranks.rank_of[flip.cell().row], ranks.rank_of[flip.cell().column]});
        });
        return cells.empty() ? Listed() : Listed(n, cells);
    };
    const Listed changed = flips_of(then) ^ flips_of(now);
    structure = structure.with_flips(structure.flips() ^ changed);
    if (origin.source() == Dag::Source::structure || may_express_badly(structure))
        return {ranks.labels, structure};

    // A structure that was recognised can be far larger than its program, which is then edited.
    const std::size_t size = origin.size() + 16 * (changed.count() + n - old);
    const auto program = [=] {
        Program expressed = express(structure);
        if (expressed.wires() <= size + size / 4 || origin.avoids_program()) return expressed;
        Layers layers = joined;
        layers.push_back(Opaque(std::make_shared<Program>(origin.program())).renamed(order, n));
        const Listed gained = structure.flips() ^ structure.with_pairs(changed, false).flips();
        Program edited = express_layers(n, layers, gained, changed ^ gained);
        return edited.wires() < expressed.wires() ? std::move(edited) : std::move(expressed);
    };
    return {ranks.labels, Recipe{program, [=] { return structure; }, size}};
}

}  // namespace alga::detail
