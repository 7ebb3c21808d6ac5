#include "detail/vectors.hpp"

#include <atomic>

namespace alga::detail {
namespace {

std::atomic<unsigned> widest_vector = 64;

}  // namespace

void limit_vector_bytes(unsigned bytes) { widest_vector = bytes; }

unsigned usable_vector_bytes() {
#ifdef __x86_64__
    if (widest_vector >= 64 && __builtin_cpu_supports("avx512f")) return 64;
    if (widest_vector >= 32 && __builtin_cpu_supports("avx2")) return 32;
#endif
    return 16;
}

}  // namespace alga::detail
