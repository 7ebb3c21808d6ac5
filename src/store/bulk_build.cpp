#include "detail/bits.hpp"
#include "store/store.hpp"

#include <algorithm>
#include <cstdint>

namespace alga::detail {

/// Interns a program. Cache misses are the whole cost, so a step reads no node unless it may be a
/// repeat: what it needs of an operand is in five bytes per wire, where the operand's new
/// references are also counted, to be added at the end.
class Store::BulkBuild {
public:
    BulkBuild(Store& store, const Program& program, std::span<const Id> inputs)
        : store_(store),
          program_(program),
          wires_(program.wires()),
          warm_up_(wires_.data(), wires_.size() * sizeof(Wire)) {
        bool has_parents = false;
        for (; next_ < program.inputs; ++next_) {
            wires_[next_] = {inputs[next_], 0};
            has_parents |= store.nodes_[inputs[next_]].references > 1;
        }
        if (!has_parents) store.by_key_.make_room(expected_table_entries());
    }

    Interned run() {
        store_.slab_.expect_many(program_.steps.size() > std::size_t{1} << NodeArray::chunk_bits);
        Id distinct = 0;
        try {
            for (const Id end = program_.wires(); next_ < end; ++next_) {
                if (next_ + 2 * lookahead < end) fetch_ahead();
                wires_[next_] = {intern(program_.step(next_)), 0};
            }
            distinct = count_distinct();
        } catch (...) {
            finish();
            free_all();
            throw;
        }
        finish();
        const Id root = id_of(program_.outputs.front());
        if (root != empty_node) store_.retain(root);
        return {root, distinct};
    }

private:
    struct [[gnu::packed]] Wire {
        Id node;
        std::uint8_t uncounted;
    };
    static constexpr Id lookahead = 24;

    [[nodiscard]] Id id_of(Id wire) const { return wires_[wire].node; }

    [[nodiscard]] Id count_distinct() const {
        if (store_.slab_.bound() / 1024 > next_) {
            Buffer<Id> ids(next_);
            for (Id wire = 0; wire < next_; ++wire) ids[wire] = id_of(wire);
            std::ranges::sort(ids);
            return static_cast<Id>(std::unique(ids.begin(), ids.end()) - ids.begin());
        }
        Buffer<Word> seen(words_for(store_.slab_.bound()), 0);
        for (Id wire = 0; wire < next_; ++wire) set_bit(seen.data(), id_of(wire));
        return static_cast<Id>(count_bits(seen));
    }

    /// If all steps are new: those that do not read the step before, from a sample.
    [[nodiscard]] std::size_t expected_table_entries() const {
        constexpr Id stride = 1009;
        std::size_t count = 0;
        for (Id wire = program_.inputs + stride; wire < program_.wires(); wire += stride) {
            if (!reads_previous(wire)) count += stride;
        }
        return count;
    }

    [[nodiscard]] bool reads_previous(Id wire) const {
        return std::max(program_.step(wire).left(), program_.step(wire).right()) + 1 == wire;
    }

    /// In two stages: the operands' wires, then what a lookup will read if there is to be one.
    void fetch_ahead() const {
        const Step far = program_.step(next_ + 2 * lookahead);
        for (const Id operand : {far.left(), far.right()}) {
            prefetch(&wires_[operand]);
        }
        if (reads_previous(next_ + lookahead)) return;
        const Step near = program_.step(next_ + lookahead);

        // An operand that is still to come will most likely be new, and get the next ids.
        const auto expected_id = [&](Id wire) {
            return wire >= next_ ? newest_ + (wire - next_ + 1) : id_of(wire);
        };
        const Id left = expected_id(near.left());
        const Id right = expected_id(near.right());
        if (std::max(near.left(), near.right()) < next_) {
            prefetch(&store_.nodes_[std::max(left, right)] + 1);
        }
        store_.by_key_.prefetch(NodeKey::inner(left, right, is_connect(near)).tag());
    }

    [[gnu::always_inline]] Id intern(Step step) {
        const Id left = id_of(step.left());
        const Id right = id_of(step.right());
        if (left == empty_node || right == empty_node) return left | right;

        const NodeKey key = NodeKey::inner(left, right, is_connect(step));
        Id id = left == newest_ || right == newest_ ? none : store_.find(key);
        if (id == none) {
            id = store_.make(key);
            refer_to(step.left(), left);
            refer_to(step.right(), right);
            newest_ = id;
        }
        return id;
    }

    void refer_to(Id wire, Id id) noexcept {
        if (id == newest_) {
            store_.retain(id);
        } else if (++wires_[wire].uncounted == 0) {
            store_.retain(id, 256);
        }
    }

    void finish() noexcept {
        store_.slab_.expect_many(false);
        for (Id wire = 0; wire < next_; ++wire) {
            if (wires_[wire].uncounted != 0) store_.retain(id_of(wire), wires_[wire].uncounted);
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
    Buffer<Wire> wires_;  ///< Written up to `next_`.
    WarmUp warm_up_;
    Id next_ = 0;
    Id newest_ = none;  ///< Has no parent yet, so a step on it needs no lookup.
};

Interned Store::intern_program(const Program& program, std::span<const Id> inputs) {
    if (program.outputs.front() == none) return {empty_node, 0};
    return BulkBuild(*this, program, inputs).run();
}

}  // namespace alga::detail
