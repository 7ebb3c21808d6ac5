#include "detail/platform.hpp"

#include <alga/detail/buffer.hpp>

#include <sys/mman.h>

#include <cstdint>

// Large blocks bypass malloc, which would keep them after they are freed.

#if defined(__SANITIZE_ADDRESS__)
#define ALGA_CHECKS_HEAP_BOUNDS
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ALGA_CHECKS_HEAP_BOUNDS
#endif
#endif

namespace alga::detail {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;

bool is_mapped([[maybe_unused]] std::size_t bytes) {
#ifdef ALGA_CHECKS_HEAP_BOUNDS
    return false;
#else
    return bytes >= huge_page;
#endif
}

std::size_t whole_pages(std::size_t bytes) {
    return (bytes + huge_page - 1) / huge_page * huge_page;
}

/// Maps one page too many, and trims both ends to get the alignment.
void* map_block(std::size_t bytes) {
    const std::size_t length = whole_pages(bytes);
    void* const mapped = mmap(nullptr, length + huge_page, PROT_READ | PROT_WRITE,
                              MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) throw std::bad_alloc();
    const auto address = reinterpret_cast<std::uintptr_t>(mapped);
    const std::size_t before = whole_pages(address) - address;
    std::byte* const block = static_cast<std::byte*>(mapped) + before;
    if (before > 0) munmap(mapped, before);
    munmap(block + length, huge_page - before);
    ask_for_huge_pages(block, bytes / huge_page * huge_page);
    return block;
}

}  // namespace

void* allocate_block(std::size_t bytes, std::size_t alignment) {
    if (is_mapped(bytes)) return map_block(bytes);
    if (alignment <= __STDCPP_DEFAULT_NEW_ALIGNMENT__) return ::operator new(bytes);
    return ::operator new(bytes, std::align_val_t{alignment});
}

void free_block(void* block, std::size_t bytes, std::size_t alignment) noexcept {
    if (is_mapped(bytes)) {
        munmap(block, whole_pages(bytes));
    } else if (alignment <= __STDCPP_DEFAULT_NEW_ALIGNMENT__) {
        ::operator delete(block);
    } else {
        ::operator delete(block, std::align_val_t{alignment});
    }
}

}  // namespace alga::detail
