#include "structure/recognise/leaves.hpp"

#include "detail/parallel.hpp"

#include <alga/interrupt.hpp>

#include <atomic>
#include <ranges>
#include <vector>

namespace alga::detail {
namespace {

/// Keeps the sets of the wires that are read more than once, where they are a few runs.
class SharedSets {
public:
    /// One thread's work space.
    struct Walk {
        Buffer<Id> stack;
        Buffer<Id> kept_wires;
        Runs runs;
    };

    SharedSets(const Program& program, std::span<const Id> targets, std::span<const Id> position_of,
               std::size_t budget)
        : program_(program), is_shared_(program.wires()), is_kept_(program.wires()) {
        std::vector<bool> is_read(program.wires());
        const auto read = [&](Id wire) {
            if (wire != none) (is_read[wire] ? is_shared_ : is_read)[wire] = true;
        };
        std::ranges::for_each(targets, read);
        for (Id wire = program.wires(); wire-- > program.inputs;) {
            if (is_read[wire]) read(program.step(wire).left()), read(program.step(wire).right());
        }
        constexpr std::size_t most_runs = 64;
        Walk walk;
        sets_.starts.reserve(program.wires() + 1);
        sets_.items.reserve(program.wires());
        for (Id wire = 0; wire < program.wires(); ++wire, sets_.close_list()) {
            if (wire % 16384 == 0) interruption_point();
            if (const Id later = wire + 32; later < program.wires() && is_shared_[later]) {
                prefetch_operands(later, wire);
            }
            if (wire < program.inputs) {
                sets_.items.push_back({position_of[wire], position_of[wire] + 1});
            } else if (is_shared_[wire] && sets_.items.size() < budget) {
                is_shared_[wire] = false;  // This first walk below it is free.
                gather(wire, 0, walk);
                is_shared_[wire] = true;
                if (walk.runs.size() > most_runs) continue;
                for (const Run run : walk.runs) sets_.items.push_back(run);
            }
            is_kept_[wire] = sets_.items.size() > sets_.starts.back();
        }
    }

    /// Puts the set below `root` in `walk.runs`. It leaves no runs if that needs more than
    /// `allowance` steps below shared wires. The other steps are free, since each is taken only
    /// once in all.
    void gather(Id root, std::size_t allowance, Walk& walk) const {
        constexpr Id charged = Id{1} << 31;
        std::size_t steps = 0;
        walk.kept_wires.clear();
        walk.runs.clear();
        for (walk.stack = {root}; !walk.stack.empty();) {
            const Id wire = walk.stack.back() & ~charged;
            const Id charge = walk.stack.back() & charged;
            walk.stack.pop_back();
            if (charge != 0) steps += 1 + (is_kept_[wire] ? sets_[wire].size() : 0);
            if (steps > allowance) return;
            if (is_kept_[wire]) {
                walk.kept_wires.push_back(wire);
                prefetch(&sets_.starts[wire]);
            } else {
                const Id below = is_shared_[wire] ? charged : charge;
                walk.stack.push_back(program_.step(wire).left() | below);
                walk.stack.push_back(program_.step(wire).right() | below);
            }
        }
        for (const Id wire : walk.kept_wires) prefetch(sets_[wire].data());
        for (const Id wire : walk.kept_wires) {
            for (const Run run : sets_[wire]) walk.runs.push_back(run);
        }
        normalise(walk.runs);
    }

private:
    /// Fetches the sets of its operands below the wire `known`, which are far apart in memory.
    void prefetch_operands(Id wire, Id known) const {
        if (wire < program_.inputs) return;
        for (const Id operand : {program_.step(wire).left(), program_.step(wire).right()}) {
            if (operand < known) prefetch(sets_[operand].data());
        }
    }

    const Program& program_;
    std::vector<bool> is_shared_;
    std::vector<bool> is_kept_;
    Lists<Run> sets_;
};

}  // namespace

// Each target's steps depend on it alone, so the outcome is the same on any number of threads.
Lists<Run> flatten(const Program& program, std::span<const Id> counts, std::span<const Id> targets,
                   std::span<const Id> position_of, std::size_t budget) {
    const SharedSets shared(program, targets, position_of, budget);
    const std::size_t n = program.inputs;
    constexpr std::size_t part_size = 256;
    std::vector<Lists<Run>> parts((targets.size() + part_size - 1) / part_size);
    std::atomic<std::size_t> unread =
        std::ranges::count_if(targets, [&](Id wire) { return wire != none && wire >= n; });
    const auto read_part = [&](std::size_t part, std::size_t share) {
        interruption_point();
        SharedSets::Walk walk;
        Lists<Run> sets;
        for (const Id target : targets.subspan(part * part_size) | std::views::take(part_size)) {
            const RunSpan known = parts[part].size() > 0 ? parts[part][sets.size()] : RunSpan();
            if (target == none || !known.empty()) {
                sets.push_list(known);
                continue;
            }
            const std::size_t ones = counts[target];
            const std::size_t fair = 64 + 16 * std::min(ones, ones < n ? n - ones : n);
            shared.gather(target, std::min(fair, share), walk);
            if (walk.runs.size() > share) walk.runs.clear();
            if (walk.runs.empty()) ++unread;
            sets.push_list(walk.runs);
        }
        parts[part] = std::move(sets);
    };
    // The targets share the budget equally. If few are left unread, those share it again.
    for (bool is_due = true; is_due;) {
        const std::size_t sharers = unread.exchange(0);
        in_turns(threads_for(program.wires()), parts.size(),
                 [&](unsigned, std::size_t part) { read_part(part, budget / (1 + sharers)); });
        is_due = unread > 0 && unread < sharers / 8;
    }
    Lists<Run> result;
    for (const Lists<Run>& part : parts) result.append(part);
    return result;
}

}  // namespace alga::detail
