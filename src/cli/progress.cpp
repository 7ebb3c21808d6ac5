#include "cli/progress.hpp"

#include <unistd.h>

#include <cstdio>
#include <system_error>
#include <utility>

namespace alga::cli {

using namespace std::chrono_literals;

Progress::Progress() {
    if (::isatty(STDERR_FILENO) == 0) return;
    try {
        ticker_ = std::thread([this] { tick(); });
    } catch (const std::system_error&) {
        // The work can go on unseen.
    }
}

Progress::~Progress() {
    {
        const std::lock_guard lock(mutex_);
        ended_ = true;
        clear();
    }
    wake_.notify_one();
    if (ticker_.joinable()) ticker_.join();
}

void Progress::show(std::string activity) {
    const std::lock_guard lock(mutex_);
    activity_ = std::move(activity);
    share_.clear();
    clear();
}

void Progress::advance(std::uint64_t done, std::uint64_t size) {
    const std::lock_guard lock(mutex_);
    share_ = done >= size ? "" : " " + std::to_string(100 * done / size) + "%";
}

void Progress::advance(const std::string& state) {
    const std::lock_guard lock(mutex_);
    share_ = ", " + state;
}

void Progress::note(const std::string& text) {
    const std::lock_guard lock(mutex_);
    clear();
    std::fprintf(stderr, "alga: note: %s\n", text.c_str());
}

void Progress::tick() {
    std::unique_lock lock(mutex_);
    for (auto pause = 1000ms; !wake_.wait_for(lock, pause, [&] { return ended_; }); pause = 200ms) {
        if (activity_.empty()) continue;
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
        std::fprintf(stderr, "\ralga: %s%s, %.1f s\x1B[K", activity_.c_str(), share_.c_str(),
                     elapsed.count());
        visible_ = true;
    }
}

void Progress::clear() {
    if (std::exchange(visible_, false)) std::fputs("\r\x1B[K", stderr);
}

}  // namespace alga::cli
