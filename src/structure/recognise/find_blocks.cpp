#include "detail/id_table.hpp"
#include "structure/recognise/leaves.hpp"
#include "structure/recognise/recognise.hpp"

#include <alga/detail/hash.hpp>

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
          marks_(program.wires(), 0) {}

    std::optional<BlockList> find() {
        if (!find_cliques() || !find_bicliques()) return std::nullopt;
        return std::move(blocks_);
    }

private:
    enum Mark : std::uint8_t { tournament = 1, whole = 2, in_clique = 4, reached = 8 };

    [[nodiscard]] bool has(Id wire, Mark mark) const { return (marks_[wire] & mark) != 0; }

    /// From left to right, with repeats.
    void append_leaves(Id root, Buffer<Id>& leaves) {
        for (stack_.push_back(root); !stack_.empty();) {
            Id wire = stack_.back();
            for (stack_.pop_back(); wire >= program_.inputs; wire = program_.step(wire).left()) {
                stack_.push_back(program_.step(wire).right());
            }
            leaves.push_back(wire);
        }
    }

    /// Those of three leaves or more that something other than a tournament reads.
    Buffer<Id> whole_tournaments() {
        std::fill_n(marks_.begin(), program_.inputs, tournament);
        Buffer<Id> found;
        for (Id wire = program_.inputs; wire < program_.wires(); ++wire) {
            const Step step = program_.step(wire);
            if (is_connect(step) && has(step.left(), tournament) && has(step.right(), tournament)) {
                marks_[wire] = tournament;
                continue;
            }
            for (const Id operand : {step.left(), step.right()}) {
                if (marks_[operand] != tournament || counts_[operand] < 3) continue;
                marks_[found.emplace_back(operand)] |= whole;
            }
        }
        return found;
    }

    /// A hash proposes the pairs, and a comparison decides.
    bool find_cliques() {
        const Buffer<Id> wires = whole_tournaments();
        Lists<Id> leaves;
        IdTable by_leaves;
        const auto tag_of = [](std::span<const Id> list) { return scramble(hash_of(list)) >> 32; };
        for (Id i = 0; i < wires.size(); ++i) {
            if (leaves.items.size() + counts_[wires[i]] > 2 * budget_) return false;
            append_leaves(wires[i], leaves.items);
            leaves.close_list();
            Buffer<Id> mirrored(leaves[i].rbegin(), leaves[i].rend());
            const Id twin = by_leaves.find(
                tag_of(mirrored), [&](Id j) { return std::ranges::equal(leaves[j], mirrored); });
            by_leaves.insert(tag_of(leaves[i]), i);
            if (twin == none) continue;
            if (!has(wires[twin], in_clique)) blocks_.add_clique(mirrored);
            marks_[wires[i]] |= in_clique;
            marks_[wires[twin]] |= in_clique;
        }
        return blocks_.cliques.items.size() <= budget_;
    }

    /// Connects that share their larger side become one block.
    bool find_bicliques() {
        if (program_.steps.empty()) return true;
        std::size_t spent = blocks_.cliques.items.size();
        IdTable block_of;
        Buffer<Id> keys;       // Twice a block's larger side, plus one if that is on the right.
        Buffer<Cell> smaller;  // A block, and one of its smaller sides.
        marks_[program_.outputs.front()] |= reached;
        for (Id wire = program_.wires(); wire-- > program_.inputs;) {
            if (!has(wire, reached) || has(wire, in_clique)) continue;
            const std::array sides{program_.step(wire).left(), program_.step(wire).right()};
            for (const Id side : sides) marks_[side] |= reached;
            if (!is_connect(program_.step(wire))) continue;
            const Id larger = counts_[sides[1]] > counts_[sides[0]] ? 1 : 0;
            const Id key = 2 * sides[larger] + larger;
            Id block = block_of.find(IdTable::tag_of(key));
            if (block == none) {
                block_of.insert(IdTable::tag_of(key), block = static_cast<Id>(keys.size()));
                spent += counts_[keys.emplace_back(key) / 2];
            }
            smaller.push_back({block, sides[1 - larger]});
            spent += counts_[sides[1 - larger]];
            if (spent > budget_) return false;
        }
        const Lists<Id> others = group_by_row(keys.size(), program_.wires(), smaller).rows;
        std::array<Buffer<Id>, 2> sides;
        for (Id block = 0; block < keys.size(); ++block) {
            for (Buffer<Id>& side : sides) side.clear();
            append_leaves(keys[block] / 2, sides[keys[block] % 2]);
            for (const Id wire : others[block]) append_leaves(wire, sides[1 - keys[block] % 2]);
            blocks_.add_biclique(sides[0], sides[1]);
        }
        return true;
    }

    const Program& program_;
    Buffer<Id> counts_;
    std::size_t budget_;
    Buffer<std::uint8_t> marks_;
    Buffer<Id> stack_;
    BlockList blocks_;
};

}  // namespace

std::optional<BlockList> find_blocks(const Program& program, std::size_t budget) {
    return BlockFinder(program, budget).find();
}

}  // namespace alga::detail
