#include "store/store.hpp"
#include "term/term.hpp"

#include <algorithm>
#include <vector>

// From terms to the nodes of the store.

namespace alga::detail {
namespace {

void intern_whole(Term& term) {
    const Dag dag = dag_of(term);
    const Program& program = dag.program();
    const Store::Access store;
    if (term.node != empty_node) return;
    const auto [root, distinct] = intern(dag.label_array(), program);
    term.distinct = distinct;
    term.node = root;
}

Id node_of(const Expression& g) {
    Term* const term = g.term();
    if (term == nullptr) return empty_node;
    if (term->node == empty_node) intern({&term, 1});
    return term->node;
}

}  // namespace

void intern(std::span<Term* const> roots) {
    const auto [program, terms] = outline(roots, StopAt::interned);
    Buffer<std::uint32_t> tags;
    for (Term* leaf : std::span(terms).first(program.inputs)) {
        if (leaf->is_label()) tags.push_back(leaf->table->tag_of(leaf->label()));
        if (leaf->kind == Term::Kind::edge) tags.push_back(leaf->table->tag_of(leaf->label(1)));
        if (leaf->is_whole() && leaf->node == empty_node) intern_whole(*leaf);
    }

    const Store::Access store;
    HeldNodes held(tags.size() + terms.size());
    std::size_t next_tag = 0;
    const auto vertex_node = [&](const Term& leaf, unsigned end) {
        constexpr std::size_t lookahead = 12;
        leaf.table->prefetch(tags[std::min(next_tag + lookahead, tags.size() - 1)]);
        return held.adopt(store->intern_vertex(*leaf.table, leaf.label(end), tags[next_tag++]));
    };
    Buffer<Id> nodes(terms.size());
    const auto remember = [&](Id wire) {
        if (terms[wire]->node != empty_node) return;
        store->retain(nodes[wire]);
        terms[wire]->node = nodes[wire];
    };
    for (Id wire = 0; wire < terms.size(); ++wire) {
        const Term& term = *terms[wire];
        if (wire >= program.inputs) {
            const Step step = program.step(wire);
            nodes[wire] = held.adopt(
                store->intern_node(nodes[step.left()], nodes[step.right()], is_connect(step)));
        } else if (!term.is_label()) {
            nodes[wire] = term.node;
        } else if (nodes[wire] = vertex_node(term, 0); term.kind == Term::Kind::edge) {
            const Id to = vertex_node(term, 1);
            nodes[wire] = held.adopt(store->intern_node(nodes[wire], to, connect_tag));
        }
        // Only a term with another owner can be met again.
        if (term.owners > 1) remember(wire);
    }
    for (const Id wire : program.outputs) remember(wire);
}

Expression substitute(const Program& program, std::span<const Expression> inputs) {
    std::vector<Term*> roots;
    std::uint64_t size = program.steps.size() + 1;
    for (const Expression& input : inputs) {
        if (input.term() == nullptr) continue;
        roots.push_back(input.term());
        size += input.term()->size;
    }
    intern(roots);
    Buffer<Id> nodes(inputs.size());
    std::ranges::transform(inputs, nodes.begin(), node_of);
    return stored_term(Store::Access()->intern_program(program, nodes).root, saturated(size));
}

bool are_interned(const Expression& g, const Expression& h) {
    const auto has_node = [](const Term* term) {
        return term == nullptr || term->node != empty_node;
    };
    return has_node(g.term()) && has_node(h.term());
}

bool is_identical(const Expression& g, const Expression& h) {
    if (g.term() == h.term() || g.term() == nullptr || h.term() == nullptr) {
        return g.term() == h.term();
    }
    return node_of(g) == node_of(h);
}

std::uint64_t node_count(const Expression& g) {
    if (node_of(g) == empty_node) return 0;
    if (g.term()->distinct == 0) g.term()->distinct = canonical_dag_of(g).program().wires();
    return g.term()->distinct;
}

Dag canonical_dag_of(const Expression& g) {
    Term* const term = g.term();
    if (term == nullptr || term->kind == Term::Kind::stored) return dag_of(g);
    const Id node = node_of(g);
    return forms_of(*term).canonical.get([&] {
        auto [labels, program] = copy_out(node);
        return Dag(std::move(labels), std::move(program));
    });
}

}  // namespace alga::detail
