#pragma once

#include "detail/locks.hpp"

#include <atomic>
#include <concepts>
#include <memory>
#include <mutex>

namespace alga::detail {

/// A value that is made at first need, once, and from then on read without a lock.
template <std::destructible T>
class Lazy {
public:
    Lazy() = default;
    Lazy(const Lazy&) = delete;
    Lazy& operator=(const Lazy&) = delete;
    ~Lazy() { delete value_.load(std::memory_order_relaxed); }

    /// Null if it is not made yet.
    [[nodiscard]] const T* peek() const { return value_.load(std::memory_order_acquire); }

    /// If `make` throws, the next call tries again. A thread that must not wait for another's
    /// `make` runs its own.
    template <std::invocable Make>
    const T& get(Make make, bool may_wait = true) const {
        if (const T* value = peek()) return *value;
        std::unique_lock lock(making_, std::defer_lock);
        if (may_wait) lock.lock();
        if (const T* value = peek()) return *value;
        std::unique_ptr<const T> made(new T(make()));
        const T* earlier = nullptr;
        return value_.compare_exchange_strong(earlier, made.get()) ? *made.release() : *earlier;
    }

    /// Keeps `value` unless there is one already.
    const T& offer(T value) const {
        return get([&] { return std::move(value); }, false);
    }

private:
    mutable std::atomic<const T*> value_ = nullptr;
    mutable MakingLock making_;
};

}  // namespace alga::detail
