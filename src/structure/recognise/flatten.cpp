#include "structure/recognise/flatten.hpp"

#include "detail/parallel.hpp"

#include <alga/interrupt.hpp>

#include <algorithm>
#include <array>
#include <cstdint>

namespace alga::detail {
namespace {

constexpr std::size_t most_runs_kept = 64;

/// A set of wires that can number its members, in few enough bytes to stay in the cache.
class WireSet {
public:
    explicit WireSet(Id wires) : words_(wires / 64 + 1, Word{0, 0}) {}

    [[nodiscard]] bool has(Id wire) const {
        return ((words_[wire / 64].bits >> wire % 64) & 1) != 0;
    }
    void add_if(Id wire, bool condition) {
        words_[wire / 64].bits |= std::uint64_t{condition} << wire % 64;
    }

    /// Fixes the numbers, and returns how many there are.
    Id close() {
        Id count = 0;
        for (Word& word : words_) {
            word.before = count;
            count += ones(word.bits);
        }
        return count;
    }
    [[nodiscard]] Id number(Id wire) const {
        const Word word = words_[wire / 64];
        return word.before + ones(word.bits & ((std::uint64_t{1} << wire % 64) - 1));
    }

private:
    struct Word {
        std::uint64_t bits;
        Id before;
    };

    /// std::popcount is a library call unless the build targets a newer processor.
    static Id ones(std::uint64_t x) {
        x -= (x >> 1) & 0x5555555555555555;
        x = (x & 0x3333333333333333) + ((x >> 2) & 0x3333333333333333);
        return static_cast<Id>((((x + (x >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101) >> 56);
    }

    Buffer<Word> words_;
};

/// The inputs, and the wires that are read more than once on the way to the targets.
WireSet shared_wires(const Program& program, std::span<const Id> targets) {
    WireSet is_read(program.wires());
    WireSet shared(program.wires());
    const auto read = [&](Id wire) {
        shared.add_if(wire, is_read.has(wire));
        is_read.add_if(wire, true);
    };
    for (const Id wire : targets) {
        if (wire != none) read(wire);
    }
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        if (!is_read.has(wire)) continue;
        read(program.step(wire).left());
        read(program.step(wire).right());
    }
    for (Id input = 0; input < program.inputs; ++input) shared.add_if(input, true);
    return shared;
}

/// The sets of the shared wires, where they have few runs.
class SharedSets {
public:
    struct Scratch {
        Runs runs;
        Buffer<Id> wires;
        Runs in_pool;  ///< Places whose runs are being fetched.
    };

    SharedSets(const Program& program, std::span<const Id> targets, std::span<const Id> position_of,
               std::size_t budget)
        : program_(program), shared_(shared_wires(program, targets)), entries_(shared_.close()) {
        for (Id input = 0; input < program.inputs; ++input) {
            entries_[input] = {{position_of[input], position_of[input] + 1}, {1, 0}};
        }
        Buffer<Id> wires;
        wires.reserve(entries_.size());
        for (Id wire = program.inputs; wire < program.wires(); ++wire) {
            if (shared_.has(wire)) wires.push_back(wire);
        }
        Scratch scratch;
        constexpr std::size_t lookahead = 12;
        for (std::size_t i = 0; i < wires.size(); ++i) {
            if (i % 4096 == 0) interruption_point();
            if (i + lookahead < wires.size()) prefetch_operands(wires[i + lookahead]);
            std::size_t no_allowance = 0;
            const Step step = program.step(wires[i]);
            scratch.wires = {step.left(), step.right()};
            const bool is_narrow = pool_.size() < budget && gather(no_allowance, scratch) &&
                                   scratch.runs.size() <= most_runs_kept;
            entries_[program.inputs + i] = is_narrow ? keep(scratch.runs) : Entry{};
        }
    }

    void prefetch_operands(Id wire) const {
        for (const Id operand : {program_.step(wire).left(), program_.step(wire).right()}) {
            if (shared_.has(operand)) prefetch(&entries_[shared_.number(operand)]);
        }
    }

    /// Puts the union of `scratch.wires` in `scratch.runs`. Wires read once are free, as each is
    /// walked once in all; what lies below a wide wire is charged to `allowance`. False if that
    /// runs out.
    bool gather(std::size_t& allowance, Scratch& scratch) const {
        constexpr Id charged = Id{1} << 31;
        scratch.runs.clear();
        scratch.in_pool.clear();
        while (!scratch.wires.empty()) {
            const Id wire = scratch.wires.back() & ~charged;
            Id charge = scratch.wires.back() & charged;
            scratch.wires.pop_back();
            const bool is_shared = shared_.has(wire);
            const Id runs = is_shared ? add_runs(entries_[shared_.number(wire)], scratch) : 0;
            if (runs == 0) {
                if (is_shared) charge = charged;
                scratch.wires.push_back(program_.step(wire).left() | charge);
                scratch.wires.push_back(program_.step(wire).right() | charge);
            }
            if (charge == 0) continue;
            const std::size_t cost = 1 + runs;
            if (cost > allowance) return false;
            allowance -= cost;
        }
        for (const Run places : scratch.in_pool) {
            for (Id i = places.begin; i < places.end; ++i) scratch.runs.push_back(pool_[i]);
        }
        normalise(scratch.runs);
        return true;
    }

private:
    /// Two runs; or, if `second.end` is 0, `second.begin` of them: none for a wide set, one in
    /// `first`, and more in the pool from `first.begin`.
    struct Entry {
        Run first;
        Run second;
    };

    Entry keep(const Runs& runs) {
        if (runs.size() <= 2) return {runs.front(), runs.size() == 2 ? runs.back() : Run{1, 0}};
        const Entry entry{{static_cast<Id>(pool_.size()), 0}, {static_cast<Id>(runs.size()), 0}};
        for (const Run run : runs) pool_.push_back(run);
        return entry;
    }

    /// Returns how many, which is 0 for a wide set.
    Id add_runs(Entry entry, Scratch& scratch) const {
        const auto [first, second] = entry;
        const Id count = second.end != 0 ? 2 : second.begin;
        if (count > 2) {
            prefetch(&pool_[first.begin]);
            scratch.in_pool.push_back({first.begin, first.begin + count});
        } else if (count > 0) {
            scratch.runs.push_back(first);
            if (count == 2) scratch.runs.push_back(second);
        }
        return count;
    }

    const Program& program_;
    WireSet shared_;
    Buffer<Entry> entries_;
    Buffer<Run> pool_;
};

/// The targets are cut into this many parts, each with its share of the budget, so that the outcome
/// does not depend on the number of threads.
constexpr std::size_t part_count = 8;

}  // namespace

Flattened flatten(const Program& program, std::span<const Id> counts, std::span<const Id> targets,
                  std::span<const Id> position_of, std::size_t budget) {
    const SharedSets shared(program, targets, position_of, budget);
    const auto flatten_part = [&](std::size_t begin, std::size_t end, Flattened& part) {
        SharedSets::Scratch scratch;
        std::size_t left = budget / 2;
        Id fetched = program.inputs;
        for (std::size_t i = begin; i < end; ++i, part.sets.close_list()) {
            if (i % 256 == 0) interruption_point();
            if (const Id later = targets[std::min(i + 4, end - 1)]; later != none) {
                // A row's own steps are the ones just before it.
                fetched = std::max(fetched, later - std::min(later, Id{32}));
                for (; fetched <= later; ++fetched) shared.prefetch_operands(fetched);
            }
            if (targets[i] == none) continue;
            const std::size_t ones = counts[targets[i]];
            const std::size_t n = program.inputs;
            const std::size_t fair = 256 + 16 * std::min(ones, ones < n ? n - ones : n);
            const std::size_t granted = std::min(left, fair);
            std::size_t allowance = granted;
            scratch.wires = {targets[i]};
            const bool succeeded = shared.gather(allowance, scratch);
            left -= granted - allowance;
            if (succeeded && part.sets.items.size() < budget) {
                for (const Run run : scratch.runs) part.sets.items.push_back(run);
            } else {
                part.failed.push_back(static_cast<Id>(i));
            }
        }
        part.is_hopeless = left < budget / 256;
    };

    std::array<Flattened, part_count> parts;
    const unsigned threads = std::min<unsigned>(part_count, threads_for(program.wires()));
    in_turns(threads, part_count, [&](unsigned /*thread*/, std::size_t p) {
        flatten_part(targets.size() * p / part_count, targets.size() * (p + 1) / part_count,
                     parts[p]);
    });

    Flattened result;
    result.is_hopeless =
        std::ranges::count_if(parts, &Flattened::is_hopeless) > std::ssize(parts) / 2;
    std::size_t total = 0;
    for (const Flattened& part : parts) total += part.sets.items.size();
    result.sets.items.reserve(total);
    result.sets.starts.reserve(targets.size() + 1);
    for (const Flattened& part : parts) {
        result.sets.append(part.sets);
        result.failed.insert(result.failed.end(), part.failed.begin(), part.failed.end());
    }
    return result;
}

}  // namespace alga::detail
