#pragma once

#include "detail/id_table.hpp"

#include <alga/detail/dag.hpp>

namespace alga::detail {

/// For each vertex of `g`, its rank in `h`, or `none`.
[[nodiscard]] inline Buffer<Id> match_vertices(const Dag& g, const Dag& h) {
    IdTable rank_of;
    rank_of.make_room(h.vertex_count());
    for (Id v = 0; v < h.vertex_count(); ++v) rank_of.insert(IdTable::tag_of(h.leaves()[v]), v);
    Buffer<Id> ranks(g.vertex_count());
    for (Id v = 0; v < ranks.size(); ++v) ranks[v] = rank_of.find(IdTable::tag_of(g.leaves()[v]));
    return ranks;
}

}  // namespace alga::detail
