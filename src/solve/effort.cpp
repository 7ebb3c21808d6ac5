#include "solve/effort.hpp"

#include <alga/error.hpp>
#include <alga/interrupt.hpp>

#include <algorithm>
#include <cmath>

namespace alga::detail {

Effort::Effort(const SearchOptions& options, Aim aim, std::uint64_t usual, Id vertices)
    : watch_(std::make_shared<Watch>(Watch{
          options, aim,
          aim == Aim::fewest ? SearchProgress{UINT64_MAX, 0} : SearchProgress{0, vertices}})) {
    if (options.time_limit && !(options.time_limit->count() >= 0)) {
        throw InvalidArgument("the time limit must be a number of seconds from 0 on");
    }
    constexpr std::uint64_t large = 200;
    const std::uint64_t n = std::min<std::uint64_t>(vertices, large);
    const bool is_timed = options.time_limit && std::isfinite(options.time_limit->count());
    left_ = options.effort.value_or(is_timed ? UINT64_MAX
                                             : usual / (large * large * large) * n * n * n);
    look_up();
}

Effort Effort::split(std::uint64_t steps) {
    Effort part = *this;
    part.left_ = std::min(left_, steps);
    left_ -= part.left_;
    return part;
}

Effort Effort::uncounted() const {
    Effort other = *this;
    other.left_ = UINT64_MAX;
    return other;
}

void Effort::report(Id size, Id bound) {
    if (is_muted_) return;
    Watch& watch = *watch_;
    const auto is_better = [&](std::uint64_t a, std::uint64_t b) {
        return watch.aim == Aim::fewest ? a < b : a > b;
    };
    SearchProgress& known = watch.known;
    bool is_news = !std::exchange(watch.has_reported, true);
    if (is_better(size + set_aside_, known.size)) {
        known.size = size + set_aside_;
        is_news = true;
    }
    if (is_better(known.bound, bound)) {
        known.bound = bound;
        is_news = true;
    }
    if (!is_news) return;
    const auto& target = watch.options.target;
    if (target && (!is_better(*target, known.size) || is_better(*target, known.bound))) stop();
    watch.is_in_callback = true;
    if (watch.options.on_progress) watch.options.on_progress(known);
    watch.is_in_callback = false;
}

void Effort::report(Id size) { report(size, static_cast<Id>(watch_->known.bound)); }

void Effort::stop() {
    if (!std::exchange(watch_->is_stopped, true)) watch_->stopped_at = Clock::now();
}

void Effort::look_up() {
    watch_->unwatched = 0;
    interruption_point();
    ask_caller();
}

void Effort::ask_caller() {
    Watch& watch = *watch_;
    const SearchOptions& options = watch.options;
    if (watch.is_stopped) return;
    watch.is_in_callback = true;
    if ((options.should_stop && options.should_stop()) ||
        (options.time_limit && Clock::now() - watch.start >= *options.time_limit)) {
        stop();
    }
    watch.is_in_callback = false;
}

bool Effort::attempt(std::chrono::duration<double> patience, const std::function<void()>& work) {
    struct Overdue {};
    const InterruptCheck check([&] {
        // A callback may use the library, and must not be cut short.
        if (watch_->is_in_callback) return;
        ask_caller();
        if (is_stopped() && Clock::now() - watch_->stopped_at >= patience) throw Overdue();
    });
    try {
        work();
        return true;
    } catch (const Overdue&) {
        return false;
    }
}

}  // namespace alga::detail
