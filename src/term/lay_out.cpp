#include "edit/edited_dag.hpp"
#include "labels/ranking.hpp"
#include "structure/recipe.hpp"
#include "structure/recognise/recognise.hpp"
#include "term/term.hpp"

#include <vector>

// From terms to Dags. Nothing here reads what a question has left with a term.

namespace alga::detail {
namespace {

/// The overlays and connects at the top of a term, and the graphs below them, on common ranks.
struct Assembly {
    struct Whole {
        Dag dag;
        bool is_part;  ///< It brings its own structure, and is not recognised with the top.
    };

    /// With `is_skeleton`, a part gives only its vertices, and those only to connects.
    [[nodiscard]] Program program(bool is_skeleton) const {
        std::vector<bool> is_connected(top.wires());
        for (Id wire = top.wires(); is_skeleton && wire-- > top.inputs;) {
            if (!is_connected[wire] && !is_connect(top.step(wire))) continue;
            is_connected[top.step(wire).left()] = is_connected[top.step(wire).right()] = true;
        }
        Program result(n);
        if (!is_skeleton) result.reserve_more(size);
        Buffer<Id> wires;
        auto whole = wholes.begin();
        for (Id leaf = 0; leaf < top.inputs; ++leaf) {
            const std::span<const Id> own = ranks[leaf];
            if (!is_whole[leaf]) {
                wires.push_back(result.add_all(own, connect_tag));
            } else if (const Whole& graph = *whole++; is_skeleton && graph.is_part) {
                wires.push_back(is_connected[leaf] ? result.add_all(own) : none);
            } else {
                wires.push_back(result.append(graph.dag.program(), own).front());
            }
        }
        result.outputs = result.append(top, wires);
        return result;
    }

    [[nodiscard]] Structure structure() const {
        std::vector<Operand> parts;
        auto whole = wholes.begin();
        for (Id leaf = 0; leaf < top.inputs; ++leaf) {
            if (!is_whole[leaf]) continue;
            if (whole->is_part) parts.push_back({whole->dag.structure(), ranks[leaf]});
            ++whole;
        }
        parts.push_back({recognise(std::make_shared<Program>(program(true)))});
        return unite(n, parts);
    }

    Program top;
    Lists<Id> ranks;  ///< For each input of `top`, those of its vertices.
    std::vector<bool> is_whole;
    std::vector<Whole> wholes;
    Id n = 0;
    std::size_t size = 0;
};

Dag assembled(Term& root) {
    Term* const roots = &root;
    Outline found = outline({&roots, 1}, StopAt::leaves);
    const auto assembly = std::make_shared<Assembly>();
    Buffer<const void*> labels;
    Recipe recipe{.size = found.program.wires()};
    bool has_parts = false;
    for (Term* leaf : std::span(found.terms).first(found.program.inputs)) {
        assembly->is_whole.push_back(leaf->is_whole());
        if (leaf->is_whole()) {
            const Dag dag = dag_of(*leaf);
            for (Id v = 0; v < dag.vertex_count(); ++v) labels.push_back(dag.label_array()[v]);
            assembly->wholes.push_back(
                {dag, leaf->has_large || dag.source() != Dag::Source::program});
            has_parts |= assembly->wholes.back().is_part;
            recipe.size += dag.size();
            recipe.avoids_program |= dag.avoids_program();
        } else {
            labels.push_back(leaf->label());
            if (leaf->kind == Term::Kind::edge) labels.push_back(leaf->label(1));
        }
        assembly->ranks.starts.push_back(static_cast<Id>(labels.size()));
        if (recipe.size >= id_limit) Program::throw_too_many_wires();
    }
    const auto& wholes = assembly->wholes;
    Numbered vertices = ranked(
        wholes.empty() ? *found.terms[0]->table : wholes[0].dag.label_array().table(), labels);
    for (const auto& [dag, is_part] : wholes) {
        if (dag.vertex_count() == vertices.labels.size()) vertices.labels = dag.label_array();
    }
    assembly->top = std::move(found.program);
    assembly->ranks.items = std::move(vertices.ranks);
    assembly->n = static_cast<Id>(vertices.labels.size());
    assembly->size = recipe.size;
    if (!has_parts) return {std::move(vertices.labels), assembly->program(false)};
    recipe.program = [assembly] { return assembly->program(false); };
    recipe.structure = [assembly] { return assembly->structure(); };
    return {std::move(vertices.labels), std::move(recipe)};
}

}  // namespace

Dag lay_out(Term& term) { return term.is_whole() ? dag_of(term) : assembled(term); }

Dag dag_of(Term& term) {
    if (term.kind == Term::Kind::built) return term.dag();
    return forms_of(term).dag.get([&]() -> Dag {
        if (term.kind == Term::Kind::edited) {
            const Version& version = *version_if_made(term);
            const Origin& origin = *version.changes().origin;
            return edited_dag(version, dag_of(origin.expression), origin.changes);
        }
        if (term.kind != Term::Kind::stored) return assembled(term);
        auto [labels, program] = copy_out(term.node);
        return {std::move(labels), std::move(program)};
    });
}

Dag dag_of(const Expression& g) { return g.term() != nullptr ? dag_of(*g.term()) : Dag(); }

}  // namespace alga::detail
