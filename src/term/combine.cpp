#include "store/store.hpp"
#include "term/derive.hpp"

// `+` and `*`. A pair waits outside the store for as long as that costs little memory, or keeps
// rows within reach.

namespace alga::detail {
namespace {

Expression interned(const Expression& g) {
    Term* const term = g.term();
    intern({&term, 1});
    Store::Access()->retain(term->node);
    return stored_term(term->node, term->size);
}

/// Whether edits of this pair can start from rows that exist, which interning would lose.
bool has_rows_below(const Term& pair) {
    return has_listed_base(pair) || version_if_made(heavier_operand(pair)) != nullptr ||
           (pair.base != nullptr && version_if_made(*pair.base) != nullptr);
}

/// The rows of `rest` go when its last handle does, so they are handed on now.
void hand_on_rows(Term& pair, Term& rest) {
    if (rest.forms.load(std::memory_order_relaxed) == nullptr) return;
    const Expression held = try_to_hold(rest);
    const Version* const version = held.term() != nullptr ? version_if_made(rest) : nullptr;
    if (version == nullptr || !has_rows_at_hand(version->base())) return;
    if (auto derived = derive_version(pair)) forms_of(pair).version.offer(std::move(*derived));
}

}  // namespace

Expression make_node(const Expression& left, const Expression& right, bool connect) {
    if (left.term() == nullptr) return right;
    if (right.term() == nullptr) return left;
    Expression result = pair_term(*left.term(), *right.term(), connect);
    Term& pair = *result.term();
    if (const std::optional<Addition> addition = as_addition(pair)) {
        const std::uint64_t more = addition->operand->size + std::uint64_t{1};
        pair.base = addition->rest->base;
        pair.size = saturated(addition->rest->size + more);
        pair.pending = saturated(addition->rest->pending + more);
        hand_on_rows(pair, *addition->rest);
    } else {
        const Term& heavy = heavier_operand(pair);
        const Term& light = lighter_operand(pair);
        const bool shares_base = light.base == heavy.base;
        const std::uint64_t more = (shares_base ? light.pending : light.size) + std::uint64_t{1};
        pair.base = heavy.base;
        pair.size = saturated(heavy.size + more);
        pair.pending = saturated(heavy.pending + more);
        if (!shares_base && !is_light(light)) return interned(result);
    }
    if (pair.pending <= small_size || version_if_made(pair) != nullptr || has_rows_below(pair)) {
        return result;
    }
    return interned(result);
}

}  // namespace alga::detail
