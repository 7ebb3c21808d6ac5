#include "solve/intervals.hpp"

#include "structure/layers/ranges.hpp"

namespace alga::detail {

Intervals::Intervals(const Ranges& layer)
    : spans_(layer.vertex_count()), order_(layer.vertex_at().begin(), layer.vertex_at().end()) {
    const Lists<Run>& runs = layer.runs(Direction::successors);
    const auto last_met = [&](Id at) { return runs[at].empty() ? at : runs[at].back().end - 1; };
    // A new maximal clique starts with the first begin after an end.
    std::vector<bool> has_end(order_.size());
    for (Id at = 0; at < order_.size(); ++at) has_end[last_met(at)] = true;
    for (Id at = 0; at < order_.size(); ++at) {
        spans_[order_[at]].first = cliques_;
        cliques_ += has_end[at] ? 1 : 0;
    }
    for (Id at = 0; at < order_.size(); ++at) {
        spans_[order_[at]].last = spans_[order_[last_met(at)]].first;
    }
}

void Intervals::add_degrees(std::span<std::uint64_t> degrees) const {
    Buffer<Id> begun_before(cliques_ + 1, 0);
    Buffer<Id> ended_before(cliques_ + 1, 0);
    for (const auto [first, last] : spans_) {
        ++begun_before[first + 1];
        ++ended_before[last + 1];
    }
    for (Id i = 0; i < cliques_; ++i) {
        begun_before[i + 1] += begun_before[i];
        ended_before[i + 1] += ended_before[i];
    }
    for (Id v = 0; v < spans_.size(); ++v) {
        degrees[v] += begun_before[spans_[v].last + 1] - ended_before[spans_[v].first] - 1;
    }
}

ColoursAndClique Intervals::solve(bool is_complemented) const {
    return is_complemented ? by_earliest_end() : by_overlap();
}

ColoursAndClique Intervals::by_overlap() const {
    const auto ending = Lists<Id>::group(cliques_, [&](auto put) {
        for (const Id v : order_) put(spans_[v].last, v);
    });
    ColoursAndClique result{{Buffer<Id>(order_.size()), 0}, {}};
    Buffer<Id> unused;
    Id busiest = 0;
    Id now = 0;
    for (const Id v : order_) {
        for (; now < spans_[v].first; ++now) {
            for (const Id ended : ending[now]) unused.push_back(result.colours.part_of[ended]);
        }
        if (unused.empty()) {
            unused.push_back(result.colours.count++);
            busiest = now;
        }
        result.colours.part_of[v] = unused.back();
        unused.pop_back();
    }
    for (const Id v : order_) {
        if (spans_[v].first <= busiest && busiest <= spans_[v].last) result.clique.push_back(v);
    }
    return result;
}

/// Each class lasts until its first member ends, and that member stands for it.
ColoursAndClique Intervals::by_earliest_end() const {
    ColoursAndClique result{{Buffer<Id>(order_.size()), 0}, {}};
    Buffer<Id>& apart = result.clique;
    for (const Id v : order_) {
        if (apart.empty() || spans_[apart.back()].last < spans_[v].first) apart.push_back(v);
        if (spans_[v].last < spans_[apart.back()].last) apart.back() = v;
        result.colours.part_of[v] = static_cast<Id>(apart.size() - 1);
    }
    result.colours.count = static_cast<Id>(apart.size());
    return result;
}

}  // namespace alga::detail
