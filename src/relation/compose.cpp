#include "index/neighbour_circuit.hpp"
#include "labels/ranking.hpp"
#include "query/rows.hpp"

#include <alga/relation/closure.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// The zeroes of the product of two nearly complete graphs on the same vertices, or null if they
/// would take more than `budget` steps to find. (u, w) is one if each middle vertex is a zero of
/// row u of `g` or of column w of `h`; so it is a zero of the row of any one successor of u in `h`.
std::shared_ptr<const ListedRows> listed_product(const ListedRows& g, const ListedRows& h,
                                                 std::size_t budget) {
    const Id n = g.size();
    const Lists<Id>& first = g.lines(Direction::successors);
    const Lists<Id>& second = h.lines(Direction::successors);
    const Lists<Id>& columns = h.lines(Direction::predecessors);
    Buffer<Id> fullest_first = first_ids(n);
    std::ranges::stable_sort(fullest_first, {}, [&](Id v) { return second[v].size(); });

    Pattern zeros{n, {}};
    std::size_t steps = 0;
    for (Id u = 0; u < n; ++u, zeros.rows.close_list()) {
        const auto is_successor = [&](Id v) { return !std::ranges::binary_search(first[u], v); };
        const auto middle = std::ranges::find_if(fullest_first, is_successor);
        if (middle == fullest_first.end()) {
            for (Id w = 0; w < n; ++w) zeros.rows.items.push_back(w);
            steps += n;
        } else {
            const std::size_t successors = n - first[u].size();
            for (const Id w : second[*middle]) {
                ++steps;
                if (columns[w].size() < successors) continue;
                steps += columns[w].size();
                if (steps > budget) return nullptr;
                const std::size_t blocked = std::ranges::count_if(columns[w], is_successor);
                if (blocked == successors) zeros.rows.items.push_back(w);
            }
        }
        if (steps > budget) return nullptr;
    }
    return std::make_shared<ListedRows>(std::move(zeros), true);
}

/// Leaves out the vertices that the program does not read.
Dag on_used_vertices(const LabelArray& labels, Program program, Known known) {
    const Buffer<Id> uses = program.count_uses();
    Buffer<Id> used;
    Buffer<Id> images(program.inputs, none);
    for (Id v = 0; v < program.inputs; ++v) {
        if (uses[v] == 0) continue;
        images[v] = static_cast<Id>(used.size());
        used.push_back(v);
    }
    if (used.size() == program.inputs) return {labels, std::move(program), std::move(known)};
    if (used.empty()) return {};
    Program compact(used.size());
    compact.outputs = compact.append(program, images);
    if (known.listed != nullptr) {
        known.listed = std::make_shared<ListedRows>(known.listed->renamed(images, compact.inputs));
    }
    return {labels.select(used), std::move(compact), std::move(known)};
}

}  // namespace

// The product of two matrices is one circuit fed into the other.
Dag compose(const Dag& g, const Dag& h) {
    const Numbered all = ranked_together(h.label_array(), g.label_array());
    Program program(all.labels.size());
    const Buffer<Id> second_step =
        program.append(neighbour_circuit(h.program(), Direction::successors), all.ranks);
    Buffer<Id> beyond = match_labels(g.label_array(), h.label_array());
    for (Id& y : beyond) y = y == none ? none : second_step[y];
    const Buffer<Id> rows =
        program.append(neighbour_circuit(g.program(), Direction::successors), beyond);

    BalancedSum sum(program);
    for (Id x = 0; x < rows.size(); ++x) {
        if (rows[x] == none) continue;
        sum.add(program.add(all.ranks[h.vertex_count() + x], rows[x], connect_tag));
    }
    program.outputs = {sum.total()};
    program.prune();

    Known known;
    const auto is_dense_on_all = [&](const Dag& dag) {
        return listed_rows(dag) != nullptr && listed_rows(dag)->all_but() &&
               dag.vertex_count() == program.inputs;
    };
    if (is_dense_on_all(g) && is_dense_on_all(h)) {
        known.listed =
            listed_product(*listed_rows(g), *listed_rows(h), most_listed(program.wires()));
    }
    return on_used_vertices(all.labels, std::move(program), std::move(known));
}

}  // namespace alga::detail
