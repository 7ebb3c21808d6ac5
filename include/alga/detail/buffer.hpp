#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <new>
#include <utility>
#include <vector>

namespace alga::detail {

/// Numbers nodes, wires, rows and vertex ranks.
using Id = std::uint32_t;
inline constexpr Id none = UINT32_MAX;

/// Every count of ids stays below this, which leaves two bits of an Id for flags.
inline constexpr Id id_limit = Id{1} << 30;

/// Like operator new, but a large block asks for huge pages and goes back to the system when it is
/// freed. Page faults and TLB misses are most of the cost of a pass over a large DAG.
[[nodiscard]] void* allocate_block(std::size_t bytes, std::size_t alignment);
void free_block(void* block, std::size_t bytes, std::size_t alignment) noexcept;

template <std::destructible T>
struct BlockAllocator {
    using value_type = T;

    BlockAllocator() = default;
    template <std::destructible U>
    BlockAllocator(const BlockAllocator<U>& /*other*/) noexcept {}

    [[nodiscard]] T* allocate(std::size_t count) {
        return static_cast<T*>(allocate_block(count * sizeof(T), alignof(T)));
    }
    void deallocate(T* block, std::size_t count) noexcept {
        free_block(block, count * sizeof(T), alignof(T));
    }
    template <std::default_initializable U>
    void construct(U* place) {
        ::new (static_cast<void*>(place)) U;
    }
    friend bool operator==(BlockAllocator, BlockAllocator) = default;
};

/// A vector for large flat arrays. `Buffer<Id>(n)` and `resize(n)` leave new elements unwritten.
template <std::destructible T>
using Buffer = std::vector<T, BlockAllocator<T>>;

inline void prefetch(const void* address) noexcept {
    __builtin_prefetch(address);
    // GCC takes a function that only prefetches for one without effect, and removes its calls.
    __asm__ volatile("");
}

}  // namespace alga::detail
