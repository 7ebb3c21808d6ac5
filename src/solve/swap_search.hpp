#pragma once

#include "detail/dice.hpp"
#include "detail/lists.hpp"
#include "solve/id_set.hpp"

namespace alga::detail {

/// Searches that keep a set independent, adding a vertex that has no neighbour in it, or swapping
/// in one that has one. Each puts a set that is larger in `best`.
class SwapSearch {
public:
    SwapSearch(const Lists<Id>& lists, std::span<const Id> start, Dice dice);

    /// For a large graph: random swaps, and now and then a forced vertex, which is undone unless a
    /// few swaps nearby make up for it. The set never shrinks.
    void wander(std::uint64_t steps, Buffer<Id>& best);

    /// For a small one: many short climbs, choosing in turn at random, by degree, and by how seldom
    /// a vertex was in a set (Pullan's phased local search).
    void climb(std::uint64_t steps, Buffer<Id>& best);

private:
    enum class Choice { random, rarest, least_degree };

    struct Contacts {
        Id count;  ///< Its neighbours in the set.
        Id mixed;  ///< Their exclusive or, which names the only one.
    };

    void add(Id v);
    void remove(Id v);
    void swap_in(Id v);
    void force_in(Id v);
    void try_forcing(Id v);
    void climb_once(Choice choice, Buffer<Id>& best);
    [[nodiscard]] Id choose(std::span<const Id> candidates, Choice choice, bool unused_only);
    void penalise_set();

    const Lists<Id>& lists_;
    Dice dice_;
    Buffer<Contacts> contacts_;
    IdSet set_;
    IdSet addable_;
    IdSet swappable_;
    std::uint64_t steps_ = 0;
    Buffer<Id> moved_;  ///< Since the list was last cleared.

    std::uint64_t climbs_ = 0;
    Buffer<std::uint64_t> used_in_;  ///< The last climb in which each vertex left the set.
    Buffer<Id> penalty_;
    Id penalty_delay_ = 2;
    Id since_decay_ = 0;
};

}  // namespace alga::detail
