#pragma once

#include <functional>

namespace alga {

namespace detail {

/// Calls this thread's checks, if it has any, and so may throw. A loop that can run for long calls
/// this at least every few milliseconds, but not for every element.
void interruption_point();

}  // namespace detail

/// Lets a program end long calls. While an InterruptCheck lives, the library's long loops on the
/// thread that made it call `check` many times a second. Whatever `check` throws leaves the call,
/// and every graph stays valid. The library may hold a lock at the time, so `check` must be quick,
/// must wait for nothing, and must not use alga. If several are alive on one thread, all are asked,
/// the newest first. Make each a local variable, so that they end in the reverse order.
class InterruptCheck {
public:
    explicit InterruptCheck(std::function<void()> check);
    InterruptCheck(const InterruptCheck&) = delete;
    InterruptCheck& operator=(const InterruptCheck&) = delete;
    ~InterruptCheck();

private:
    friend void detail::interruption_point();

    std::function<void()> check_;
    const InterruptCheck* outer_;
};

}  // namespace alga
