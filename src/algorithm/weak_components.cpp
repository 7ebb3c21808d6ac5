#include "algorithm/breadth_first.hpp"
#include "algorithm/strong_components.hpp"
#include "structure/structure.hpp"

#include <alga/algorithm/components.hpp>
#include <alga/interrupt.hpp>

#include <vector>

namespace alga::detail {
namespace {

class DisjointSets {
public:
    explicit DisjointSets(Id size) : parent_(first_ids(size)), size_(size, 1), count_(size) {}

    [[nodiscard]] Id count() const { return count_; }

    Id find(Id x) {
        while (parent_[x] != x) x = parent_[x] = parent_[parent_[x]];
        return x;
    }

    /// Returns the root of the union.
    Id unite(Id a, Id b) {
        a = find(a);
        b = find(b);
        if (a == b) return a;
        if (size_[a] < size_[b]) std::swap(a, b);
        parent_[b] = a;
        size_[a] += size_[b];
        --count_;
        return a;
    }

private:
    Buffer<Id> parent_;
    Buffer<Id> size_;
    Id count_;
};

/// For a complement with `a` anti-edges. The vertex with the most successors is in one component
/// with them. It misses at most a / n other vertices, which are tried one by one.
Partition components_by_anti_edges(const Structure& rows) {
    const Listed& zeros = rows.removed();
    const Id n = rows.vertex_count();
    Id centre = 0;
    for (Id v = 1; v < n; ++v)
        centre = zeros.line(v).size() < zeros.line(centre).size() ? v : centre;
    Buffer<Id> others(zeros.line(centre).begin(), zeros.line(centre).end());
    const auto count = static_cast<Id>(others.size());
    Buffer<Id> set_of(n, count);
    for (Id i = 0; i < count; ++i) set_of[others[i]] = i;

    DisjointSets sets(count + 1);
    const auto meet = [&](Id u, Id v) { return rows.has_edge(u, v) || rows.has_edge(v, u); };
    for (Id i = 0; i < count; ++i) {
        for (Id v = 0; v < n && sets.find(i) != sets.find(count); ++v) {
            if (meet(others[i], v)) sets.unite(i, set_of[v]);
        }
    }
    for (Id& set : set_of) set = sets.find(set);
    return to_partition(set_of, count + 1);
}

/// Takes the unvisited neighbours of each vertex from its rows as bits. That is O(n^2 / 64) at
/// worst, and a dense graph is all visited after a few rows.
Partition components_by_rows(const Structure& structure) {
    const Id n = structure.vertex_count();
    Buffer<Word> visited(words_for(n), 0);
    Buffer<Id> root_of(n);
    Buffer<Id> queue;
    Buffer<Word> row;
    for (Id root = 0, next = 0; root < n; ++root) {
        const auto visit = [&](Id v) {
            set_bit(visited.data(), v);
            root_of[queue.emplace_back(v)] = root;
        };
        if (!has_bit(visited.data(), root)) visit(root);
        for (; next < queue.size() && queue.size() < n; ++next) {
            if (next % 256 == 0) interruption_point();
            for (const Direction direction : both_directions) {
                structure.row_bits(queue[next], direction, row);
                for (std::size_t i = 0; i < row.size(); ++i)
                    for_each_bit(i, row[i] & ~visited[i], visit);
            }
        }
    }
    return to_partition(root_of, n);
}

}  // namespace

// All vertices below a connect are in one component. Each node is walked only once, and after that
// one of its vertices, `member[wire]`, stands for them all. The loop stops when a single component
// is left, which in a dense graph is after a few rows.
Partition weak_components(const Dag& dag) {
    if (dag.source() != Dag::Source::program && dag.vertex_count() > 0 &&
        dag.structure().is_complemented() && dag.structure().layers().empty()) {
        return components_by_anti_edges(dag.structure());
    }
    if (is_searched_by_rows(dag)) return components_by_rows(dag.structure());
    const Program& program = dag.program();
    DisjointSets sets(program.inputs);
    std::vector<bool> is_walked(program.wires());
    Buffer<Id> member(program.wires());
    Buffer<Id> stack;
    Buffer<Id> walked;
    for (Id top = program.inputs; top < program.wires() && sets.count() > 1; ++top) {
        if (!is_connect(program.step(top))) continue;
        Id root = none;
        for (stack.push_back(top); !stack.empty();) {
            const Id wire = stack.back();
            stack.pop_back();
            if (wire >= program.inputs && !is_walked[wire]) {
                is_walked[wire] = true;
                member[wire] = none;  // Until this walk ends; it then joins `root` anyway.
                walked.push_back(wire);
                stack.push_back(program.step(wire).right());
                stack.push_back(program.step(wire).left());
            } else if (const Id v = wire < program.inputs ? wire : member[wire]; v != none) {
                root = root == none ? v : sets.unite(root, v);
            }
        }
        for (const Id wire : walked) member[wire] = root;
        walked.clear();
    }
    Buffer<Id> roots(program.inputs);
    for (Id v = 0; v < program.inputs; ++v) roots[v] = sets.find(v);
    return to_partition(roots, program.inputs);
}

}  // namespace alga::detail
