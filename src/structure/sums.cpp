#include "detail/parallel.hpp"
#include "detail/vectors.hpp"
#include "structure/kinds.hpp"
#include "structure/layers/heaviest_first.hpp"
#include "structure/layers/ranges.hpp"

#include <alga/interrupt.hpp>

#include <cmath>
#include <cstring>
#include <limits>

// Sums over the rows of a structure, without making gates.

namespace alga::detail {
namespace {

/// For each byte, eight words that are all ones where it has a bit.
alignas(64) constexpr auto byte_masks = [] {
    std::array<std::array<Word, 8>, 256> masks{};
    for (unsigned i = 0; i < 256 * 8; ++i) masks[i / 8][i % 8] = 0 - Word{(i / 8 >> i % 8) & 1};
    return masks;
}();

/// O(n^2 / 64) steps, most of them in vectors.
Sums sums_by_bit_rows(const Structure& united, Direction direction, Values x) {
    const std::size_t n = united.vertex_count();
    const unsigned threads = threads_for(n * n / 512);
    std::vector<Sweeps> sweeps(threads);
    Sums result(n);
    in_turns(threads, (n + Sweep::width - 1) / Sweep::width,
             [&](unsigned thread, std::size_t turn) {
                 interruption_point();
                 Buffer<Word> bits;
                 for (Id v = turn * Sweep::width; v < std::min(n, (turn + 1) * Sweep::width); ++v) {
                     united.row_bits(v, direction, bits, &sweeps[thread]);
                     result[v] = sum_over(bits, x);
                 }
             });
    return result;
}

/// The intervals' own sums, plus those of the blocks over the intervals that a vertex does not
/// meet. With the intervals listed by begin and then again by end, those are one window of the
/// list: the ones that begin too late, and the ones that end too early.
Sums sums_beside_intervals(const Blocks& blocks, const Ranges& intervals, Direction direction,
                           Values x) {
    const Id n = intervals.vertex_count();
    const std::span<const Id> by_begin = intervals.vertex_at();
    const auto reach = [&](Id p) { return p + 1 + size_of(intervals.runs(direction)[p]); };
    const auto by_end = Lists<Id>::group(n + 1, [&](auto put) {
        for (Id p = 0; p < n; ++p) put(reach(p), by_begin[p]);
    });
    const auto listed = [&](Id place) {
        return place < n ? by_begin[place] : by_end.items[place - n];
    };
    Runs windows(n);
    for (Id p = 0; p < n; ++p) windows[by_begin[p]] = {reach(p), n + by_end.starts[p + 1]};
    Sums values(x.empty() ? 0 : 2 * n);
    for (Id place = 0; place < values.size(); ++place) values[place] = x[listed(place)];
    const Blocks::Side& far = blocks.far(direction);
    const auto places = Lists<Id>::group(blocks.block_count(), [&](auto put) {
        for (Id place = 0; place < 2 * n; ++place) {
            for (const Id block : far.blocks_with(listed(place))) put(block, place);
        }
    });
    const Sums apart =
        blocks.heaviest_first(direction).sums(BlockSets(places, 2 * n + 1), values, windows);
    Sums result = intervals.sums(direction, x);
    for (Id v = 0; v < n; ++v)
        result[v] += apart[v] + (blocks.has_edge(v, v, nullptr) ? value_at(x, v) : 0);
    return result;
}

/// The two layers' own sums, less those of the edges that both have. Once the blocks are put in the
/// order of the ranges, those edges of a run are one window of bits. The runs must not overlap.
Sums sums_less_overlap(const Blocks& blocks, const Ranges& ranges, Direction direction, Values x) {
    const Id n = ranges.vertex_count();
    const auto moved =
        std::static_pointer_cast<const Blocks>(blocks.renamed(ranges.position_of(), n));
    Sums values(x.size());
    for (Id p = 0; p < x.size(); ++p) values[p] = x[ranges.vertex_at()[p]];
    const auto add_runs_of = [&](Id p, Buffer<Word>& window, Sums& overlap) {
        for (const Run run : ranges.runs(direction)[p]) {
            const Id first = moved->row_within(p, direction, run, window);
            overlap[p] += sum_over(window, values, first);
        }
        for (const Run run : ranges.runs(opposite(direction))[p]) {
            auto* const sums = &overlap[moved->row_within(p, opposite(direction), run, window)];
            for_each_bit(window, [sums, own = value_at(values, p)](Id i) { sums[i] += own; });
        }
    };
    std::vector<Sums> overlaps(threads_for(std::size_t{n} * n / 4096), Sums(n, 0));
    in_turns(overlaps.size(), (n + 255) / 256, [&](unsigned thread, Id turn) {
        interruption_point();
        Buffer<Word> window;
        for (Id p = 256 * turn; p < std::min(n, 256 * turn + 256); ++p) {
            add_runs_of(p, window, overlaps[thread]);
        }
    });
    Sums result = blocks.sums(direction, x);
    std::ranges::transform(ranges.sums(direction, x), result, result.begin(), std::plus{});
    for (const Sums& overlap : overlaps) {
        for (Id p = 0; p < n; ++p) result[ranges.vertex_at()[p]] -= overlap[p];
    }
    return result;
}

/// For each kind of `shared`, its row, and what `rest` adds to that.
Sums sums_by_kinds(const Structure& shared, const Kinds& kinds, const Ranges* rest,
                   Direction direction, Values x) {
    const Id n = shared.vertex_count();
    const Id count = kinds.count();
    const Lists<Id> members = kinds.members();
    Sums totals(count, 0);
    for (Id v = 0; v < n; ++v) totals[kinds.of(v)] += value_at(x, v);
    Sums of_row(count, 0);
    Buffer<Word> is_apart;
    for (Id a = 0; a < count; ++a) {
        const Buffer<Word> bits = shared_row(shared, members[a], direction);
        for (Id b = 0; b < count; ++b) {
            is_apart.push_back(has_bit(bits.data(), members[b][0]) ? 0 : ~Word{0});
            of_row[a] += totals[b] & ~is_apart.back();
        }
    }
    Sums result = rest != nullptr ? rest->sums_by_kinds(direction, x, kinds, is_apart) : Sums(n, 0);
    for (Id v = 0; v < n; ++v) {
        const bool is_false_loop = is_apart[kinds.of(v) * (count + 1)] == 0 &&
                                   !shared.has_edge(v, v) &&
                                   (rest == nullptr || !rest->has_edge(v, v, nullptr));
        result[v] += of_row[kinds.of(v)] - (is_false_loop ? value_at(x, v) : 0);
    }
    return result;
}

/// Layers may overlap, so their sums do not just add up.
Sums sums_of_union(Id n, const Layers& layers, Direction direction, Values x) {
    if (layers.size() < 2) return layers.empty() ? Sums(n, 0) : layers[0]->sums(direction, x);
    Kinds kinds(n, 1024);
    Layers shared;
    Layers rest;
    for (const LayerPtr& layer : layers) {
        Kinds finer = kinds;
        const bool has_kinds = layer->split(finer);
        (has_kinds ? shared : rest).push_back(layer);
        if (has_kinds) kinds = std::move(finer);
    }
    const auto* const ranges =
        rest.size() == 1 ? dynamic_cast<const Ranges*>(rest[0].get()) : nullptr;
    if (rest.empty() || (ranges != nullptr && !ranges->may_overlap())) {
        return sums_by_kinds(Structure(n, shared), kinds, ranges, direction, x);
    }
    const auto* const blocks = dynamic_cast<const Blocks*>(layers.front().get());
    const auto* const last = dynamic_cast<const Ranges*>(layers.back().get());
    if (layers.size() == 2 && blocks != nullptr && last != nullptr && !last->may_overlap()) {
        if (last->are_intervals()) return sums_beside_intervals(*blocks, *last, direction, x);
        // An overlap takes a step for each edge, so it beats bits only if one layer is not too
        // full.
        const auto is_thin = [&](const LayerPtr& layer) {
            return Structure(n, {layer}).edge_count() <= std::uint64_t{n} * n / 8;
        };
        if (std::ranges::any_of(layers, is_thin))
            return sums_less_overlap(*blocks, *last, direction, x);
    }
    return sums_by_bit_rows(Structure(n, layers), direction, x);
}

}  // namespace

std::uint64_t sum_over(WordSpan set, Values x, Id first) {
    const std::size_t count = count_bits(set);
    if (x.empty()) return count;
    x = x.subspan(first);
    const std::size_t dense_words =
        count > 3 * set.size() ? std::min(x.size() / 64, set.size()) : 0;
    std::uint64_t sum = with_wide_vectors([=] {
        using Lanes [[gnu::vector_size(64)]] = Word;
        Lanes sums{};
        for (std::size_t word = 0; word < dense_words; ++word) {
#pragma GCC unroll 8
            for (unsigned byte = 0; byte < 8; ++byte) {
                Lanes values;
                Lanes mask;
                std::memcpy(&values, x.data() + 64 * word + 8 * byte, sizeof values);
                std::memcpy(&mask, byte_masks[(set[word] >> 8 * byte) & 0xFF].data(), sizeof mask);
                sums += values & mask;
            }
        }
        return sums[0] + sums[1] + sums[2] + sums[3] + sums[4] + sums[5] + sums[6] + sums[7];
    });
    for (std::size_t word = dense_words; word < set.size(); ++word) {
        for_each_bit(word, set[word], [&](Id v) { sum += x[v]; });
    }
    return sum;
}

Sums Structure::sums(Direction direction, Values x) const {
    const Id n = vertex_count();
    direction = folded(direction);
    if (n == 0) return {};
    Sums result = sums_of_union(n, layers(), direction, x);
    if (is_complemented()) {
        std::uint64_t total = 0;
        for (Id v = 0; v < n; ++v) total += value_at(x, v);
        for (Id v = 0; v < n; ++v) result[v] = total - value_at(x, v) - result[v];
        for (const Id v : Structure(n, layers()).self_loops()) result[v] += value_at(x, v);
    }
    for (const auto& [pairs, sign] : {std::pair(added(), 1), std::pair(removed(), -1)}) {
        for (Id v = 0; v < n && pairs.count() > 0; ++v) {
            std::uint64_t sum = 0;
            for (const Id w : pairs.line(v, direction)) sum += value_at(x, w);
            result[v] += sum * sign;
        }
    }
    return result;
}

// The values are cut into integer digits so short that no sum of them overflows. Each digit is
// summed exactly, so no subtraction loses anything, and most vectors have two.
Buffer<double> Structure::real_sums(Direction direction, std::span<const double> x) const {
    const Id n = vertex_count();
    const int digit_bits = 62 - static_cast<int>(std::bit_width(n));
    Buffer<double> result(n, 0.0);
    Buffer<double> rest(x.begin(), x.end());
    Sums digits(n);
    for (const double odd : {HUGE_VAL, -HUGE_VAL, std::numeric_limits<double>::quiet_NaN()}) {
        for (Id v = 0; v < n; ++v) {
            digits[v] = x[v] == odd || (std::isnan(x[v]) && std::isnan(odd)) ? 1 : 0;
            if (digits[v] != 0) rest[v] = 0;
        }
        if (std::ranges::count(digits, 1) == 0) continue;
        const Sums counts = sums(direction, digits);
        for (Id v = 0; v < n; ++v) result[v] += counts[v] > 0 ? odd : 0;
    }
    while (true) {
        double largest = 0;
        for (const double value : rest) largest = std::max(largest, std::abs(value));
        if (largest == 0) return result;
        const double unit = std::ldexp(1, std::max(std::ilogb(largest) + 1 - digit_bits, -1074));
        for (Id v = 0; v < n; ++v) {
            const auto digit = static_cast<std::int64_t>(rest[v] / unit);
            digits[v] = digit;
            rest[v] -= static_cast<double>(digit) * unit;
        }
        const Sums part = sums(direction, digits);
        for (Id v = 0; v < n; ++v) {
            result[v] += static_cast<double>(static_cast<std::int64_t>(part[v])) * unit;
        }
    }
}

}  // namespace alga::detail
