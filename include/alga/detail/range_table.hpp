#pragma once

#include <alga/detail/program.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace alga::detail {

/// Gates from which any range of a sequence is a few disjoint pieces, in order: the recursion of
/// Yao and of Alon and Schieber.
///
/// A level cuts the sequence into blocks and has each block's prefixes and suffixes. A range that
/// crosses blocks is a suffix, a run of whole blocks and a prefix; the run comes from a table on
/// the block sums that is allowed two pieces fewer. A range inside one block is left to the next
/// level, whose blocks are smaller.
///
///     pieces   1      2          3              4
///     gates    n^2    n log n    n log log n    n log* n
class RangeTable {
public:
    /// Adds to `circuit` the gates for all ranges of `terms` in at most `pieces` pieces.
    /// A term may be `none`. Two pieces is Lemma 3.
    RangeTable(Program& circuit, std::span<const Id> terms, unsigned pieces);

    /// Lemma 4: only the first level of the four-piece table, in O(n) gates. A range inside one
    /// block, touching neither of its ends, comes as single terms.
    [[nodiscard]] static RangeTable one_level(Program& circuit, std::span<const Id> terms,
                                              unsigned block_bits);

    /// Appends the pieces of [begin, end) to `pieces`.
    void cover(Id begin, Id end, std::vector<Id>& pieces) const;

    /// A bound on the gates per term of a table of `length` terms.
    [[nodiscard]] static std::size_t gates_per_term(std::size_t length, unsigned pieces);

    /// The least even number of pieces k that needs at most 2k gates per term. It is O(alpha(n)).
    [[nodiscard]] static unsigned balanced_pieces(std::size_t length);

private:
    struct Level {
        unsigned block_bits;
        Buffer<Id> prefixes;  ///< From the start of its block to each term.
        Buffer<Id> suffixes;
        std::vector<RangeTable> runs;  ///< The table on the block sums, if this level has one.
    };

    RangeTable() = default;

    /// Serves only ranges that lie within one aligned segment of 2^segment_bits terms.
    RangeTable(Program& circuit, std::span<const Id> terms, unsigned pieces, unsigned segment_bits);

    void add_all_ranges(Program& circuit, unsigned segment_bits);
    void add_level(Program& circuit, unsigned block_bits, unsigned segment_bits,
                   unsigned run_pieces);

    Buffer<Id> terms_;
    std::vector<Level> levels_;

    /// With one piece: the range [b, e) is entry first_range_[b] + (e - b - 1).
    Buffer<std::size_t> first_range_;
    Buffer<Id> ranges_;
};

/// The least h with 2^h >= length.
[[nodiscard]] unsigned height_for(std::size_t length);

}  // namespace alga::detail
