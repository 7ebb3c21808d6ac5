#pragma once

#include <alga/detail/dag.hpp>

#include <cstdint>
#include <span>

// Puts programs into the store, and copies them out again.

namespace alga::detail {

/// The id of the empty graph. No node has it as an operand.
inline constexpr Id empty_node = 0;

/// Counted references to nodes, given back together.
class HeldNodes {
public:
    /// Has room for `most`, so that adding one cannot fail.
    explicit HeldNodes(std::size_t most) { ids_.reserve(most); }
    HeldNodes(const HeldNodes&) = delete;
    HeldNodes& operator=(const HeldNodes&) = delete;
    ~HeldNodes();

    /// Takes over a reference that the store has counted.
    Id adopt(Id id) { return ids_.emplace_back(id); }

    [[nodiscard]] std::span<const Id> ids() const { return ids_; }

private:
    Buffer<Id> ids_;
};

/// A counted reference to a program's root, and how many distinct nodes its wires came to.
struct Interned {
    Id root;
    Id distinct;
};
[[nodiscard]] Interned intern(const LabelArray& labels, const Program& program);

struct CopiedOut {
    LabelArray labels;
    Program program;
};

/// The nodes below `root`, which the caller holds, in the order of a left-first depth-first walk.
[[nodiscard]] CopiedOut copy_out(Id root);

}  // namespace alga::detail
