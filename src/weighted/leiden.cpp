#include "weighted/leiden.hpp"

#include "weighted/node_mover.hpp"

namespace alga::detail {
namespace {

/// Improves `community_of`, and returns the gain. `so_far` is the gain of earlier rounds.
double leiden_round(const TieNetwork& network, Buffer<Id>& community_of, double so_far,
                    double resolution, Dice& dice) {
    double gain = 0;
    Buffer<Id> node_of = first_ids(network.size());
    Buffer<Id> communities = community_of;
    TieNetwork merged;
    for (const TieNetwork* level = &network;; level = &merged) {
        const Id n = level->size();
        gain += NodeMover(*level, communities, resolution, dice).settle(1e-4 * (so_far + gain), 32);
        const Id community_count = renumber_classes(communities, n);
        if (community_count == n) break;

        // The next level's nodes are well-tied pieces of the communities, so that those can move.
        Buffer<Id> piece_of = first_ids(n);
        const TieNetwork within = network_within(*level, communities);
        NodeMover(within, piece_of, resolution, dice).gather_lone_nodes();
        Id piece_count = renumber_classes(piece_of, n);
        if (n - piece_count <= (n - community_count) / 8) {
            piece_of = communities;
            piece_count = community_count;
        }
        Buffer<Id> next(piece_count);
        for (Id node = 0; node < n; ++node) next[piece_of[node]] = communities[node];
        communities = std::move(next);
        for (Id& node : node_of) node = piece_of[node];
        merged = merged_network(*level, piece_of, piece_count);
    }
    for (Id node = 0; node < network.size(); ++node)
        community_of[node] = communities[node_of[node]];
    return gain;
}

}  // namespace

Id renumber_classes(std::span<Id> class_of, Id bound) {
    Buffer<Id> number(bound, none);
    Id count = 0;
    for (Id& own : class_of) {
        if (number[own] == none) number[own] = count++;
        own = number[own];
    }
    return count;
}

Buffer<Id> leiden_communities(const TieNetwork& network, double resolution, Dice& dice,
                              const RowProgress& on_progress) {
    const std::size_t bulk = network.bulk() + 1;
    const std::size_t tries = std::clamp<std::size_t>((1 << 17) / bulk, 1, 8);
    const std::size_t rounds = std::clamp<std::size_t>((1 << 23) / bulk, 2, 8);
    Buffer<Id> best;
    double best_gain = -1;
    for (std::size_t attempt = 0; attempt < tries; ++attempt) {
        Buffer<Id> community_of = first_ids(network.size());
        double gain = 0;
        for (std::size_t round = 0; round < rounds; ++round) {
            if (on_progress) on_progress(attempt * rounds + round, tries * rounds);
            const double more = leiden_round(network, community_of, gain, resolution, dice);
            gain += more;
            if (more <= 1e-3 * gain) break;
        }
        if (best.empty() || gain > best_gain) {
            best = std::move(community_of);
            best_gain = gain;
        }
    }
    if (on_progress) on_progress(tries * rounds, tries * rounds);
    return best;
}

}  // namespace alga::detail
