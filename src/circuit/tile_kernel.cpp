#include "circuit/tile_kernel.hpp"

#include <atomic>
#include <concepts>
#include <cstdint>
#include <cstring>

// One kernel, written with the compiler's vector types and inlined into a function per instruction
// set. Vectors are passed by reference only, so no call depends on the vector ABI.

namespace alga::detail {
namespace {

std::atomic<unsigned> widest_vector = 64;

template <std::regular T, std::size_t Bytes>
struct VectorOf {
    using Type __attribute__((vector_size(Bytes), may_alias)) = T;
};

/// Must agree, bit for bit, with the operations in semigroups.hpp.
template <std::regular T, LaneOp Op, std::semiregular Vector>
[[gnu::always_inline]] inline void combine(Vector& a, const Vector& b) {
    if constexpr (Op == LaneOp::sum) {
        a += b;
    } else if constexpr (Op == LaneOp::min || Op == LaneOp::max) {
        Vector best;
        if constexpr (Op == LaneOp::min) best = a < b ? a : b;
        if constexpr (Op == LaneOp::max) best = b < a ? a : b;
        if constexpr (std::floating_point<T>) {
            best = a != a ? a : best;  // NOLINT(misc-redundant-expression)
        }
        a = best;
    } else if constexpr (Op == LaneOp::bit_or) {
        a |= b;
    } else if constexpr (Op == LaneOp::bit_and) {
        a &= b;
    } else {
        a ^= b;
    }
}

/// Rows are far apart, so the processor does not see the next one coming.
constexpr Id lookahead = 12;

template <bool ForWriting>
[[gnu::always_inline]] inline void prefetch_strip(const std::byte* strip) {
    for (std::size_t i = 0; i < tile_bytes; i += 64) __builtin_prefetch(strip + i, ForWriting);
    __builtin_prefetch(strip + tile_bytes - 1, ForWriting);
}

template <std::regular T, LaneOp Op, std::size_t Bytes>
[[gnu::always_inline]] inline void run(const TileSchedule& schedule, const Tile& tile) {
    using Vector = typename VectorOf<T, Bytes>::Type;
    constexpr std::size_t count = tile_bytes / Bytes;
    const auto [in, in_stride, out, out_stride, bytes, slots] = tile;
    const bool is_full = bytes == tile_bytes;

    for (Id row = 0; row < schedule.inputs; ++row) {
        std::byte* const slot = slots + row * tile_bytes;
        if (is_full) {
            if (row + lookahead < schedule.inputs) {
                prefetch_strip<false>(in + (row + lookahead) * in_stride);
            }
            std::memcpy(slot, in + row * in_stride, tile_bytes);
        } else {
            std::memcpy(slot, in + row * in_stride, bytes);
            std::memset(slot + bytes, 0, tile_bytes - bytes);
        }
    }

    const Id* operand = schedule.operands.data();
    const TileSchedule::Instruction* const end =
        schedule.instructions.data() + schedule.instructions.size();
    for (const auto* at = schedule.instructions.data(); at != end; ++at) {
        if (is_full && end - at > lookahead && at[lookahead].row != none) {
            prefetch_strip<true>(out + at[lookahead].row * out_stride);
        }
        const auto [operand_count, slot, row] = *at;
        Vector sum[count];
        const auto* term = reinterpret_cast<const Vector*>(slots + *operand++ * tile_bytes);
#pragma GCC unroll 16
        for (std::size_t i = 0; i < count; ++i) sum[i] = term[i];
        for (Id left = operand_count - 1; left > 0; --left) {
            term = reinterpret_cast<const Vector*>(slots + *operand++ * tile_bytes);
#pragma GCC unroll 16
            for (std::size_t i = 0; i < count; ++i) combine<T, Op>(sum[i], term[i]);
        }

        // A narrow last strip goes out through the spare slot.
        const bool is_direct = row != none && is_full;
        if (slot != none || !is_direct) {
            std::byte* const kept =
                slots + (slot != none ? slot : schedule.slot_count) * tile_bytes;
#pragma GCC unroll 16
            for (std::size_t i = 0; i < count; ++i) reinterpret_cast<Vector*>(kept)[i] = sum[i];
            if (row != none && !is_full) std::memcpy(out + row * out_stride, kept, bytes);
        }
        if (is_direct) {
#pragma GCC unroll 16
            for (std::size_t i = 0; i < count; ++i) {
                const Vector value = sum[i];
                std::memcpy(out + row * out_stride + i * Bytes, &value, Bytes);
            }
        }
    }
}

template <std::regular T, LaneOp Op>
void run_16(const TileSchedule& schedule, const Tile& tile) {
    run<T, Op, 16>(schedule, tile);
}

#ifdef __x86_64__
template <std::regular T, LaneOp Op>
[[gnu::target("avx2")]] void run_32(const TileSchedule& schedule, const Tile& tile) {
    run<T, Op, 32>(schedule, tile);
}

template <std::regular T, LaneOp Op>
[[gnu::target("avx512f")]] void run_64(const TileSchedule& schedule, const Tile& tile) {
    run<T, Op, 64>(schedule, tile);
}
#endif

template <std::regular T, LaneOp Op>
TileKernel widest() {
#ifdef __x86_64__
    if (widest_vector >= 64 && __builtin_cpu_supports("avx512f")) return run_64<T, Op>;
    if (widest_vector >= 32 && __builtin_cpu_supports("avx2")) return run_32<T, Op>;
#endif
    return run_16<T, Op>;
}

/// Signed sums are made in the unsigned type, where they wrap.
template <std::regular T, std::regular Summand = T>
TileKernel arithmetic(LaneOp op) {
    if (op == LaneOp::min) return widest<T, LaneOp::min>();
    if (op == LaneOp::max) return widest<T, LaneOp::max>();
    return widest<Summand, LaneOp::sum>();
}

}  // namespace

void limit_vector_bytes(unsigned bytes) { widest_vector = bytes; }

TileKernel tile_kernel(Lane lane, LaneOp op) {
    switch (lane) {
        case Lane::f32:
            return arithmetic<float>(op);
        case Lane::f64:
            return arithmetic<double>(op);
        case Lane::i32:
            return arithmetic<std::int32_t, std::uint32_t>(op);
        case Lane::u32:
            return arithmetic<std::uint32_t>(op);
        case Lane::i64:
            return arithmetic<std::int64_t, std::uint64_t>(op);
        case Lane::u64:
            return arithmetic<std::uint64_t>(op);
        case Lane::bits:
            break;
    }
    if (op == LaneOp::bit_or) return widest<std::uint64_t, LaneOp::bit_or>();
    if (op == LaneOp::bit_and) return widest<std::uint64_t, LaneOp::bit_and>();
    return widest<std::uint64_t, LaneOp::bit_xor>();
}

}  // namespace alga::detail
