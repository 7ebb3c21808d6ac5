#include "store/scan.hpp"

#include "detail/parallel.hpp"

#include <bit>

namespace alga::detail {
namespace {

std::uint64_t bit_of(Id id) { return std::uint64_t{1} << id % 64; }

/// A bulk build fills whole words, and baseline x86-64 has no instruction to count bits.
Id count_before(std::uint64_t bits, Id id) {
    return bits == ~std::uint64_t{0} ? id % 64 : std::popcount(bits & (bit_of(id) - 1));
}

template <std::invocable<Id> Visit>
void for_each_id(std::size_t word, std::uint64_t bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) visit(static_cast<Id>(word * 64 + std::countr_zero(bits)));
}

}  // namespace

Scan::Scan(Id root, StoreView store)
    : root_(root), nodes_(store.nodes), words_(store.id_bound / 64, Word{}), is_complete_(mark()) {
    if (is_complete_) count();
}

/// From the root downwards, so that a node is known to be in the graph before its turn comes.
bool Scan::mark() {
    Buffer<std::uint64_t> reached(words_.size(), 0);
    const auto reach = [&](Id operand, Id from) {
        reached[operand / 64] |= bit_of(operand);
        if (operand < from) return true;
        words_[operand / 64].leaves |= bit_of(operand);
        return nodes_[operand].key.is_vertex();
    };
    reached[root_ / 64] = bit_of(root_);
    for (Id word = root_ / 64 + 1; word-- > 0;) {
        if (reached[word] == 0) continue;
        for (Id id = word * 64 + 64; id-- > word * 64;) {
            if ((reached[word] & bit_of(id)) == 0) continue;
            const NodeKey key = nodes_[id].key;
            if (key.is_vertex()) {
                words_[word].leaves |= bit_of(id);
            } else if (!reach(key.left(), id) || !reach(key.right(), id)) {
                return false;
            }
        }
        words_[word].steps = reached[word] & ~words_[word].leaves;
    }
    return true;
}

void Scan::count() {
    for (std::size_t i = 0; i < words_.size(); ++i) {
        Word& word = words_[i];
        word.steps_before = step_count_;
        word.leaves_before = static_cast<Id>(leaves_.size());
        step_count_ += std::popcount(word.steps);
        for_each_id(i, word.leaves, [&](Id id) { leaves_.push_back(id); });
    }
}

Program Scan::to_program(std::span<const Id> input_of) const {
    Program program(leaves_.size());
    program.steps.resize(step_count_);
    const auto wire_of = [&, inputs = program.inputs](Id id) {
        const Word& word = words_[id / 64];
        return (word.steps & bit_of(id)) != 0
                   ? inputs + word.steps_before + count_before(word.steps, id)
                   : input_of[word.leaves_before + count_before(word.leaves, id)];
    };
    const unsigned threads = threads_for(step_count_);
    in_parallel(threads, [&](unsigned part) {
        const std::uint64_t first = std::uint64_t{step_count_} * part / threads;
        const std::uint64_t last = std::uint64_t{step_count_} * (part + 1) / threads;
        for (std::size_t i = 0; i < words_.size() && words_[i].steps_before < last; ++i) {
            if (words_[i].steps_before < first) continue;
            Step* next = program.steps.data() + words_[i].steps_before;
            for_each_id(i, words_[i].steps, [&](Id id) {
                const NodeKey key = nodes_[id].key;
                *next++ = Step(wire_of(key.left()), wire_of(key.right()), key.is_connect());
            });
        }
    });
    program.outputs = {wire_of(root_)};
    return program;
}

}  // namespace alga::detail
