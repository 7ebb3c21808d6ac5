#include "construct/from_rows.hpp"
#include "detail/renumbering.hpp"
#include "detail/transpose_runs.hpp"
#include "io/listing.hpp"
#include "io/tables/label_index.hpp"

#include <alga/construct/from_complement.hpp>
#include <alga/construct/from_edges.hpp>
#include <alga/construct/from_groups.hpp>
#include <alga/relation/complement.hpp>

namespace alga::detail {
namespace {

/// Gives a position to each rank without one. False if two positions have one rank.
bool complete_positions(Buffer<Id>& rank_at, Id n) {
    std::vector<bool> has_position(n);
    for (const Id rank : rank_at) {
        if (has_position[rank]) return false;
        has_position[rank] = true;
    }
    for (Id rank = 0; rank < n; ++rank) {
        if (!has_position[rank]) rank_at.push_back(rank);
    }
    return true;
}

Lists<Run> rows_by_position(std::span<const Listing::RowRun> runs, Id n) {
    const auto grouped = Lists<Run>::group(n, [&](auto put) {
        for (const auto& [row, columns] : runs) put(row, columns);
    });
    Lists<Run> rows;
    Runs row;
    for (Id position = 0; position < n; ++position) {
        row.assign(grouped[position].begin(), grouped[position].end());
        normalise(row);
        rows.push_list(row);
    }
    return rows;
}

Dag from_runs(Listing& listing, LabelArray labels, bool complement) {
    const auto n = static_cast<Id>(labels.size());
    Lists<Run> rows = rows_by_position(std::exchange(listing.runs, {}), n);
    std::optional<Lists<Run>> columns;
    if (listing.undirected || listing.is_by_column)
        columns = transpose_runs(rows, first_ids(n), first_ids(n), SIZE_MAX);
    if (columns && !listing.undirected) rows = *std::exchange(columns, std::nullopt);
    const Buffer<Id> position_of = inverse(listing.rank_at);
    Runs row;
    const auto row_of = [&](Id rank) -> RunSpan {
        const Id position = position_of[rank];
        combine(rows[position], columns ? (*columns)[position] : RunSpan(), std::logical_or{}, row);
        if (complement) {
            invert(row, n);
            erase(row, position);
        }
        return row;
    };
    return from_rows(std::move(labels), row_of, {.symmetric = listing.undirected}, listing.rank_at);
}

}  // namespace

void Listing::spell_out() {
    LabelIndex index;
    Buffer<Cell> moves(labels.size());
    for (Id rank = 0; rank < moves.size(); ++rank) {
        moves[rank].row = moves[rank].column = index.add(labels.spell(rank));
    }
    if (rank_at.empty()) rank_at = first_ids(labels.size());
    labels = std::move(index).finish(LabelKind::text, moves);
    for (Cell& pair : pairs)
        pair = {group_count ? pair.row : moves[pair.row].row, moves[pair.column].row};
    for (Id& rank : rank_at) rank = moves[rank].row;
}

void Listing::expand_runs(Id vertex_count) {
    if (runs.empty()) return;
    complete_positions(rank_at, vertex_count);
    for (const auto [row, columns] : std::exchange(runs, {})) {
        for (Id at = columns.begin; at < columns.end; ++at) {
            is_by_column ? add(rank_at[at], rank_at[row]) : add(rank_at[row], rank_at[at]);
        }
    }
}

Expression Listing::to_graph(LabelArray typed_labels, bool complement) && {
    if (group_count) {
        add_lone_members(typed_labels.size());
        build = [&](LabelArray members) {
            return from_memberships({std::move(members), *group_count, std::move(pairs)});
        };
    }
    if (build) {
        const Expression graph = build(std::move(typed_labels));
        return complement ? detail::complement(graph) : graph;
    }
    if (!runs.empty()) {
        std::uint64_t cells = 0;
        for (const RowRun& run : runs) cells += run.columns.end - run.columns.begin;
        if (complete_positions(rank_at, typed_labels.size()) && cells > 2 * runs.size()) {
            return from_runs(*this, std::move(typed_labels), complement);
        }
        expand_runs(typed_labels.size());
    }
    NumberedPairs numbered{std::move(typed_labels), std::move(pairs)};
    return complement ? from_complement(std::move(numbered), {.symmetric = undirected})
                      : from_edges(std::move(numbered), {.symmetric = undirected});
}

}  // namespace alga::detail
