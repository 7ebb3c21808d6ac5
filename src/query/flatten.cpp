#include "query/flatten.hpp"

#include "detail/parallel.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>

namespace alga::detail {
namespace {

constexpr std::size_t most_runs_kept = 64;

/// How often each wire is read on the way to the targets: 0, 1, or 2 for more.
Buffer<std::uint8_t> count_readers(const Program& program, std::span<const Id> targets) {
    Buffer<std::uint8_t> readers(program.wires(), 0);
    const auto read = [&](Id wire) { readers[wire] += readers[wire] < 2 ? 1 : 0; };
    for (const Id wire : targets) {
        if (wire != none) read(wire);
    }
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        if (readers[wire] == 0) continue;
        read(program.step(wire).left());
        read(program.step(wire).right());
    }
    return readers;
}

/// The sets of the inputs and of the shared wires.
class SharedSets {
public:
    /// What is known of a wire: one run, several in the pool, or why there is nothing.
    struct Entry {
        Id first;
        Id second;
    };
    static constexpr Id pooled = id_limit;  ///< Added to a count of runs.
    static constexpr Id read_once = none;
    static constexpr Id too_wide = none - 1;

    SharedSets(const Program& program, std::span<const Id> targets, std::span<const Id> position_of,
               std::size_t budget)
        : program_(program), entries_(program.wires()) {
        for (Id input = 0; input < program.inputs; ++input) {
            entries_[input] = {position_of[input], position_of[input] + 1};
        }
        const Buffer<std::uint8_t> readers = count_readers(program, targets);
        Scratch scratch;
        constexpr Id lookahead = 32;
        for (Id wire = program.inputs; wire < program.wires(); ++wire) {
            if (wire + lookahead < program.wires() && readers[wire + lookahead] == 2) {
                prefetch(&entries_[program.step(wire + lookahead).left()]);
                prefetch(&entries_[program.step(wire + lookahead).right()]);
            }
            entries_[wire] = {0, read_once};
            if (readers[wire] < 2) continue;
            std::size_t no_allowance = 0;
            const bool is_narrow = pool_.size() < budget && gather(wire, no_allowance, scratch) &&
                                   scratch.runs.size() <= most_runs_kept;
            entries_[wire] = is_narrow ? keep(scratch.runs) : Entry{0, too_wide};
        }
    }

    struct Scratch {
        Runs runs;
        Buffer<Id> wires;
        Buffer<Entry> in_pool;
    };

    /// Puts the set of `root` in `scratch.runs`. Wires read once are free, as each is walked once
    /// in all; what lies below a wide wire is charged to `allowance`. False if that runs out.
    bool gather(Id root, std::size_t& allowance, Scratch& scratch) const {
        scratch.runs.clear();
        scratch.in_pool.clear();
        scratch.wires.assign(1, root);
        constexpr Id charged = Id{1} << 31;
        // In breadth-first order, so that each wire is fetched some time before it is read.
        for (std::size_t next = 0; next < scratch.wires.size(); ++next) {
            const Id wire = scratch.wires[next] & ~charged;
            const Entry entry = entries_[wire];
            const Id charge = entry.second == too_wide ? charged : scratch.wires[next] & charged;
            std::size_t cost = 1;
            if (entry.second >= too_wide) {
                const Step step = program_.step(wire);
                prefetch(&entries_[step.right()]);
                scratch.wires.push_back(step.left() | charge);
                scratch.wires.push_back(step.right() | charge);
            } else if (entry.second >= pooled) {
                prefetch(&pool_[entry.first]);
                scratch.in_pool.push_back(entry);
                cost = entry.second - pooled;
            } else {
                scratch.runs.push_back({entry.first, entry.second});
            }
            if (charge == 0) continue;
            if (cost > allowance) return false;
            allowance -= cost;
        }
        for (const auto [first, second] : scratch.in_pool) {
            for (Id i = 0; i < second - pooled; ++i) scratch.runs.push_back(pool_[first + i]);
        }
        normalise(scratch.runs);
        return true;
    }

private:
    Entry keep(const Runs& runs) {
        if (runs.size() == 1) return {runs.front().begin, runs.front().end};
        const Entry entry{static_cast<Id>(pool_.size()), pooled + static_cast<Id>(runs.size())};
        for (const Run run : runs) pool_.push_back(run);
        return entry;
    }

    const Program& program_;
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
        for (std::size_t i = begin; i < end; ++i, part.sets.close_list()) {
            if (targets[i] == none) continue;
            const std::size_t ones = counts[targets[i]];
            const std::size_t n = program.inputs;
            const std::size_t fair = 256 + 16 * std::min(ones, ones < n ? n - ones : n);
            const std::size_t granted = std::min(left, fair);
            std::size_t allowance = granted;
            const bool succeeded = shared.gather(targets[i], allowance, scratch);
            left -= granted - allowance;
            if (succeeded && part.sets.items.size() < budget) {
                for (const Run run : scratch.runs) part.sets.items.push_back(run);
            } else {
                part.failed.push_back(static_cast<Id>(i));
            }
        }
    };

    std::array<Flattened, part_count> parts;
    std::atomic<std::size_t> next = 0;
    in_parallel(std::min<unsigned>(part_count, threads_for(program.wires())), [&](unsigned) {
        for (std::size_t p = next++; p < part_count; p = next++) {
            flatten_part(targets.size() * p / part_count, targets.size() * (p + 1) / part_count,
                         parts[p]);
        }
    });

    Flattened result;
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
