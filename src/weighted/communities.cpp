#include "weighted/cut_apart.hpp"
#include "weighted/leiden.hpp"
#include "weighted/node_mover.hpp"
#include "weighted/sketch.hpp"

#include <alga/weighted/communities.hpp>
#include <alga/weighted/transform.hpp>

#include <cmath>
#include <numeric>

namespace alga::detail {
namespace {

/// A graph with what its modularity needs.
class ModularityScale {
public:
    ModularityScale(const Weights& given, double resolution)
        : w(without_negative_weights(given, "modularity")), resolution_(resolution) {
        if (!(resolution >= 0 && std::isfinite(resolution))) {
            throw InvalidArgument("the resolution must be finite and at least 0, not " +
                                  describe(resolution));
        }
        const std::vector<double>& out = finite_strengths(w);
        std::vector<double> in = out;
        if (!w->is_known_symmetric()) w->multiply(Buffer<double>(w->size(), 1), in, true);
        total = std::accumulate(out.begin(), out.end(), 0.0);
        if (!(total > 0)) return;
        for (Id v = 0; v < w->size(); ++v) strengths.push_back({out[v] / total, in[v] / total});
    }

    const Weights w;
    double total = 0;
    Buffer<TieNetwork::Strength> strengths;  ///< As shares of the total; empty if that is 0.

    /// The same bits for any numbering of the classes, which are below `count`.
    [[nodiscard]] double measure(Buffer<Id> class_of, Id count) const {
        if (strengths.empty()) return 0;
        count = renumber_classes(class_of, count);
        double within = 0;
        for (Id i = 0; i < w->layers.size(); ++i) {
            Buffer<Id> local;
            for (const Id rank : w->frame().ranks[i]) local.push_back(class_of[rank]);
            const Id local_count = number_locally(local);
            within += w->layers[i].scale * w->layers[i].part->weight_within(local, local_count);
        }
        Buffer<TieNetwork::Strength> sums(count, TieNetwork::Strength{});
        for (Id v = 0; v < w->size(); ++v) sums[class_of[v]].add(strengths[v]);
        double expected = 0;
        for (const auto [out, in] : sums) expected += out * in;
        return count == 1 ? 1 - resolution_ : within / total - resolution_ * expected;
    }

private:
    /// Numbers the classes of one layer from 0, at a cost that follows the layer alone.
    static Id number_locally(Buffer<Id>& classes) {
        Numbered numbered = ranked(make_labels<Id>(classes, std::identity()));
        classes = std::move(numbered.ranks);
        return static_cast<Id>(numbered.labels.size());
    }

    double resolution_;
};

/// Mends what a sample got wrong, by reading the true rows a few times.
void polish_communities(const ModularityScale& scale, Buffer<Id>& community_of, double resolution,
                        Dice& dice) {
    const Weights& w = scale.w;
    const Weights reversed = transpose_weights(w);
    TieNetwork exact;
    exact.strengths = scale.strengths;
    exact.pairs = exact.groups = empty_lists(w->size());
    exact.read_ties = [&, forward = w->row_reader(), backward = reversed->row_reader(),
                       more = WeightedRow()](Id v, WeightedRow& row) mutable {
        forward(v, row);
        if (reversed != w) backward(v, more);
        row.insert(row.end(), more.begin(), more.end());
        const double share = (reversed == w ? 2 : 1) / scale.total;
        for (WeightedArc& arc : row) arc.weight *= share;
    };
    NodeMover(exact, community_of, resolution, dice).settle(2e-5, 8);
    const Id count = renumber_classes(community_of, w->size());
    const Buffer<Id> merged =
        leiden_communities(merged_network(exact, community_of, count), resolution, dice);
    for (Id& community : community_of) community = merged[community];
}

Partition largest_class_first(Buffer<Id> class_of) {
    const Id count = renumber_classes(class_of, static_cast<Id>(class_of.size()));
    Buffer<Id> sizes(count, 0);
    for (const Id own : class_of) ++sizes[own];
    Buffer<Id> order = first_ids(count);
    std::ranges::stable_sort(order, std::greater(), [&](Id own) { return sizes[own]; });
    Buffer<Id> place(count);
    for (Id i = 0; i < count; ++i) place[order[i]] = i;
    for (Id& own : class_of) own = place[own];
    return {std::move(class_of), count};
}

}  // namespace

RankCommunities find_communities(const Weights& w, const CommunityOptions& options) {
    const ModularityScale scale(w, options.resolution);
    const Id n = w->size();
    if (scale.strengths.empty()) return {{first_ids(n), n}, 0};
    Dice dice(options.seed);
    TieSketch sketch = sketch_ties(scale.w, scale.strengths, scale.total, dice);
    Buffer<Id> community_of =
        leiden_communities(sketch.network, options.resolution, dice, options.on_progress);
    sketch.network = {};
    constexpr std::uint64_t most_polished = 1 << 29;
    if (!sketch.is_exact && scale.w->row_work() <= most_polished) {
        polish_communities(scale, community_of, options.resolution, dice);
    }
    double modularity = scale.measure(community_of, n);
    if (modularity < 1 - options.resolution) {
        // One class is better still. Only the vertices without any weight stay out of it.
        Id first = none;
        for (Id v = 0; v < n; ++v) {
            const bool has_weight = scale.strengths[v].out + scale.strengths[v].in > 0;
            if (has_weight) first = std::min(first, v);
            community_of[v] = has_weight ? first : v;
        }
        modularity = scale.measure(community_of, n);
    }
    return {largest_class_first(std::move(community_of)), modularity};
}

double modularity_of_classes(const Weights& w, std::span<const Id> members,
                             std::span<const std::size_t> ends, double resolution) {
    const auto refuse = [&](Id v, const char* fault) {
        throw InvalidArgument("vertex " + w->spell(labels_of(w)[v]) + fault +
                              "; put every vertex in exactly one class");
    };
    Buffer<Id> class_of(w->size(), none);
    Id count = 0;
    for (std::size_t at = 0; const std::size_t end : ends) {
        if (at == end) continue;
        for (; at < end; ++at) {
            if (class_of[members[at]] != none) refuse(members[at], " is listed twice");
            class_of[members[at]] = count;
        }
        ++count;
    }
    for (Id v = 0; v < w->size(); ++v) {
        if (class_of[v] == none) refuse(v, " is in no class");
    }
    return ModularityScale(w, resolution).measure(std::move(class_of), count);
}

}  // namespace alga::detail
