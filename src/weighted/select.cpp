#include "weighted/block_part.hpp"
#include "weighted/cut_apart.hpp"
#include "weighted/projection_part.hpp"
#include "weighted/row_waves.hpp"
#include "weighted/shortlist.hpp"
#include "weighted/similarity_join.hpp"

#include <alga/weighted/select.hpp>

#include <limits>

namespace alga::detail {
namespace {

WeightedRowReader selecting_reader(const WeightedState& w, double least, Id most) {
    const WeightLayer* sole = w.sole_layer();
    const auto* projection = sole != nullptr ? sole->as<ProjectionPart>() : nullptr;
    if (projection != nullptr && sole->scale > 0) {
        return projection->join().reader(sole->scale, least, most);
    }
    // The edges of a block tie, so only its first few can be among the heaviest.
    return [read = w.row_reader(w.is_disjoint ? most : none), all = WeightedRow(), least, most](
               Id from, WeightedRow& row) mutable {
        read(from, all);
        Shortlist best(least, most, row);
        for (const WeightedArc arc : all) best.offer(arc);
        best.finish();
    };
}

Weights select_by_rows(const WeightedState& w, const Selection& selection) {
    const double least = selection.least.value_or(-std::numeric_limits<double>::infinity());
    const auto most = static_cast<Id>(std::min<std::uint64_t>(selection.most.value_or(none), none));
    const Buffer<Id>* rows = selection.rows ? &*selection.rows : nullptr;
    ValuedLists kept = list_weighted_rows({
        .size = w.size(),
        .make_reader = [&] { return selecting_reader(w, least, most); },
        .threads = rows != nullptr && rows->size() < 64 ? 1 : w.row_threads(),
        .cure = selection.most ? "keep fewer edges of each vertex, or ask for fewer rows"
                               : "use a higher threshold, or keep each vertex's strongest edges",
        .rows = rows,
        .on_progress = selection.on_progress,
    });
    const bool is_symmetric = rows == nullptr && !selection.most && w.is_known_symmetric();
    return listed_state(std::move(kept), is_symmetric, w.frame().labels, w.spell);
}

/// In a disjoint graph, a threshold keeps or drops each block as a whole.
Weights select_whole_blocks(const WeightedState& w, const Selection& selection) {
    std::vector<WeightLayer> listed =
        listed_state(empty_lists(w.size()), true, w.frame().labels, w.spell)->layers;
    std::vector<WeightLayer> blocks;
    for (const WeightLayer& layer : w.layers) {
        if (layer.as<BlockPart>() == nullptr) {
            listed.push_back(layer);
        } else if (layer.scale >= *selection.least) {
            blocks.push_back(layer);
        }
    }
    blocks.push_back(select_by_rows(*make_weights(listed, w.spell), selection)->layers[0]);
    return make_weights(std::move(blocks), w.spell, true);
}

}  // namespace

Weights select_weights(const Weights& w, Selection selection) {
    if (selection.least && std::isnan(*selection.least)) {
        throw InvalidArgument("the threshold must be a number, not NaN");
    }
    if (w->size() == 0) return w;
    if (selection.most == 0) selection.rows.emplace();
    if (selection.rows) {
        Buffer<Id>& rows = *selection.rows;
        std::ranges::sort(rows);
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    }
    const auto is_block = [](const WeightLayer& layer) { return layer.as<BlockPart>() != nullptr; };
    const Weights disjoint = std::ranges::any_of(w->layers, is_block) ? disjoint_form(w) : nullptr;
    if (disjoint == nullptr) return select_by_rows(*w, selection);
    if (selection.most || selection.rows) return select_by_rows(*disjoint, selection);
    return select_whole_blocks(*disjoint, selection);
}

}  // namespace alga::detail
