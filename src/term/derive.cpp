#include "term/derive.hpp"

#include "edit/editor.hpp"
#include "query/rows.hpp"
#include "store/store.hpp"

#include <vector>

// From terms to versions.

namespace alga::detail {
namespace {

std::optional<Addition> as_join(const Term& term) {
    if (term.kind != Term::Kind::connect) return std::nullopt;
    if (term.right->kind == Term::Kind::vertex) return Addition{term.left, term.right, false, true};
    if (term.left->kind == Term::Kind::vertex) return Addition{term.right, term.left, true, false};
    return std::nullopt;
}

bool add_graph(Editor& editor, Term& operand) {
    if (operand.is_label()) {
        const Id from = editor.find_or_add(*operand.table, operand.label());
        if (operand.kind == Term::Kind::vertex) return true;
        editor.set_edge(from, editor.find_or_add(*operand.table, operand.label(1)), true);
        return true;
    }
    const Dag dag = lay_out(operand);
    if (edge_count(dag) > 16 * std::uint64_t{operand.size}) return false;
    Buffer<Id> numbers;
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        numbers.push_back(editor.find_or_add(dag.label_array().table(), dag.label_array()[v]));
    }
    RowReader rows(dag);
    for (Id u = 0; u < dag.vertex_count(); ++u) {
        for_each_member(rows.ranks(u),
                        [&](Id v) { editor.set_edge(numbers[u], numbers[v], true); });
    }
    return true;
}

/// False if it would change too many cells.
bool apply_addition(Editor& editor, const Addition& addition) {
    Term& operand = *addition.operand;
    if (!addition.edges_out && !addition.edges_in) return add_graph(editor, operand);
    if (editor.find(operand.label()) != none) return false;
    editor.add_vertex(*operand.table, operand.label(), addition.edges_out, addition.edges_in);
    return true;
}

/// Whether `bottom` should get rows for the sake of a term that is `added` nodes above it.
bool is_worth_rows(const Term& bottom, bool is_held, std::uint64_t added) {
    constexpr std::uint64_t small_edit = 64;
    if (bottom.is_base() && has_listed_base(bottom)) return true;
    if (bottom.size <= small_edit || added > bottom.size) return false;
    return is_held || (bottom.is_base() && added <= small_edit);
}

}  // namespace

std::optional<Addition> as_addition(const Term& term) {
    if (term.kind != Term::Kind::overlay) return as_join(term);
    const std::optional<Addition> first = as_join(*term.left);
    const std::optional<Addition> second = first ? as_join(*term.right) : std::nullopt;
    if (second && first->rest == second->rest && first->edges_out != second->edges_out &&
        first->operand->table->type().equal(first->operand->label(), second->operand->label())) {
        return Addition{first->rest, first->operand, true, true};
    }
    if (!is_light(lighter_operand(term))) return std::nullopt;
    return Addition{&heavier_operand(term), &lighter_operand(term)};
}

std::optional<Version> derive_version(Term& term) {
    struct Link {
        Addition addition;
        Expression rest;  ///< Held, if anything else holds it.
    };
    std::vector<Link> chain;
    const Version* start = nullptr;
    std::uint64_t added = 0;
    Term* bottom = &term;
    while (start == nullptr) {
        const std::optional<Addition> addition = as_addition(*bottom);
        if (!addition) break;
        bottom = addition->rest;
        added += addition->operand->size;
        chain.push_back({*addition, try_to_hold(*bottom)});
        if (bottom->is_base() || chain.back().rest.term() != nullptr) {
            start = version_if_made(*bottom);
        }
    }
    if (chain.empty()) return std::nullopt;
    if (start == nullptr) {
        if (!is_worth_rows(*bottom, chain.back().rest.term() != nullptr, added))
            return std::nullopt;
        start = &version_of(*bottom);
    }
    // Each edge asks the base a question. Two are cheaper as passes than through an index.
    if (added > 6 && !prepare_rows(start->base())) return std::nullopt;

    Editor editor(*start);
    for (std::size_t i = chain.size(); i-- > 0;) {
        if (!apply_addition(editor, chain[i].addition)) return std::nullopt;
        if (Term* const done = i > 0 ? chain[i - 1].rest.term() : nullptr) {
            forms_of(*done).version.offer(editor.snapshot());
        }
    }
    return std::move(editor).finish();
}

const Version& version_of(Term& term) {
    const auto make = [&] {
        std::optional<Version> derived = derive_version(term);
        return derived ? std::move(*derived) : Version(dag_of(term));
    };
    return forms_of(term).version.get(make, !Store::Access::is_held());
}

const Version& version_of(const Expression& g) {
    if (g.term() == nullptr) {
        static const auto* const empty = new Version(Dag());
        return *empty;
    }
    const Version* const made = version_if_made(*g.term());
    return made != nullptr ? *made : version_of(*g.term());
}

Version version_to_count(const Expression& g) {
    Term* const term = g.term();
    if (term == nullptr || term->kind == Term::Kind::program || term->size <= small_size ||
        version_if_made(*term) != nullptr) {
        return version_of(g);
    }
    std::optional<Version> derived = derive_version(*term);
    return derived ? forms_of(*term).version.offer(std::move(*derived)) : Version(dag_of(g));
}

}  // namespace alga::detail
