#include "store/store.hpp"
#include "term/addition.hpp"

// `+` and `*` only record their operands. They are interned once `small_size` nodes are pending,
// which bounds the memory, unless that would forget a structure.

namespace alga::detail {

Expression make_node(const Expression& left, const Expression& right, bool connect) {
    if (left.term() == nullptr) return right;
    if (right.term() == nullptr) return left;
    Expression result = pair_term(*left.term(), *right.term(), connect);
    Term* const pair = result.term();
    // x * g + g * x counts g once.
    const std::optional<Addition> addition = as_addition(*pair);
    const Term& first = addition ? *addition->rest : *pair->left;
    const Term& second = addition ? *addition->operand : *pair->right;
    pair->size = saturated(std::uint64_t{1} + first.size + second.size);
    pair->pending = saturated(std::uint64_t{1} + first.pending + second.pending);
    if (addition) inherit_version(*pair, *addition);
    if (pair->pending <= small_size || pair->has_large || pair->has_edited) return result;

    intern({&pair, 1});
    Store::Access()->retain(pair->node);
    Expression stored = stored_term(pair->node, pair->size);
    if (const Version* version = version_if_made(*pair))
        forms_of(*stored.term()).version.offer(*version);
    return stored;
}

}  // namespace alga::detail
