#include "detail/transpose_runs.hpp"

#include <functional>

namespace alga::detail {

// A run of the result begins or ends exactly where one line differs from the line before.
std::optional<Lists<Run>> transpose_runs(const Lists<Run>& lines, std::span<const Id> line_at,
                                         std::span<const Id> list_of, std::size_t budget) {
    struct Found {
        Id member;
        Run run;
    };
    const auto for_each_change = [&](auto visit) {
        RunSpan previous;
        constexpr Id lookahead = 8;
        for (Id position = 0; position <= line_at.size(); ++position) {
            if (position + 2 * lookahead < line_at.size()) {
                prefetch(&lines.starts[line_at[position + 2 * lookahead]]);
                prefetch(lines[line_at[position + lookahead]].data());
            }
            const RunSpan line = position < line_at.size() ? lines[line_at[position]] : RunSpan();
            for_each_combined(previous, line, std::not_equal_to{},
                              [&](Run changed) { visit(position, changed); });
            previous = line;
        }
    };
    std::size_t changes = 0;
    for_each_change([&](Id /*position*/, Run changed) { changes += changed.end - changed.begin; });
    if (changes / 2 > budget) return std::nullopt;

    Buffer<Found> found;
    found.reserve(changes / 2);
    Buffer<Id> open_since(list_of.size(), none);
    for_each_change([&](Id position, Run changed) {
        for (Id member = changed.begin; member < changed.end; ++member) {
            Id& since = open_since[member];
            if (since != none) found.push_back({member, {since, position}});
            since = since == none ? position : none;
        }
    });
    return Lists<Run>::group(list_of.size(), [&](auto put) {
        for (const auto& [member, run] : found) put(list_of[member], run);
    });
}

}  // namespace alga::detail
