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
