#pragma once

#include <alga/detail/run.hpp>

#include <algorithm>
#include <span>

// Sets of ids as runs.

namespace alga::detail {

using RunSpan = std::span<const Run>;

[[nodiscard]] inline Id size_of(RunSpan set) {
    Id size = 0;
    for (const Run run : set) size += run.end - run.begin;
    return size;
}

[[nodiscard]] inline bool contains(RunSpan set, Id id) {
    const auto after = std::ranges::partition_point(set, [&](Run run) { return run.end <= id; });
    return after != set.end() && after->begin <= id;
}

/// Adds a run that begins no earlier than the set's last one.
inline void extend(Runs& set, Run run) {
    if (!set.empty() && run.begin <= set.back().end) {
        set.back().end = std::max(set.back().end, run.end);
    } else {
        set.push_back(run);
    }
}

/// Replaces `set` with the runs of these ascending ids.
inline void assign_ids(Runs& set, std::span<const Id> ids) {
    set.clear();
    for (const Id id : ids) extend(set, {id, id + 1});
}

/// Calls `visit(id)` for each member.
template <std::invocable<Id> Visit>
void for_each_member(RunSpan set, Visit visit) {
    for (const Run run : set) {
        for (Id id = run.begin; id < run.end; ++id) visit(id);
    }
}

/// Calls `visit(run)` on ascending runs that together hold the ids for which `keep(in a, in b)`,
/// which is false for an id in neither.
template <std::predicate<bool, bool> Keep, std::invocable<Run> Visit>
void for_each_combined(RunSpan a, RunSpan b, Keep keep, Visit visit) {
    const auto boundary = [](RunSpan set, std::size_t i) {
        if (i == 2 * set.size()) return none;
        return i % 2 == 0 ? set[i / 2].begin : set[i / 2].end;
    };
    Id last = 0;
    for (std::size_t i = 0, j = 0; i < 2 * a.size() || j < 2 * b.size();) {
        const Id next_a = boundary(a, i);
        const Id next_b = boundary(b, j);
        const Id next = std::min(next_a, next_b);
        if (keep(i % 2 != 0, j % 2 != 0)) visit(Run{last, next});
        i += next_a == next ? 1 : 0;
        j += next_b == next ? 1 : 0;
        last = next;
    }
}

/// Replaces `result`, which is neither of the two, with that set.
template <std::predicate<bool, bool> Keep>
void combine(RunSpan a, RunSpan b, Keep keep, Runs& result) {
    result.clear();
    for_each_combined(a, b, keep, [&](Run run) { extend(result, run); });
}

/// For `combine`: in the first set only.
inline constexpr auto but_not = [](bool in_a, bool in_b) { return in_a && !in_b; };

/// Calls `visit(run)` for each run of 0 .. bound-1 that the set leaves out.
template <std::invocable<Run> Visit>
void for_each_gap(RunSpan set, Id bound, Visit visit) {
    Id begin = 0;
    for (const Run run : set) {
        if (begin < run.begin) visit(Run{begin, run.begin});
        begin = run.end;
    }
    if (begin < bound) visit(Run{begin, bound});
}

/// Turns any runs, in any order and overlapping, into a set.
void normalise(Runs& runs);

/// Replaces `set` with the rest of 0 .. bound-1.
void invert(Runs& set, Id bound);

void erase(Runs& set, Id id);

[[nodiscard]] bool includes(RunSpan set, RunSpan subset);

}  // namespace alga::detail
