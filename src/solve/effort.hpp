#pragma once

#include <alga/detail/buffer.hpp>
#include <alga/solve/search_options.hpp>

#include <memory>

namespace alga::detail {

/// The steps that a search has left, and the watch for its time limit and for a stop. For the
/// calling thread only.
class Effort {
public:
    /// For work that is never cut short.
    Effort() : Effort({.effort = UINT64_MAX}, 0, 0) {}

    /// `usual` is the default for all but small graphs.
    Effort(const SearchOptions& options, std::uint64_t usual, Id vertices);

    [[nodiscard]] std::uint64_t left() const { return watch_->is_stopped ? 0 : left_; }
    [[nodiscard]] bool is_over() const { return left() == 0; }
    [[nodiscard]] bool is_stopped() const { return watch_->is_stopped; }

    void spend(std::uint64_t steps) {
        left_ -= std::min(left_, steps);
        watch_->unwatched += steps;
        if (watch_->unwatched > 1 << 22) look_up();
    }

    /// Moves that many steps into an effort of their own.
    [[nodiscard]] Effort split(std::uint64_t steps);

    /// One that is watched alike, and costs this one nothing.
    [[nodiscard]] Effort uncounted() const;

private:
    struct Watch {
        SearchOptions options;
        std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
        std::uint64_t unwatched = 0;
        bool is_stopped = false;
    };

    void look_up();

    std::shared_ptr<Watch> watch_;
    std::uint64_t left_;
};

}  // namespace alga::detail
