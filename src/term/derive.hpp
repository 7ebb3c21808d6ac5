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

/// Of the two operands of a pair, the larger, or else the left.
[[nodiscard]] inline Term& heavier_operand(const Term& pair) {
    return pair.left->size >= pair.right->size ? *pair.left : *pair.right;
}
[[nodiscard]] inline Term& lighter_operand(const Term& pair) {
    return pair.left->size >= pair.right->size ? *pair.right : *pair.left;
}

/// Whether it may stand beside another base without being interned.
[[nodiscard]] inline bool is_light(const Term& term) {
    return term.size <= small_size && !has_edited_base(term);
}

/// The Version of a term that is a few additions away from one that has, or is worth, rows.
[[nodiscard]] std::optional<Version> derive_version(Term& term);

}  // namespace alga::detail
