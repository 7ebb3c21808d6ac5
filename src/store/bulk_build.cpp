#include "store/store.hpp"

#include <algorithm>
#include <cstdint>

namespace alga::detail {

/// Interns a program. Cache misses are the whole cost, so a step reads no node unless it may be a
/// repeat: what it needs of an operand is in one word per wire, and the operand's new references
/// are counted in one byte per wire and added at the end.
class Store::BulkBuild {
public:
    BulkBuild(Store& store, const Program& program, std::span<const Id> inputs)
        : store_(store), program_(program), made_(program.wires()), uncounted_(program.wires(), 0) {
        for (; next_ < program.inputs; ++next_) {
            const Id id = inputs[next_];
            made_[next_] = id | (store.nodes_[id].key.has_edges() ? has_edges : 0);
        }
    }

    Id run() {
        try {
            for (const Id end = program_.wires(); next_ < end; ++next_) {
                if (next_ + 2 * lookahead < end) fetch_ahead();
                made_[next_] = intern(program_.step(next_));
            }
        } catch (...) {
            count_references();
            free_all();
            throw;
        }
        count_references();
        const Id root = id_of(program_.outputs.front());
        if (root != empty_node) store_.retain(root);
        return root;
    }

private:
    static constexpr Id has_edges = Id{1} << 31;
    static constexpr Id lookahead = 24;

    [[nodiscard]] Id id_of(Id wire) const { return made_[wire] & ~has_edges; }

    /// In two stages: the operands' words, then what a lookup will read if there is to be one.
    void fetch_ahead() const {
        const Step far = program_.step(next_ + 2 * lookahead);
        for (const Id operand : {far.left(), far.right()}) {
            prefetch(&made_[operand]);
            prefetch(&uncounted_[operand]);
        }
        const Step near = program_.step(next_ + lookahead);
        if (std::max(near.left(), near.right()) + 1 == next_ + lookahead) return;

        // An operand that is still to come will most likely be new, and get the next ids.
        const auto expected_id = [&](Id wire) {
            if (wire >= next_) return newest_ + (wire - next_ + 1);
            prefetch(&store_.nodes_[id_of(wire)] + 1);
            return id_of(wire);
        };
        const Id left = expected_id(near.left());
        const Id right = expected_id(near.right());
        store_.by_key_.prefetch(NodeKey::inner(left, right, is_connect(near), false).tag());
    }

    [[gnu::always_inline]] Id intern(Step step) {
        const Id both = made_[step.left()] | made_[step.right()];
        const Id left = id_of(step.left());
        const Id right = id_of(step.right());
        if (left == empty_node || right == empty_node) return both;

        const NodeKey key = NodeKey::inner(left, right, is_connect(step), (both & has_edges) != 0);
        Id id = left == newest_ || right == newest_ ? none : store_.find(key);
        if (id == none) {
            id = store_.make(key);
            refer_to(step.left(), left);
            refer_to(step.right(), right);
            newest_ = id;
        }
        return id | (key.has_edges() ? has_edges : 0);
    }

    void refer_to(Id wire, Id id) noexcept {
        if (id == newest_) {
            store_.retain(id);
        } else if (++uncounted_[wire] == 0) {
            store_.retain(id, 256);
        }
    }

    void count_references() noexcept {
        for (Id wire = 0; wire < next_; ++wire) {
            if (uncounted_[wire] != 0) store_.retain(id_of(wire), uncounted_[wire]);
        }
    }

    /// The inputs have other references, so no vertex dies here.
    void free_all() noexcept {
        for (Id wire = next_; wire-- > program_.inputs;) {
            const Id id = id_of(wire);
            if (id != empty_node && store_.slab_.in_use(id) && store_.nodes_[id].references == 0) {
                store_.free_from(id);
            }
        }
        store_.by_key_.shrink();
    }

    Store& store_;
    const Program& program_;
    Buffer<Id> made_;  ///< The node of each wire before `next_`, with `has_edges`.
    Buffer<std::uint8_t> uncounted_;
    Id next_ = 0;
    Id newest_ = none;  ///< Has no parent yet, so a step on it needs no lookup.
};

Id Store::intern_program(const Program& program, std::span<const Id> inputs) {
    if (program.outputs.front() == none) return empty_node;
    return BulkBuild(*this, program, inputs).run();
}

}  // namespace alga::detail
