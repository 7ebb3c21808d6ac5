#pragma once

#include "detail/lazy.hpp"
#include "weighted/part.hpp"

#include <mutex>
#include <vector>

namespace alga::detail {

/// A part whose weights are multiplied by `scale`, and whose vertex i is `labels[i]`. The labels
/// never descend. Where they repeat, the layer *merges* vertices, whose edges add up.
struct WeightLayer {
    SharedPart part;
    double scale;
    LabelArray labels;

    /// Null if the part is of another kind.
    template <std::derived_from<WeightPart> Kind>
    [[nodiscard]] const Kind* as() const {
        return dynamic_cast<const Kind*>(part.get());
    }
};

/// A vertex of one layer.
struct LayerSeat {
    Id layer;
    Id local;
};

/// How the vertices of the layers line up.
struct WeightFrame {
    LabelArray labels;
    Lists<Id> ranks;         ///< For each layer, the ranks of its vertices.
    Lists<LayerSeat> seats;  ///< For each rank, its vertices in the layers, ascending.

    [[nodiscard]] bool merges(Id layer) const {
        return std::ranges::adjacent_find(ranks[layer]) != ranks[layer].end();
    }
};

class DrawTables;

/// A sum of layers. An edge's weight adds up those of the layers that hold it, in their order, and
/// every way of reading it gives the same bits.
class WeightedState {
public:
    WeightedState(std::vector<WeightLayer> all_layers, LabelSpeller speller, bool disjoint)
        : layers(std::move(all_layers)), spell(speller), is_disjoint(disjoint) {}

    const std::vector<WeightLayer> layers;
    const LabelSpeller spell;
    /// Whether it is known to be listed and block weights of which no two share an edge.
    const bool is_disjoint;

    [[nodiscard]] const WeightFrame& frame() const;
    [[nodiscard]] Id size() const { return static_cast<Id>(frame().labels.size()); }

    /// The only layer, if there is just one and its vertices are the ranks. Otherwise null.
    [[nodiscard]] const WeightLayer* sole_layer() const;

    [[nodiscard]] bool is_known_symmetric() const;
    [[nodiscard]] std::uint64_t row_work() const;

    /// How many threads are worth starting to read all rows.
    [[nodiscard]] unsigned row_threads() const;

    /// Under Min and Max, the layers' weights are combined by that and not by their sum.
    [[nodiscard]] std::optional<double> weight(Id from, Id to, Combine combine = Sum{}) const;

    /// A reader may stop each block's row after `most_of_block` edges.
    [[nodiscard]] WeightedRowReader row_reader(Id most_of_block = none) const;

    /// Reads one row, with a reader that is kept for the next call.
    [[nodiscard]] WeightedRow row(Id from) const;

    void multiply(std::span<const double> x, std::span<double> y, bool transposed) const;

    /// Names an edge in a message.
    [[nodiscard]] std::string name(Id from, Id to) const;

    // What other files make of it at first need.
    Lazy<Expression> edges;
    Lazy<std::vector<double>> strengths;
    Lazy<Weights> disjoint_form;
    Lazy<bool> has_no_negative;
    Lazy<std::shared_ptr<const DrawTables>> draws;

private:
    Lazy<WeightFrame> frame_;
    mutable std::mutex readers_lock_;
    mutable std::vector<WeightedRowReader> idle_readers_;
};

[[nodiscard]] Weights make_weights(std::vector<WeightLayer> layers, LabelSpeller spell,
                                   bool is_disjoint = false);

/// One listed layer on these distinct labels.
[[nodiscard]] Weights listed_state(ValuedLists rows, bool is_symmetric, const LabelArray& labels,
                                   LabelSpeller spell);

/// Whether no sum of the layers' weights can overflow.
[[nodiscard]] bool has_finite_weights(std::span<const WeightLayer> layers);

}  // namespace alga::detail
