#pragma once

#include <alga/detail/buffer.hpp>

#include <cstddef>
#include <span>

namespace alga::detail {

/// One binary operation on two earlier wires. The tag picks between two operations.
class Step {
public:
    Step() = default;
    Step(Id left, Id right, bool tagged = false)
        : left_(left | (Id{tagged} << 31)), right_(right) {}

    [[nodiscard]] Id left() const { return left_ & (none >> 1); }
    [[nodiscard]] Id right() const { return right_; }
    [[nodiscard]] bool tagged() const { return (left_ >> 31) != 0; }

private:
    Id left_;
    Id right_;
};

/// A straight-line program, the flat form of both circuits and graph expressions.
/// Wires 0 .. inputs-1 are the inputs, and step i writes wire inputs + i.
/// The wire `none` stands for "no value": an all-zero row, or the empty graph.
struct Program {
    Id inputs = 0;
    Buffer<Step> steps;
    Buffer<Id> outputs;

    Program() = default;
    explicit Program(std::size_t input_count);

    [[nodiscard]] Id wires() const { return inputs + static_cast<Id>(steps.size()); }
    [[nodiscard]] Step step(Id wire) const { return steps[wire - inputs]; }

    /// The wire that holds `left` combined with `right`. `none` is neutral and costs no step.
    Id add(Id left, Id right, bool tagged = false) {
        if (left == none) return right;
        if (right == none) return left;
        const Id wire = wires();
        if (wire >= id_limit) throw_too_many_wires();
        steps.emplace_back(left, right, tagged);
        return wire;
    }

    /// Combines `terms` in order as a balanced tree, so that one term is few steps from the top.
    Id add_all(std::span<const Id> terms, bool tagged = false);

    /// Copies the steps of `other`, reading its input i from `sources[i]`. Returns its outputs.
    Buffer<Id> append(const Program& other, std::span<const Id> sources);

    /// Makes room for `count` more steps, without the waste of doubling a large array.
    void reserve_more(std::size_t count);

    /// Drops the steps that no output depends on.
    void prune();

    /// For each wire, how many steps and outputs read it.
    [[nodiscard]] Buffer<Id> count_uses() const;

    [[noreturn]] static void throw_too_many_wires();
};

/// Combines a stream of terms as a balanced tree, making each step as soon as it can be made.
class BalancedSum {
public:
    explicit BalancedSum(Program& program, bool tagged = false)
        : program_(program), tagged_(tagged) {}

    void add(Id term) {
        if (term == none) return;
        for (Id carry = count_++; (carry & 1) != 0; carry >>= 1) {
            term = program_.add(pending_[--depth_], term, tagged_);
        }
        pending_[depth_++] = term;
    }

    [[nodiscard]] Id total() {
        Id sum = none;
        while (depth_ > 0) sum = program_.add(pending_[--depth_], sum, tagged_);
        count_ = 0;
        return sum;
    }

private:
    Program& program_;
    bool tagged_;
    Id count_ = 0;
    Id depth_ = 0;
    Id pending_[32] = {};
};

/// 0, 1, ..., count-1.
[[nodiscard]] Buffer<Id> first_ids(std::size_t count);

}  // namespace alga::detail
