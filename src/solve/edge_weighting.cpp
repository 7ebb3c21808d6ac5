#include "solve/edge_weighting.hpp"

#include "detail/vectors.hpp"

#include <alga/detail/program.hpp>

#include <algorithm>

namespace alga::detail {

EdgeWeighting::EdgeWeighting(const Lists<Id>& lists, std::span<const Id> start, Dice dice)
    : lists_(lists),
      dice_(dice),
      edge_at_(lists.items.size()),
      weight_(lists.items.size() / 2, 1),
      total_weight_(weight_.size()),
      inner_edges_(weight_.size()),
      is_inside_(lists.size(), 0),
      may_leave_(lists.size(), 1),
      load_(lists.size(), 0),
      last_moved_(lists.size(), 0),
      keys_(lists.size()) {
    // The lists are sorted, so each one's lower neighbours are met in turn.
    Buffer<Id> next = lists.starts;
    edges_.reserve(weight_.size());
    for (Id v = 0; v < lists.size(); ++v) {
        for (Id at = next[v]; at < lists.starts[v + 1]; ++at) {
            edge_at_[at] = edge_at_[next[lists.items[at]]++] = static_cast<Id>(edges_.size());
            edges_.push_back({v, lists.items[at]});
        }
        update_key(v);
    }
    for (const Id v : start) flip(v);
}

void EdgeWeighting::update_key(Id v) {
    constexpr unsigned age_bits = 26;
    const std::uint64_t load = std::min<std::uint64_t>(load_[v], (1 << 22) - 1);
    const std::uint64_t key =
        (load << age_bits | last_moved_[v] % (1 << age_bits)) << vertex_bits | v;
    keys_[v] = static_cast<std::int64_t>(key) | (is_inside(v) ? INT64_MAX : 0);
}

Id EdgeWeighting::cheapest_outside(Id barred) {
    if (barred != none) keys_[barred] = INT64_MAX;
    const std::int64_t least = with_wide_vectors([keys = std::span(keys_)] {
        std::int64_t found = INT64_MAX;
        for (const std::int64_t key : keys) found = std::min(found, key);
        return found;
    });
    if (barred != none) update_key(barred);
    steps_ += 64 + keys_.size() / 6;
    return least == INT64_MAX ? barred : static_cast<Id>(least % most_vertices);
}

void EdgeWeighting::flip(Id v) {
    const bool enters = (is_inside_[v] ^= 1) != 0;
    enters ? ++size_ : --size_;
    may_leave_[v] = 0;
    last_moved_[v] = ++now_;
    update_key(v);
    const std::uint64_t sign = enters ? 1 : UINT64_MAX;
    for (Id at = lists_.starts[v]; at < lists_.starts[v + 1]; ++at) {
        const Id w = lists_.items[at];
        const Id edge = edge_at_[at];
        load_[w] += sign * weight_[edge];
        may_leave_[w] = 1;
        update_key(w);
        if (is_inside(w)) enters ? inner_edges_.insert(edge) : inner_edges_.erase(edge);
    }
    steps_ += 4 * lists_[v].size();
}

void EdgeWeighting::weigh_inner_edges() {
    for (const Id edge : inner_edges_.ids()) {
        ++weight_[edge];
        ++load_[edges_[edge].row];
        ++load_[edges_[edge].column];
    }
    total_weight_ += inner_edges_.size();
    steps_ += 4 * inner_edges_.size();
    if (2 * total_weight_ < std::uint64_t{lists_.size() + 8} * edges_.size()) return;

    // Old weights fade.
    total_weight_ = 0;
    std::ranges::fill(load_, 0);
    for (Id edge = 0; edge < edges_.size(); ++edge) {
        const auto [u, v] = edges_[edge];
        total_weight_ += weight_[edge] = std::max(1U, weight_[edge] / 10 * 3);
        if (is_inside(u)) load_[v] += weight_[edge];
        if (is_inside(v)) load_[u] += weight_[edge];
    }
    for (Id v = 0; v < lists_.size(); ++v) update_key(v);
    steps_ += 4 * edges_.size();
}

void EdgeWeighting::run(std::uint64_t steps, Buffer<Id>& best) {
    for (steps_ = 0; steps_ < steps;) {
        if (inner_edges_.empty()) {
            if (size_ > best.size()) {
                best = first_ids(lists_.size());
                std::erase_if(best, [&](Id v) { return !is_inside(v); });
            }
            flip(cheapest_outside(last_out_ = none));
            continue;
        }
        if (size_ < lists_.size()) flip(cheapest_outside(last_out_));
        const auto [u, v] = edges_[dice_.one_of(inner_edges_.ids())];
        const auto merit = [&](Id w) {
            return std::tuple(may_leave_[w], load_[w], ~last_moved_[w]);
        };
        flip(last_out_ = merit(u) > merit(v) ? u : v);
        weigh_inner_edges();
    }
}

}  // namespace alga::detail
