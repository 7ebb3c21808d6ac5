// Included by tile_kernel.cpp once per instruction set, in a namespace that has `vector_bytes` and
// with ALGA_TARGET defined. A template would not do: GCC picks the code for a vector comparison
// where it is written, not where it is inlined.

/// Must agree, bit for bit, with the operations in semigroups.hpp.
template <std::regular T, LaneOp Op, std::semiregular Vector>
ALGA_TARGET inline void combine(Vector& a, const Vector& b) {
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

template <std::regular T, LaneOp Op>
ALGA_TARGET void run(const TileSchedule& schedule, const Tile& tile) {
    using Vector = typename VectorOf<T, vector_bytes>::Type;
    constexpr std::size_t count = tile_bytes / vector_bytes;
    const auto [in, in_stride, out, out_stride, bytes, slots] = tile;
    const bool is_full = bytes == tile_bytes;

    for (Id row = 0; row < schedule.inputs; ++row) {
        std::byte* const slot = slots + row * tile_bytes;
        if (is_full) {
            if (row + rows_ahead < schedule.inputs) {
                prefetch_strip<false>(in + (row + rows_ahead) * in_stride);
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
        if (is_full && end - at > rows_ahead && at[rows_ahead].row != none) {
            prefetch_strip<true>(out + at[rows_ahead].row * out_stride);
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
                std::memcpy(out + row * out_stride + i * vector_bytes, &value, vector_bytes);
            }
        }
    }
}
