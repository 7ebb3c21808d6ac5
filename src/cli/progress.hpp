#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <string>
#include <thread>

namespace alga::cli {

/// Standard error while a command runs. On a terminal, once a second has passed, its last line
/// shows what is being done and for how long.
class Progress {
public:
    Progress();
    Progress(const Progress&) = delete;
    ~Progress();

    /// An empty `activity` clears the line, as it must be before results reach the terminal.
    void show(std::string activity);
    /// Adds a percentage to the activity.
    void advance(std::uint64_t done, std::uint64_t size);
    /// Adds how far the activity has come, such as "31 colours so far".
    void advance(const std::string& state);
    void note(const std::string& text);

private:
    void tick();
    void clear();

    std::mutex mutex_;
    std::condition_variable wake_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::string activity_;
    std::string share_;
    bool visible_ = false;
    bool ended_ = false;
    std::thread ticker_;
};

}  // namespace alga::cli
