#pragma once

#include <alga/detail/buffer.hpp>
#include <alga/solve/search_options.hpp>

#include <memory>

namespace alga::detail {

/// How long a stopped search may go on with a stage that has no answer to give.
inline constexpr std::chrono::duration<double> patience_with_a_stage{0.1};

/// The same for its first answer, without which it has only a useless one. A large graph gets about
/// the time that it took to build.
[[nodiscard]] inline std::chrono::duration<double> patience_with_first_answer(std::size_t size) {
    return std::chrono::duration<double>(0.4 + 5e-8 * static_cast<double>(size));
}

/// The steps that a search has left, and its link to the caller: it watches the time limit and
/// `should_stop`, and passes progress on. For the calling thread only.
class Effort {
public:
    enum class Aim { fewest, most };

    /// For work that only an InterruptCheck cuts short.
    Effort() : Effort({.effort = UINT64_MAX}, Aim::fewest, 0, 0) {}

    /// `usual` is the default for all but small graphs.
    Effort(const SearchOptions& options, Aim aim, std::uint64_t usual, Id vertices);

    [[nodiscard]] std::uint64_t left() const { return watch_->is_stopped ? 0 : left_; }
    [[nodiscard]] bool is_over() const { return left() == 0; }

    /// Whether the caller wants the answer now.
    [[nodiscard]] bool is_stopped() const { return watch_->is_stopped; }

    /// Runs `work`, and returns whether it finished. If the search is stopped and `work` has still
    /// not returned after `patience`, an exception ends it at its next `interruption_point` or
    /// `spend`. So stages that know nothing of efforts, such as counting degrees, stop too.
    bool attempt(std::chrono::duration<double> patience, const std::function<void()>& work);

    void spend(std::uint64_t steps) {
        left_ -= std::min(left_, steps);
        watch_->unwatched += steps;
        if (watch_->unwatched > 1 << 22) look_up();
    }

    /// Moves that many steps into an effort of their own.
    [[nodiscard]] Effort split(std::uint64_t steps);

    /// Takes back the steps that such a part has not spent.
    void take_back(Effort& part) { left_ += std::exchange(part.left_, 0); }

    /// Returns one that is watched alike, and costs this one nothing.
    [[nodiscard]] Effort uncounted() const;

    /// Tells the caller of an answer and a bound, if either is news, and stops at the target.
    void report(Id size, Id bound);

    /// The same for a search of part of the graph, whose bounds say nothing of the whole.
    void report(Id size);

    /// From now on, each size that this effort reports stands for one that is `count` larger.
    void set_aside(Id count) { set_aside_ += count; }

    /// Makes `report` do nothing, for a search that serves another.
    void mute() { is_muted_ = true; }

private:
    using Clock = std::chrono::steady_clock;

    struct Watch {
        SearchOptions options;
        Aim aim;
        SearchProgress known;
        bool has_reported = false;
        Clock::time_point start = Clock::now();
        Clock::time_point stopped_at{};
        std::uint64_t unwatched = 0;
        bool is_stopped = false;
        bool is_in_callback = false;
    };

    void look_up();
    void ask_caller();
    void stop();

    std::shared_ptr<Watch> watch_;
    std::uint64_t left_;
    Id set_aside_ = 0;
    bool is_muted_ = false;
};

}  // namespace alga::detail
