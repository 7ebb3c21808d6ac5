#pragma once

#include "structure/layers/layer.hpp"

#include <atomic>
#include <optional>

namespace alga::detail {

/// What is known of how a graph's edges lie, on the vertices 0 .. n-1. All that needs the graph's
/// rows asks here. It is immutable and O(1) to copy.
///
/// The edges are found in three steps. Take the union of the layers. If the structure is
/// complemented, take instead the pairs of distinct vertices that no layer has. Then *flip* each
/// listed pair: add it if it is missing so far, and otherwise remove it. So a sparse graph is flips
/// alone, and a nearly complete one is complemented flips.
class Structure {
public:
    /// A maker that knows the graph to be symmetric says so, which saves finding out.
    explicit Structure(Id n = 0, Layers layers = {}, bool is_complemented = false,
                       Listed flips = {}, bool is_known_symmetric = false);

    [[nodiscard]] Id vertex_count() const { return data_->n; }
    [[nodiscard]] const Layers& layers() const { return data_->layers; }
    [[nodiscard]] bool is_complemented() const { return data_->is_complemented; }
    [[nodiscard]] const Listed& flips() const { return data_->flips; }

    /// The layer if there is just one and it is of this class, and otherwise null.
    template <std::derived_from<Layer> L>
    [[nodiscard]] const L* only() const {
        return layers().size() == 1 ? dynamic_cast<const L*>(layers()[0].get()) : nullptr;
    }

    /// The flips that add an edge, and those that remove one.
    [[nodiscard]] const Listed& added() const { return sorted_flips()[0]; }
    [[nodiscard]] const Listed& removed() const { return sorted_flips()[1]; }

    /// About how many numbers describe it.
    [[nodiscard]] std::size_t size() const;

    // A caller that goes through the vertices in order passes its own `sweeps`.
    [[nodiscard]] bool has_edge(Id from, Id to, Sweeps* sweeps = nullptr) const {
        return has_edge_before_flips(from, to, sweeps) != flips().has(from, to);
    }
    [[nodiscard]] bool has_edge_before_flips(Id from, Id to, Sweeps* sweeps = nullptr) const {
        if (is_complemented() && from == to) return false;
        for (const LayerPtr& layer : layers()) {
            if (layer->has_edge(from, to, sweeps)) return !is_complemented();
        }
        return is_complemented();
    }
    void row(Id v, Direction direction, Runs& result, Sweeps* sweeps = nullptr) const;
    void row_bits(Id v, Direction direction, Buffer<Word>& bits, Sweeps* sweeps = nullptr) const;
    [[nodiscard]] Buffer<Id> self_loops() const;

    /// Each row's sum of the values. The last bits of a real sum depend on the graph alone.
    [[nodiscard]] Sums sums(Direction direction, Values x) const;
    [[nodiscard]] Buffer<double> real_sums(Direction direction, std::span<const double> x) const;

    // These are worked out once.
    [[nodiscard]] const Buffer<Id>& degrees(Direction direction) const;
    [[nodiscard]] std::uint64_t edge_count() const;
    [[nodiscard]] bool is_symmetric() const;
    [[nodiscard]] std::uint64_t edge_hash() const;

    /// Whether its maker said that it is symmetric. An answer of false proves nothing.
    [[nodiscard]] bool looks_symmetric() const { return data_->is_known_symmetric; }

    /// Reads one row, until that has been done so often that all the degrees cost less.
    [[nodiscard]] Id degree(Id v, Direction direction) const;

    /// Whether its edges, or else its anti-edges, are at most a few times its size.
    [[nodiscard]] bool is_listable() const;

    /// Whether the two agree in all but their flips.
    [[nodiscard]] bool has_layers_of(const Structure& other) const;

    /// The same layers with other flips. A caller who knows that they `all_add` an edge says so,
    /// which saves finding that out.
    [[nodiscard]] Structure with_flips(const Listed& flips, bool all_add = false) const;

    /// The same graph, but with all of these pairs as edges, or none of them.
    [[nodiscard]] Structure with_pairs(const Listed& pairs, bool are_edges) const;

    /// The same graph, but with a self-loop on exactly these vertices, which ascend.
    [[nodiscard]] Structure with_loops(std::span<const Id> looped) const;

    [[nodiscard]] Structure transposed() const;

    /// Every edge between distinct vertices that this lacks. It shares the layers and flips.
    [[nodiscard]] Structure complement() const;

    /// The graph in which vertex v is called `images[v]`, or is gone if that is `none`. Each of
    /// 0 .. count-1 is an image. Gives nothing if vertices merge and the layers cannot show that.
    [[nodiscard]] std::optional<Structure> renamed(std::span<const Id> images, Id count) const;

private:
    struct Data {
        Id n = 0;
        Layers layers;
        bool is_complemented = false;
        Listed flips;
        bool is_known_symmetric = false;

        Lazy<std::array<Listed, 2>> sorted_flips;
        std::array<Lazy<Buffer<Id>>, 2> degrees;
        Lazy<std::uint64_t> edge_count;
        Lazy<bool> is_symmetric;
        Lazy<std::uint64_t> edge_hash;
        mutable std::atomic<Id> degrees_asked = 0;
    };

    [[nodiscard]] const std::array<Listed, 2>& sorted_flips() const;

    /// A graph that is known or was found to be symmetric keeps only what concerns successors.
    [[nodiscard]] Direction folded(Direction direction) const {
        const bool* const found = data_->is_symmetric.peek();
        return looks_symmetric() || (found != nullptr && *found) ? Direction::successors
                                                                 : direction;
    }

    std::shared_ptr<const Data> data_;
};

/// The same graph without layers: it lists the fewer of the edges and the anti-edges.
[[nodiscard]] Structure listed_structure(const Structure& structure);

/// An operand of an overlay, with the place of each of its vertices in the result. The places
/// ascend, and may be left out if it has all the vertices.
struct Operand {
    Structure structure;
    std::span<const Id> places{};
};

/// The overlay of some graphs, on n vertices. It is linear in their sizes.
[[nodiscard]] Structure unite(Id n, std::span<const Operand> parts);

/// The same for two graphs on the same vertices.
[[nodiscard]] inline Structure unite(const Structure& a, const Structure& b) {
    return unite(a.vertex_count(), std::array{Operand{a}, Operand{b}});
}

/// The symmetric closure; `structure` itself if it is symmetric.
[[nodiscard]] Structure undirected(const Structure& structure);

/// Whether `b` has every edge of `a`.
[[nodiscard]] bool has_all_edges(const Structure& b, const Operand& a);

/// Whether two graphs on the same vertices are equal.
[[nodiscard]] bool has_same_edges(const Structure& b, const Structure& a);

}  // namespace alga::detail
