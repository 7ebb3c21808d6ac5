#pragma once

#include "structure/structure.hpp"

#include <alga/detail/dag.hpp>

#include <functional>

namespace alga::detail {

/// How to make the two descriptions of a Dag, each at first need. One of them may be left out: the
/// program is then expressed from the structure, or the structure recognised in the program.
struct Recipe {
    std::function<Program()> program{};
    std::function<Structure()> structure{};
    std::size_t size = 0;  ///< About how large the two are.

    /// Whether the program could be far larger than the structure, and so is best never made.
    bool avoids_program = false;
};

/// The result of an operation on `source`, which `program` and `structure` do on its two
/// descriptions. The second is called only if the structure is known, and may give up. The first is
/// not called if the source avoids its program and the second succeeds.
[[nodiscard]] Dag transformed(const Dag& source, LabelArray labels,
                              const std::function<Program()>& program,
                              const std::function<std::optional<Structure>()>& structure);

}  // namespace alga::detail
