#include "edit/editor.hpp"
#include "store/store.hpp"
#include "structure/structure.hpp"
#include "term/term.hpp"

#include <vector>

// `+` and `*`, and how they are read as edits of a Version. Which base a Version gets may depend on
// what was asked before, since its answers do not. The exception is a term that holds an edited
// one: its Version says where its line of edits began, and so is a function of the term alone.

namespace alga::detail {
namespace {

/// A term read as a small change to the term `rest`.
struct Addition {
    Term* rest;
    Term*
        operand;  ///< A small graph that is overlaid, or a vertex that is joined to all of `rest`.
    Sides sides{};
};

std::optional<Addition> as_join(const Term& term) {
    if (term.kind != Term::Kind::connect) return std::nullopt;
    const Sides both = both_directions;
    if (term.right->kind == Term::Kind::vertex)
        return Addition{term.left, term.right, both.last(1)};
    if (term.left->kind == Term::Kind::vertex)
        return Addition{term.right, term.left, both.first(1)};
    return std::nullopt;
}

/// Knows g + small, x * g, g * x and x * g + g * x.
std::optional<Addition> as_addition(const Term& term) {
    if (term.kind != Term::Kind::overlay) return as_join(term);
    const std::optional<Addition> first = as_join(*term.left);
    const std::optional<Addition> second = first ? as_join(*term.right) : std::nullopt;
    if (second && first->rest == second->rest && first->sides[0] != second->sides[0] &&
        first->operand->table->type().equal(first->operand->label(), second->operand->label())) {
        return Addition{first->rest, first->operand, both_directions};
    }
    const bool is_right_smaller = term.left->size >= term.right->size;
    Term* const operand = is_right_smaller ? term.right : term.left;
    if (operand->size > small_size || operand->has_edited) return std::nullopt;
    return Addition{is_right_smaller ? term.left : term.right, operand};
}

/// An addition with its operand laid out, unless that is one vertex or edge.
struct Edit {
    Addition addition;
    std::optional<Dag> graph{};

    /// Gives nothing if the operand has too many edges to add them one by one.
    static std::optional<Edit> of(const std::optional<Addition>& addition) {
        if (!addition) return std::nullopt;
        if (addition->operand->is_label()) return Edit{*addition};
        const Dag dag = lay_out(*addition->operand);
        if (dag.structure().edge_count() > 16 * dag.size()) return std::nullopt;
        return Edit{*addition, dag};
    }

    /// Returns false, and changes nothing, if it would change too many pairs.
    bool apply(Editor& editor) const {
        const Term& operand = *addition.operand;
        if (graph) return editor.overlay(*graph), true;
        if (!addition.sides.empty())
            return editor.join(*operand.table, operand.label(), addition.sides);
        const Id from = editor.find_or_add(*operand.table, operand.label());
        if (operand.kind == Term::Kind::vertex) return true;
        editor.set_edge(from, editor.find_or_add(*operand.table, operand.label(1)), true);
        return true;
    }
};

/// The Version without changes. One over an edited term starts a new line of edits, whose origin
/// holds no older one, so that the history can be freed.
Version fresh_version(Term& term, bool is_held) {
    const Dag dag = is_held ? dag_of(term) : lay_out(term);
    if (!term.has_edited) return Version(dag);
    const auto changes = std::make_shared<Changes>();
    changes->origin = std::make_shared<Origin>(Origin{Dag(dag.label_array(), dag.structure()), {}});
    return Version(dag, changes);
}

/// Goes down through additions to a term that has a Version, or gets a fresh one, and makes the
/// edits on the way back. Each term on the way that the program still holds keeps its own.
Version derive_version(Term& top) {
    struct Link {
        Edit edit;
        Expression rest;  ///< Empty unless something else holds it.
    };
    std::vector<Link> chain;
    const auto version_below = [&] {
        Term& rest = *chain.back().edit.addition.rest;
        return rest.is_whole() || chain.back().rest.term() != nullptr ? version_if_made(rest)
                                                                      : nullptr;
    };
    std::uint64_t added = 0;
    for (Term* at = &top; chain.empty() || version_below() == nullptr;) {
        std::optional<Edit> edit = Edit::of(as_addition(*at));
        if (!edit) break;
        added += edit->addition.operand->size;
        if (added > top.size / 8 && !top.has_edited) {
            // So many edits cost more than a fresh start, at the lowest term that can keep it.
            while (!chain.empty() && chain.back().rest.term() == nullptr) chain.pop_back();
            break;
        }
        at = edit->addition.rest;
        chain.push_back({std::move(*edit), try_to_hold(*at)});
    }
    if (chain.empty()) return fresh_version(top, true);

    Term& bottom = *chain.back().edit.addition.rest;
    const auto fresh = [&] { return fresh_version(bottom, true); };
    const bool keeps_forms = bottom.is_whole() || chain.back().rest.term() != nullptr;
    Editor editor(keeps_forms ? forms_of(bottom).version.get(fresh, !Store::Access::is_held())
                              : fresh_version(bottom, false));
    for (std::size_t i = chain.size(), restarts = 0; i-- > 0;) {
        Term& term = i > 0 ? *chain[i - 1].edit.addition.rest : top;
        const bool is_held = i == 0 || chain[i - 1].rest.term() != nullptr;
        if (!chain[i].edit.apply(editor)) {
            if (++restarts > 1 && !top.has_edited) return fresh_version(top, true);
            editor = Editor(fresh_version(term, is_held));
        }
        if (i > 0 && is_held) forms_of(term).version.offer(editor.snapshot());
    }
    return std::move(editor).finish();
}

/// Gives `term` the Version of the rest with the addition made, if the rest has one and that is
/// quick. The rest's Version goes with its last handle, so this cannot wait for a question.
void inherit_version(Term& term, const Addition& addition) {
    if (addition.rest->forms.load(std::memory_order_relaxed) == nullptr) return;
    const Expression held = try_to_hold(*addition.rest);
    const Version* const before =
        held.term() != nullptr ? version_if_made(*addition.rest) : nullptr;
    const std::optional<Edit> edit = before != nullptr ? Edit::of(addition) : std::nullopt;
    if (!edit) return;
    if (Editor editor(*before); edit->apply(editor)) {
        forms_of(term).version.offer(std::move(editor).finish());
    }
}

}  // namespace

// `+` and `*` only record their operands. They are interned once `small_size` nodes are pending,
// which bounds the memory, unless that would forget a structure.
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

const Version& version_of(const Expression& g) {
    Term* const term = g.term();
    if (term == nullptr) {
        static const auto* const empty = new Version(Dag());
        return *empty;
    }
    if (const Version* made = version_if_made(*term)) return *made;
    return forms_of(*term).version.get([&] { return derive_version(*term); },
                                       !Store::Access::is_held());
}

}  // namespace alga::detail
