#include "weighted/sketch.hpp"

#include "weighted/block_part.hpp"
#include "weighted/cut_apart.hpp"
#include "weighted/listed_part.hpp"
#include "weighted/projection_part.hpp"

#include <alga/interrupt.hpp>
#include <alga/relation/complement.hpp>

#include <numeric>

namespace alga::detail {
namespace {

class TieSketcher {
public:
    TieSketcher(const Weights& w, double total, Dice& dice) : w_(w), total_(total), dice_(dice) {}

    TieSketch sketch(Buffer<TieNetwork::Strength> strengths) && {
        const Id n = w_->size();
        for (Id i = 0; i < w_->layers.size(); ++i) {
            ranks_ = w_->frame().ranks[i];
            add_layer(w_->layers[i]);
        }
        TieNetwork& network = result_.network;
        network.strengths = std::move(strengths);
        network.pairs =
            lists_of_cells(n, n, std::move(cells_), std::move(ties_), combining_by(Sum{}));
        network.index_groups();
        return std::move(result_);
    }

private:
    void add_layer(const WeightLayer& layer) {
        const WeightPart& part = *layer.part;
        const double scale = layer.scale / total_;
        const auto* projection = layer.as<ProjectionPart>();
        if (projection != nullptr && projection->weighting() != Weighting::jaccard) {
            return add_groups(*projection, scale);
        }
        const std::uint64_t n = part.size();
        // A huge graph gets few draws a vertex, and one with long rows gets many.
        const std::uint64_t usual = std::clamp<std::uint64_t>((1 << 22) / w_->size(), 12, 32);
        const std::uint64_t ample =
            std::min<std::uint64_t>(part.row_work() / n / 32, (1 << 20) / w_->size());
        const std::uint64_t samples = n * std::max(usual, ample);
        const std::uint64_t most_listed = 4 * samples + (1 << 20) / w_->layers.size();
        if (layer.as<ListedPart>() != nullptr || part.row_work() <= most_listed) {
            return add_rows(part, scale);
        }
        if (projection == nullptr && n * n - part.row_work() <= most_listed) {
            add_group(first_ids(n), 2 * scale, [](Id /*at*/) { return 1.0; });
            return add_rows(BlockPart(dag_of(complement(part.edges()))), -scale);
        }
        add_sample(layer, static_cast<double>(samples));
    }

    void add_edge(Id from, Id to, double weight) {
        if (ranks_[from] == ranks_[to]) return;
        cells_.insert(cells_.end(), {{ranks_[from], ranks_[to]}, {ranks_[to], ranks_[from]}});
        ties_.resize(cells_.size(), weight);
    }

    void add_rows(const WeightPart& part, double scale) {
        const WeightedRowReader read = part.row_reader();
        const bool is_symmetric = part.is_known_symmetric();
        WeightedRow row;
        for (Id from = 0; from < part.size(); ++from) {
            if (from % 256 == 0) interruption_point();
            read(from, row);
            for (const auto [to, weight] : row) {
                if (!is_symmetric) add_edge(from, to, scale * weight);
                if (is_symmetric && from < to) add_edge(from, to, 2 * scale * weight);
            }
        }
    }

    template <std::invocable<Id> ValueAt>
    void add_group(std::span<const Id> locals, double weight, ValueAt value_at) {
        ValuedLists& members = result_.network.members;
        for (Id i = 0; i < locals.size(); ++i) {
            if (i > 0 && ranks_[locals[i]] == ranks_[locals[i - 1]]) {
                members.values.back() += value_at(i);
            } else {
                members.push(ranks_[locals[i]], value_at(i));
            }
        }
        result_.network.close_group(weight);
    }

    void add_groups(const ProjectionPart& part, double scale) {
        const ValuedLists& members = part.members();
        for (Id group = 0; group < members.size(); ++group) {
            add_group(members.ids[group], 2 * scale * part.group_weights()[group], [&](Id i) {
                return members.value(members.begin(group) + i) * part.factor(members.ids[group][i]);
            });
        }
    }

    /// Each vertex draws in proportion to its strength, and its draws share that strength.
    void add_sample(const WeightLayer& layer, double samples) {
        result_.is_exact = false;
        const WeightPart& part = *layer.part;
        const Id n = part.size();
        std::vector<double> strengths(n);
        const bool is_sole = w_->sole_layer() != nullptr;
        if (is_sole) strengths = out_strengths(w_);
        if (!is_sole) part.multiply(Buffer<double>(n, 1), strengths, false);
        const double scale = (is_sole ? 1 : layer.scale) / total_;
        const double all = std::accumulate(strengths.begin(), strengths.end(), 0.0);
        const std::unique_ptr<const Proposals> proposals = part.proposals();
        for (Id from = 0; from < n; ++from) {
            if (from % 64 == 0) interruption_point();
            if (!(strengths[from] > 0 && proposals->mass(from) > 0)) continue;
            const auto wanted =
                static_cast<Id>(samples * (0.75 * strengths[from] / all + 0.25 / n));
            drawn_.clear();
            for (Id tries = 0; drawn_.size() < wanted && tries / 64 < wanted; ++tries) {
                if (const Id to = proposals->propose(from, dice_); to != none) drawn_.push_back(to);
            }
            for (const Id to : drawn_) {
                add_edge(from, to, scale * strengths[from] / static_cast<double>(drawn_.size()));
            }
        }
    }

    const Weights& w_;
    double total_;
    Dice& dice_;

    std::span<const Id> ranks_;  ///< Of the layer at hand.
    TieSketch result_;
    Buffer<Cell> cells_;
    Buffer<double> ties_;
    Buffer<Id> drawn_;
};

}  // namespace

TieSketch sketch_ties(const Weights& w, Buffer<TieNetwork::Strength> strengths, double total,
                      Dice& dice) {
    return TieSketcher(w, total, dice).sketch(std::move(strengths));
}

}  // namespace alga::detail
