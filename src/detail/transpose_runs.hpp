#pragma once

#include "detail/lists.hpp"
#include "detail/runs.hpp"

#include <optional>
#include <span>

namespace alga::detail {

/// Transposes a matrix given as runs, in time linear in the runs before and after. Gives up if
/// there would be more than `budget`. Its line at position p is `lines[line_at[p]]`, and the member
/// q of a line becomes the list `list_of[q]` of the result.
[[nodiscard]] std::optional<Lists<Run>> transpose_runs(const Lists<Run>& lines,
                                                       std::span<const Id> line_at,
                                                       std::span<const Id> list_of,
                                                       std::size_t budget);

}  // namespace alga::detail
