#pragma once

#include "term/term.hpp"

#include <span>
#include <vector>

namespace alga::detail {

/// The overlays and connects at the top of some terms, as a program with an output for each.
struct Outline {
    Program program;
    std::vector<Term*> terms;  ///< By wire.
};

enum class StopAt { leaves, interned };

[[nodiscard]] Outline outline(std::span<Term* const> roots, StopAt stop);

}  // namespace alga::detail
