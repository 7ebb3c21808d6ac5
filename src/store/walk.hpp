#pragma once

#include "detail/id_table.hpp"
#include "store/node.hpp"

#include <alga/detail/program.hpp>

#include <span>

namespace alga::detail {

/// A left-first depth-first walk of the nodes below a root that the caller holds. It takes no lock
/// while it walks, and costs the size of the graph, however large the store.
class Walk {
public:
    Walk(Id root, StoreView store);

    /// The vertex nodes, in the order it met them.
    [[nodiscard]] std::span<const Id> leaves() const { return leaves_; }

    /// The nodes above them as a program, with leaf i as input `input_of[i]`.
    [[nodiscard]] Program to_program(std::span<const Id> input_of) &&;

private:
    /// A number for each node seen: in a hash table while they are few, then in arrays that are as
    /// large as the store and several times faster.
    class Numbers {
    public:
        explicit Numbers(std::size_t id_bound) : id_bound_(id_bound) {}

        [[nodiscard]] bool is_dense() const { return !dense_.empty(); }
        [[nodiscard]] bool has(Id id) const {
            return is_dense() ? ((seen_[id / 64] >> id % 64) & 1) != 0 : get(id) != none;
        }
        [[nodiscard]] Id get(Id id) const {
            return is_dense() ? dense_[id] : sparse_.find(IdTable::tag_of(id));
        }
        void prefetch(Id id) const {
            if (is_dense()) detail::prefetch(&dense_[id]);
        }
        void add(Id id, Id number) {
            if (!is_dense()) return add_sparse(id, number);
            seen_[id / 64] |= std::uint64_t{1} << id % 64;
            dense_[id] = number;
        }

    private:
        void add_sparse(Id id, Id number);

        std::size_t id_bound_;
        IdTable sparse_;
        Buffer<Id> sparse_ids_;
        Buffer<std::uint64_t> seen_;  ///< Small enough to stay in the cache, unlike `dense_`.
        Buffer<Id> dense_;
    };

    /// Set in the number of a leaf. Leaves and steps are numbered apart.
    static constexpr Id leaf_flag = id_limit;

    Id root_;
    Numbers numbers_;
    Buffer<Id> leaves_;
    Buffer<Step> steps_;  ///< Their operands are node ids until `to_program` renumbers them.
};

}  // namespace alga::detail
