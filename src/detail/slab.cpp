#include "detail/slab.hpp"

#include <algorithm>
#include <utility>

namespace alga::detail {
namespace {

std::uint64_t bit(std::size_t index) { return std::uint64_t{1} << (index % 64); }

}  // namespace

Slab::Slab(std::size_t cell_bytes, std::size_t alignment, unsigned chunk_bits)
    : cell_bytes_(cell_bytes), alignment_(alignment), chunk_bits_(chunk_bits) {}

Slab::~Slab() {
    for (std::size_t chunk = 0; chunk < chunks_.size(); ++chunk) close_chunk(chunk);
    if (spare_ != nullptr) free_block(spare_, cell_bytes_ << chunk_bits_, alignment_);
}

std::byte* const* Slab::pin_chunk_list() {
    chunks_.reserve((id_limit >> chunk_bits_) + 1);
    return chunks_.data();
}

void Slab::give_back(Id id) noexcept {
    const std::size_t word = id / 64;
    if (free_[0][word] == 0) mark_free(word);
    free_[0][word] |= bit(id);
    cursor_ = std::min(cursor_, word);
    --size_;
    if (--population_[id >> chunk_bits_] == 0) close_chunk(id >> chunk_bits_);
}

void Slab::advance() {
    for (std::size_t top = cursor_ / 4096; top < free_[2].size(); ++top) {
        if (free_[2][top] == 0) continue;
        const std::size_t middle = top * 64 + std::countr_zero(free_[2][top]);
        cursor_ = middle * 64 + std::countr_zero(free_[1][middle]);
        return;
    }
    extend();
}

/// Adds 64 ids. The bitmap that defines them grows last, so a failure leaves the slab as it was.
void Slab::extend() {
    const std::size_t word = free_[0].size();
    const std::size_t chunks = ((word * 64 + 63) >> chunk_bits_) + 1;
    chunks_.resize(chunks, nullptr);
    population_.resize(chunks, 0);
    free_[2].resize(word / 4096 + 1, 0);
    free_[1].resize(word / 64 + 1, 0);
    free_[0].push_back(~std::uint64_t{0});
    mark_free(word);
    cursor_ = word;
}

void Slab::mark_free(std::size_t word) noexcept {
    free_[1][word / 64] |= bit(word);
    free_[2][word / 4096] |= bit(word / 64);
}

void Slab::mark_full(std::size_t word) noexcept {
    free_[1][word / 64] &= ~bit(word);
    if (free_[1][word / 64] == 0) free_[2][word / 4096] &= ~bit(word / 64);
}

void Slab::expect_many(bool on) noexcept {
    expects_many_ = on;
    warming_spare_ = {};
}

void Slab::open_chunk(std::size_t chunk) {
    const std::size_t bytes = cell_bytes_ << chunk_bits_;
    const auto allocate = [&] {
        return static_cast<std::byte*>(allocate_block(bytes, alignment_));
    };
    if (spare_ == nullptr) spare_ = allocate();
    chunks_[chunk] = std::exchange(spare_, expects_many_ ? allocate() : nullptr);
    if (expects_many_) warming_spare_ = WarmUp(spare_, bytes);
}

void Slab::close_chunk(std::size_t chunk) noexcept {
    if (spare_ != nullptr) free_block(spare_, cell_bytes_ << chunk_bits_, alignment_);
    spare_ = std::exchange(chunks_[chunk], nullptr);
}

}  // namespace alga::detail
