#include "circuit/tile_kernel.hpp"

#include "detail/vectors.hpp"

#include <concepts>
#include <cstdint>
#include <cstring>

namespace alga::detail {
namespace {

template <std::regular T, std::size_t Bytes>
struct VectorOf {
    using Type __attribute__((vector_size(Bytes), may_alias)) = T;
};

/// How many rows ahead to prefetch. Rows lie too far apart for the processor to do so itself.
constexpr Id rows_ahead = 12;

template <bool ForWriting>
[[gnu::always_inline]] inline void prefetch_strip(const std::byte* strip) {
    for (std::size_t i = 0; i < tile_bytes; i += 64) __builtin_prefetch(strip + i, ForWriting);
    __builtin_prefetch(strip + tile_bytes - 1, ForWriting);
}

namespace baseline {
constexpr std::size_t vector_bytes = 16;
#define ALGA_TARGET
#include "circuit/tile_loop.inc.hpp"
#undef ALGA_TARGET
}  // namespace baseline

#ifdef __x86_64__
namespace avx2 {
constexpr std::size_t vector_bytes = 32;
#define ALGA_TARGET [[gnu::target("avx2")]]
#include "circuit/tile_loop.inc.hpp"
#undef ALGA_TARGET
}  // namespace avx2

namespace avx512 {
constexpr std::size_t vector_bytes = 64;
#define ALGA_TARGET [[gnu::target("avx512f")]]
#include "circuit/tile_loop.inc.hpp"
#undef ALGA_TARGET
}  // namespace avx512
#endif

template <std::regular T, LaneOp Op>
TileKernel widest_kernel() {
#ifdef __x86_64__
    if (usable_vector_bytes() >= 64) return avx512::run<T, Op>;
    if (usable_vector_bytes() >= 32) return avx2::run<T, Op>;
#endif
    return baseline::run<T, Op>;
}

/// Signed sums are made in the unsigned type, where they wrap.
template <std::regular T, std::regular Summand = T>
TileKernel arithmetic_kernel(LaneOp op) {
    if (op == LaneOp::min) return widest_kernel<T, LaneOp::min>();
    if (op == LaneOp::max) return widest_kernel<T, LaneOp::max>();
    return widest_kernel<Summand, LaneOp::sum>();
}

}  // namespace

TileKernel tile_kernel(Lane lane, LaneOp op) {
    switch (lane) {
        case Lane::f32:
            return arithmetic_kernel<float>(op);
        case Lane::f64:
            return arithmetic_kernel<double>(op);
        case Lane::i32:
            return arithmetic_kernel<std::int32_t, std::uint32_t>(op);
        case Lane::u32:
            return arithmetic_kernel<std::uint32_t>(op);
        case Lane::i64:
            return arithmetic_kernel<std::int64_t, std::uint64_t>(op);
        case Lane::u64:
            return arithmetic_kernel<std::uint64_t>(op);
        case Lane::bits:
            break;
    }
    if (op == LaneOp::bit_or) return widest_kernel<std::uint64_t, LaneOp::bit_or>();
    if (op == LaneOp::bit_and) return widest_kernel<std::uint64_t, LaneOp::bit_and>();
    return widest_kernel<std::uint64_t, LaneOp::bit_xor>();
}

}  // namespace alga::detail
