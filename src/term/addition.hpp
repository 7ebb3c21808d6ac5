#pragma once

#include "term/term.hpp"

#include <optional>

namespace alga::detail {

/// A term read as a small change to the term `rest`.
struct Addition {
    Term* rest;

    /// A small graph that is overlaid, or a vertex that is joined to all of `rest`.
    Term* operand;
    bool edges_out = false;
    bool edges_in = false;
};

/// Knows g + small, x * g, g * x and x * g + g * x.
[[nodiscard]] std::optional<Addition> as_addition(const Term& term);

/// Gives `term` the Version of the rest with the addition made, if the rest has one and that is
/// quick. The rest's Version goes with its last handle, so this cannot wait for a question.
void inherit_version(Term& term, const Addition& addition);

}  // namespace alga::detail
