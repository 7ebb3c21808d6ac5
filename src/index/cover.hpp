#pragma once

#include "detail/bits.hpp"
#include "detail/lists.hpp"
#include "index/direction.hpp"

#include <array>
#include <memory>
#include <optional>

namespace alga::detail {

/// A graph as a union of *blocks*, which may overlap in any way. A block has every edge from its
/// left side to its right. The first ones are cliques: their sides are equal and they have no
/// self-loops.
class Cover {
public:
    /// One side of every block.
    class Side {
    public:
        Side(Lists<Id> members, Id n);

        /// Distinct, in no order.
        [[nodiscard]] std::span<const Id> members(Id block) const { return members_[block]; }

        /// The same as bits if it is large, and otherwise null.
        [[nodiscard]] const Word* bits(Id block) const {
            return members_[block].size() < least_for_bits_
                       ? nullptr
                       : words_.data() + word_count_ * place_of_bits_[block];
        }

        /// Ascending.
        [[nodiscard]] std::span<const Id> blocks_with(Id vertex) const { return blocks_[vertex]; }

    private:
        friend Cover;

        Lists<Id> members_;
        Lists<Id> blocks_;
        std::size_t least_for_bits_;
        std::size_t word_count_;
        Buffer<Id> place_of_bits_;
        Buffer<Word> words_;
    };

    /// `right` is empty if all blocks are cliques.
    Cover(Id n, Id clique_count, Lists<Id> left, Lists<Id> right);

    [[nodiscard]] Id vertex_count() const { return sides_[0]->blocks_.size(); }
    [[nodiscard]] Id clique_count() const { return clique_count_; }
    [[nodiscard]] Id block_count() const { return sides_[0]->members_.size(); }
    [[nodiscard]] const Side& near(Direction direction) const {
        return *sides_[index_for(direction)];
    }
    [[nodiscard]] const Side& far(Direction direction) const { return near(opposite(direction)); }

    /// Whether the blocks hold hardly more edges than members, so that rows are short.
    [[nodiscard]] bool is_sparse() const { return is_sparse_; }

    /// Reads only the lists of blocks that hold the two.
    [[nodiscard]] bool has_edge(Id from, Id to) const;

    /// Whether the far sides of its blocks hold `vertex` although it has no self-loop.
    [[nodiscard]] bool meets_itself_falsely(Id vertex) const {
        const std::span<const Id> blocks = sides_[0]->blocks_with(vertex);
        return !blocks.empty() && blocks.front() < clique_count_ && !has_edge(vertex, vertex);
    }

    void row(Id vertex, Direction direction, Runs& result) const;

    /// Adds to `bits` the far sides of the vertex's blocks, which may hold it falsely.
    void add_blocks_of(Id vertex, Direction direction, std::span<Word> bits) const;

private:
    Id clique_count_;
    std::array<std::shared_ptr<const Side>, 2> sides_;
    bool is_sparse_;
};

/// Nothing if the sides of the blocks would have more than `budget` members in all. O(s + budget).
[[nodiscard]] std::optional<Cover> find_cover(const Program& program, std::size_t budget);

}  // namespace alga::detail
