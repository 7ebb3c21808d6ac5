#include "io/listing_to_weights.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

/// Throws for a pair that is listed twice. In an undirected file, a pair and its reverse with one
/// weight are one edge, of which only the first is kept.
void remove_mirrored_pairs(Listing& listing, const std::function<std::string(Id)>& name,
                           const Place& file) {
    struct Entry {
        std::uint64_t key;
        std::size_t index;
    };
    const bool is_mirrored = listing.undirected && !listing.group_count;
    Buffer<Entry> entries;
    entries.reserve(listing.pairs.size());
    for (auto [from, to] : listing.pairs) {
        if (is_mirrored && to < from) std::swap(from, to);
        entries.push_back({std::uint64_t{from} << 32 | to, entries.size()});
    }
    std::ranges::stable_sort(entries, {}, &Entry::key);
    std::vector<bool> is_dropped(entries.size());
    for (std::size_t i = 1; i < entries.size(); ++i) {
        if (entries[i].key != entries[i - 1].key) continue;
        const std::size_t first = entries[i - 1].index;
        const std::size_t second = entries[i].index;
        const auto [from, to] = listing.pairs[second];
        is_dropped[second] = !is_dropped[first] && listing.pairs[first].row != from &&
                             listing.weights[first] == listing.weights[second];
        if (is_dropped[second]) continue;
        file.fail((listing.group_count
                       ? name(to) + " is listed twice in one group"
                       : "the pair of " + name(from) + " and " + name(to) + " is listed twice") +
                  ", with " + describe(listing.weights[first]) + " and " +
                  describe(listing.weights[second]) + "; give --combine sum, min or max");
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < is_dropped.size(); ++i) {
        listing.pairs[kept] = listing.pairs[i];
        listing.weights[kept] = listing.weights[i];
        if (!is_dropped[i]) ++kept;
    }
    listing.pairs.resize(kept);
    listing.weights.resize(kept);
}

Weights projection_of(Listing& listing, LabelArray labels, const WeightOptions& options,
                      LabelSpeller spell) {
    listing.add_lone_members(labels.size());
    if (!listing.weights.empty()) listing.weights.resize(listing.pairs.size(), 1);
    ProjectionInput input{{std::move(labels), {}},
                          {first_labels<Id>(*listing.group_count), {}},
                          std::move(listing.weights),
                          options.weighting,
                          options.combine,
                          [](const void* /*group*/, std::uint64_t /*size*/) { return 1.0; },
                          spell,
                          spell_label<Id>};
    for (const auto [group, member] : std::exchange(listing.pairs, {})) {
        input.groups.ranks.push_back(group);
        input.members.ranks.push_back(member);
    }
    return project(input);
}

}  // namespace

Weights weights_of_listing(Listing listing, LabelArray labels, const WeightOptions& options,
                           LabelSpeller spell, const Place& file) {
    listing.expand_runs(labels.size());
    if (listing.lists_both_ways) listing.undirected = false;
    if (!listing.group_count) listing.weights.resize(listing.pairs.size(), 1);
    if (!options.combine && !listing.weights.empty())
        remove_mirrored_pairs(
            listing, [&](Id rank) { return spell(labels[rank]); }, file);
    if (listing.group_count) return projection_of(listing, std::move(labels), options, spell);

    const std::size_t n = labels.size();
    Numbered ends{std::move(labels), first_ids(n)};
    ends.ranks.reserve(n + 2 * listing.pairs.size());
    for (const auto [from, to] : std::exchange(listing.pairs, {})) {
        ends.ranks.push_back(from);
        ends.ranks.push_back(to);
    }
    return listed_weights(std::move(ends), n, std::move(listing.weights),
                          {listing.undirected, options.combine}, spell);
}

}  // namespace alga::detail
