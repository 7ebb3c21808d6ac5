#pragma once

#include <alga/detail/program.hpp>

namespace alga::detail {

/// The strongly connected component of `vertex`, if all that it reaches and all that reaches it lie
/// within a few edges; otherwise an empty list. Each edge of distance costs two passes.
[[nodiscard]] Buffer<Id> shallow_component(const Program& program, Id vertex);

}  // namespace alga::detail
