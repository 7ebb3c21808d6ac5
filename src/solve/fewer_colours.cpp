#include "solve/fewer_colours.hpp"

#include "solve/id_set.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

Lists<Id> classes_of(const Partition& colours) {
    return Lists<Id>::group(colours.count, [&](auto put) {
        for (Id v = 0; v < colours.part_of.size(); ++v) put(colours.part_of[v], v);
    });
}

class TabuSearch {
public:
    /// Starts from `proper` without its smallest class.
    TabuSearch(const Lists<Id>& lists, const Partition& proper, Dice& dice)
        : lists_(lists),
          dice_(dice),
          count_(proper.count - 1),
          colour_of_(lists.size(), none),
          cells_(std::size_t{lists.size()} * count_, Cell{0, 0}),
          clashing_(lists.size()) {
        const Lists<Id> classes = classes_of(proper);
        const Id dropped =
            std::ranges::min(first_ids(proper.count), {}, [&](Id c) { return classes[c].size(); });
        for (Id v = 0; v < lists.size(); ++v) {
            const Id colour = proper.part_of[v];
            if (colour != dropped) recolour(v, colour == count_ ? dropped : colour);
        }
        for (const Id v : classes[dropped]) {
            const std::span<const Cell> row(&cell(v, 0), count_);
            recolour(v, std::ranges::min_element(row, {}, &Cell::neighbours) - row.begin());
        }
    }

    /// Nothing if the effort runs out first.
    std::optional<Partition> run(Effort& effort) {
        effort.spend(cells_.size() + 4 * lists_.items.size());
        for (std::int64_t fewest = clashes_; clashes_ > 0; fewest = std::min(fewest, clashes_)) {
            if (effort.is_over()) return std::nullopt;
            const auto [v, colour] = best_move(fewest);
            ++now_;
            effort.spend(64 + 2 * std::size_t{clashing_.size()} * count_);
            if (v == none) continue;
            cell(v, colour_of_[v]).barred_until =
                now_ + dice_.below(10) + clashing_.size() * 6 / 10;
            recolour(v, colour);
            effort.spend(4 * lists_[v].size());
        }
        return Partition{colour_of_, count_};
    }

private:
    struct Cell {
        std::int32_t neighbours;  ///< Of the vertex, with the colour.
        Id barred_until;
    };

    Cell& cell(Id v, Id colour) { return cells_[std::size_t{v} * count_ + colour]; }

    /// A barred move is allowed if it leaves fewer clashes than ever.
    std::pair<Id, Id> best_move(std::int64_t fewest) {
        std::pair<Id, Id> best{none, none};
        std::int32_t least = INT32_MAX;
        Id ties = 0;
        for (const Id v : clashing_.ids()) {
            const Cell* const row = &cell(v, 0);
            const std::int32_t own = row[colour_of_[v]].neighbours;
            for (Id colour = 0; colour < count_; ++colour) {
                const std::int32_t change = row[colour].neighbours - own;
                if (change > least || colour == colour_of_[v]) continue;
                if (row[colour].barred_until > now_ && clashes_ + change >= fewest) continue;
                ties = change < least ? 1 : ties + 1;
                least = change;
                if (dice_.below(ties) == 0) best = {v, colour};
            }
        }
        return best;
    }

    void recolour(Id v, Id colour) {
        const Id old = std::exchange(colour_of_[v], colour);
        clashes_ += cell(v, colour).neighbours - (old == none ? 0 : cell(v, old).neighbours);
        for (const Id w : lists_[v]) {
            ++cell(w, colour).neighbours;
            if (old != none) --cell(w, old).neighbours;
            if (colour_of_[w] == colour || (colour_of_[w] == old && old != none)) review(w);
        }
        review(v);
    }

    void review(Id v) {
        const bool clashes = cell(v, colour_of_[v]).neighbours > 0;
        if (clashes != clashing_.has(v)) clashes ? clashing_.insert(v) : clashing_.erase(v);
    }

    const Lists<Id>& lists_;
    Dice& dice_;
    Id count_;
    Buffer<Id> colour_of_;
    Buffer<Cell> cells_;
    IdSet clashing_;
    std::int64_t clashes_ = 0;
    Id now_ = 0;
};

}  // namespace

void iterate_greedy(const SimpleGraph& graph, Partition& colours, Id enough, Dice& dice,
                    Effort& effort) {
    Buffer<Id> order;
    while (colours.count > enough && !effort.is_over()) {
        const Lists<Id> classes = classes_of(colours);
        Buffer<Id> turns = first_ids(colours.count);
        std::ranges::reverse(turns);
        if (const Id way = dice.below(13); way < 3) {
            dice.shuffle(turns);
        } else if (way < 8) {
            std::ranges::stable_sort(turns, std::greater{},
                                     [&](Id c) { return classes[c].size(); });
        }
        order.clear();
        for (const Id c : turns) order.insert(order.end(), classes[c].begin(), classes[c].end());
        colours = first_fit(graph, order, effort);
        effort.spend(32 * order.size());
        effort.report(colours.count);
    }
}

bool fits_tabu_search(const SimpleGraph& graph, Id colour_count) {
    return std::uint64_t{graph.size()} * colour_count <= most_written_out / 2 &&
           (graph.neighbours() != nullptr || graph.degree_sum() <= most_written_out);
}

void search_with_tabu(const SimpleGraph& graph, Partition& colours, Id enough, Dice& dice,
                      Effort& effort) {
    const auto goes_on = [&] { return colours.count > std::max(enough, 2U) && !effort.is_over(); };
    if (!goes_on()) return;
    const Lists<Id> lists = graph.induced(first_ids(graph.size()));
    while (goes_on()) {
        const std::optional<Partition> fewer = TabuSearch(lists, colours, dice).run(effort);
        // A greedy pass closes the gap that an emptied class would leave.
        if (fewer) colours = first_fit(graph, classes_of(*fewer).items, effort);
        effort.report(colours.count);
    }
}

}  // namespace alga::detail
