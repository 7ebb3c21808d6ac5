#include "query/transpose_runs.hpp"

namespace alga::detail {
namespace {

/// Calls `visit(run)` on runs that together hold the ids in exactly one of the two sets.
template <std::invocable<Run> Visit>
void for_each_difference(RunSpan a, RunSpan b, Visit visit) {
    const auto boundary = [](RunSpan set, std::size_t i) {
        if (i == 2 * set.size()) return none;
        return i % 2 == 0 ? set[i / 2].begin : set[i / 2].end;
    };
    for (std::size_t i = 0, j = 0, last = 0; i < 2 * a.size() || j < 2 * b.size();) {
        const Id next_a = boundary(a, i);
        const Id next_b = boundary(b, j);
        const Id next = std::min(next_a, next_b);
        if ((i + j) % 2 != 0) visit(Run{static_cast<Id>(last), next});
        i += next_a == next ? 1 : 0;
        j += next_b == next ? 1 : 0;
        last = next;
    }
}

}  // namespace

// A run of the result begins or ends exactly where one line differs from the line before.
std::optional<Lists<Run>> transpose_runs(const Lists<Run>& lines, std::span<const Id> line_at,
                                         std::span<const Id> list_of, std::size_t budget) {
    struct Found {
        Id member;
        Run run;
    };
    Buffer<Found> found;
    Buffer<Id> open_since(list_of.size(), none);
    RunSpan previous;
    constexpr Id lookahead = 8;
    for (Id position = 0; position <= line_at.size(); ++position) {
        if (position + 2 * lookahead < line_at.size()) {
            prefetch(&lines.starts[line_at[position + 2 * lookahead]]);
            prefetch(lines[line_at[position + lookahead]].data());
        }
        const RunSpan line = position < line_at.size() ? lines[line_at[position]] : RunSpan();
        for_each_difference(previous, line, [&](Run changed) {
            for (Id member = changed.begin; member < changed.end; ++member) {
                Id& since = open_since[member];
                if (since != none) found.push_back({member, {since, position}});
                since = since == none ? position : none;
            }
        });
        if (found.size() > budget) return std::nullopt;
        previous = line;
    }
    return Lists<Run>::group(list_of.size(), [&](auto put) {
        for (const auto& [member, run] : found) put(list_of[member], run);
    });
}

}  // namespace alga::detail
