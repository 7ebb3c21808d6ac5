#include "weighted/cut_apart.hpp"
#include "weighted/listed_part.hpp"

#include <alga/interrupt.hpp>
#include <alga/memory.hpp>
#include <alga/query/count.hpp>
#include <alga/weighted/transform.hpp>

namespace alga::detail {

std::optional<double> weight_between(const Weights& w, Id from, Id to) {
    // Two vertices that many were merged into have more pairs than a row has edges.
    const Lists<LayerSeat>& seats = w->frame().seats;
    if (std::min(seats[from].size(), seats[to].size()) <= w->layers.size() + 256) {
        return w->weight(from, to);
    }
    const WeightedRow row = w->row(from);
    const auto at = std::ranges::lower_bound(row, to, {}, &WeightedArc::to);
    return at != row.end() && at->to == to ? std::optional(at->weight) : std::nullopt;
}

void WeightedCursor::seek(Id first_row) {
    labels_ = &labels_of(w_);
    at_ = 0;
    for (from_ = first_row; from_ < end_row_; ++from_) {
        row_ = std::make_shared<const WeightedRow>(w_->row(from_));
        if (!row_->empty()) return;
    }
    from_ = none;
}

const std::vector<double>& out_strengths(const Weights& w) {
    return w->strengths.get([&] {
        std::vector<double> sums(w->size());
        w->multiply(Buffer<double>(w->size(), 1), sums, false);
        return sums;
    });
}

std::uint64_t weighted_edge_count(const Weights& w) {
    const WeightLayer* sole = w->sole_layer();
    if (const auto* listed = sole != nullptr ? sole->as<ListedPart>() : nullptr) {
        return listed->rows().entry_count();
    }
    return edge_count(dag_of(edges_of_weights(w)));
}

bool has_symmetric_weights(const Weights& w) {
    return w->is_known_symmetric() || are_equal_weights(w, transpose_weights(w));
}

WeightMatrix weight_matrix(const Weights& w) {
    const auto copy_of = [](const ValuedLists& rows) {
        require_memory(rows.entry_count(), sizeof(Id) + sizeof(double), "a matrix of", "weights");
        return WeightMatrix{{rows.ids.starts.begin(), rows.ids.starts.end()},
                            {rows.ids.items.begin(), rows.ids.items.end()},
                            {rows.values.begin(), rows.values.end()}};
    };
    const WeightLayer* sole = w->sole_layer();
    const auto* listed = sole != nullptr && sole->scale == 1 ? sole->as<ListedPart>() : nullptr;
    return listed != nullptr ? copy_of(listed->rows()) : copy_of(all_weighted_rows(*w));
}

}  // namespace alga::detail
