#pragma once

#include "solve/first_fit.hpp"

namespace alga::detail {

/// Nothing if the effort is stopped.
[[nodiscard]] std::optional<Partition> dsatur(const SimpleGraph& graph, Effort& effort);

}  // namespace alga::detail
