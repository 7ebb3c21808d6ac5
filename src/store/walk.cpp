#include "store/walk.hpp"

#include "detail/parallel.hpp"

#include <algorithm>
#include <utility>

namespace alga::detail {

void Walk::Numbers::add_sparse(Id id, Id number) {
    sparse_.insert(IdTable::tag_of(id), number);
    sparse_ids_.push_back(id);
    if (sparse_ids_.size() < id_bound_ / 256) return;
    seen_.assign(id_bound_ / 64, 0);
    dense_.resize(id_bound_);
    for (const Id known : sparse_ids_) add(known, sparse_.find(IdTable::tag_of(known)));
}

Walk::Walk(Id root, StoreView store) : root_(root), numbers_(store.id_bound) {
    struct Frame {
        Id id;
        NodeKey key;
    };
    Buffer<Frame> stack;
    for (Id id = root;;) {
        // Go down the left operands for as long as they are new.
        do {
            const NodeKey key = store.nodes[id].key;
            if (key.is_vertex()) {
                numbers_.add(id, leaf_flag | static_cast<Id>(leaves_.size()));
                leaves_.push_back(id);
                break;
            }
            // Prefetch the right operand if it is new. Otherwise name the root, which is most
            // likely in the cache already, and so costs nothing.
            prefetch(&store.nodes[numbers_.has(key.right()) ? root : key.right()]);
            stack.push_back({id, key});
            id = key.left();
        } while (!numbers_.has(id));

        // Go back up, finishing nodes, to the first whose right operand is new.
        for (; !stack.empty() && numbers_.has(stack.back().key.right()); stack.pop_back()) {
            const auto [finished, key] = stack.back();
            // Once the graph is a fair share of the store, reserve room for all of the store, so
            // that the array is not copied again. Pages that are never written take no memory.
            if (steps_.size() == steps_.capacity() && steps_.size() > store.size / 64) {
                steps_.reserve(store.size);
            }
            numbers_.add(finished, static_cast<Id>(steps_.size()));
            steps_.emplace_back(key.left(), key.right(), key.is_connect());
        }
        if (stack.empty()) break;
        id = stack.back().key.right();
    }
    if (steps_.size() < steps_.capacity() / 4) steps_.shrink_to_fit();
}

Program Walk::to_program(std::span<const Id> input_of) && {
    Program program(leaves_.size());
    const auto wire_of = [&](Id id) {
        const Id number = numbers_.get(id);
        return number >= leaf_flag ? input_of[number - leaf_flag] : program.inputs + number;
    };
    const unsigned threads = threads_for(steps_.size());
    in_parallel(threads, [&](unsigned part) {
        constexpr std::size_t lookahead = 32;
        const std::size_t end = steps_.size() * (part + 1) / threads;
        for (std::size_t i = steps_.size() * part / threads; i < end; ++i) {
            const Step later = steps_[std::min(i + lookahead, end - 1)];
            numbers_.prefetch(later.left());
            numbers_.prefetch(later.right());
            const Step step = steps_[i];
            steps_[i] = Step(wire_of(step.left()), wire_of(step.right()), step.tagged());
        }
    });
    program.outputs = {wire_of(root_)};
    program.steps = std::move(steps_);
    return program;
}

}  // namespace alga::detail
