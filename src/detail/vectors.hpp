#pragma once

#include <concepts>

namespace alga::detail {

/// The widest vectors that this processor has and `limit_vector_bytes` allows: 16, 32 or 64.
[[nodiscard]] unsigned usable_vector_bytes();

#ifdef __x86_64__
template <std::invocable Work>
[[gnu::target("avx512f,avx512vpopcntdq,popcnt"), gnu::flatten]] auto run_with_avx512(Work work) {
    return work();
}

template <std::invocable Work>
[[gnu::target("avx2,popcnt"), gnu::flatten]] auto run_with_avx2(Work work) {
    return work();
}
#endif

/// Runs `work`, with all that it calls compiled for the widest vectors at hand.
template <std::invocable Work>
auto with_wide_vectors(Work work) {
#ifdef __x86_64__
    const unsigned bytes = usable_vector_bytes();
    if (bytes >= 64 && __builtin_cpu_supports("avx512vpopcntdq")) return run_with_avx512(work);
    if (bytes >= 32) return run_with_avx2(work);
#endif
    return work();
}

}  // namespace alga::detail
