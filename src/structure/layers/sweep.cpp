#include "structure/layers/sweep.hpp"

#include "detail/parallel.hpp"
#include "detail/vectors.hpp"

#include <alga/interrupt.hpp>

#include <algorithm>
#include <vector>

namespace alga::detail {
namespace {

/// Swaps ever smaller quarters of a 64 x 64 matrix.
void transpose_bits(std::array<Word, 64>& rows) {
    Word low = 0xFFFFFFFF;
    for (unsigned half = 32; half > 0; half /= 2, low ^= low << half) {
        for (unsigned start = 0; start < 64; start += 2 * half) {
            for (unsigned i = start; i < start + half; ++i) {
                const Word differing = ((rows[i] >> half) ^ rows[i + half]) & low;
                rows[i] ^= differing << half;
                rows[i + half] ^= differing;
            }
        }
    }
}

}  // namespace

// Going up, a wire learns whether it holds the vertex; coming down, whether all that it holds are
// neighbours.
Runs sweep_row(const Program& program, Id vertex, Direction direction) {
    Buffer<bool> holds(program.wires(), false);
    holds[vertex] = true;
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        holds[wire] = holds[program.step(wire).left()] || holds[program.step(wire).right()];
    }
    Buffer<bool> is_adjacent(program.wires(), false);
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        const Step step = program.step(wire);
        if (is_adjacent[wire]) {
            is_adjacent[step.left()] = true;
            is_adjacent[step.right()] = true;
        } else if (is_connect(step) && holds[near_side(step, direction)]) {
            is_adjacent[far_side(step, direction)] = true;
        }
    }
    Runs result;
    for (Id v = 0; v < program.inputs; ++v) {
        if (is_adjacent[v]) extend(result, {v, v + 1});
    }
    return result;
}

void Sweep::run(Id first) {
    interruption_point();
    const Id inputs = circuit_->inputs;
    const Id chosen = std::min(width, inputs - first);
    slot_of_.resize(circuit_->wires());
    masks_.resize(1 + std::min(width, inputs) + circuit_->steps.size());
    std::fill_n(slot_of_.begin(), inputs, 0);
    std::fill_n(masks_.begin(), 1 + chosen, Mask{});
    for (Id i = 0; i < chosen; ++i) {
        slot_of_[first + i] = 1 + i;
        set_bit(masks_[1 + i].words.data(), i);
    }
    with_wide_vectors([steps = std::span(circuit_->steps), slots = slot_of_.data(),
                       masks = masks_.data(), inputs, chosen] {
        Id* result = slots + inputs;
        Id next = 1 + chosen;
        for (const Step step : steps) {
            const Id a = slots[step.left()];
            const Id b = slots[step.right()];
            if (std::min(a, b) == 0 || a == b) {
                *result++ = a | b;
                continue;
            }
            Mask both;
            for (std::size_t i = 0; i < both.words.size(); ++i) {
                both.words[i] = masks[a].words[i] | masks[b].words[i];
            }
            masks[next] = both;
            *result++ = next++;
        }
    });
}

void Sweep::add_up(Id first, Values x, Sums& sums) {
    run(first);
    with_wide_vectors([&] {
        for (std::size_t row = 0; row < sums.size(); ++row) {
            const Id slot = slot_of_output(row);
            if (slot == 0) continue;
            std::uint64_t count = 0;
            for (const Word word : masks_[slot].words) count += std::popcount(word);
            sums[row] += x.empty() ? count : sum_over(masks_[slot].words, x, first);
        }
    });
}

WordSpan Sweep::column(Id input) {
    const std::size_t n = circuit_->inputs;
    const std::size_t words = words_for(n);
    const Id first = input / width * width;
    if (first != first_column_) {
        first_column_ = none;
        run(first);
        const std::size_t lanes = words_for(std::min<std::size_t>(width, n - first));
        columns_.resize(64 * lanes * words);
        for (std::size_t word = 0; word < words; ++word) {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                std::array<Word, 64> tile{};
                Word any = 0;
                for (std::size_t i = 0; i < 64 && 64 * word + i < n; ++i) {
                    any |= tile[i] = masks_[slot_of_output(64 * word + i)].words[lane];
                }
                if (any != 0) transpose_bits(tile);
                for (std::size_t i = 0; i < 64; ++i) {
                    columns_[(64 * lane + i) * words + word] = tile[i];
                }
            }
        }
        first_column_ = first;
    }
    return {columns_.data() + (input - first) * words, words};
}

Sums sweep_sums(const Circuit& circuit, Values x) {
    const std::size_t passes = (circuit.inputs + Sweep::width - 1) / Sweep::width;
    const unsigned threads = std::min(8U, threads_for((passes - 1) * circuit.wires()));
    std::vector<Sweep> sweeps(threads, Sweep(circuit));
    std::vector<Sums> sums(threads, Sums(circuit.outputs.size(), 0));
    in_turns(threads, passes, [&](unsigned thread, std::size_t pass) {
        sweeps[thread].add_up(static_cast<Id>(pass * Sweep::width), x, sums[thread]);
    });
    for (const Sums& more : std::span(sums).subspan(1)) {
        std::ranges::transform(sums[0], more, sums[0].begin(), std::plus{});
    }
    return std::move(sums[0]);
}

}  // namespace alga::detail
