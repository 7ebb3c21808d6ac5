#include "detail/runs.hpp"

#include <array>
#include <cstdint>

namespace alga::detail {
namespace {

constexpr std::size_t most_counted_runs = 32;

/// Finds each run's place by counting the runs that begin before it. The counting is done with
/// vector instructions and without a branch, which on so few runs beats std::sort several times.
void sort_few(Runs& runs) {
    std::array<std::int32_t, most_counted_runs> begins{};
    std::array<std::int32_t, most_counted_runs> places{};
    std::array<Run, most_counted_runs> copy;
    const auto count = static_cast<std::int32_t>(runs.size());
    for (std::int32_t i = 0; i < count; ++i) {
        copy[i] = runs[i];
        begins[i] = static_cast<std::int32_t>(runs[i].begin);
    }
    for (std::int32_t i = 0; i < count; ++i) {
        // Of two equal ones, the earlier counts as smaller.
        for (std::int32_t j = 0; j < std::int32_t{most_counted_runs}; ++j) {
            places[j] += begins[i] < begins[j] + (i < j ? 1 : 0) ? 1 : 0;
        }
    }
    for (std::int32_t i = 0; i < count; ++i) runs[places[i]] = copy[i];
}

/// Sorts by a table indexed by `begin`, keeping only the longest run that begins at each id.
/// Returns false, and changes nothing, if the runs are too few or too spread out for that to pay.
bool sort_crowded(Runs& runs) {
    if (runs.size() < 256) return false;
    const Id last = std::ranges::max(runs, {}, &Run::begin).begin;
    if (last > 16 * runs.size()) return false;
    std::vector<Id> ends(last + 1, 0);
    for (const Run run : runs) ends[run.begin] = std::max(ends[run.begin], run.end);
    std::size_t kept = 0;
    for (Id begin = 0; begin <= last; ++begin) {
        runs[kept] = {begin, ends[begin]};
        kept += static_cast<std::size_t>(ends[begin] != 0);
    }
    runs.resize(kept);
    return true;
}

}  // namespace

void normalise(Runs& runs) {
    if (runs.size() < 2) return;
    if (runs.size() > 3 && runs.size() <= most_counted_runs) {
        sort_few(runs);
    } else if (!std::ranges::is_sorted(runs, {}, &Run::begin) && !sort_crowded(runs)) {
        std::ranges::sort(runs, {}, &Run::begin);
    }
    std::size_t last = 0;
    Run open = runs.front();
    for (std::size_t i = 1; i < runs.size(); ++i) {
        const Run run = runs[i];
        const bool is_apart = run.begin > open.end;
        runs[last] = open;
        last += static_cast<std::size_t>(is_apart);
        open.begin += (run.begin - open.begin) * static_cast<Id>(is_apart);
        open.end = std::max(open.end, run.end);
    }
    runs[last] = open;
    runs.resize(last + 1);
}

void invert(Runs& set, Id bound) {
    // Gap i ends where run i begins, so it can take the place of that run or an earlier one.
    std::size_t kept = 0;
    Id begin = 0;
    for (const Run run : set) {
        if (begin < run.begin) set[kept++] = {begin, run.begin};
        begin = run.end;
    }
    set.resize(kept);
    if (begin < bound) set.push_back({begin, bound});
}

void erase(Runs& set, Id id) {
    auto at = std::ranges::partition_point(set, [&](Run run) { return run.end <= id; });
    if (at == set.end() || at->begin > id) return;
    const Run run = *at;
    at = set.erase(at);
    if (id + 1 < run.end) at = set.insert(at, {id + 1, run.end});
    if (run.begin < id) set.insert(at, {run.begin, id});
}

bool includes(RunSpan set, RunSpan subset) {
    auto at = set.begin();
    return std::ranges::all_of(subset, [&](Run run) {
        while (at != set.end() && at->end < run.end) ++at;
        return at != set.end() && at->begin <= run.begin;
    });
}

}  // namespace alga::detail
