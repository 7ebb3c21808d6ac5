#include "construct/from_rows.hpp"
#include "detail/renumbering.hpp"
#include "edit/edited_dag.hpp"
#include "labels/label_table.hpp"
#include "query/rows.hpp"
#include "structure/layers/opaque.hpp"

#include <alga/graph/transform.hpp>
#include <alga/relation/subgraph.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// Induces by a pass over the whole graph. `numbers` are vertices as the Version numbers them.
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

/// The number of a vertex's successors or of its non-successors, whichever is less.
std::uint64_t listed_cells(const Version& version, Id vertex) {
    const std::uint64_t ones = version.degree(vertex, Direction::successors);
    return std::min(ones, version.vertex_count() - ones);
}

/// Whether these vertices have few pairs or short rows. The answer depends only on the edges, so
/// the expression that `subgraph` returns does not depend on earlier queries.
bool are_quick_to_read(const Version& version, std::span<const Id> vertices) {
    const std::uint64_t k = vertices.size();
    if (k * k <= 16 * std::uint64_t{version.vertex_count()}) return true;
    std::uint64_t cells = 0;
    return std::ranges::all_of(vertices,
                               [&](Id v) { return (cells += listed_cells(version, v)) <= 64 * k; });
}

/// Asks about each pair, or reads a vertex's row if that is shorter.
Dag induced_from_rows(const Version& version, std::span<const Id> numbers) {
    Runs chosen;
    assign_ids(chosen, numbers);
    Buffer<Id> order;
    for_each_member(version.in_order(chosen), [&](Id v) { order.push_back(v); });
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
        if ((order.size() > 64 || version.base().structure().layers().empty()) &&
            listed_cells(version, u) < order.size()) {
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
    if (!are_quick_to_read(version, vertices)) return induced_in_one_pass(g, std::move(vertices));
    if (!has_opaque(version.base().structure().layers()))
        return induced_from_rows(version, vertices);

    // An opaque layer would take a pass for each question, so induce first. Rebuilding from the
    // rows then gives the same expression as `induced_from_rows` would.
    RowReader rows(induced_in_one_pass(g, std::move(vertices)));
    return from_rows(rows.dag().label_array(), [&](Id v) { return rows.ranks(v); });
}

}  // namespace alga::detail
