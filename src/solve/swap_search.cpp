#include "solve/swap_search.hpp"

#include <algorithm>
#include <ranges>

namespace alga::detail {

SwapSearch::SwapSearch(const Lists<Id>& lists, std::span<const Id> start, Dice dice)
    : lists_(lists),
      dice_(dice),
      contacts_(lists.size(), Contacts{0, 0}),
      set_(lists.size()),
      addable_(lists.size()),
      swappable_(lists.size()),
      used_in_(lists.size(), 0),
      penalty_(lists.size(), 0) {
    for (Id v = 0; v < lists.size(); ++v) addable_.insert(v);
    for (const Id v : start) add(v);
}

void SwapSearch::add(Id v) {
    addable_.erase(v);
    set_.insert(v);
    moved_.push_back(v);
    for (const Id w : lists_[v]) {
        contacts_[w].mixed ^= v;
        const Id count = ++contacts_[w].count;
        if (count > 2) continue;
        if (count == 1) addable_.erase(w);
        count == 1 ? swappable_.insert(w) : swappable_.erase(w);
    }
    steps_ += 32 + 3 * lists_[v].size();
}

void SwapSearch::remove(Id v) {
    set_.erase(v);
    addable_.insert(v);
    moved_.push_back(v);
    used_in_[v] = climbs_;
    for (const Id w : lists_[v]) {
        contacts_[w].mixed ^= v;
        const Id count = --contacts_[w].count;
        if (count > 1) continue;
        if (count == 0) addable_.insert(w);
        count == 1 ? swappable_.insert(w) : swappable_.erase(w);
    }
    steps_ += 32 + 3 * lists_[v].size();
}

void SwapSearch::swap_in(Id v) {
    remove(contacts_[v].mixed);
    add(v);
}

void SwapSearch::force_in(Id v) {
    if (set_.has(v)) return;
    for (const Id w : lists_[v]) {
        if (set_.has(w)) remove(w);
    }
    add(v);
}

void SwapSearch::try_forcing(Id v) {
    const Id size = set_.size();
    moved_.clear();
    force_in(v);
    for (int tries = 0; tries < 48 && set_.size() < size; ++tries) {
        const Id near = dice_.one_of(lists_[dice_.one_of(moved_)]);
        if (!addable_.empty()) {
            add(dice_.one_of(addable_.ids()));
        } else if (swappable_.has(near) && contacts_[near].mixed != v) {
            swap_in(near);
        }
    }
    if (set_.size() >= size) return;
    for (std::size_t i = moved_.size(); i-- > 0;) {
        set_.has(moved_[i]) ? remove(moved_[i]) : add(moved_[i]);
    }
}

void SwapSearch::wander(std::uint64_t steps, Buffer<Id>& best) {
    // Out of the cache, a move costs several times more.
    const unsigned dearness = lists_.size() > 1 << 17 ? 12 : 5;
    for (steps_ = 0; steps_ * dearness < steps || !addable_.empty(); steps_ += 8) {
        moved_.clear();
        if (!addable_.empty()) {
            add(dice_.one_of(addable_.ids()));
        } else if (!swappable_.empty() && dice_.below(8) != 0) {
            swap_in(dice_.one_of(swappable_.ids()));
        } else if (const Id v = dice_.below(lists_.size()); contacts_[v].count == 2) {
            try_forcing(v);
        }
    }
    if (set_.size() > best.size()) best.assign(set_.ids().begin(), set_.ids().end());
}

Id SwapSearch::choose(std::span<const Id> candidates, Choice choice, bool unused_only) {
    Id chosen = none;
    std::size_t least = SIZE_MAX;
    Id ties = 0;
    for (const Id v : candidates) {
        const std::size_t cost = choice == Choice::rarest         ? penalty_[v]
                                 : choice == Choice::least_degree ? lists_[v].size()
                                                                  : 0;
        if (cost > least || (unused_only && used_in_[v] == climbs_)) continue;
        ties = cost < least ? 1 : ties + 1;
        least = cost;
        if (dice_.below(ties) == 0) chosen = v;
    }
    steps_ += 16 + 6 * candidates.size();
    return chosen;
}

void SwapSearch::climb_once(Choice choice, Buffer<Id>& best) {
    for (;;) {
        while (!addable_.empty()) add(choose(addable_.ids(), choice, false));
        if (set_.size() > best.size()) best.assign(set_.ids().begin(), set_.ids().end());
        const Id v = choose(swappable_.ids(), choice, true);
        if (v == none) return;
        swap_in(v);
    }
}

/// Penalties decay at the rate that leaves three quarters of the vertices with one.
void SwapSearch::penalise_set() {
    for (const Id v : set_.ids()) ++penalty_[v];
    if (++since_decay_ < penalty_delay_) return;
    since_decay_ = 0;
    std::size_t penalised = 0;
    for (Id& penalty : penalty_) {
        penalty -= penalty > 0 ? 1 : 0;
        penalised += penalty > 0 ? 1 : 0;
    }
    penalty_delay_ =
        4 * penalised < 3 * penalty_.size() ? penalty_delay_ + 1 : std::max(1U, penalty_delay_ - 1);
    steps_ += penalty_.size();
}

void SwapSearch::climb(std::uint64_t steps, Buffer<Id>& best) {
    for (steps_ = 0; steps_ < steps;) {
        const std::uint64_t turn = ++climbs_ % 200;
        const Choice choice = turn < 50    ? Choice::random
                              : turn < 150 ? Choice::rarest
                                           : Choice::least_degree;
        moved_.clear();
        climb_once(choice, best);
        penalise_set();
        while (choice == Choice::rarest && !set_.empty()) remove(set_.ids().back());
        force_in(dice_.below(lists_.size()));
    }
}

}  // namespace alga::detail
