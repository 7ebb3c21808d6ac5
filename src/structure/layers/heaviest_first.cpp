#include "structure/layers/heaviest_first.hpp"

#include "circuit/all_but_one.hpp"
#include "structure/kinds.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <vector>

namespace alga::detail {

HeaviestFirst::HeaviestFirst(const Blocks& blocks, Direction direction)
    : blocks_(blocks), far_(blocks.far(direction)), block_at_(first_ids(blocks.block_count())) {
    // Smaller sets cost less to go through again than to sort.
    constexpr std::size_t least_to_share = 8;
    const auto size_of_set = [&](Id block) { return far_.members(block).size(); };
    const auto small = std::stable_partition(block_at_.begin(), block_at_.end(), [&](Id block) {
        return size_of_set(block) >= least_to_share;
    });
    std::ranges::stable_sort(block_at_.begin(), small, std::greater{}, size_of_set);
    const Lists<Id>& near = blocks.members(direction);
    Kinds kinds(blocks.vertex_count(), blocks.vertex_count());
    for (const Id block : std::span(block_at_.begin(), small))
        std::ignore = kinds.split(near[block]);
    order_ = kinds.in_order();
    sets_ = Lists<Id>::group(order_.size(), [&](auto put) {
        for (Id set = 0; set < block_at_.size(); ++set) {
            for (const Id v : near[block_at_[set]]) put(v, set);
        }
    });
    for (std::size_t place = 0; place < order_.size(); ++place) {
        for (const Id set : sets_[order_[place]].subspan(shared_with_previous(place))) {
            const Id block = block_at_[set];
            work_ += far_.bits(block) != nullptr ? 1 + order_.size() / 512 : size_of_set(block);
        }
    }
}

std::size_t HeaviestFirst::shared_with_previous(std::size_t place) const {
    if (place == 0 || place == order_.size()) return 0;
    const std::span<const Id> sets = sets_[order_[place]];
    return std::ranges::mismatch(sets, sets_[order_[place - 1]]).in1 - sets.begin();
}

/// What each set adds to the ones before it is a *piece*. The pieces of a row are disjoint.
class HeaviestFirst::Adder {
public:
    Adder(const HeaviestFirst& rows, Circuit& circuit)
        : rows_(rows),
          circuit_(circuit),
          is_marked_(words_for(circuit.inputs), 0),
          place_of_(circuit.inputs) {
        marked_.reserve(circuit.inputs);
    }

    Id add_row(std::size_t place) {
        const Id v = rows_.order_[place];
        const std::span<const Id> sets = rows_.sets_[v];
        back_to(std::min(depth_, rows_.shared_with_previous(place)));
        for (const Id set : sets.subspan(depth_)) add_piece(rows_.block_at_[set]);

        const Id own = rows_.blocks_.meets_itself_falsely(v) ? place_of_[v] : none;
        Id row = none;
        for (Piece& piece : std::span(pieces_).first(depth_)) {
            const std::span<const Id> terms(marked_.data() + piece.begin, piece.end - piece.begin);
            if (piece.begin <= own && own < piece.end) {
                row = circuit_.add(row, piece.holes.hole(circuit_, terms, own - piece.begin));
            } else {
                if (!piece.sum) piece.sum = sum_of(terms);
                row = circuit_.add(row, *piece.sum);
            }
        }
        return row;
    }

private:
    struct Piece {
        Id begin = 0;
        Id end = 0;
        std::optional<Id> sum;
        AllButOne holes;
    };

    void back_to(std::size_t depth) {
        const std::size_t kept = depth == 0 ? 0 : pieces_[depth - 1].end;
        for (const Id v : std::span(marked_).subspan(kept)) clear_bit(is_marked_.data(), v);
        marked_.resize(kept);
        depth_ = depth;
    }

    void add_piece(Id block) {
        if (depth_ == pieces_.size()) pieces_.emplace_back();
        Piece& piece = pieces_[depth_++];
        piece.begin = static_cast<Id>(marked_.size());
        const auto take = [&](Id v) {
            place_of_[v] = static_cast<Id>(marked_.size());
            marked_.push_back(v);
        };
        if (const Word* bits = rows_.far_.bits(block)) {
            for (std::size_t i = 0; i < is_marked_.size(); ++i) {
                for_each_bit(i, bits[i] & ~is_marked_[i], take);
                is_marked_[i] |= bits[i];
            }
        } else {
            for (const Id v : rows_.far_.members(block)) {
                if (!has_bit(is_marked_.data(), v)) take(v);
                set_bit(is_marked_.data(), v);
            }
        }
        piece.end = static_cast<Id>(marked_.size());
        piece.sum.reset();
        piece.holes.clear();
    }

    /// As several interleaved chains, so that no gate waits for the one before it.
    Id sum_of(std::span<const Id> terms) {
        constexpr std::size_t chains = 8;
        if (terms.size() < 2 * chains) return circuit_.add_all(terms);
        const Id first = circuit_.wires();
        const auto count = static_cast<Id>(terms.size() - chains);
        if (first + count >= id_limit) Program::throw_too_many_wires();
        circuit_.steps.resize(circuit_.steps.size() + count);
        Step* const steps = circuit_.steps.data() + (first - circuit_.inputs);
        for (Id i = 0; i < chains; ++i) steps[i] = Step(terms[i], terms[chains + i]);
        for (Id i = chains; i < count; ++i) steps[i] = Step(first + i - chains, terms[chains + i]);
        Id sum = none;
        for (Id i = count - chains; i < count; ++i) sum = circuit_.add(sum, first + i);
        return sum;
    }

    const HeaviestFirst& rows_;
    Circuit& circuit_;
    Buffer<Word> is_marked_;
    Buffer<Id> marked_;
    Buffer<Id> place_of_;
    std::vector<Piece> pieces_;  ///< In use up to `depth_`.
    std::size_t depth_ = 0;
};

Circuit HeaviestFirst::circuit(Id& next, std::size_t most_gates) const {
    Circuit part(order_.size());
    part.outputs.assign(order_.size(), none);
    if (next > 0) part.steps.reserve(most_gates + 2 * order_.size());
    Adder adder(*this, part);
    for (; next < order_.size() && part.steps.size() < most_gates; ++next) {
        part.outputs[order_[next]] = adder.add_row(next);
    }
    return part;
}

}  // namespace alga::detail
