#include "cli/commands.hpp"
#include "cli/interrupt.hpp"
#include "cli/report.hpp"

#include <alga/io/vertex_data.hpp>
#include <alga/solve/clique.hpp>
#include <alga/solve/colouring.hpp>

namespace alga::cli {
namespace {

/// What a search counts, and which way is better.
struct Goal {
    std::string one;
    std::string many;
    bool wants_few;

    explicit Goal(Command command)
        : one(command == Command::colour         ? "colour"
              : command == Command::clique_cover ? "clique"
                                                 : "vertex"),
          many(one == "vertex" ? "vertices" : one + 's'),
          wants_few(one != "vertex") {}

    [[nodiscard]] bool is_as_good(std::uint64_t size, std::uint64_t other) const {
        return wants_few ? size <= other : size >= other;
    }

    [[nodiscard]] std::string in_words(SearchProgress state) const {
        const std::string found = counted(state.size, one, many);
        if (state.size == state.bound) return found + ", the best possible";
        return found + (wants_few ? "; it takes at least " : "; there is none of more than ") +
               std::to_string(state.bound);
    }
};

void report_size(Report& report, const Request& request, SearchProgress state) {
    const Goal goal(request.command);
    report.remark(goal.in_words(state));
    report.json_field(goal.wants_few ? "count" : "size", std::to_string(state.size));
    report.json_field(goal.wants_few ? "lower_bound" : "upper_bound", std::to_string(state.bound));
    report.json_field("optimal", state.size == state.bound ? "true" : "false");
    if (!request.search.target) return;
    const bool is_met = goal.is_as_good(state.size, *request.search.target);
    const bool is_open = goal.is_as_good(state.bound, *request.search.target);
    report.json_field("target_met", is_met ? "true" : is_open ? "null" : "false");
    report.remark("the target of " + std::to_string(*request.search.target) +
                  (is_met    ? " is met"
                   : is_open ? " was not met, but a longer search might meet it"
                             : " cannot be met"));
}

template <Vertex V>
Colouring<V> classes_for(const Request& request, const Graph<V>& g, const SearchOptions& options) {
    if (!request.order_file.empty())
        return greedy_colouring(g, read_order(g, request.order_file, request.read));
    if (request.method == Method::largest_first) return largest_first_colouring(g);
    if (request.method == Method::dsatur) return dsatur_colouring(g);
    ColourConstraints<V> rules;
    if (!request.preset_file.empty())
        rules.preset = read_colours(g, request.preset_file, request.read);
    if (!request.forbidden_file.empty())
        rules.forbidden = read_colours(g, request.forbidden_file, request.read);
    const Interruptible search(options);
    return request.command == Command::colour ? colouring(g, rules, search.options())
                                              : clique_cover(g, search.options());
}

template <Vertex V>
VertexSet<V> set_for(const Request& request, const Graph<V>& g, const SearchOptions& options) {
    const Interruptible search(options);
    return request.command == Command::clique ? large_clique(g, search.options())
                                              : large_independent_set(g, search.options());
}

template <Vertex V>
void solve_typed(const Request& request, const Graph<V>& g, Progress& progress) {
    const Goal goal(request.command);
    SearchOptions options = request.search;
    options.on_progress = [&](const SearchProgress& state) {
        progress.advance(goal.in_words(state));
    };
    if (goal.wants_few) {
        const Colouring<V> found = classes_for(request, g, options);
        Report report(request, progress);
        report_size(report, request, {found.size(), found.lower_bound});
        report.list("classes", found.classes, [&](const auto& part) { return report.group(part); });
        return report.finish();
    }
    const VertexSet<V> found = set_for(request, g, options);
    Report report(request, progress);
    report_size(report, request, {found.size(), found.upper_bound});
    report.list("vertices", found.vertices);
    report.finish();
}

}  // namespace

void solve(const Request& request, const AnyGraphFile& file, Progress& progress) {
    progress.show("searching");
    std::visit([&](const auto& typed) { solve_typed(request, typed.graph, progress); }, file);
    if (Interruptible::was_interrupted()) progress.note("interrupted, so this is the best so far");
}

}  // namespace alga::cli
