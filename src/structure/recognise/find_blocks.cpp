#include "detail/id_table.hpp"
#include "structure/recognise/leaf_order.hpp"
#include "structure/recognise/recognise.hpp"

#include <algorithm>
#include <cstdint>
#include <ranges>
#include <utility>

// Each connect is a block. But a complete graph is written as two *tournaments*, which are trees of
// connects alone, with their leaves in opposite orders; and it makes a far better block as a whole.

namespace alga::detail {
namespace {

class BlockFinder {
public:
    BlockFinder(const Program& program, std::size_t budget)
        : program_(program),
          counts_(leaf_counts(program)),
          budget_(std::min<std::size_t>(budget + 64, id_limit)),
          marks_(program.wires(), 0),
          last_list_(program.inputs, none) {}

    std::optional<BlockList> find() {
        if (!find_cliques() || !find_bicliques()) return std::nullopt;
        for (const Id v : loops_) {
            left_.push_list({&v, 1});
            right_.push_list({&v, 1});
        }
        const auto others = Lists<Id>::group(keys_.size(), [&](auto put) {
            for (const auto& [block, wire] : smaller_sides_) put(block, wire);
        });
        for (Id block = 0; block < keys_.size(); ++block) {
            const Id larger = keys_[block] / 2;
            const bool is_right = keys_[block] % 2 != 0;
            add_set({&larger, 1}, is_right ? right_ : left_);
            add_set(others[block], is_right ? left_ : right_);
        }
        const auto in_order = [&](Lists<Id>& sets) {
            return sorted({program_.inputs, std::move(sets)}).rows;
        };
        return BlockList{in_order(cliques_), in_order(left_), in_order(right_)};
    }

private:
    enum Mark : std::uint8_t { tournament = 1, whole = 2, in_clique = 4, reached = 8 };

    [[nodiscard]] bool has(Id wire, Mark mark) const { return (marks_[wire] & mark) != 0; }

    bool spend(std::size_t members) {
        spent_ += members;
        return spent_ <= budget_;
    }

    /// From left to right, with repeats.
    template <std::invocable<Id> Visit>
    void for_each_leaf(Id root, Visit visit) {
        for (stack_.push_back(root); !stack_.empty();) {
            Id wire = stack_.back();
            stack_.pop_back();
            for (; wire >= program_.inputs; wire = program_.step(wire).left()) {
                stack_.push_back(program_.step(wire).right());
            }
            visit(wire);
        }
    }

    /// Whether `v` is new to the list being made.
    bool is_new(Id v) { return std::exchange(last_list_[v], lists_made_) != lists_made_; }

    void add_set(std::span<const Id> wires, Lists<Id>& sets) {
        for (const Id wire : wires) {
            for_each_leaf(wire, [&](Id v) {
                if (is_new(v)) sets.items.push_back(v);
            });
        }
        sets.close_list();
        ++lists_made_;
    }

    /// Those of three leaves or more that something other than a tournament reads.
    Buffer<Id> whole_tournaments() {
        std::fill_n(marks_.begin(), program_.inputs, tournament);
        Buffer<Id> found;
        const auto note = [&](Id wire) {
            if (marks_[wire] != tournament || wire < program_.inputs || counts_[wire] < 3) return;
            marks_[wire] |= whole;
            found.push_back(wire);
        };
        for (Id wire = program_.inputs; wire < program_.wires(); ++wire) {
            const Step step = program_.step(wire);
            if (is_connect(step) && has(step.left(), tournament) && has(step.right(), tournament)) {
                marks_[wire] = tournament;
            } else {
                note(step.left());
                note(step.right());
            }
        }
        return found;
    }

    /// A hash proposes the pairs, and a comparison decides.
    bool find_cliques() {
        const auto tag_of = [](const auto& leaves) {
            std::uint64_t hash = 0;
            for (const Id v : leaves) hash = hash * 0x9e3779b97f4a7c15 + v + 1;
            return static_cast<std::uint32_t>(scramble(hash));
        };
        const Buffer<Id> wires = whole_tournaments();
        Lists<Id> leaves;
        IdTable by_leaves;
        for (Id i = 0; i < wires.size(); ++i) {
            if (leaves.items.size() + counts_[wires[i]] > 2 * budget_) return false;
            for_each_leaf(wires[i], [&](Id v) { leaves.items.push_back(v); });
            leaves.close_list();
            const Buffer<Id> mirrored(leaves[i].rbegin(), leaves[i].rend());
            const Id twin = by_leaves.find(
                tag_of(mirrored), [&](Id j) { return std::ranges::equal(leaves[j], mirrored); });
            by_leaves.insert(tag_of(leaves[i]), i);
            if (twin == none) continue;
            if (!has(wires[twin], in_clique)) add_clique(mirrored);
            marks_[wires[i]] |= in_clique;
            marks_[wires[twin]] |= in_clique;
        }
        return spend(cliques_.items.size());
    }

    /// A vertex that is there twice has a self-loop.
    void add_clique(std::span<const Id> leaves) {
        for (const Id v : leaves) (is_new(v) ? cliques_.items : loops_).push_back(v);
        cliques_.close_list();
        ++lists_made_;
    }

    /// Connects that share their larger side become one block.
    bool find_bicliques() {
        if (program_.steps.empty()) return true;
        IdTable block_of;
        marks_[program_.outputs.front()] |= reached;
        for (Id wire = program_.wires(); wire-- > program_.inputs;) {
            if (!has(wire, reached) || has(wire, in_clique)) continue;
            const Step step = program_.step(wire);
            marks_[step.left()] |= reached;
            marks_[step.right()] |= reached;
            if (!is_connect(step)) continue;
            const bool is_right = counts_[step.right()] > counts_[step.left()];
            const Id key = is_right ? 2 * step.right() + 1 : 2 * step.left();
            const Id smaller = is_right ? step.left() : step.right();
            Id block = block_of.find(IdTable::tag_of(key));
            if (!spend(std::size_t{counts_[smaller]} + (block == none ? counts_[key / 2] : 0))) {
                return false;
            }
            if (block == none) {
                block = static_cast<Id>(keys_.size());
                block_of.insert(IdTable::tag_of(key), block);
                keys_.push_back(key);
            }
            smaller_sides_.emplace_back(block, smaller);
        }
        return true;
    }

    const Program& program_;
    Buffer<Id> counts_;
    std::size_t budget_;
    std::size_t spent_ = 0;
    Buffer<std::uint8_t> marks_;
    Buffer<Id> stack_;
    Buffer<Id> last_list_;
    Id lists_made_ = 0;

    Lists<Id> cliques_;
    Lists<Id> left_;
    Lists<Id> right_;
    Buffer<Id> loops_;
    Buffer<Id> keys_;  ///< Twice a block's larger side, plus one if that is on the right.
    Buffer<std::pair<Id, Id>> smaller_sides_;
};

}  // namespace

std::optional<BlockList> find_blocks(const Program& program, std::size_t budget) {
    return BlockFinder(program, budget).find();
}

}  // namespace alga::detail
