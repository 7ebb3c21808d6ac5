#include "weighted/block_part.hpp"
#include "weighted/cut_apart.hpp"
#include "weighted/listed_part.hpp"

#include <alga/graph/families.hpp>
#include <alga/graph/transform.hpp>
#include <alga/weighted/transform.hpp>

#include <cmath>

namespace alga::detail {
namespace {

Weights checked_weights(std::vector<WeightLayer> layers, LabelSpeller spell,
                        bool is_disjoint = false) {
    if (!has_finite_weights(layers)) {
        throw InvalidArgument("the weights would grow too large to hold; scale them down");
    }
    return make_weights(std::move(layers), spell, is_disjoint);
}

/// One listed layer in place of several, which may also merge vertices.
WeightLayer merge_listed_layers(std::span<const WeightLayer> layers, Combine combine) {
    const Weights all = make_weights({layers.begin(), layers.end()}, nullptr);
    Buffer<Cell> cells;
    Buffer<double> values;
    for (Id i = 0; i < layers.size(); ++i) {
        const ValuedLists& rows = layers[i].as<ListedPart>()->rows();
        const std::span<const Id> ranks = all->frame().ranks[i];
        // Both directions of a symmetric layer add up in one order, so that they round alike.
        const bool is_mirrored = layers[i].part->is_known_symmetric();
        for (Id from = 0; from < rows.size(); ++from) {
            rows.for_each(from, [&](Id to, double weight) {
                if (is_mirrored && to < from) return;
                cells.push_back({ranks[from], ranks[to]});
                if (is_mirrored && to != from) cells.push_back({ranks[to], ranks[from]});
                values.resize(cells.size(), layers[i].scale * weight);
            });
        }
    }
    ValuedLists rows = lists_of_cells(all->size(), all->size(), std::move(cells), std::move(values),
                                      combining_by(combine));
    return {std::make_shared<ListedPart>(std::move(rows), all->is_known_symmetric()), 1,
            all->frame().labels};
}

/// Listed layers of like size merge as in a binary counter, so that a sum of many stays short.
void append_layer(std::vector<WeightLayer>& layers, const WeightLayer& layer) {
    const auto bulk = [](const WeightLayer& listed) {
        return listed.part->size() + listed.part->row_work();
    };
    layers.push_back(layer);
    while (layers.size() >= 2) {
        const auto last = std::span(layers).last(2);
        const bool are_listed =
            last[0].as<ListedPart>() != nullptr && last[1].as<ListedPart>() != nullptr;
        const bool are_twins =
            last[0].part == last[1].part && last[0].labels[0] == last[1].labels[0];
        if (are_twins) {
            last[0].scale += last[1].scale;
        } else if (are_listed && bulk(last[0]) <= 2 * bulk(last[1])) {
            last[0] = merge_listed_layers(last, Sum{});
        } else {
            return;
        }
        layers.pop_back();
    }
}

/// `image_of` gives each vertex of the layer its rank in `labels`, or `none`.
WeightLayer renamed_layer(const WeightLayer& layer, std::span<const Id> image_of,
                          const LabelArray& labels) {
    Buffer<Id> kept;
    for (Id v = 0; v < image_of.size(); ++v) {
        if (image_of[v] != none) kept.push_back(v);
    }
    if (kept.empty()) return {};
    const auto image = [&](Id v) { return image_of[v]; };
    const bool keeps_order = std::ranges::is_sorted(kept, {}, image);
    if (!keeps_order) std::ranges::stable_sort(kept, {}, image);
    const bool is_same = keeps_order && kept.size() == image_of.size();
    const SharedPart part = is_same ? layer.part : layer.part->induced(kept);
    std::ranges::transform(kept, kept.begin(), image);
    return {part, layer.scale, labels.select(kept)};
}

/// Does away with a layer's merging where that is cheap, or where Min or Max asks for it.
WeightLayer unmerged_layer(const WeightLayer& layer, Combine combine) {
    const Numbered distinct = ranked(layer.labels);
    if (distinct.are_distinct()) return layer;
    if (layer.as<ListedPart>() != nullptr) return merge_listed_layers({&layer, 1}, combine);
    if (std::holds_alternative<Sum>(combine)) return layer;
    const auto merged =
        map(layer.as<BlockPart>()->graph(), [&](Id v) { return distinct.ranks[v]; });
    return {std::make_shared<BlockPart>(dag_of(merged)), layer.scale, distinct.labels};
}

}  // namespace

Weights uniform_weights(const Expression& g, double weight, LabelSpeller spell) {
    if (!std::isfinite(weight)) {
        throw InvalidArgument("a weight must be finite, not " + describe(weight));
    }
    const Dag dag = dag_of(g);
    if (dag.vertex_count() == 0) return no_weights();
    Weights w =
        make_weights({{std::make_shared<BlockPart>(dag), weight, dag.label_array()}}, spell, true);
    // Listed layers merge, so that a sum of many small graphs stays short.
    constexpr Id most_listed_vertices = 16;
    if (dag.vertex_count() > most_listed_vertices) return w;
    return listed_state(all_weighted_rows(*w), w->is_known_symmetric(), dag.label_array(), spell);
}

Weights overlay_weights(std::span<const Weights> operands, Combine combine) {
    const bool is_sum = std::holds_alternative<Sum>(combine);
    const auto has_vertices = [](const Weights& w) { return !w->layers.empty(); };
    const auto first = std::ranges::find_if(operands, has_vertices);
    if (first == operands.end()) return no_weights();
    if (std::none_of(first + 1, operands.end(), has_vertices)) return *first;
    std::vector<WeightLayer> layers;
    for (const Weights& operand : operands) {
        const Weights w = is_sum ? operand : cut_apart(operand, Sum{});
        if (is_sum && !layers.empty()) {
            for (const WeightLayer& layer : w->layers) append_layer(layers, layer);
        } else {
            layers.insert(layers.end(), w->layers.begin(), w->layers.end());
        }
    }
    if (is_sum) return checked_weights(std::move(layers), (*first)->spell);
    return cut_apart(make_weights(std::move(layers), (*first)->spell), combine);
}

Weights scale_weights(const Weights& w, double factor) {
    if (!std::isfinite(factor)) {
        throw InvalidArgument("a factor must be finite, not " + describe(factor));
    }
    std::vector<WeightLayer> layers = w->layers;
    for (WeightLayer& layer : layers) layer.scale *= factor;
    // Layers that share no edge cannot overflow together, so each is checked alone.
    if (!w->is_disjoint) return checked_weights(std::move(layers), w->spell);
    for (const WeightLayer& layer : layers) (void)checked_weights({layer}, w->spell);
    return make_weights(std::move(layers), w->spell, true);
}

Weights rename_weights(const Weights& w, std::span<const Id> kept, const LabelArray& images,
                       Combine combine, LabelSpeller spell) {
    if (kept.empty()) return no_weights();
    const Numbered renamed = ranked(images);
    const bool is_sum = renamed.are_distinct() || std::holds_alternative<Sum>(combine);
    const Weights source = is_sum ? w : cut_apart(w, Sum{});
    Buffer<Id> image_of(source->size(), none);
    for (std::size_t i = 0; i < kept.size(); ++i) image_of[kept[i]] = renamed.ranks[i];

    std::vector<WeightLayer> layers;
    Buffer<Id> local_images;
    for (Id i = 0; i < source->layers.size(); ++i) {
        local_images.clear();
        for (const Id rank : source->frame().ranks[i]) local_images.push_back(image_of[rank]);
        const WeightLayer layer = renamed_layer(source->layers[i], local_images, renamed.labels);
        if (layer.part == nullptr) continue;
        layers.push_back(renamed.are_distinct() ? layer : unmerged_layer(layer, combine));
    }
    if (renamed.are_distinct()) return make_weights(std::move(layers), spell, w->is_disjoint);
    if (is_sum) return checked_weights(std::move(layers), spell);
    return cut_apart(make_weights(std::move(layers), spell), combine);
}

Weights transpose_weights(const Weights& w) {
    if (w->is_known_symmetric()) return w;
    std::vector<WeightLayer> layers = w->layers;
    for (WeightLayer& layer : layers) {
        if (!layer.part->is_known_symmetric()) layer.part = layer.part->transposed();
    }
    return make_weights(std::move(layers), w->spell, w->is_disjoint);
}

Expression edges_of_weights(const Weights& w) {
    return w->edges.get([&] {
        std::vector<Expression> parts;
        for (const WeightLayer& layer : w->layers) {
            parts.emplace_back(
                rename(layer.part->edges(), first_ids(layer.labels.size()), layer.labels));
        }
        return parts.size() == 1 ? parts[0] : combine_all(parts, false);
    });
}

}  // namespace alga::detail
