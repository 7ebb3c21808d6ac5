#include "edit/edited_dag.hpp"
#include "edit/version_rows.hpp"
#include "labels/ranking.hpp"
#include "term/derive.hpp"
#include "term/outline.hpp"

#include <vector>

// From terms to programs.

namespace alga::detail {
namespace {

std::shared_ptr<const ListedRows> listed_through_version(Term& term, std::size_t nodes) {
    if (!has_listed_base(term)) return nullptr;
    const Expression held = try_to_hold(term);
    const Version* const made = held.term() != nullptr ? version_if_made(term) : nullptr;
    const std::optional<Version> version = made != nullptr ? *made : derive_version(term);
    if (!version || version->base().known().listed == nullptr) return nullptr;
    const Id n = version->vertex_count();
    const std::uint64_t edges = version->edge_count();
    if (cells_to_list(n, edges) > most_listed(nodes)) return nullptr;
    VersionRows rows(*version);
    return list_rows(n, edges, std::ref(rows));
}

Dag joined(Term& root, bool with_rows) {
    Term* const roots = &root;
    const auto [top, terms] = outline({&roots, 1}, StopAt::leaves);
    const std::span leaves(terms.data(), top.inputs);
    std::vector<Dag> parts;
    Buffer<const void*> labels;
    std::size_t steps = top.wires();
    for (Term* leaf : leaves) {
        if (leaf->is_label()) {
            labels.push_back(leaf->label());
            if (leaf->kind == Term::Kind::edge) labels.push_back(leaf->label(1));
            continue;
        }
        const Dag& part = parts.emplace_back(dag_of(*leaf));
        for (Id v = 0; v < part.vertex_count(); ++v) labels.push_back(part.label_array()[v]);
        steps += part.program().steps.size();
    }
    Numbered vertices =
        ranked(parts.empty() ? *leaves[0]->table : parts[0].label_array().table(), labels);

    Program program(vertices.labels.size());
    program.reserve_more(steps);
    std::span<const Id> ranks = vertices.ranks;
    Buffer<Id> wires;
    auto part = parts.begin();
    for (const Term* leaf : leaves) {
        std::size_t used = 1;
        if (leaf->kind == Term::Kind::vertex) {
            wires.push_back(ranks[0]);
        } else if (leaf->kind == Term::Kind::edge) {
            wires.push_back(program.add(ranks[0], ranks[used++], connect_tag));
        } else {
            used = part->vertex_count();
            if (used == program.inputs) vertices.labels = part->label_array();
            wires.push_back(program.append((part++)->program(), ranks).front());
        }
        ranks = ranks.subspan(used);
    }
    program.outputs = program.append(top, wires);
    auto listed = with_rows ? listed_through_version(root, program.wires()) : nullptr;
    return {std::move(vertices.labels), std::move(program), {.listed = std::move(listed)}};
}

}  // namespace

Dag lay_out(Term& term) { return term.is_base() ? dag_of(term) : joined(term, false); }

Dag dag_of(Term& term) {
    if (term.kind == Term::Kind::program) return term.dag();
    return forms_of(term).dag.get([&]() -> Dag {
        if (term.kind == Term::Kind::edited) return edited_dag(*version_if_made(term));
        if (term.kind != Term::Kind::stored) return joined(term, true);
        auto [labels, program] = copy_out(term.node);
        return {std::move(labels), std::move(program)};
    });
}

Dag dag_of(const Expression& g) { return g.term() != nullptr ? dag_of(*g.term()) : Dag(); }

Dag steady_dag_of(const Expression& g) {
    return g.term() != nullptr && g.term()->is_base() ? dag_of(g) : canonical_dag_of(g);
}

}  // namespace alga::detail
