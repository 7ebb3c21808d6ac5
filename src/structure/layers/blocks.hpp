#pragma once

#include "structure/layers/layer.hpp"

namespace alga::detail {

/// Cliques and bicliques as they are collected. The members of each ascend and are distinct.
struct BlockList {
    Lists<Id> cliques{};
    Lists<Id> sources{};  ///< Each biclique has an edge from each of its sources ...
    Lists<Id> targets{};  ///< ... to each of its targets.

    /// These take members in any order, and sort them. One that is in a clique twice gets a
    /// self-loop, as a biclique of one vertex. A block without edges is left out.
    void add_clique(Buffer<Id>& members);
    void add_biclique(Buffer<Id>& from, Buffer<Id>& to);

    /// Takes out the blocks that have hardly more edges than members, and appends their edges.
    void spell_out_small(Buffer<Cell>& edges);

    /// Keeps the first of each set of equal blocks.
    void drop_repeats();
};

/// One set of vertices for each block. Those with many members are also kept as bits.
class BlockSets {
public:
    BlockSets(const Lists<Id>& members, Id n);

    [[nodiscard]] std::size_t word_count() const { return word_count_; }
    [[nodiscard]] std::span<const Id> members(Id block) const { return members_[block]; }

    /// The members as bits if they are many, and otherwise null.
    [[nodiscard]] const Word* bits(Id block) const {
        return place_of_bits_[block] == none ? nullptr
                                             : &words_[word_count_ * place_of_bits_[block]];
    }

    /// How many members count as many.
    [[nodiscard]] std::size_t many() const { return std::max<std::size_t>(word_count_ / 4, 16); }

private:
    const Lists<Id>& members_;
    std::size_t word_count_;
    Buffer<Id> place_of_bits_;
    Buffer<Word> words_;
};

/// A union of *blocks*, which may overlap in any way. A block has every edge from its sources to
/// its targets. The first blocks are cliques: their two sides are equal, and they have no loops.
class Blocks final : public Layer {
public:
    /// One side of every block, with an index by vertex.
    class Side : public BlockSets {
    public:
        Side(const Lists<Id>& members, Id n);

        /// The blocks that have `vertex` on this side, ascending.
        [[nodiscard]] std::span<const Id> blocks_with(Id vertex) const { return blocks_[vertex]; }

    private:
        friend Blocks;

        Lists<Id> blocks_;
        Lists<Run> runs_;  ///< For each block that has bits, its members if they are few runs.
    };

    Blocks(Id n, BlockList list);

    [[nodiscard]] Id clique_count() const { return clique_count_; }
    [[nodiscard]] Id block_count() const { return members(Direction::successors).size(); }

    /// The side of each block that has neighbours in this direction: for successors, its sources.
    [[nodiscard]] const Lists<Id>& members(Direction direction) const {
        return sides_[index_for(direction)]->members;
    }

    /// The same side with its index, which is made at first need, and the side opposite.
    [[nodiscard]] const Side& near(Direction direction) const {
        return sides_[index_for(direction)]->index.get(
            [&] { return Side(members(direction), vertex_count()); });
    }
    [[nodiscard]] const Side& far(Direction direction) const { return near(opposite(direction)); }

    /// Whether the far sides of its blocks hold `vertex` although it has no self-loop.
    [[nodiscard]] bool meets_itself_falsely(Id vertex) const {
        const std::span<const Id> blocks = near(Direction::successors).blocks_with(vertex);
        return !blocks.empty() && blocks.front() < clique_count_ &&
               (blocks.back() < clique_count_ || !has_edge(vertex, vertex, nullptr));
    }

    /// Replaces `bits` with the part of a row that lies in `run`, and returns the vertex that
    /// their bit 0 stands for.
    Id row_within(Id v, Direction direction, Run run, Buffer<Word>& bits) const;

    /// Appends its blocks to `list`, with each vertex v called `images[v]` or dropped for `none`.
    void append_to(BlockList& list, std::span<const Id> images) const;

    [[nodiscard]] std::size_t size() const override;
    [[nodiscard]] bool has_edge(Id from, Id to, Sweeps* sweeps) const override;
    void row(Id v, Direction direction, Runs& result, Sweeps* sweeps) const override;
    void add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* sweeps) const override;
    [[nodiscard]] std::size_t work_of_sums() const override;
    [[nodiscard]] bool split(Kinds& kinds) const override;
    [[nodiscard]] bool looks_symmetric() const override { return sides_[0] == sides_[1]; }
    [[nodiscard]] bool looks_like(const Layer& other) const override;
    [[nodiscard]] LayerPtr renamed(std::span<const Id> images, Id count) const override;
    [[nodiscard]] LayerPtr transposed() const override;
    [[nodiscard]] Id express(Program& program, const Listed& removed) const override;

    /// The order in which sums go through the rows, which is worked out once.
    [[nodiscard]] const class HeaviestFirst& heaviest_first(Direction direction) const;

private:
    struct IndexedSide {
        Lists<Id> members;
        Lazy<Side> index;
    };

    [[nodiscard]] Sums add_up(Direction direction, Values x) const override;

    Id clique_count_;
    std::array<std::shared_ptr<IndexedSide>, 2> sides_;
    std::array<Lazy<std::shared_ptr<const HeaviestFirst>>, 2> heaviest_first_;
};

/// One layer of these blocks, or no layer if there are none.
[[nodiscard]] Layers layers_of(Id n, BlockList list);

}  // namespace alga::detail
