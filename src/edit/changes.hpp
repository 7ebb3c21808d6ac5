#pragma once

#include "detail/runs.hpp"
#include "edit/persistent_set.hpp"
#include "structure/direction.hpp"

#include <alga/detail/cells.hpp>
#include <alga/detail/version.hpp>

#include <array>
#include <atomic>
#include <memory>

namespace alga::detail {

/// A cell that differs from what the base and the joins say: an edge gained (+1) or lost (-1).
struct Flip {
    std::uint64_t key;
    std::int64_t weight;

    [[nodiscard]] static std::uint64_t key_of(Id near, Id far) {
        return std::uint64_t{near} << 32 | far;
    }
    [[nodiscard]] Cell cell() const { return {static_cast<Id>(key >> 32), static_cast<Id>(key)}; }
};

struct NewVertex {
    std::uint64_t key;  ///< Its number.
    LabelArray label;
    static constexpr std::int64_t weight = 1;
};

/// The new vertices that have every earlier vertex as a neighbour in one direction.
class JoinedVertices {
public:
    /// It is later than all the others.
    void add(Id vertex);

    [[nodiscard]] bool has(Id vertex) const { return run_with(vertex) != nullptr; }
    [[nodiscard]] Id count_after(Id vertex) const;
    void append_after(Id vertex, Runs& set) const;

private:
    struct Stretch {
        std::uint64_t key;    ///< Its first vertex.
        std::int64_t weight;  ///< Its length.

        [[nodiscard]] Id end() const { return static_cast<Id>(key + weight); }
    };
    [[nodiscard]] const Stretch* run_with(Id vertex) const;

    PersistentSet<Stretch> runs_;
};

/// Says of most pairs, without a search, that they were never flipped. The versions that stem from
/// the one that made it share it, and only ever add to it.
class FlipFilter {
public:
    void add(std::uint64_t key) { word(key).fetch_or(bit(key), std::memory_order_relaxed); }
    [[nodiscard]] bool may_have(std::uint64_t key) {
        return (word(key).load(std::memory_order_relaxed) & bit(key)) != 0;
    }

private:
    std::atomic<std::uint64_t>& word(std::uint64_t key) {
        return words_[scramble(key) / 64 % words_.size()];
    }
    static std::uint64_t bit(std::uint64_t key) { return std::uint64_t{1} << scramble(key) % 64; }

    std::array<std::atomic<std::uint64_t>, 512> words_{};
};

struct Origin;

/// How a Version differs from its base. O(1) to copy. Arrays are by direction.
struct Changes {
    std::array<PersistentSet<Flip>, 2> flips;
    std::shared_ptr<FlipFilter> filter;  ///< It is made once there are enough flips to need it.
    std::uint64_t flips_made = 0;
    std::array<JoinedVertices, 2> joined;
    PersistentSet<NewVertex> by_number;
    PersistentSet<NewVertex> by_label;
    std::uint64_t edges_of_joins = 0;

    /// Where the line of edits began. It is set once one of them cannot be written with `+` and
    /// `*`.
    std::shared_ptr<const Origin> origin;

    [[nodiscard]] Id new_count() const { return static_cast<Id>(by_number.total_weight()); }
    [[nodiscard]] const Flip* flip_at(Id from, Id to) const {
        const std::uint64_t key = Flip::key_of(from, to);
        return filter == nullptr || filter->may_have(key) ? flips[0].find(at_key(key)) : nullptr;
    }
};

/// Finds `label` in a set ordered by label.
struct AtLabel {
    const void* label;
    int operator()(const NewVertex& vertex) const;
};

}  // namespace alga::detail
