#include "io/bytes/quoting.hpp"
#include "io/writers.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

/// Graphviz gives % and \ a meaning in names that quoting does not remove.
bool can_be_name(std::string_view label, std::string_view quoted) {
    return !label.empty() && quoted.substr(1, quoted.size() - 2) == label &&
           label.find_first_of("%#") == std::string_view::npos;
}

/// " [name=value, ...]", or nothing.
std::string attribute_list(const Attributes& attributes) {
    std::string text;
    for (const auto& [name, value] : attributes) {
        const bool is_word =
            !name.empty() && std::ranges::all_of(name, [](char c) { return c >= 'a' && c <= 'z'; });
        text.append(text.empty() ? " [" : ", ")
            .append(is_word ? name : dot_string(name))
            .append("=")
            .append(dot_string(value));
    }
    return text.empty() ? text : text + ']';
}

}  // namespace

void write_dot(const Writing& graph, Output& out) {
    out << (graph.undirected ? "graph {\n" : "digraph {\n");
    const RankStyle style = graph.style != nullptr ? *graph.style : RankStyle();
    std::vector<std::string> names(graph.labels.size());
    for (std::size_t rank = 0; rank < names.size(); ++rank) {
        const std::string label = graph.labels.spell(rank);
        const std::string quoted = graph.labels.is_text() ? dot_string(label) : label;
        Attributes attributes = style.vertex ? style.vertex(static_cast<Id>(rank)) : Attributes();
        const bool is_own_name = !graph.labels.is_text() || can_be_name(label, quoted);
        names[rank] = is_own_name ? quoted : "\"#" + std::to_string(rank) + '"';
        if (!is_own_name) attributes.emplace("label", label);
        out << "  " << names[rank] << attribute_list(attributes) << ";\n";
    }
    const std::string_view arrow = graph.undirected ? " -- " : " -> ";
    graph.rows(Part::upper_triangle).for_each([&](Id from, Id to) {
        out << "  " << names[from] << arrow << names[to];
        if (style.edge) out << attribute_list(style.edge(from, to));
        out << ";\n";
    });
    out << "}\n";
}

void write_dag_dot(const Dag& dag, const LabelColumn& labels, Output& out) {
    const Program& program = dag.program();
    const auto name = [](Id wire) { return std::string("n").append(std::to_string(wire)); };
    out << "digraph {\n  edge [arrowsize=0.6];\n";
    for (Id rank = 0; rank < program.inputs; ++rank) {
        out << "  " << name(rank) << " [label=" << dot_string(labels.spell(rank)) << "];\n";
    }
    out << "  node [shape=box, style=\"rounded,filled\", width=0.35, height=0.35];\n";
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        const Step step = program.step(wire);
        const bool connects = is_connect(step);
        const std::string from = "  " + name(wire);
        out << from
            << (connects ? " [label=\"*\", fillcolor=gold];\n"
                         : " [label=\"+\", fillcolor=gray92];\n")
            << from << " -> " << name(step.left()) << (connects ? " [style=dashed];\n" : ";\n")
            << from << " -> " << name(step.right()) << ";\n";
    }
    out << "}\n";
}

}  // namespace alga::detail
