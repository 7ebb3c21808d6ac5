#include "construct/from_rows.hpp"
#include "edit/version_rows.hpp"
#include "labels/label_table.hpp"

#include <alga/graph/transform.hpp>
#include <alga/relation/subgraph.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// `numbers` ascend.
Dag induced_in_one_pass(const Expression& g, Buffer<Id> numbers) {
    const VersionRanks ranks(version_of(g));
    for (Id& v : numbers) v = ranks.rank_of[v];
    std::ranges::sort(numbers);
    return keep_only(dag_of(g), numbers);
}

LabelTable& label_table_of(const Version& version) {
    const NewVertex* const any = version.changes().by_number.find(KeyRange{});
    return (any != nullptr ? any->label : version.base().label_array()).table();
}

bool has_short_list(const Version& version, Id vertex, std::size_t most) {
    if (listed_rows(version.base()) == nullptr) return false;
    const std::uint64_t ones = version.degree(vertex, Direction::successors);
    return std::min(ones, version.vertex_count() - ones) < most;
}

/// Asks about each pair, or reads a vertex's row if that is listed and shorter.
Dag induced_from_rows(const Version& version, std::span<const Id> numbers) {
    Runs chosen;
    assign_ids(chosen, numbers);
    const Buffer<Id> order = version.ascending(chosen);
    Buffer<const void*> labels;
    Buffer<Id> rank_at(order.size());  // By place in `numbers`.
    const auto place_of = [&](Id v) {
        return static_cast<Id>(std::ranges::lower_bound(numbers, v) - numbers.begin());
    };
    for (Id rank = 0; rank < order.size(); ++rank) {
        labels.push_back(version.label(order[rank]));
        rank_at[place_of(order[rank])] = rank;
    }
    const Renumbering to_rank(std::move(rank_at));

    Lists<Run> rows;
    Runs places;
    Runs ranks;
    for (const Id u : order) {
        places.clear();
        if (has_short_list(version, u, order.size())) {
            for (const Run run : version.neighbours(u, Direction::successors)) {
                const Run found{place_of(run.begin), place_of(run.end)};
                if (found.begin < found.end) extend(places, found);
            }
        } else {
            for (Id i = 0; i < numbers.size(); ++i) {
                if (version.has_edge(u, numbers[i])) extend(places, {i, i + 1});
            }
        }
        rows.push_list(to_rank.image(places, ranks));
    }
    return from_rows(label_table_of(version).type().gather(labels), [&](Id v) { return rows[v]; });
}

}  // namespace

Expression subgraph(const Expression& g, Buffer<Id> vertices) {
    std::ranges::sort(vertices);
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    if (vertices.empty()) return {};
    const Version& version = version_of(g);
    const std::size_t k = vertices.size();
    const bool is_short = k * k <= 16 * std::size_t{version.vertex_count()};
    if (!is_short && listed_rows(version.base()) == nullptr) {
        return induced_in_one_pass(g, std::move(vertices));
    }
    if (has_rows_at_hand(version.base())) return induced_from_rows(version, vertices);

    // By rows too, so that the expression does not show whether they were at hand.
    RowReader rows(induced_in_one_pass(g, std::move(vertices)));
    // A loop of calls gets the rows, as one of questions does.
    static_cast<void>(has_edge(version.base(), 0, 0));
    return from_rows(rows.dag().label_array(), [&](Id v) { return rows.ranks(v); });
}

}  // namespace alga::detail
