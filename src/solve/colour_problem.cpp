#include "solve/colour_problem.hpp"

#include <algorithm>

namespace alga::detail {

bool ColourProblem::has_dead_end() const {
    for (Id v = 0; v < size(); ++v) {
        if (forbidden[v].size() == colours) return true;
    }
    return false;
}

std::optional<ColourProblems> ColourProblems::of(const SimpleGraph& graph,
                                                 const Constraints& constraints, Id fewest,
                                                 Effort& effort) {
    if (!graph.has_cheap_degrees()) return std::nullopt;
    ColourProblems result;
    Buffer<Id> listed;
    std::uint64_t entries = 0;
    for (Id v = 0; v < graph.size(); ++v) {
        if (constraints.preset(v) == none &&
            graph.degree(v) + constraints.forbidden(v).size() < fewest) {
            result.rest_.push_back(v);
        } else {
            listed.push_back(v);
            entries += graph.degree(v);
        }
    }
    entries = std::min<std::uint64_t>(entries, std::uint64_t{listed.size()} * listed.size());
    if (graph.neighbours() == nullptr && entries > most_written_out) return std::nullopt;
    const Lists<Id> lists = graph.induced(listed);

    Buffer<Id> free;
    Buffer<Id> barred;
    for (Id i = 0; i < listed.size() && !effort.is_stopped(); ++i) {
        const Id v = listed[i];
        if (constraints.preset(v) != none) {
            result.rest_.push_back(v);
            continue;
        }
        free.push_back(i);
        result.vertices_.push_back(v);
        barred.assign(constraints.forbidden(v).begin(), constraints.forbidden(v).end());
        for (const Id j : constraints.empty() ? std::span<const Id>() : lists[i]) {
            if (const Id colour = constraints.preset(listed[j]); colour != none) {
                barred.push_back(colour);
            }
        }
        std::ranges::sort(barred);
        barred.erase(std::unique(barred.begin(), barred.end()), barred.end());
        result.forbidden_.push_list(barred);
        effort.spend(16 + 4 * lists[i].size());
    }
    if (effort.is_stopped()) return std::nullopt;
    Buffer<Id> scratch(lists.size(), none);
    result.neighbours_ = induced_lists(lists, free, scratch);
    return result;
}

ColourProblem ColourProblems::with(Id colours, Effort& effort) const {
    const auto barred = [&](Id v) {
        return forbidden_[v].first(std::ranges::lower_bound(forbidden_[v], colours) -
                                   forbidden_[v].begin());
    };
    const Id n = neighbours_.size();
    Buffer<Id> rivals(n);  // No more colours than this can be closed to the vertex.
    Buffer<Id> peeled;
    for (Id v = 0; v < n; ++v) {
        rivals[v] = static_cast<Id>(neighbours_[v].size() + barred(v).size());
        if (rivals[v] < colours) peeled.push_back(v);
    }
    for (std::size_t next = 0; next < peeled.size(); ++next) {
        for (const Id w : neighbours_[peeled[next]]) {
            if (rivals[w]-- == colours) peeled.push_back(w);
        }
    }

    ColourProblem problem;
    problem.colours = colours;
    Buffer<Id> core;
    for (Id v = 0; v < n; ++v) {
        if (rivals[v] < colours) continue;
        core.push_back(v);
        problem.vertices.push_back(vertices_[v]);
        problem.forbidden.push_list(barred(v));
    }
    Buffer<Id> scratch(n, none);
    problem.neighbours = induced_lists(neighbours_, core, scratch);
    for (std::size_t i = peeled.size(); i-- > 0;) problem.rest.push_back(vertices_[peeled[i]]);
    problem.rest.insert(problem.rest.end(), rest_.begin(), rest_.end());
    effort.spend(32 * std::uint64_t{n} + 4 * neighbours_.items.size());
    return problem;
}

}  // namespace alga::detail
