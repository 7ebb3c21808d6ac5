#pragma once

#include "store/node.hpp"

#include <alga/detail/program.hpp>

#include <cstdint>
#include <span>

namespace alga::detail {

/// The nodes below a root that the caller holds, in order of id. It reads the store in sequence,
/// several times faster than a Walk, and takes no lock. Besides the graph's own size it costs a few
/// bits per id of the whole store.
class Scan {
public:
    Scan(Id root, StoreView store);

    /// False if reused ids have put a node before an overlay or connect that it reads. The order of
    /// ids is then not that of a program, and the scan is of no use.
    [[nodiscard]] bool is_complete() const { return is_complete_; }

    /// The vertex nodes, in ascending order of id.
    [[nodiscard]] std::span<const Id> leaves() const { return leaves_; }

    /// The other nodes as a program, with leaf i as input `input_of[i]`.
    [[nodiscard]] Program to_program(std::span<const Id> input_of) const;

private:
    /// A bit for each of 64 ids.
    struct Word {
        std::uint64_t steps;
        std::uint64_t leaves;
        Id steps_before;
        Id leaves_before;
    };

    [[nodiscard]] bool mark();
    void count();

    Id root_;
    NodeArray nodes_;
    Buffer<Word> words_;
    Buffer<Id> leaves_;
    Id step_count_ = 0;
    bool is_complete_;
};

}  // namespace alga::detail
