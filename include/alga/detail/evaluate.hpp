#pragma once

#include <alga/detail/program.hpp>

#include <concepts>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace alga::detail {

/// Values so small that keeping one per wire is cheaper than tracking when each can go.
template <class R>
concept Plain = std::is_trivially_copy_constructible_v<R> && std::is_trivially_destructible_v<R> &&
                sizeof(R) <= 16;

/// Runs `program` on values of type R: `on_input(i)` at most once per input, `on_step(tagged, a,
/// b)` once per step, then `on_output(i, value)` for each output that has a value. A caller
/// may lend `scratch`, so that the next run need not ask the system for memory again.
template <Plain R, std::invocable<Id> OnInput, std::invocable<bool, const R&, const R&> OnStep,
          std::invocable<std::size_t, const R&> OnOutput>
void evaluate(const Program& program, OnInput on_input, OnStep on_step, OnOutput on_output,
              Buffer<std::byte>* scratch = nullptr) {
    Buffer<std::byte> own;
    Buffer<std::byte>& storage = scratch != nullptr ? *scratch : own;
    const std::size_t bytes = program.wires() * sizeof(R);
    if (storage.size() < bytes + alignof(R)) storage = Buffer<std::byte>(bytes + alignof(R));
    void* start = storage.data();
    std::size_t room = storage.size();
    R* const values = static_cast<R*>(std::align(alignof(R), bytes, start, room));
    const R* const known = values;
    for (Id i = 0; i < program.inputs; ++i) std::construct_at(values + i, on_input(i));

    constexpr std::size_t lookahead = 48;
    const Step* const steps = program.steps.data();
    const std::size_t count = program.steps.size();
    R* const results = values + program.inputs;
    for (std::size_t i = 0; i < count; ++i) {
        if (i + lookahead < count) {
            prefetch(known + steps[i + lookahead].left());
            prefetch(known + steps[i + lookahead].right());
        }
        const Step step = steps[i];
        std::construct_at(results + i,
                          on_step(step.tagged(), known[step.left()], known[step.right()]));
    }
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        if (program.outputs[i] != none) on_output(i, known[program.outputs[i]]);
    }
}

/// The values of the wires that are still to be read, in slots that are reused.
template <std::move_constructible R>
class LiveValues {
public:
    explicit LiveValues(const Program& program)
        : uses_(program.count_uses()), slot_of_(program.wires(), none) {}

    [[nodiscard]] bool has(Id wire) const { return slot_of_[wire] != none; }
    [[nodiscard]] R& operator[](Id wire) { return *slots_[slot_of_[wire]]; }

    /// Whether the next read of `wire` is its last, and so may take the value.
    [[nodiscard]] bool is_last_use(Id wire) const { return uses_[wire] == 1; }

    void put(Id wire, R value) {
        if (free_.empty()) {
            free_.push_back(static_cast<Id>(slots_.size()));
            slots_.emplace_back();
        }
        slots_[free_.back()].emplace(std::move(value));
        slot_of_[wire] = free_.back();
        free_.pop_back();
    }

    void end_use(Id wire) {
        if (--uses_[wire] != 0) return;
        slots_[slot_of_[wire]].reset();
        free_.push_back(slot_of_[wire]);
    }

private:
    Buffer<Id> uses_;
    Buffer<Id> slot_of_;
    std::vector<std::optional<R>> slots_;
    std::vector<Id> free_;
};

/// As above, for any other type. An input is made at its first use; a value is passed as an rvalue
/// at its last use and destroyed straight after.
template <std::move_constructible R, std::invocable<Id> OnInput,
          std::invocable<bool, const R&, const R&> OnStep, std::invocable<std::size_t, R> OnOutput>
    requires(!Plain<R>)
void evaluate(const Program& program, OnInput on_input, OnStep on_step, OnOutput on_output,
              Buffer<std::byte>* /*scratch*/ = nullptr) {
    LiveValues<R> live(program);
    const auto load = [&](Id wire) {
        if (!live.has(wire)) live.put(wire, on_input(wire));
    };
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        const Step step = program.step(wire);
        load(step.left());
        load(step.right());
        const auto with_left = [&](auto&& left) -> R {
            R& right = live[step.right()];
            if (live.is_last_use(step.right())) {
                return on_step(step.tagged(), std::forward<decltype(left)>(left), std::move(right));
            }
            return on_step(step.tagged(), std::forward<decltype(left)>(left), std::as_const(right));
        };
        R result = live.is_last_use(step.left()) ? with_left(std::move(live[step.left()]))
                                                 : with_left(std::as_const(live[step.left()]));
        live.end_use(step.left());
        live.end_use(step.right());
        live.put(wire, std::move(result));
    }
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        const Id wire = program.outputs[i];
        if (wire == none) continue;
        load(wire);
        // A fold has one output and may have a move-only result; an operator's values are copyable.
        if (live.is_last_use(wire)) {
            on_output(i, std::move(live[wire]));
        } else if constexpr (std::copy_constructible<R>) {
            on_output(i, R(live[wire]));
        }
        live.end_use(wire);
    }
}

}  // namespace alga::detail
