#pragma once

#include "detail/bits.hpp"
#include "detail/lists.hpp"

#include <alga/detail/cells.hpp>
#include <alga/interrupt.hpp>

#include <algorithm>
#include <vector>

// The form in which the searches of `compress` read a graph. A row is a bit set without its empty
// words, so dense rows are compared 64 vertices at a time and sparse ones take little memory.

namespace alga::detail {

/// Word `index` of a bit set.
struct Chunk {
    Id index;
    Word bits;
    friend bool operator==(Chunk, Chunk) = default;
};
using ChunkSpan = std::span<const Chunk>;
using ChunkRows = Lists<Chunk>;

/// Adds an id to the set that starts at `chunks[first]`. No larger id is in it yet.
inline void push_id(Buffer<Chunk>& chunks, std::size_t first, Id id) {
    if (chunks.size() == first || chunks.back().index != id / 64) chunks.push_back({id / 64, 0});
    chunks.back().bits |= bit_of(id);
}

template <std::invocable<Id> Visit>
void for_each_id(ChunkSpan set, Visit visit) {
    for (const Chunk chunk : set) for_each_bit(chunk.index, chunk.bits, visit);
}

/// Drops the chunks before word `index` from `rest`, and tells whether that word comes next. It is
/// O(1) if no word in between is missing.
inline bool skip_to(ChunkSpan& rest, Id index) {
    if (rest.empty() || rest.front().index > index) return false;
    std::size_t at = std::min<std::size_t>(index - rest.front().index, rest.size() - 1);
    if (rest[at].index > index) {
        at = std::ranges::lower_bound(rest.first(at), index, {}, &Chunk::index) - rest.begin();
    }
    rest = rest.subspan(at);
    return rest.front().index == index;
}

[[nodiscard]] inline std::uint64_t count_ids(ChunkSpan set) {
    std::uint64_t count = 0;
    for (const Chunk chunk : set) count += std::popcount(chunk.bits);
    return count;
}

/// The ids in a set whose bits are also set in the plain bit set `mask`.
[[nodiscard]] inline Id count_within(ChunkSpan set, const Word* mask) {
    Id count = 0;
    for (const Chunk chunk : set) count += std::popcount(chunk.bits & mask[chunk.index]);
    return count;
}

/// Writes a set into a plain bit set that is empty, and makes that empty again.
inline void spread(ChunkSpan set, Word* bits) {
    for (const Chunk chunk : set) bits[chunk.index] = chunk.bits;
}
inline void unspread(ChunkSpan set, Word* bits) {
    for (const Chunk chunk : set) bits[chunk.index] = 0;
}

/// The transpose of a square matrix, with `order[i]` renamed to i. The order may leave out
/// vertices whose row and column are empty.
[[nodiscard]] ChunkRows transposed_in_order(const ChunkRows& rows, std::span<const Id> order);

/// The lines of a graph. Side 0 has the successors of each vertex and side 1 its predecessors. An
/// undirected graph, which has every edge both ways and no self-loop, has only side 0.
struct Adjacency {
    std::vector<ChunkRows> sides;

    [[nodiscard]] static Adjacency of_cells(Id n, std::span<const Cell> cells, bool is_undirected);

    [[nodiscard]] Id size() const { return sides.front().size(); }
    [[nodiscard]] Id side_count() const { return static_cast<Id>(sides.size()); }
    [[nodiscard]] bool is_undirected() const { return sides.size() == 1; }
    [[nodiscard]] Id opposite(Id side) const { return side_count() - 1 - side; }
};

/// Counts the steps of a search, so that it stops at the same point on every run.
class StepBudget {
public:
    explicit StepBudget(std::uint64_t steps) : limit_(steps) {}

    void spend(std::uint64_t steps) {
        if ((spent_ + steps) >> 18 != spent_ >> 18) interruption_point();
        spent_ += steps;
    }
    [[nodiscard]] bool is_spent() const { return spent_ >= limit_; }

private:
    std::uint64_t limit_;
    std::uint64_t spent_ = 0;
};

}  // namespace alga::detail
