#include "circuit/trie_rows.hpp"

#include "circuit/sum_tree.hpp"

#include <algorithm>
#include <vector>

namespace alga::detail {
namespace {

/// "Level" counts up from the blocks. All recursion is on the tree's height, at most 30.
class Trie {
public:
    Trie(Circuit& circuit, std::span<const Id> columns, unsigned block_bits, std::size_t zero_count)
        : circuit_(circuit),
          tree_(circuit, columns),
          block_bits_(block_bits),
          top_(height_for(columns.size()) - block_bits),
          blocks_(Id{1} << top_),
          pair_levels_(pair_levels(blocks_, zero_count)),
          hole_(2 * std::size_t{tree_.width()}, unknown),
          without_one_(std::size_t{blocks_} * top_, unknown),
          without_two_(std::size_t{blocks_} << (pair_levels_ + 1), unknown) {
        std::fill_n(hole_.begin() + blocks_, blocks_, none);
    }

    /// Makes the holes that the rows will ask for, from left to right.
    void make_holes(const Pattern& zeros) {
        if (block_bits_ == 0) return;
        std::vector<bool> is_wanted(tree_.width());
        for (Id row = 0; row < zeros.rows.size(); ++row) {
            for_each_block(zeros.rows[row], [&](Id /*block*/, std::span<const Id> in_block) {
                if (in_block.size() == 1) is_wanted[in_block[0]] = true;
            });
        }
        for (Id position = 0; position < zeros.columns; ++position) {
            if (is_wanted[position]) hole(tree_.width() + position);
        }
    }

    void prefetch_hole(Id position) const { prefetch(&hole_[tree_.width() + position]); }

    /// Appends the pieces of a row to `pieces`.
    void cover(std::span<const Id> zeros) {
        touched_.clear();
        for_each_block(zeros, [&](Id block, std::span<const Id> in_block) {
            touched_.push_back(block);
            if (in_block.size() == 1) {
                take(hole(tree_.width() + in_block[0]));
            } else {
                take_crowded(blocks_ + block, block_bits_, in_block);
            }
        });
        take_untouched(1, top_, touched_);
        pieces.close_list();
    }

    Lists<Id> pieces;

private:
    static constexpr Id unknown = SumTree::unknown;

    template <std::invocable<Id, std::span<const Id>> Visit>
    void for_each_block(std::span<const Id> zeros, Visit visit) const {
        for (std::size_t i = 0, next = 0; i < zeros.size(); i = next) {
            const Id block = zeros[i] >> block_bits_;
            for (next = i + 1; next < zeros.size() && zeros[next] >> block_bits_ == block;) ++next;
            visit(block, zeros.subspan(i, next - i));
        }
    }

    void take(Id piece) { pieces.items.push_back(piece); }

    Id hole(Id node) { return hole_[node] != unknown ? hole_[node] : make_hole(node); }
    Id make_hole(Id node) { return hole_[node] = tree_.add_sibling(hole(node / 2), node); }

    [[nodiscard]] Id ancestor(Id block, unsigned level) const { return (blocks_ + block) >> level; }

    Id without_one(unsigned level, Id block) {
        if (level == 0) return none;
        Id& wire = without_one_[std::size_t{level - 1} * blocks_ + block];
        if (wire == unknown) {
            wire = tree_.add_sibling(without_one(level - 1, block), ancestor(block, level - 1));
        }
        return wire;
    }

    Id without_two(unsigned level, Id a, Id b) {
        Id& wire = without_two_[((std::size_t{blocks_} + a) << level) + b % (Id{1} << level)];
        if (wire != unknown) return wire;
        if (ancestor(a, level - 1) == ancestor(b, level - 1)) {
            return wire = tree_.add_sibling(without_two(level - 1, a, b), ancestor(a, level - 1));
        }
        const Id left = without_one(level - 1, a);
        return wire = circuit_.add(left, without_one(level - 1, b));
    }

    /// How many of the sorted `keys`, which agree above `bit`, have it clear.
    static std::size_t left_count(std::span<const Id> keys, unsigned bit) {
        std::size_t count = 0;
        for (const Id key : keys) count += ((key >> bit) & 1) ^ 1;
        return count;
    }

    void take_untouched(Id node, unsigned level, std::span<const Id> touched) {
        if (touched.empty()) return take(tree_.sum(node));
        if (touched.size() == 1) return take(without_one(level, touched[0]));
        if (touched.size() == 2 && level <= pair_levels_) {
            return take(without_two(level, touched[0], touched[1]));
        }
        const std::size_t left = left_count(touched, level - 1);
        take_untouched(2 * node, level - 1, touched.first(left));
        take_untouched(2 * node + 1, level - 1, touched.subspan(left));
    }

    void take_crowded(Id node, unsigned height, std::span<const Id> zeros) {
        if (zeros.empty()) return take(tree_.sum(node));
        if (zeros.size() == std::size_t{1} << height) return;
        const std::size_t left = left_count(zeros, height - 1);
        take_crowded(2 * node, height - 1, zeros.first(left));
        take_crowded(2 * node + 1, height - 1, zeros.subspan(left));
    }

    Circuit& circuit_;
    SumTree tree_;
    unsigned block_bits_;
    unsigned top_;
    Id blocks_;
    unsigned pair_levels_;

    // Wires, by what they stand for; `unknown` until made.
    Buffer<Id> hole_;
    Buffer<Id> without_one_;
    Buffer<Id> without_two_;

    Buffer<Id> touched_;
};

}  // namespace

unsigned pair_levels(std::size_t blocks, std::size_t zero_count) {
    unsigned levels = 0;
    while ((std::size_t{2} << levels) <= blocks && (blocks << (levels + 1)) <= zero_count) ++levels;
    return levels;
}

Buffer<Id> add_trie_rows(Circuit& circuit, std::span<const Id> columns, const Pattern& zeros,
                         unsigned block_bits) {
    // All shared gates come before the rows' own. They then lie close together in every array that
    // is indexed by wire, which halves the cache misses of whatever reads the circuit.
    Trie trie(circuit, columns, block_bits, zeros.cell_count());
    trie.make_holes(zeros);
    trie.pieces.items.reserve(2 * zeros.cell_count() + zeros.rows.size());
    constexpr Id lookahead = 4;
    for (Id row = 0; row < zeros.rows.size(); ++row) {
        if (row + lookahead < zeros.rows.size()) {
            for (const Id position : zeros.rows[row + lookahead]) trie.prefetch_hole(position);
        }
        trie.cover(zeros.rows[row]);
    }
    Buffer<Id> rows(zeros.rows.size());
    for (Id row = 0; row < rows.size(); ++row) {
        Id sum = none;
        for (const Id piece : trie.pieces[row]) sum = circuit.add(sum, piece);
        rows[row] = sum;
    }
    return rows;
}

}  // namespace alga::detail
