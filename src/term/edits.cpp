#include "edit/edited_dag.hpp"
#include "edit/editor.hpp"
#include "term/term.hpp"

#include <alga/relation/join_vertex.hpp>
#include <alga/relation/remove_edges.hpp>

// The edits that `+` and `*` cannot write.

namespace alga::detail {
namespace {

/// The result of `editor`, which began at the version of `g`.
Expression finish_edit(const Expression& g, Editor editor) {
    const Changes& before = version_of(g).changes();
    if (before.origin == nullptr) editor.set_origin(std::make_shared<Origin>(Origin{g, before}));
    return edited_term(std::move(editor).finish(), g.term()->size);
}

Dag remove_in_one_pass(const Expression& g, std::span<const Cell> edges) {
    const VersionRanks ranks(version_of(g));
    Buffer<Cell> cells;
    for (const auto [from, to] : edges) cells.push_back({ranks.rank_of[from], ranks.rank_of[to]});
    const Dag dag = dag_of(g);
    return {dag.label_array(),
            dag.structure().with_pairs(Listed(dag.vertex_count(), cells), false)};
}

}  // namespace

Expression remove_edges(const Expression& g, std::span<const Cell> edges) {
    if (edges.empty()) return g;
    const Version& version = version_of(g);
    if (edges.size() > 8 + version.vertex_count() / 16) return remove_in_one_pass(g, edges);
    Editor editor(version);
    bool is_changed = false;
    for (const auto [from, to] : edges) is_changed |= editor.set_edge(from, to, false);
    return is_changed ? finish_edit(g, std::move(editor)) : g;
}

Expression join_vertex(const Expression& g, LabelTable& table, const void* label,
                       std::span<const Id> not_to, std::span<const Id> not_from) {
    if (g.term() == nullptr) return make_vertex(table, label);
    Editor editor(version_of(g));
    const Id v = editor.add_vertex(table, label, both_directions);
    for (const Id other : not_to) editor.set_edge(v, other, false);
    for (const Id other : not_from) editor.set_edge(other, v, false);
    return finish_edit(g, std::move(editor));
}

}  // namespace alga::detail
