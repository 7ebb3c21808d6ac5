#include "structure/recognise/recognise.hpp"

#include "structure/opaque.hpp"
#include "structure/ranges.hpp"
#include "structure/recognise/recover_sets.hpp"

namespace alga::detail {
namespace {

/// For each position, the union of the far sides of those `connects` that have it on their `near`
/// side. Sets 2c and 2c + 1 are the two sides of connect c.
Lists<Run> far_sides(const RecoveredSets& found, std::span<const Id> connects, Id near) {
    const auto pieces = Lists<Run>::group(found.input_at.size(), [&](auto put) {
        for (const Id c : connects) {
            for_each_member(found.sets[2 * c + near], [&](Id position) {
                for (const Run run : found.sets[2 * c + 1 - near]) put(position, run);
            });
        }
    });
    Lists<Run> rows;
    Runs row;
    for (Id position = 0; position < pieces.size(); ++position) {
        row.assign(pieces[position].begin(), pieces[position].end());
        normalise(row);
        rows.push_list(row);
    }
    return rows;
}

/// Each connect is a rectangle of the adjacency matrix. If an order makes its sides a few runs, it
/// is filed under the vertices of whichever side costs less.
LayerPtr find_ranges(const Program& program) {
    const std::size_t budget =
        std::min<std::size_t>(16 * std::size_t{program.wires()} + (1 << 20), id_limit);
    Buffer<Id> sides;
    for (const Step step : program.steps) {
        if (is_connect(step)) sides.insert(sides.end(), {step.left(), step.right()});
    }
    std::optional<RecoveredSets> found = recover_sets(program, sides, budget);
    if (!found) return nullptr;
    std::array<Buffer<Id>, 2> filed_under;
    std::size_t total = 0;
    for (Id c = 0; c < sides.size() / 2; ++c) {
        const std::size_t by_rows = size_of(found->sets[2 * c]) * found->sets[2 * c + 1].size();
        const std::size_t by_columns = size_of(found->sets[2 * c + 1]) * found->sets[2 * c].size();
        const bool is_tall = by_rows > 2 * by_columns;
        filed_under[is_tall ? 1 : 0].push_back(c);
        total += is_tall ? by_columns : by_rows;
        if (total > budget) return nullptr;
    }
    return make_ranges(found->input_at, far_sides(*found, filed_under[0], 0),
                       far_sides(*found, filed_under[1], 1));
}

}  // namespace

Structure structure_of(Id n, BlockList blocks) {
    Buffer<Cell> edges;
    blocks.spell_out_small(edges);
    const Structure large(n, layers_of(n, std::move(blocks)));
    return large.with_flips(large.with_flips(Listed(n, edges)).added());
}

Structure recognise(const std::shared_ptr<const Program>& program) {
    const Id n = program->inputs;
    const std::size_t wires = program->wires();
    if (auto blocks = find_blocks(*program, 3 * wires)) return structure_of(n, std::move(*blocks));
    if (const LayerPtr ranges = find_ranges(*program)) {
        const Structure structure(n, {ranges});
        return structure.is_listable() ? listed_structure(structure) : structure;
    }
    if (auto blocks = find_blocks(*program, 24 * wires)) return structure_of(n, std::move(*blocks));
    return Structure(n, {std::make_shared<Opaque>(program)});
}

}  // namespace alga::detail
