#include "labels/label_table.hpp"
#include "weighted/cut_apart.hpp"

#include <alga/interrupt.hpp>
#include <alga/query/compare.hpp>

#include <bit>

namespace alga::detail {
namespace {

bool have_same_vertices(const LabelArray& a, const LabelArray& b) {
    if (a.size() != b.size()) return false;
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (!a.table().type().equal(a[i], b[i])) return false;
    }
    return true;
}

bool are_written_alike(const WeightedState& a, const WeightedState& b) {
    const auto are_alike = [](const WeightLayer& x, const WeightLayer& y) {
        return x.scale == y.scale && (x.part == y.part || x.part->is_written_like(*y.part));
    };
    return a.frame().ranks.items == b.frame().ranks.items &&
           std::ranges::equal(a.layers, b.layers, are_alike);
}

/// The first less the second, made disjoint. Null if any of the three cannot be.
Weights disjoint_difference(const Weights& a, const Weights& b) {
    const Weights left = disjoint_form(a);
    const Weights right = left == nullptr ? nullptr : disjoint_form(b);
    if (right == nullptr) return nullptr;
    std::vector<WeightLayer> layers = left->layers;
    for (const auto& [part, scale, labels] : right->layers)
        layers.push_back({part, -scale, labels});
    return disjoint_form(make_weights(std::move(layers), a->spell));
}

}  // namespace

bool are_equal_weights(const Weights& a, const Weights& b) {
    if (a == b) return true;
    if (!have_same_vertices(labels_of(a), labels_of(b))) return false;
    if (are_written_alike(*a, *b)) return true;
    if (const Weights difference = disjoint_difference(a, b)) {
        const auto is_zero = [](const WeightLayer& layer) {
            return layer.scale == 0 || layer.part->weight_bound() == 0;
        };
        return std::ranges::all_of(difference->layers, is_zero) &&
               is_same_graph(edges_of_weights(a), edges_of_weights(b));
    }
    for (Id from = 0; from < a->size(); ++from) {
        if (from % 16 == 0) interruption_point();
        if (a->row(from) != b->row(from)) return false;
    }
    return true;
}

std::uint64_t hash_weights(const Weights& w) {
    constexpr Id most_rows = 8;
    const LabelArray& labels = labels_of(w);
    std::uint64_t hash = 0;
    const auto mix_in = [&](std::uint64_t bits) { hash = scramble(hash) + bits; };
    for (Id v = 0; v < labels.size(); ++v) mix_in(labels.table().type().hash(labels[v]));
    for (Id from = 0; from < labels.size(); from += w->size() / most_rows + 1) {
        for (const auto [to, weight] : w->row(from)) {
            mix_in(to);
            mix_in(weight == 0 ? 0 : std::bit_cast<std::uint64_t>(weight));
        }
    }
    return scramble(hash);
}

}  // namespace alga::detail
