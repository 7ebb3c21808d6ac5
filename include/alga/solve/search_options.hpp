#pragma once

#include <alga/circuit/construction.hpp>

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>

namespace alga {

/// How hard a heuristic search tries. It ends sooner if its answer is proved best. With the same
/// effort and seed it gives the same answer, unless the time limit or `should_stop` ends it.
struct SearchOptions {
    /// In steps of about a nanosecond's work, spent after a first answer. The default is a few
    /// seconds' worth, and less below 200 vertices.
    std::optional<std::uint64_t> effort{};
    std::uint64_t seed = default_seed;

    /// These two end the search with the best answer so far, once there is one. `should_stop` is
    /// asked on the calling thread many times a second, and may also throw.
    std::optional<std::chrono::duration<double>> time_limit{};
    std::function<bool()> should_stop{};
};

}  // namespace alga
