#include <alga/detail/buffer.hpp>

#include <algorithm>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace alga::detail {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;

bool is_large(std::size_t bytes) { return bytes >= 2 * huge_page; }

std::size_t alignment_for(std::size_t bytes, std::size_t alignment) {
    return is_large(bytes) ? std::max(alignment, huge_page) : alignment;
}

}  // namespace

void* allocate_block(std::size_t bytes, std::size_t alignment) {
    alignment = alignment_for(bytes, alignment);
    if (alignment <= __STDCPP_DEFAULT_NEW_ALIGNMENT__) return ::operator new(bytes);
    void* const block = ::operator new(bytes, std::align_val_t{alignment});
#ifdef __linux__
    if (is_large(bytes)) madvise(block, bytes / huge_page * huge_page, MADV_HUGEPAGE);
#endif
    return block;
}

void free_block(void* block, std::size_t bytes, std::size_t alignment) noexcept {
    alignment = alignment_for(bytes, alignment);
    if (alignment <= __STDCPP_DEFAULT_NEW_ALIGNMENT__) return ::operator delete(block);
#ifdef __linux__
    // malloc would keep blocks of up to 32 MiB for itself.
    constexpr std::size_t largest_page = std::size_t{64} << 10;
    if (is_large(bytes)) madvise(block, bytes / largest_page * largest_page, MADV_DONTNEED);
#endif
    ::operator delete(block, std::align_val_t{alignment});
}

}  // namespace alga::detail
