#include "solve/fewer_colours.hpp"

#include "detail/parallel.hpp"
#include "solve/backtracking.hpp"
#include "solve/clique.hpp"
#include "solve/crossing_search.hpp"
#include "solve/eviction_search.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

Lists<Id> classes_of(std::span<const Id> colour_of, Id count) {
    return Lists<Id>::group(count, [&](auto put) {
        for (Id v = 0; v < colour_of.size(); ++v) put(colour_of[v], v);
    });
}

/// No one search does well on all kinds of graph, so several race for one problem, in two lanes.
/// They are compared only between rounds, so that the number of threads does not matter.
class ColourRace {
public:
    ColourRace(const ColourProblem& problem, const Buffer<Id>& start, Buffer<Id> clique, Dice& dice)
        : eviction_(problem, start, Dice(dice.below(none))) {
        if (Backtracking::fits(problem)) exact_.emplace(problem, std::move(clique));
        if (TabuSearch::fits(problem)) crossing_.emplace(problem, start, Dice(dice.below(none)));
    }

    [[nodiscard]] unsigned lanes() const { return crossing_ ? 2 : 1; }
    [[nodiscard]] bool is_hopeless() const { return exact_ && exact_->is_exhausted(); }

    /// Gives each lane that many steps, and returns a solution if one was found.
    std::optional<Buffer<Id>> run(std::uint64_t steps) {
        std::array<std::optional<Buffer<Id>>, 2> found;
        const unsigned threads = std::min(lanes(), threads_for(steps / 4));
        in_turns(threads, lanes(), [&](unsigned /*thread*/, std::size_t lane) {
            if (lane == 1) {
                if (crossing_->run(steps)) found[1] = crossing_->colours();
            } else if (eviction_.run(exact_ ? steps - steps / 4 : steps)) {
                found[0] = eviction_.colours();
            } else if (exact_ && exact_->run(steps / 4)) {
                found[0] = exact_->colours();
            }
        });
        return std::move(found[found[0] ? 0 : 1]);
    }

private:
    EvictionSearch eviction_;
    std::optional<Backtracking> exact_;
    std::optional<CrossingSearch> crossing_;
};

class ColourSearch {
public:
    ColourSearch(const SimpleGraph& graph, const Constraints& constraints, RankColouring& best,
                 Buffer<Id> clique, Dice dice, Effort& effort)
        : graph_(graph),
          constraints_(constraints),
          best_(best),
          clique_(std::move(clique)),
          dice_(dice),
          effort_(effort) {}

    void run() {
        // Shares of an effort that only a time limit ends must still be finite.
        const std::uint64_t scale = std::min(effort_.left(), usual_colouring_effort);
        raise_bound(std::min(scale / 8, clique_steps_));
        iterate_greedy(scale / 4, true);
        if (!goes_on()) return;
        const auto problems = ColourProblems::of(graph_, constraints_, best_.lower_bound, effort_);
        if (!problems) {
            raise_bound(scale / 4);
            iterate_greedy(effort_.left(), false);
            return;
        }
        while (goes_on()) solve(problems->with(best_.colours.count - 1, effort_));
    }

private:
    [[nodiscard]] bool goes_on() const {
        return best_.colours.count > best_.lower_bound && !effort_.is_over();
    }

    void report() { effort_.report(best_.colours.count, best_.lower_bound); }

    /// Keeps the greedy colouring in that order unless it is worse.
    void try_order(std::span<const Id> order, Effort& effort) {
        Partition colours = first_fit(graph_, order, effort, constraints_);
        if (colours.count <= best_.colours.count) best_.colours = std::move(colours);
        report();
    }

    void raise_bound(std::uint64_t steps) {
        if (!goes_on() || is_clique_largest_) return;
        Effort share = effort_.split(steps);
        share.mute();
        RankSet found{clique_, best_.colours.count};
        search_clique(graph_, found, dice_, share);
        clique_ = std::move(found.ranks);
        is_clique_largest_ = clique_.size() >= found.upper_bound;
        best_.lower_bound = std::max(best_.lower_bound, static_cast<Id>(clique_.size()));
        report();
    }

    /// Makes greedy passes that keep each class together, and so need no more colours (Culberson).
    void iterate_greedy(std::uint64_t steps, bool ends_when_stale) {
        Effort share = effort_.split(steps);
        Buffer<Id> order;
        for (std::uint64_t pass = 0, last_gain = 0;
             best_.colours.count > best_.lower_bound && !share.is_over(); ++pass) {
            if (ends_when_stale && pass > 2 * last_gain + 8) break;
            const Id count = best_.colours.count;
            const Lists<Id> classes = classes_of(best_.colours.part_of, count);
            Buffer<Id> turns = first_ids(count);
            std::ranges::reverse(turns);
            if (const Id way = dice_.below(13); way < 3) {
                dice_.shuffle(turns);
            } else if (way < 8) {
                std::ranges::stable_sort(turns, std::greater{},
                                         [&](Id c) { return classes[c].size(); });
            }
            order.clear();
            for (const Id c : turns)
                order.insert(order.end(), classes[c].begin(), classes[c].end());
            share.spend(32 * order.size());
            try_order(order, share);
            if (best_.colours.count < count) last_gain = pass;
        }
        effort_.take_back(share);
    }

    /// The best colouring without one class: the smallest, if all colours are alike.
    [[nodiscard]] Buffer<Id> start_for(const ColourProblem& problem) const {
        Buffer<Id> start;
        Buffer<Id> sizes(problem.colours + 1, 0);
        for (const Id v : problem.vertices) ++sizes[start.emplace_back(best_.colours.part_of[v])];
        const auto dropped = problem.is_symmetric()
                                 ? static_cast<Id>(std::ranges::min_element(sizes) - sizes.begin())
                                 : problem.colours;
        for (Id& colour : start) {
            colour = colour == dropped ? none : colour == problem.colours ? dropped : colour;
        }
        return start;
    }

    [[nodiscard]] Buffer<Id> clique_in(const ColourProblem& problem) const {
        Buffer<Id> places;
        for (const Id v : problem.is_symmetric() ? clique_ : Buffer<Id>()) {
            const auto at = std::ranges::lower_bound(problem.vertices, v);
            if (at != problem.vertices.end() && *at == v) {
                places.push_back(static_cast<Id>(at - problem.vertices.begin()));
            }
        }
        return places;
    }

    void solve(const ColourProblem& problem) {
        if (problem.has_dead_end()) return prove_best();
        if (effort_.is_stopped()) return;
        ColourRace race(problem, start_for(problem), clique_in(problem), dice_);
        // Out of the cache, a step costs several times more.
        const std::uint64_t dearness = problem.size() > 1 << 17 ? 4 : 1;
        for (std::uint64_t steps = 1 << 12; goes_on();) {
            steps = std::min({2 * steps, (1 << 24) / dearness, effort_.left() / 2 + 1});
            const std::optional<Buffer<Id>> solution = race.run(steps);
            effort_.spend(race.lanes() * dearness * steps);
            if (solution) return complete(problem, *solution);
            if (race.is_hopeless()) return prove_best();
            raced_ += race.lanes() * steps;
            if (raced_ >= 8 * clique_steps_) raise_bound(clique_steps_ *= 4);
        }
    }

    void prove_best() {
        best_.lower_bound = best_.colours.count;
        report();
    }

    /// When classes come in ascending order, a greedy pass gives no vertex a higher colour.
    void complete(const ColourProblem& problem, const Buffer<Id>& solution) {
        Buffer<Id> order = classes_of(solution, problem.colours).items;
        for (Id& v : order) v = problem.vertices[v];
        order.insert(order.end(), problem.rest.begin(), problem.rest.end());
        try_order(order, effort_);
    }

    const SimpleGraph& graph_;
    const Constraints& constraints_;
    RankColouring& best_;
    Buffer<Id> clique_;
    Dice dice_;
    Effort& effort_;
    bool is_clique_largest_ = false;
    std::uint64_t clique_steps_ = 1 << 24;  ///< Of the last search for a clique.
    std::uint64_t raced_ = 0;
};

}  // namespace

void search_fewer_colours(const SimpleGraph& graph, const Constraints& constraints,
                          RankColouring& best, Buffer<Id> clique, Dice dice, Effort& effort) {
    ColourSearch(graph, constraints, best, std::move(clique), dice, effort).run();
}

}  // namespace alga::detail
