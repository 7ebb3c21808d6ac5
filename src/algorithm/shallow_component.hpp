#pragma once

#include <alga/detail/program.hpp>

namespace alga::detail {

/// The strongly connected component of `vertex`, if all that it reaches and all that reaches it lie
/// within a few edges; otherwise nothing. Two passes over the program for each of those edges.
[[nodiscard]] Buffer<Id> shallow_component(const Program& program, Id vertex);

}  // namespace alga::detail
