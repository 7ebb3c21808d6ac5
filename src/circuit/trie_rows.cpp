#include "circuit/trie_rows.hpp"

#include "circuit/sum_tree.hpp"
#include "detail/bits.hpp"
#include "detail/parallel.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace alga::detail {
namespace {

/// Gives each gate that rows may share a number, its *key*, before any is made. Rows can then be
/// covered on several threads. "Level" counts up from the blocks.
struct TrieKeys {
    TrieKeys(std::size_t columns, unsigned bits, std::size_t zero_count)
        : block_bits(bits),
          top(height_for(columns) - bits),
          width(Id{1} << height_for(columns)),
          blocks(Id{1} << top),
          levels_of_pairs(pair_levels(blocks, zero_count)),
          first_hole(2 * std::size_t{width}),
          first_without_one(2 * first_hole),
          first_without_two(first_without_one + std::size_t{blocks} * top),
          count(first_without_two + (std::size_t{blocks} << (levels_of_pairs + 1))) {
        if (count >= none) Program::throw_too_many_wires();
    }

    // The sum of a node of the tree has the node's own number.
    [[nodiscard]] Id hole(Id node) const { return first_hole + node; }
    [[nodiscard]] Id without_one(unsigned level, Id block) const {
        return first_without_one + (level - 1) * blocks + block;
    }
    [[nodiscard]] Id without_two(unsigned level, Id a, Id b) const {
        return first_without_two + ((blocks + a) << level) + b % (Id{1} << level);
    }

    unsigned block_bits;
    unsigned top;
    Id width;
    Id blocks;
    unsigned levels_of_pairs;
    std::size_t first_hole;
    std::size_t first_without_one;
    std::size_t first_without_two;
    std::size_t count;
};

/// Cuts rows into pieces. Recursion is on the tree's height, at most 30.
class alignas(64) RowCover {
public:
    explicit RowCover(const TrieKeys& keys) : keys_(keys) {}

    /// Appends the keys of a row's pieces to `pieces`.
    void cover(std::span<const Id> zeros) {
        touched_.clear();
        for (std::size_t i = 0, next = 0; i < zeros.size(); i = next) {
            const Id block = zeros[i] >> keys_.block_bits;
            for (next = i + 1; next < zeros.size() && zeros[next] >> keys_.block_bits == block;) {
                ++next;
            }
            touched_.push_back(block);
            if (next > i + 1) {
                take_crowded(keys_.blocks + block, keys_.block_bits, zeros.subspan(i, next - i));
            } else if (keys_.block_bits > 0) {
                take(keys_.hole(keys_.width + zeros[i]));
            }
        }
        take_untouched(1, keys_.top, touched_);
        pieces.close_list();
    }

    Lists<Id> pieces;

private:
    [[gnu::flatten]] void take(Id key) { pieces.items.push_back(key); }

    /// How many of the sorted `keys`, which agree above `bit`, have it clear.
    static std::size_t left_count(std::span<const Id> keys, unsigned bit) {
        std::size_t count = 0;
        for (const Id key : keys) count += ((key >> bit) & 1) ^ 1;
        return count;
    }

    void take_untouched(Id node, unsigned level, std::span<const Id> touched) {
        if (touched.empty()) return take(node);
        if (level == 0) return;
        if (touched.size() == 1) return take(keys_.without_one(level, touched[0]));
        if (touched.size() == 2 && level <= keys_.levels_of_pairs) {
            return take(keys_.without_two(level, touched[0], touched[1]));
        }
        const std::size_t left = left_count(touched, level - 1);
        take_untouched(2 * node, level - 1, touched.first(left));
        take_untouched(2 * node + 1, level - 1, touched.subspan(left));
    }

    void take_crowded(Id node, unsigned height, std::span<const Id> zeros) {
        if (zeros.empty()) return take(node);
        if (zeros.size() == std::size_t{1} << height) return;
        const std::size_t left = left_count(zeros, height - 1);
        take_crowded(2 * node, height - 1, zeros.first(left));
        take_crowded(2 * node + 1, height - 1, zeros.subspan(left));
    }

    TrieKeys keys_;
    Buffer<Id> touched_;
};

/// Makes the gate of a key, and those that it needs. Recursion is on the tree's height.
class SharedGates {
public:
    SharedGates(Circuit& circuit, std::span<const Id> columns, const TrieKeys& keys)
        : circuit_(circuit), tree_(circuit, columns), keys_(keys), wires_(keys.count, unknown) {
        std::fill_n(wires_.begin() + keys.hole(keys.blocks), keys.blocks, none);
    }

    void make(Id key) {
        if (key < keys_.first_hole) {
            wires_[key] = tree_.sum(key);
        } else if (key < keys_.first_without_one) {
            hole(key - keys_.first_hole);
        } else if (key < keys_.first_without_two) {
            const Id place = key - keys_.first_without_one;
            without_one((place >> keys_.top) + 1, place % keys_.blocks);
        } else {
            const Id place = key - keys_.first_without_two;
            const unsigned level = std::bit_width(place) - 1 - keys_.top;
            const Id a = (place >> level) - keys_.blocks;
            without_two(level, a, (a >> level << level) + place % (Id{1} << level));
        }
    }

    /// By key, for those that were made.
    [[nodiscard]] std::span<const Id> wires() const { return wires_; }

private:
    static constexpr Id unknown = SumTree::unknown;

    Id hole(Id node) {
        Id& wire = wires_[keys_.hole(node)];
        if (wire == unknown) wire = tree_.add_sibling(hole(node / 2), node);
        return wire;
    }

    [[nodiscard]] Id ancestor(Id block, unsigned level) const {
        return (keys_.blocks + block) >> level;
    }

    Id without_one(unsigned level, Id block) {
        if (level == 0) return none;
        Id& wire = wires_[keys_.without_one(level, block)];
        if (wire == unknown) {
            wire = tree_.add_sibling(without_one(level - 1, block), ancestor(block, level - 1));
        }
        return wire;
    }

    Id without_two(unsigned level, Id a, Id b) {
        Id& wire = wires_[keys_.without_two(level, a, b)];
        if (wire != unknown) return wire;
        if (ancestor(a, level - 1) == ancestor(b, level - 1)) {
            return wire = tree_.add_sibling(without_two(level - 1, a, b), ancestor(a, level - 1));
        }
        const Id left = without_one(level - 1, a);
        return wire = circuit_.add(left, without_one(level - 1, b));
    }

    Circuit& circuit_;
    SumTree tree_;
    TrieKeys keys_;
    Buffer<Id> wires_;
};

/// Turns keys into wires, and returns how many gates it takes to add up each list.
std::size_t resolve_keys(Lists<Id>& pieces, std::span<const Id> wires) {
    constexpr std::size_t lookahead = 32;
    const std::span<Id> items = pieces.items;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i + lookahead < items.size()) prefetch(&wires[items[i + lookahead]]);
        items[i] = wires[items[i]];
    }
    std::size_t gates = 0;
    for (Id row = 0; row < pieces.size(); ++row) {
        const std::size_t terms = pieces[row].size() - std::ranges::count(pieces[row], none);
        gates += std::max<std::size_t>(terms, 1) - 1;
    }
    return gates;
}

/// Writes each list's chain of gates, from wire `next` on, and its sum to `sums`.
void write_chains(const Lists<Id>& pieces, Circuit& circuit, Id next, Id* sums) {
    Step* const steps = circuit.steps.data();
    for (Id row = 0, inputs = circuit.inputs; row < pieces.size(); ++row) {
        Id sum = none;
        for (const Id piece : pieces[row]) {
            if (piece == none) continue;
            if (sum != none) steps[next - inputs] = Step(sum, piece);
            sum = sum != none ? next++ : piece;
        }
        sums[row] = sum;
    }
}

}  // namespace

unsigned pair_levels(std::size_t blocks, std::size_t zero_count) {
    unsigned levels = 0;
    while ((std::size_t{2} << levels) <= blocks && (blocks << (levels + 1)) <= zero_count) ++levels;
    return levels;
}

Buffer<Id> add_trie_rows(Circuit& circuit, std::span<const Id> columns, const Pattern& zeros,
                         unsigned block_bits) {
    const TrieKeys keys(columns.size(), block_bits, zeros.cell_count());
    const unsigned threads = std::min(16U, threads_for(zeros.cell_count()));
    const auto first_row = [&](std::size_t part) { return zeros.rows.size() * part / threads; };
    std::vector<RowCover> parts(threads, RowCover(keys));
    std::vector<Buffer<Word>> wanted(threads);
    in_parallel(threads, [&](unsigned part) {
        const std::size_t begin = first_row(part);
        const std::size_t end = first_row(part + 1);
        Lists<Id>& pieces = parts[part].pieces;
        pieces.starts.reserve(end - begin + 1);
        pieces.items.reserve(2 * std::size_t{zeros.rows.starts[end] - zeros.rows.starts[begin]} +
                             end - begin);
        for (std::size_t row = begin; row < end; ++row) parts[part].cover(zeros.rows[row]);
        wanted[part].assign(words_for(keys.count), 0);
        for (const Id key : pieces.items) set_bit(wanted[part].data(), key);
    });

    // All shared gates come before the rows' own. They then lie close together in every array that
    // is indexed by wire, which halves the cache misses of whatever reads the circuit.
    SharedGates shared(circuit, columns, keys);
    for (std::size_t i = 0; i < wanted[0].size(); ++i) {
        Word bits = 0;
        for (const Buffer<Word>& set : wanted) bits |= set[i];
        for_each_bit(i, bits, [&](Id key) { shared.make(key); });
    }

    Buffer<std::size_t> first_wire(threads + 1, circuit.wires());
    in_parallel(threads, [&](unsigned part) {
        first_wire[part + 1] = resolve_keys(parts[part].pieces, shared.wires());
    });
    std::partial_sum(first_wire.begin(), first_wire.end(), first_wire.begin());
    if (first_wire.back() >= id_limit) Program::throw_too_many_wires();
    circuit.steps.resize(first_wire.back() - circuit.inputs);
    Buffer<Id> rows(zeros.rows.size());
    in_parallel(threads, [&](unsigned part) {
        write_chains(parts[part].pieces, circuit, static_cast<Id>(first_wire[part]),
                     rows.data() + first_row(part));
    });
    return rows;
}

}  // namespace alga::detail
