#include "solve/effort.hpp"

#include <alga/error.hpp>

#include <algorithm>

namespace alga::detail {

Effort::Effort(const SearchOptions& options, std::uint64_t usual, Id vertices)
    : watch_(std::make_shared<Watch>(Watch{options})) {
    if (options.time_limit && !(options.time_limit->count() >= 0)) {
        throw InvalidArgument("the time limit must be a number of seconds from 0 on");
    }
    constexpr std::uint64_t large = 200;
    const std::uint64_t n = std::min<std::uint64_t>(vertices, large);
    left_ = options.effort.value_or(usual / (large * large * large) * n * n * n);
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

void Effort::look_up() {
    const SearchOptions& options = watch_->options;
    watch_->unwatched = 0;
    watch_->is_stopped |= options.should_stop && options.should_stop();
    watch_->is_stopped |= options.time_limit &&
                          std::chrono::steady_clock::now() - watch_->start >= *options.time_limit;
}

}  // namespace alga::detail
