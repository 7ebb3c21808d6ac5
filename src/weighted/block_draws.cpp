#include "query/rows.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/layers/ranges.hpp"
#include "weighted/block_part.hpp"
#include "weighted/run_holders.hpp"

#include <alga/interrupt.hpp>

#include <cmath>

// Uniform draws from a graph's rows. Where several pieces of its description have an edge, any may
// be drawn, and the draw counts only if it was the first of them.

namespace alga::detail {
namespace {

/// Sets of ids, of which any member is found in O(log n).
class CountedRuns {
public:
    void push(RunSpan set) {
        runs_.push_list(set);
        for (Id count = 0; const Run run : set) counts_.push_back(count += run.end - run.begin);
    }

    [[nodiscard]] std::size_t run_count() const { return counts_.size(); }
    [[nodiscard]] Id size(Id set) const {
        return runs_[set].empty() ? 0 : counts_[runs_.starts[set + 1] - 1];
    }

    [[nodiscard]] Id member(Id set, Id index) const {
        const auto counts = std::span(counts_).subspan(runs_.starts[set], runs_[set].size());
        const auto at = std::ranges::upper_bound(counts, index);
        return runs_[set][at - counts.begin()].end - (*at - index);
    }

private:
    Lists<Run> runs_;
    Buffer<Id> counts_;
};

class BlocksProposals final : public Proposals {
public:
    explicit BlocksProposals(const Blocks& blocks)
        : blocks_(blocks),
          near_(blocks.near(Direction::successors)),
          far_(blocks.far(Direction::successors)) {
        for (Id v = 0; v < blocks.vertex_count(); ++v) {
            for (double sum = 0; const Id block : near_.blocks_with(v)) {
                sums_.items.push_back(sum += static_cast<double>(far_.members(block).size()));
            }
            sums_.close_list();
        }
    }

    [[nodiscard]] double mass(Id from) const override {
        return sums_[from].empty() ? 0 : sums_[from].back();
    }

    [[nodiscard]] Id propose(Id from, Dice& dice) const override {
        const std::span<const Id> own = near_.blocks_with(from);
        const Id drawn = draw_index(sums_[from], dice);
        const Id to = dice.one_of(far_.members(own[drawn]));
        const Id first_block = to == from ? blocks_.clique_count() : 0;
        if (own[drawn] < first_block) return none;
        const std::span<const Id> theirs = far_.blocks_with(to);
        // Both lists hold the drawn block, which ends the search.
        for (Id i = 0, j = 0; i < drawn; ++i) {
            while (theirs[j] < own[i]) ++j;
            if (theirs[j] == own[i] && own[i] >= first_block) return none;
        }
        return to;
    }

private:
    const Blocks& blocks_;
    const Blocks::Side& near_;
    const Blocks::Side& far_;
    Lists<double> sums_;  ///< For each vertex, the running sizes of its blocks.
};

class RangesProposals final : public Proposals {
public:
    explicit RangesProposals(const Ranges& ranges)
        : ranges_(ranges), holders_(ranges.runs(Direction::predecessors)) {
        for (Id at = 0; at < ranges.vertex_count(); ++at) own_.push(own_runs(at));
    }

    [[nodiscard]] double mass(Id from) const override {
        const Id at = ranges_.position_of()[from];
        return own_.size(at) + holders_.count(at);
    }

    [[nodiscard]] Id propose(Id from, Dice& dice) const override {
        const Id at = ranges_.position_of()[from];
        const Id index = dice.below(own_.size(at) + holders_.count(at));
        if (index < own_.size(at)) return ranges_.vertex_at()[own_.member(at, index)];
        const Id holder = holders_.owner(at, index - own_.size(at));
        return contains(own_runs(at), holder) ? none : ranges_.vertex_at()[holder];
    }

private:
    [[nodiscard]] RunSpan own_runs(Id at) const { return ranges_.runs(Direction::successors)[at]; }

    const Ranges& ranges_;
    CountedRuns own_;
    RunHolders holders_;
};

/// Null for a layer that can only be read by rows.
std::unique_ptr<const Proposals> proposals_of_layer(const Layer& layer) {
    if (const auto* blocks = dynamic_cast<const Blocks*>(&layer)) {
        return std::make_unique<BlocksProposals>(*blocks);
    }
    const auto* ranges = dynamic_cast<const Ranges*>(&layer);
    return ranges == nullptr ? nullptr : std::make_unique<RangesProposals>(*ranges);
}

/// For a structure that is not complemented.
class UnionProposals final : public Proposals {
public:
    UnionProposals(const Structure& structure, std::vector<std::unique_ptr<const Proposals>> layers)
        : structure_(structure), added_(structure.added()), layers_(std::move(layers)) {}

    [[nodiscard]] double mass(Id from) const override {
        auto sum = static_cast<double>(added_.line(from).size());
        for (const auto& layer : layers_) sum += layer->mass(from);
        return sum;
    }

    [[nodiscard]] Id propose(Id from, Dice& dice) const override {
        // The masses are whole numbers, so they are taken off exactly.
        double point = std::floor(draw_fraction(dice) * mass(from));
        for (std::size_t i = 0; i < layers_.size(); ++i) {
            point -= layers_[i]->mass(from);
            if (point >= 0) continue;
            const Id to = layers_[i]->propose(from, dice);
            if (to == none || structure_.flips().has(from, to)) return none;
            for (const LayerPtr& earlier : std::span(structure_.layers()).first(i)) {
                if (earlier->has_edge(from, to, nullptr)) return none;
            }
            return to;
        }
        const auto index = static_cast<std::size_t>(point);
        return index < added_.line(from).size() ? added_.line(from)[index] : none;
    }

private:
    const Structure& structure_;
    const Listed& added_;
    std::vector<std::unique_ptr<const Proposals>> layers_;
};

/// For any structure. Where edges are quick to ask about, a vertex with many neighbours draws among
/// all vertices. The other rows are kept as far as memory allows, and beyond that read each time.
class RowProposals final : public Proposals {
public:
    RowProposals(const Dag& dag, bool has_quick_edges)
        : structure_(dag.structure()),
          degrees_(structure_.degrees(Direction::successors)),
          least_dense_(has_quick_edges ? dag.vertex_count() / 64 : none) {
        const std::size_t most_runs = 16 * (structure_.size() + dag.vertex_count()) + (1 << 22);
        RowReader reader(dag);
        for (Id v = 0; v < dag.vertex_count(); ++v) {
            if (v % 256 == 0) interruption_point();
            const bool is_kept = degrees_[v] <= least_dense_ && kept_.run_count() < most_runs;
            kept_.push(is_kept ? reader.ranks(v) : RunSpan());
        }
    }

    [[nodiscard]] double mass(Id from) const override {
        return degrees_[from] > least_dense_ ? structure_.vertex_count() : degrees_[from];
    }

    [[nodiscard]] Id propose(Id from, Dice& dice) const override {
        if (degrees_[from] > least_dense_) {
            const Id to = dice.below(structure_.vertex_count());
            return structure_.has_edge(from, to) ? to : none;
        }
        if (kept_.size(from) > 0) return kept_.member(from, dice.below(kept_.size(from)));
        Runs row;
        structure_.row(from, Direction::successors, row);
        CountedRuns counted;
        counted.push(row);
        return row.empty() ? none : counted.member(0, dice.below(counted.size(0)));
    }

private:
    const Structure& structure_;
    const Buffer<Id>& degrees_;
    Id least_dense_;
    CountedRuns kept_;
};

}  // namespace

std::unique_ptr<const Proposals> BlockPart::proposals() const {
    const Structure& structure = dag_.structure();
    std::vector<std::unique_ptr<const Proposals>> layers;
    for (const LayerPtr& layer : structure.layers()) {
        if (layers.emplace_back(proposals_of_layer(*layer)) == nullptr) {
            return std::make_unique<RowProposals>(dag_, false);
        }
    }
    if (structure.is_complemented()) return std::make_unique<RowProposals>(dag_, true);
    return std::make_unique<UnionProposals>(structure, std::move(layers));
}

}  // namespace alga::detail
