#pragma once

#include <alga/detail/expression.hpp>
#include <alga/detail/rows.hpp>

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace alga::detail {

struct Changes;

/// A graph as a base and the few changes made since, which versions share. The vertices
/// of the base go by their ranks, and new ones by the numbers after those.
class Version {
public:
    explicit Version(Dag base, std::shared_ptr<const Changes> changes = nullptr)
        : base_(std::move(base)), changes_(std::move(changes)) {}

    [[nodiscard]] const Dag& base() const { return base_; }
    [[nodiscard]] const Changes& changes() const;

    [[nodiscard]] Id vertex_count() const;
    [[nodiscard]] std::uint64_t edge_count() const;
    [[nodiscard]] bool has_edge(Id from, Id to) const;
    [[nodiscard]] std::uint64_t degree(Id vertex, Direction direction) const;
    [[nodiscard]] Runs neighbours(Id vertex, Direction direction) const;

    /// The other vertices that are not its neighbours.
    [[nodiscard]] Runs non_neighbours(Id vertex, Direction direction) const;

    [[nodiscard]] const void* label(Id vertex) const;

    /// The number of `v`, or `none`.
    template <Vertex V>
    [[nodiscard]] Id find(VertexArg<V> v) const {
        const Id rank = base_.find<V>(v);
        if (rank != none || changes_ == nullptr || !fits<V>(v)) return rank;
        return find_new(std::addressof(static_cast<const V&>(v)));
    }

    /// The same for a value of any type, which need not be a possible vertex.
    template <Vertex V, std::destructible T>
    [[nodiscard]] Id find_value(const T& v) const {
        return fits<V>(v) ? find<V>(to_vertex<V>(v)) : none;
    }

    /// The number of `v`, which must be in the graph.
    template <Vertex V>
    [[nodiscard]] Id number(const V& v) const {
        const Id found = find<V>(v);
        if (found == none) Dag::throw_unknown(v);
        return found;
    }

    /// The labels of a set of vertices, in ascending order.
    template <Vertex V>
    [[nodiscard]] std::vector<V> labels(Runs vertices) const {
        std::vector<V> result;
        for (const Run run : in_order(std::move(vertices))) {
            for (Id v = run.begin; v < run.end; ++v) {
                result.push_back(v < base_.vertex_count() ? base_.label<V>(v) : as<V>(label(v)));
            }
        }
        return result;
    }

    /// The same vertices as a sequence of runs in ascending order of label.
    [[nodiscard]] Runs in_order(Runs vertices) const;

    /// The number of a vertex that the base lacks, or `none`. There must be changes.
    [[nodiscard]] Id find_new(const void* label) const;

private:
    Dag base_;
    std::shared_ptr<const Changes> changes_;
};

/// The Version is made at the first call and lives as long as `g`. Later calls write no memory.
[[nodiscard]] const Version& version_of(const Expression& g);

}  // namespace alga::detail
