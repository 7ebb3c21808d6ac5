#include "weighted/cut_apart.hpp"

#include <alga/interrupt.hpp>
#include <alga/memory.hpp>
#include <alga/weighted/walks.hpp>

#include <cmath>

namespace alga::detail {

/// Draws a layer in proportion to its mass, lets that propose, and starts again on a rejection.
class DrawTables {
public:
    /// `rewritten` is null, or is equal to `w` and is drawn from instead.
    DrawTables(const WeightedState& w, Weights rewritten)
        : rewritten_(std::move(rewritten)), w_(rewritten_ != nullptr ? *rewritten_ : w) {
        // Where one layer subtracts from another, only the rows tell the chances.
        if (std::ranges::any_of(w_.layers, may_subtract)) return;
        for (const WeightLayer& layer : w_.layers) proposals_.push_back(layer.part->proposals());
        const Lists<LayerSeat>& seats = w_.frame().seats;
        masses_.reserve(seats.items.size());
        for (Id from = 0; from < w_.size(); ++from) {
            double sum = 0;
            for (const auto [layer, local] : seats[from]) {
                masses_.push_back(sum += w_.layers[layer].scale * proposals_[layer]->mass(local));
            }
            if (!std::isfinite(sum)) refuse_overflow();
        }
    }

    /// Returns `none` if `from` has no edge of positive weight.
    [[nodiscard]] Id draw(Id from, Dice& dice) const {
        if (proposals_.empty()) return draw_from_row(from, dice);
        const WeightFrame& frame = w_.frame();
        const std::span<const LayerSeat> seats = frame.seats[from];
        const auto masses = std::span(masses_).subspan(frame.seats.starts[from], seats.size());
        if (masses.back() == 0) return none;
        for (unsigned tries = 0; tries < 4096; ++tries) {
            const auto [layer, local] = seats[draw_index(masses, dice)];
            const Id to = proposals_[layer]->propose(local, dice);
            if (to != none) return frame.ranks[layer][to];
        }
        return draw_from_row(from, dice);
    }

private:
    [[noreturn]] static void refuse_overflow() {
        throw InvalidArgument("the weights are too large to add up; scale them down");
    }

    [[nodiscard]] Id draw_from_row(Id from, Dice& dice) const {
        interruption_point();
        const WeightedRow row = w_.row(from);
        Buffer<double> sums;
        double sum = 0;
        for (const WeightedArc arc : row) sums.push_back(sum += arc.weight);
        if (!std::isfinite(sum)) refuse_overflow();
        return sum > 0 ? row[draw_index(sums, dice)].to : none;
    }

    Weights rewritten_;
    const WeightedState& w_;
    std::vector<std::unique_ptr<const Proposals>> proposals_;
    Buffer<double> masses_;  ///< For each vertex, the running sums over its seats.
};

namespace {

const DrawTables& draw_tables_of(const Weights& w) {
    return *w->draws.get([&] {
        const Weights plain = without_negative_weights(w, "a random draw");
        return std::make_shared<const DrawTables>(*w, plain == w ? nullptr : plain);
    });
}

}  // namespace

void prepare_draws(const Weights& w) { draw_tables_of(w); }

Buffer<Id> draw_successors(const Weights& w, Id from, std::uint64_t count, std::uint64_t seed) {
    const DrawTables& tables = draw_tables_of(w);
    require_memory(count, 4 * sizeof(Id), "a sample of", "vertices");
    Dice dice(scramble(seed) + from);
    Buffer<Id> drawn;
    while (drawn.size() < count) {
        const Id to = tables.draw(from, dice);
        if (to == none) break;
        drawn.push_back(to);
        if (drawn.size() % 4096 == 0) interruption_point();
    }
    return drawn;
}

Buffer<Id> draw_walk(const Weights& w, Id start, std::uint64_t steps, std::uint64_t seed,
                     std::uint64_t index) {
    const DrawTables& tables = draw_tables_of(w);
    require_memory(steps, 4 * sizeof(Id), "a walk of", "steps");
    Dice dice(scramble(scramble(seed) + index) + start);
    Buffer<Id> walk{start};
    while (walk.size() <= steps) {
        const Id to = tables.draw(walk.back(), dice);
        if (to == none) break;
        walk.push_back(to);
        if (walk.size() % 4096 == 0 || (walk.size() == 2 && index % 64 == 0)) interruption_point();
    }
    return walk;
}

}  // namespace alga::detail
