#pragma once

#include "detail/warm_up.hpp"

#include <alga/detail/buffer.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace alga::detail {

/// Equal cells of raw memory that never move, numbered by ids. The lowest free id is always the
/// next one taken, so a bulk build lies in sequence and the high chunks empty out and are freed.
class Slab {
public:
    Slab(std::size_t cell_bytes, std::size_t alignment, unsigned chunk_bits);
    Slab(const Slab&) = delete;
    Slab& operator=(const Slab&) = delete;
    ~Slab();

    [[nodiscard]] Id take() {
        if (cursor_ == free_[0].size() || free_[0][cursor_] == 0) advance();
        std::uint64_t& word = free_[0][cursor_];
        const auto id = static_cast<Id>(cursor_ * 64 + std::countr_zero(word));
        if (population_[id >> chunk_bits_] == 0) open_chunk(id >> chunk_bits_);
        ++population_[id >> chunk_bits_];
        ++size_;
        word &= word - 1;
        if (word == 0) mark_full(cursor_);
        return id;
    }

    void give_back(Id id) noexcept;

    /// While on, the chunk after the last one opened is made ready on another core.
    void expect_many(bool on) noexcept;

    [[nodiscard]] bool in_use(Id id) const {
        return id / 64 < free_[0].size() && ((free_[0][id / 64] >> (id % 64)) & 1) == 0;
    }

    [[nodiscard]] std::byte* cell(Id id) const {
        return chunks_[id >> chunk_bits_] + (id & ((Id{1} << chunk_bits_) - 1)) * cell_bytes_;
    }

    /// After this the list of chunks never moves, so a cell in use can be read without a lock.
    /// Returns that list.
    std::byte* const* pin_chunk_list();

    [[nodiscard]] std::size_t size() const { return size_; }

    /// No id in use is as large as this.
    [[nodiscard]] std::size_t bound() const { return free_[0].size() * 64; }

private:
    void advance();
    void extend();
    void mark_free(std::size_t word) noexcept;
    void mark_full(std::size_t word) noexcept;
    void open_chunk(std::size_t chunk);
    void close_chunk(std::size_t chunk) noexcept;

    std::size_t cell_bytes_;
    std::size_t alignment_;
    unsigned chunk_bits_;
    std::vector<std::byte*> chunks_;
    std::vector<Id> population_;
    std::byte* spare_ = nullptr;  ///< Spares a graph at a chunk's edge an allocation per node.
    bool expects_many_ = false;
    WarmUp warming_spare_;

    /// A bit per free id, then twice a bit per word below that has any.
    std::array<std::vector<std::uint64_t>, 3> free_;
    std::size_t cursor_ = 0;  ///< No word of free_[0] before this one has a free id.
    std::size_t size_ = 0;
};

}  // namespace alga::detail
