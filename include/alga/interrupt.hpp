#pragma once

#include <functional>

namespace alga {

/// Lets a program end long calls. While an InterruptCheck lives, the library's long loops on the
/// thread that made it call `check` many times a second. Whatever `check` throws leaves the call,
/// and every graph stays valid. `check` must be quick and must not use alga. If several are alive
/// on one thread, the newest is asked.
class InterruptCheck {
public:
    explicit InterruptCheck(std::function<void()> check);
    InterruptCheck(const InterruptCheck&) = delete;
    InterruptCheck& operator=(const InterruptCheck&) = delete;
    ~InterruptCheck();

private:
    std::function<void()> check_;
    const std::function<void()>* outer_;
};

namespace detail {

/// Calls this thread's check, if it has one, and so may throw. A loop that can run for long calls
/// this at least every few milliseconds, but not for every element.
void interruption_point();

}  // namespace detail
}  // namespace alga
