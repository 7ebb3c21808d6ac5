#include "query/twins.hpp"

#include "circuit/all_but_one.hpp"
#include "circuit/circuit_by_rows.hpp"
#include "detail/id_table.hpp"
#include "labels/ranking.hpp"
#include "query/rows.hpp"

#include <alga/graph/transform.hpp>

#include <algorithm>
#include <tuple>

namespace alga::detail {
namespace {

/// Null if the rows are so short, or so nearly full, that twins would save nothing.
const Cover* cover_for_twins(const Dag& dag) {
    const Cover* const cover = listed_rows(dag) == nullptr ? light_cover(dag) : nullptr;
    return cover != nullptr && !cover->is_sparse() ? cover : nullptr;
}

using BlockLists = std::array<std::span<const Id>, 4>;

/// Twins are the vertices with equal `lists_of(vertex)`. A hash proposes and a comparison decides.
template <std::invocable<Id> ListsOf>
std::optional<Twins> twins_by(Id n, ListsOf lists_of) {
    Twins twins;
    IdTable kinds;
    Buffer<Id> second;
    Buffer<Id> stand_in(n);
    for (Id v = 0; v < n; ++v) {
        const BlockLists lists = lists_of(v);
        const auto tag = static_cast<std::uint32_t>(scramble(hash_of(lists)));
        const Id first = kinds.find(tag, [&](Id kept) {
            return std::ranges::equal(lists_of(twins.kept[kept]), lists, std::ranges::equal);
        });
        if (first != none && second[first] != none) {
            stand_in[v] = second[first];
            continue;
        }
        stand_in[v] = static_cast<Id>(twins.kept.size());
        if (stand_in[v] >= n / 2) return std::nullopt;
        twins.kept.push_back(v);
        twins.partner.push_back(first);
        second.push_back(none);
        if (first == none) {
            kinds.insert(tag, stand_in[v]);
        } else {
            second[first] = stand_in[v];
        }
    }
    twins.members = Lists<Id>::group(twins.kept.size(), [&](auto put) {
        for (Id v = 0; v < n; ++v) put(stand_in[v], v);
    });
    return twins;
}

std::span<const Id> blocks_of(const Cover& cover, Id v, std::size_t side) {
    return cover.near(both_directions[side]).blocks_with(v);
}

}  // namespace

std::optional<Twins> find_twins(const Dag& dag) {
    const Cover* const cover = cover_for_twins(dag);
    if (cover == nullptr) return std::nullopt;
    return twins_by(dag.vertex_count(), [&](Id v) {
        return BlockLists{blocks_of(*cover, v, 0), blocks_of(*cover, v, 1)};
    });
}

std::optional<CommonTwins> find_common_twins(const Dag& g, const Dag& h) {
    if (listed_rows(h) != nullptr) return std::nullopt;
    const Cover* const first = cover_for_twins(g);
    const Cover* const second = first != nullptr ? cover_for_twins(h) : nullptr;
    if (second == nullptr) return std::nullopt;
    const Buffer<Id> in_h = match_labels(g.label_array(), h.label_array());
    std::optional<Twins> twins = twins_by(g.vertex_count(), [&](Id v) {
        const std::span<const Id> absent(&none, 1);
        return BlockLists{blocks_of(*first, v, 0), blocks_of(*first, v, 1),
                          in_h[v] == none ? absent : blocks_of(*second, in_h[v], 0),
                          in_h[v] == none ? absent : blocks_of(*second, in_h[v], 1)};
    });
    if (!twins) return std::nullopt;
    Buffer<Id> kept_of_h;
    for (const Id v : twins->kept) {
        if (in_h[v] != none) kept_of_h.push_back(in_h[v]);
    }
    Dag small_g = keep_only(g, twins->kept);
    return CommonTwins{std::move(*twins), std::move(small_g), keep_only(h, kept_of_h)};
}

Circuit blown_up(const Twins& twins, const Dag& small, Direction direction) {
    const Id count = small.vertex_count();
    RowReader reader(small, direction);
    CircuitByRows between(first_ids(count));
    Buffer<bool> has_loops(count);
    Buffer<bool> is_clique(count);
    Runs row;
    for (Id i = 0; i < count; ++i) {
        const RunSpan neighbours = reader.ranks(i);
        has_loops[i] = contains(neighbours, i);
        is_clique[i] = twins.partner[i] != none && contains(neighbours, twins.partner[i]);
        row.assign(neighbours.begin(), neighbours.end());
        erase(row, i);
        between.add(row);
    }

    Circuit circuit(twins.members.items.size());
    Buffer<Id> sums(count);
    for (Id i = 0; i < count; ++i) sums[i] = circuit.add_all(twins.members[i]);
    const Buffer<Id> outside = circuit.append(between.finish(), sums);
    circuit.outputs.resize(circuit.inputs);
    for (Id i = 0; i < count; ++i) {
        const std::span<const Id> members = twins.members[i];
        AllButOne holes;
        for (std::size_t k = 0; k < members.size(); ++k) {
            const Id inside = !is_clique[i]  ? (has_loops[i] ? members[k] : none)
                              : has_loops[i] ? sums[i]
                                             : holes.hole(circuit, members, k);
            circuit.outputs[members[k]] = circuit.add(outside[i], inside);
        }
    }
    circuit.prune();
    return circuit;
}

}  // namespace alga::detail
