#pragma once

#include <alga/detail/buffer.hpp>

#include <vector>

namespace alga::detail {

/// The ids begin .. end-1. A set is a list of runs, ascending, with a gap between any two.
struct Run {
    Id begin;
    Id end;
    friend bool operator==(Run, Run) = default;
};
using Runs = std::vector<Run>;

}  // namespace alga::detail
