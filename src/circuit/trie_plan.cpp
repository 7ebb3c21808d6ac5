#include "circuit/trie_plan.hpp"

#include "circuit/trie_rows.hpp"

#include <alga/detail/range_table.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <vector>

namespace alga::detail {
namespace {

/// Rows of about the same length.
struct RowClass {
    double rows = 0;
    double zeros = 0;
    Id shortest = none;
};

/// Groups the rows by their number of zeroes, ascending: one class for each number up to 8, and
/// then four classes for each doubling.
std::vector<RowClass> classify(const Pattern& pattern) {
    std::vector<RowClass> classes(4 * 32);
    for (Id row = 0; row < pattern.rows.size(); ++row) {
        const auto length = static_cast<Id>(pattern.rows[row].size());
        const unsigned shift = std::bit_width(length >> 3);
        RowClass& c = classes[4 * shift + (length >> shift)];
        c = {c.rows + 1, c.zeros + length, std::min(c.shortest, length)};
    }
    std::erase_if(classes, [](const RowClass& c) { return c.zeros == 0; });
    return classes;
}

/// How many of `cells` equal cells get 0, 1 and 2 of `balls` thrown at random.
std::array<double, 3> occupancy(double cells, double balls) {
    cells = std::max(cells, 1 + 1e-9);
    const double hit = 1 / cells;
    const auto missed_by = [&](double count) { return std::pow(1 - hit, std::max(count, 0.0)); };
    return {cells * missed_by(balls), balls * missed_by(balls - 1),
            balls * std::max(balls - 1, 0.0) / 2 * hit * missed_by(balls - 2)};
}

/// How many entries of a table get made by `demand` random requests.
double entries_made(double entries, double demand) {
    return -entries * std::expm1(-demand / entries);
}

/// The expected gates of the rows added so far, for one block size.
class GateEstimate {
public:
    GateEstimate(const Pattern& zeros, unsigned block_bits)
        : columns_(zeros.columns),
          block_bits_(block_bits),
          top_(height_for(zeros.columns) - block_bits),
          pair_levels_(pair_levels(std::size_t{1} << top_, zeros.cell_count())) {}

    void add(const RowClass& c) {
        const double zeros = c.zeros / c.rows;
        const auto touched_at = [&](unsigned height) {
            return nodes_at(height) - occupancy(nodes_at(height), zeros)[0];
        };
        const double alone = occupancy(nodes_at(block_bits_), zeros)[1];
        double own = block_bits_ > 0 ? alone : 0;
        for (unsigned height = 1; height <= block_bits_; ++height) {
            own += std::max(0.0, 2 * touched_at(height) - touched_at(height - 1) - alone);
        }
        const double touched = touched_at(block_bits_);
        for (unsigned level = 1; level <= top_; ++level) {
            const double nodes = nodes_at(block_bits_ + level);
            const auto [with_none, with_one, with_two] = occupancy(nodes, touched);
            const double shared_pairs = level <= pair_levels_ ? with_two : 0;
            own += std::max(0.0, nodes - with_none - with_one - shared_pairs);
            wanted_ones_[level] += c.rows * with_one;
            wanted_pairs_[level] += c.rows * shared_pairs;
        }
        own_gates_ += c.rows * own;
        wanted_holes_ += c.rows * alone;
    }

    [[nodiscard]] double gates() const {
        const double blocks = nodes_at(block_bits_);
        // A table costs time to clear even where it makes no gate.
        double gates = columns_ + own_gates_ + blocks * top_ / 64;
        for (unsigned height = 0; height < block_bits_; ++height) {
            gates += entries_made(nodes_at(height), wanted_holes_);
        }
        for (unsigned level = 1; level <= top_; ++level) {
            gates += entries_made(blocks, wanted_ones_[level]);
            gates +=
                entries_made(std::ldexp(blocks, static_cast<int>(level) - 1), wanted_pairs_[level]);
        }
        return gates;
    }

private:
    [[nodiscard]] double nodes_at(unsigned height) const {
        return std::max(1.0, std::ldexp(columns_, -static_cast<int>(height)));
    }

    double columns_;
    unsigned block_bits_;
    unsigned top_;
    unsigned pair_levels_;
    double own_gates_ = 0;
    double wanted_holes_ = 0;
    std::array<double, 32> wanted_ones_{};
    std::array<double, 32> wanted_pairs_{};
};

}  // namespace

TriePlan plan_trie(const Pattern& zeros, bool allow_heavy_rows) {
    const std::vector<RowClass> classes = classify(zeros);
    const unsigned height = height_for(zeros.columns);
    TriePlan best{.gates = HUGE_VAL};
    for (unsigned block_bits = 0; block_bits <= height; ++block_bits) {
        GateEstimate light(zeros, block_bits);
        const auto consider = [&](Id heavy_from, double heavy_gates) {
            const double gates = light.gates() + heavy_gates;
            if (gates < best.gates) best = {block_bits, heavy_from, gates};
        };
        auto remaining = static_cast<double>(zeros.cell_count());
        for (const RowClass& c : classes) {
            // Reversal costs a gate per column, and its trie about one and a half per zero.
            if (allow_heavy_rows && c.shortest > height) {
                consider(c.shortest, zeros.columns + 1.6 * remaining);
            }
            light.add(c);
            remaining -= c.zeros;
        }
        consider(none, 0);
    }
    return best;
}

}  // namespace alga::detail
