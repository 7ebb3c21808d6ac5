#pragma once

#include "solve/intervals.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/structure.hpp"

#include <memory>

namespace alga::detail {

/// Lists of this many entries in all may be written out, whatever the size of the graph's DAG.
inline constexpr std::size_t most_written_out = std::size_t{1} << 24;

/// A graph without direction or self-loops, as the solvers see it. O(1) to copy.
///
/// Its *base* is the union of its layers, or the complement of that union. The graph is the base
/// with some pairs added and some removed.
class SimpleGraph {
public:
    explicit SimpleGraph(const Structure& structure);

    /// From sorted lists of neighbours.
    explicit SimpleGraph(Lists<Id> neighbours);

    [[nodiscard]] SimpleGraph complemented() const;

    /// Returns the same graph, as lists if its edges or its anti-edges are few. It needs degrees.
    [[nodiscard]] SimpleGraph listed_if_short() const;

    [[nodiscard]] Id size() const { return data_->flips[0].size(); }

    // The first call of any of these three counts all the degrees.
    [[nodiscard]] Id degree(Id v) const;
    [[nodiscard]] std::uint64_t degree_sum() const;

    /// Returns the vertices by falling degree, and then by rank.
    [[nodiscard]] Buffer<Id> largest_first() const;

    /// Whether counting the degrees is near-linear, or takes a second or so at most.
    [[nodiscard]] bool has_cheap_degrees() const;

    /// Returns nearly the order of `largest_first`, in linear time: a neighbour counts once for
    /// each block or layer that it is met in.
    [[nodiscard]] Buffer<Id> roughly_largest_first() const;

    // Each of these is null unless the graph is held that way. Lists are sorted.
    [[nodiscard]] const Lists<Id>* neighbours() const { return lists_if(false); }
    [[nodiscard]] const Lists<Id>* non_neighbours() const { return lists_if(true); }

    /// Whether the graph has no layers, so that one of those two is not null.
    [[nodiscard]] bool is_listed() const { return data_->structure.layers().empty(); }

    /// Whether the next five describe the graph. If not, it is known only by its rows.
    [[nodiscard]] bool is_layered() const { return data_->is_layered; }
    [[nodiscard]] bool is_complemented() const { return is_complemented_; }
    [[nodiscard]] const Blocks* blocks() const { return data_->blocks.get(); }
    [[nodiscard]] std::span<const Intervals> intervals() const { return data_->intervals; }
    [[nodiscard]] const Lists<Id>& added() const { return data_->flips[is_complemented_ ? 1 : 0]; }
    [[nodiscard]] const Lists<Id>& removed() const {
        return data_->flips[is_complemented_ ? 0 : 1];
    }

    /// Returns the intervals if the graph is just they, or their complement, and otherwise null.
    [[nodiscard]] const Intervals* only_intervals() const;

    /// Whether the base joins two distinct vertices.
    [[nodiscard]] bool base_has_edge(Id u, Id v) const {
        return data_->structure.has_edge_before_flips(u, v) != is_complemented_;
    }

    /// Replaces `bits` with the neighbours of `v`, and returns about how many steps that took.
    std::size_t row(Id v, Buffer<Word>& bits) const;

    /// Returns the neighbours within some vertices, which ascend, by place among them.
    [[nodiscard]] Lists<Id> induced(std::span<const Id> vertices) const;

private:
    /// All of this is about the graph whose base is not complemented.
    struct Data {
        Structure structure;
        bool is_layered = true;
        std::shared_ptr<const Blocks> blocks;
        std::vector<Intervals> intervals;
        std::array<Lists<Id>, 2> flips;  ///< Added, and removed.
        Buffer<Word> matrix;             ///< The rows of a small graph that is not layered.
        std::size_t steps_per_row = 0;
        Lazy<Buffer<Id>> degrees;
    };

    static void take_layers(const Structure& structure, Data& data);
    static void take_rows(Data& data);
    [[nodiscard]] Buffer<Id> count_degrees() const;

    [[nodiscard]] const Lists<Id>* lists_if(bool missing) const {
        return is_listed() && is_complemented_ == missing ? data_->flips.data() : nullptr;
    }

    std::shared_ptr<const Data> data_;
    bool is_complemented_ = false;
};

/// The same as `SimpleGraph::induced`. `place_of` is all `none`, and is left so.
[[nodiscard]] Lists<Id> induced_lists(const Lists<Id>& lists, std::span<const Id> vertices,
                                      Buffer<Id>& place_of);

}  // namespace alga::detail
