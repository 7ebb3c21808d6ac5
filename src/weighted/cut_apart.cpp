#include "weighted/cut_apart.hpp"

#include "weighted/block_part.hpp"
#include "weighted/listed_part.hpp"
#include "weighted/row_waves.hpp"

#include <alga/graph/families.hpp>
#include <alga/graph/transform.hpp>
#include <alga/interrupt.hpp>
#include <alga/query/lists.hpp>
#include <alga/relation/remove_edges.hpp>
#include <alga/relation/set_operations.hpp>

#include <cmath>
#include <numeric>

namespace alga::detail {
namespace {

/// A block on at most so many vertices is cheaper to list than to cut.
constexpr Id most_in_listed_block = 32;

/// Graphs on ranks, each with one weight, of which no two share an edge.
class DisjointPieces {
public:
    struct Piece {
        Graph<Id> graph;
        double weight;
        /// What later pieces have taken over, and `finish` has yet to take out of `graph`.
        std::vector<Expression> taken{};
    };

    DisjointPieces(Id size, Combine combine) : combine_(combine), pieces_at_(size) {}

    [[nodiscard]] std::span<const Piece> pieces() const { return pieces_; }

    void add(const Graph<Id>& block, double weight) {
        std::vector<Id> met;
        const std::vector<Id> vertices = vertex_list(block);
        for (const Id v : vertices) {
            met.insert(met.end(), pieces_at_[v].begin(), pieces_at_[v].end());
        }
        // An edge belongs to the latest piece that has it.
        std::ranges::sort(met, std::greater());
        met.erase(std::unique(met.begin(), met.end()), met.end());
        const auto is_in_block = [&](Id v) { return std::ranges::binary_search(vertices, v); };
        Graph<Id> rest = block;
        for (const Id index : met) {
            interruption_point();
            const Graph<Id> both =
                alga::intersection(induce(pieces_[index].graph, is_in_block), rest);
            if (!has_some_edge(dag_of(both))) continue;
            rest = alga::difference(rest, both);
            const double joint = combined_weight(combine_, pieces_[index].weight, weight);
            if (joint == pieces_[index].weight) continue;
            pieces_[index].taken.push_back(expression_of(both));
            keep({both, joint});
        }
        keep({rest, weight});
    }

    /// Makes the pieces disjoint from each other, and from these edges.
    void finish(const ValuedLists& edges) {
        for (Piece& piece : pieces_) {
            if (piece.taken.empty()) continue;
            interruption_point();
            piece.graph = alga::difference(piece.graph, Graph<Id>(combine_all(piece.taken, false)));
        }
        std::vector<std::vector<std::pair<Id, Id>>> pairs(pieces_.size());
        for (Id from = 0; from < edges.size(); ++from) {
            for (const Id piece : pieces_at_[from]) {
                for (const Id to : edges.ids[from]) {
                    if (!std::ranges::binary_search(pieces_at_[to], piece)) continue;
                    pairs[piece].emplace_back(from, to);
                }
            }
        }
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            if (!pairs[i].empty()) pieces_[i].graph = remove_edges(pieces_[i].graph, pairs[i]);
        }
    }

private:
    void keep(const Piece& piece) {
        if (!has_some_edge(dag_of(piece.graph))) return;
        for (const Id v : vertex_list(piece.graph)) pieces_at_[v].push_back(pieces_.size());
        pieces_.push_back(piece);
    }

    Combine combine_;
    std::vector<Piece> pieces_;
    std::vector<std::vector<Id>> pieces_at_;
};

/// The edges of the layers that `is_listed`, with the weights that they have in all of `w`.
ValuedLists listed_share(const WeightedState& w, const std::vector<bool>& is_listed,
                         Combine combine) {
    std::vector<WeightLayer> layers{
        {std::make_shared<ListedPart>(empty_lists(w.size())), 1, w.frame().labels}};
    for (std::size_t i = 0; i < w.layers.size(); ++i) {
        if (is_listed[i]) layers.push_back(w.layers[i]);
    }
    const bool is_whole = layers.size() > w.layers.size() && std::holds_alternative<Sum>(combine);
    ValuedLists rows = all_weighted_rows(*make_weights(std::move(layers), w.spell));
    for (Id from = 0; !is_whole && from < rows.size(); ++from) {
        if (from % 256 == 0) interruption_point();
        for (Id at = rows.begin(from); at < rows.end(from); ++at) {
            rows.values[at] = w.weight(from, rows.ids.items[at], combine).value_or(0);
        }
    }
    return rows;
}

Weights cut_layers(const WeightedState& w, Combine combine, bool may_expand) {
    const WeightFrame& frame = w.frame();
    std::vector<bool> is_listed(w.layers.size(), true);
    for (Id i = 0; i < w.layers.size(); ++i) {
        const WeightLayer& layer = w.layers[i];
        if (layer.as<ListedPart>() != nullptr || layer.part->size() <= most_in_listed_block) {
            continue;
        }
        is_listed[i] = layer.as<BlockPart>() == nullptr || frame.merges(i);
        if (is_listed[i] && !may_expand) return nullptr;
    }
    DisjointPieces pieces(w.size(), combine);
    for (Id i = 0; i < w.layers.size(); ++i) {
        if (is_listed[i]) continue;
        const LabelArray ranks = make_labels<Id>(frame.ranks[i], std::identity());
        pieces.add(Graph<Id>(w.layers[i].part->edges().relabelled(ranks)), w.layers[i].scale);
        if (pieces.pieces().size() <= 4 * w.layers.size() + 64) continue;
        if (!may_expand) return nullptr;
        is_listed.assign(is_listed.size(), true);
        pieces = DisjointPieces(w.size(), combine);
    }
    ValuedLists listed = listed_share(w, is_listed, combine);
    pieces.finish(listed);
    std::vector<WeightLayer> layers{
        {std::make_shared<ListedPart>(std::move(listed), w.is_known_symmetric()), 1, frame.labels}};
    for (const auto& [graph, weight, taken] : pieces.pieces()) {
        const Dag dag = dag_of(graph);
        if (!has_some_edge(dag)) continue;
        layers.push_back(
            {std::make_shared<BlockPart>(dag), weight, frame.labels.select(dag.labels<Id>())});
    }
    return make_weights(std::move(layers), w.spell, true);
}

/// Reads only the rows and, in a disjoint graph, the layers that could hold a negative weight.
void refuse_negative_weight(const WeightedState& w, std::string_view task) {
    const auto is_suspect = [&](LayerSeat seat) { return may_subtract(w.layers[seat.layer]); };
    const WeightedRowReader read = w.row_reader(w.is_disjoint ? 1 : none);
    WeightedRow row;
    for (Id from = 0; from < w.size(); ++from) {
        if (std::ranges::none_of(w.frame().seats[from], is_suspect)) continue;
        if (from % 16 == 0) interruption_point();
        read(from, row);
        for (const auto [to, weight] : row) {
            if (weight >= 0) continue;
            throw InvalidArgument(w.name(from, to) + " has the weight " + describe(weight) +
                                  ", and " + std::string(task) +
                                  " cannot take one below 0; drop those with at_least(0)");
        }
    }
}

}  // namespace

Weights disjoint_form(const Weights& w) {
    if (w->is_disjoint) return w;
    const WeightLayer* sole = w->sole_layer();
    if (sole != nullptr &&
        (sole->as<BlockPart>() != nullptr || sole->as<ListedPart>() != nullptr)) {
        return w->disjoint_form.get([&] { return make_weights(w->layers, w->spell, true); });
    }
    return w->disjoint_form.get([&] { return cut_layers(*w, Sum{}, false); });
}

Weights cut_apart(const Weights& w, Combine combine) {
    if (std::holds_alternative<Sum>(combine)) {
        if (Weights known = disjoint_form(w)) return known;
    }
    return cut_layers(*w, combine, true);
}

ValuedLists all_weighted_rows(const WeightedState& w) {
    return list_weighted_rows({.size = w.size(),
                               .make_reader = [&] { return w.row_reader(); },
                               .threads = w.row_threads(),
                               .cure = "first keep fewer with at_least or strongest"});
}

Weights without_negative_weights(const Weights& w, std::string_view task) {
    if (std::ranges::none_of(w->layers, may_subtract)) return w;
    Weights plain = disjoint_form(w);
    if (plain == nullptr) plain = w;
    plain->has_no_negative.get([&] {
        refuse_negative_weight(*plain, task);
        return true;
    });
    return plain;
}

const std::vector<double>& finite_strengths(const Weights& w) {
    const std::vector<double>& sums = out_strengths(w);
    if (std::isfinite(std::accumulate(sums.begin(), sums.end(), 0.0))) return sums;
    throw InvalidArgument("the weights are too large to add up; scale them down");
}

}  // namespace alga::detail
