#pragma once

#include "circuit/pattern.hpp"

#include <alga/detail/program.hpp>

#include <optional>

namespace alga::detail {

/// The graph without the edges `lost`, keeping all steps but those above their ends, and regular if
/// it was. It needs no rows. Nothing if it would make more than `most_new` steps.
[[nodiscard]] std::optional<Program> remove_in_place(const Program& program, const Pattern& lost,
                                                     std::size_t most_new);

}  // namespace alga::detail
