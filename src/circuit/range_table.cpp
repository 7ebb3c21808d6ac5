#include <alga/detail/range_table.hpp>

#include <algorithm>
#include <bit>

namespace alga::detail {
namespace {

std::size_t gates_per_term_of_segment(unsigned segment_bits, unsigned pieces);

/// The next level's blocks are just long enough for their runs to cost one gate per term.
unsigned block_bits_for(unsigned segment_bits, unsigned pieces) {
    if (pieces == 2) return segment_bits - 1;
    unsigned bits = 1;
    while (bits + 1 < segment_bits &&
           gates_per_term_of_segment(segment_bits - bits, pieces - 2) > (std::size_t{1} << bits)) {
        ++bits;
    }
    return bits;
}

/// A range of so few terms needs no gates: its terms are its pieces.
bool is_short(unsigned segment_bits, unsigned pieces) {
    return (std::size_t{1} << segment_bits) <= pieces;
}

std::size_t gates_per_term_of_segment(unsigned segment_bits, unsigned pieces) {
    if (pieces == 1) return (std::size_t{1} << segment_bits) / 2;
    std::size_t gates = 0;
    for (; !is_short(segment_bits, pieces); segment_bits = block_bits_for(segment_bits, pieces)) {
        gates += pieces == 2 ? 1 : 3;
    }
    return gates;
}

}  // namespace

unsigned height_for(std::size_t length) {
    return length <= 1 ? 0 : static_cast<unsigned>(std::bit_width(length - 1));
}

std::size_t RangeTable::gates_per_term(std::size_t length, unsigned pieces) {
    return pieces == 1 ? length / 2 : gates_per_term_of_segment(height_for(length), pieces);
}

unsigned RangeTable::balanced_pieces(std::size_t length) {
    unsigned pieces = 2;
    while (gates_per_term(length, pieces) > 2 * pieces) pieces += 2;
    return pieces;
}

RangeTable::RangeTable(Program& circuit, std::span<const Id> terms, unsigned pieces)
    : RangeTable(circuit, terms, pieces, height_for(terms.size())) {}

RangeTable::RangeTable(Program& circuit, std::span<const Id> terms, unsigned pieces,
                       unsigned segment_bits)
    : terms_(terms.begin(), terms.end()) {
    if (pieces == 1) {
        add_all_ranges(circuit, segment_bits);
        return;
    }
    while (!is_short(segment_bits, pieces)) {
        const unsigned block_bits = block_bits_for(segment_bits, pieces);
        add_level(circuit, block_bits, segment_bits, pieces - 2);
        segment_bits = block_bits;
    }
}

RangeTable RangeTable::one_level(Program& circuit, std::span<const Id> terms, unsigned block_bits) {
    RangeTable table;
    table.terms_.assign(terms.begin(), terms.end());
    table.add_level(circuit, block_bits, std::max(block_bits, height_for(terms.size())), 2);
    return table;
}

void RangeTable::add_all_ranges(Program& circuit, unsigned segment_bits) {
    const Id mask = (Id{1} << segment_bits) - 1;
    for (Id begin = 0; begin < terms_.size(); ++begin) {
        first_range_.push_back(ranges_.size());
        Id sum = none;
        for (Id last = begin; last < terms_.size() && last <= (begin | mask); ++last) {
            ranges_.push_back(sum = circuit.add(sum, terms_[last]));
        }
    }
}

void RangeTable::add_level(Program& circuit, unsigned block_bits, unsigned segment_bits,
                           unsigned run_pieces) {
    const auto length = static_cast<Id>(terms_.size());
    Level level{block_bits, Buffer<Id>(length, none), Buffer<Id>(length, none), {}};
    Buffer<Id> sums;
    for (Id begin = 0; begin < length; begin += Id{1} << block_bits) {
        const Id end = std::min(length, begin + (Id{1} << block_bits));
        // Without runs a segment is two blocks, and a range only leaves the first for the second.
        const bool is_second = ((begin >> block_bits) & 1) != 0;
        Id sum = none;
        if (run_pieces > 0 || is_second) {
            for (Id i = begin; i < end; ++i) level.prefixes[i] = sum = circuit.add(sum, terms_[i]);
        }
        if (run_pieces > 0 || !is_second) {
            Id suffix = none;
            for (Id i = end; i-- > begin;) {
                suffix = i == begin && run_pieces > 0 ? sum : circuit.add(terms_[i], suffix);
                level.suffixes[i] = suffix;
            }
        }
        sums.push_back(sum);
    }
    if (run_pieces > 0) {
        level.runs.push_back(RangeTable(circuit, sums, run_pieces, segment_bits - block_bits));
    }
    levels_.push_back(std::move(level));
}

void RangeTable::cover(Id begin, Id end, std::vector<Id>& pieces) const {
    if (begin >= end) return;
    if (!ranges_.empty()) return pieces.push_back(ranges_[first_range_[begin] + (end - begin - 1)]);
    const Id last = end - 1;
    for (const Level& level : levels_) {
        const Id first_block = begin >> level.block_bits;
        const Id last_block = last >> level.block_bits;
        if (level.runs.empty()) {
            if (first_block == last_block) continue;
            pieces.push_back(level.suffixes[begin]);
            return pieces.push_back(level.prefixes[last]);
        }
        const bool starts_block = first_block << level.block_bits == begin;
        const bool ends_block = (end >> level.block_bits) != last_block || end == terms_.size();
        if (first_block == last_block) {
            if (starts_block) return pieces.push_back(level.prefixes[last]);
            if (ends_block) return pieces.push_back(level.suffixes[begin]);
            continue;
        }
        if (!starts_block) pieces.push_back(level.suffixes[begin]);
        level.runs.front().cover(first_block + (starts_block ? 0 : 1),
                                 last_block + (ends_block ? 1 : 0), pieces);
        if (!ends_block) pieces.push_back(level.prefixes[last]);
        return;
    }
    pieces.insert(pieces.end(), terms_.begin() + begin, terms_.begin() + end);
}

}  // namespace alga::detail
