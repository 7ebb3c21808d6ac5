#include "weighted/projection_part.hpp"

#include "circuit/group_sums.hpp"
#include "detail/parallel.hpp"
#include "weighted/row_waves.hpp"

namespace alga::detail {

ProjectionPart::ProjectionPart(Id size, ValuedLists members, Buffer<double> group_weights,
                               Weighting weighting)
    : weighting_(weighting),
      members_(std::move(members)),
      group_weights_(std::move(group_weights)) {
    const auto is_one = [](double x) { return x == 1; };
    if (std::ranges::all_of(members_.values, is_one)) members_.values = Buffer<double>();
    has_unit_terms_ = !has_values() && std::ranges::all_of(group_weights_, is_one);
    has_negative_value_ = std::ranges::any_of(members_.values, [](double x) { return x < 0; });
    groups_ = transposed_lists(members_, size);
    for (Id group = 0; group < members_.size(); ++group) {
        row_work_ += std::uint64_t{members_.length(group)} * members_.length(group);
    }
    norms_.resize(size);
    for (Id member = 0; member < size; ++member) {
        double sum = has_unit_terms_ ? groups_.length(member) : 0;
        if (!has_unit_terms_) {
            groups_.for_each(member, [&](Id group, double a) { sum += term(group, a, a); });
        }
        norms_[member] = sum;
        greatest_norm_ = std::max(greatest_norm_, sum);
        if (weighting == Weighting::cosine) factors_.push_back(sum > 0 ? 1 / std::sqrt(sum) : 0);
    }
}

Id ProjectionPart::first_overflow() const {
    const auto at = std::ranges::find_if(norms_, [](double x) { return !(x <= 1e300); });
    return at == norms_.end() ? none : static_cast<Id>(at - norms_.begin());
}

std::optional<double> ProjectionPart::shared(Id a, Id b) const {
    if (groups_.length(a) > groups_.length(b)) std::swap(a, b);
    const Id* const ids = groups_.ids.items.data();
    const Id end = groups_.end(b);
    const bool is_lopsided = groups_.length(b) / 8 > groups_.length(a);
    std::optional<double> sum;
    for (Id i = groups_.begin(a), j = groups_.begin(b); i < groups_.end(a); ++i) {
        if (is_lopsided) j = static_cast<Id>(std::lower_bound(ids + j, ids + end, ids[i]) - ids);
        while (j < end && ids[j] < ids[i]) ++j;
        if (j == end) break;
        if (ids[j] != ids[i]) continue;
        sum = sum.value_or(0) + term(ids[i], groups_.value(i), groups_.value(j));
    }
    return sum;
}

std::optional<double> ProjectionPart::weight(Id from, Id to) const {
    const std::optional<double> sum = from == to ? std::nullopt : shared(from, to);
    if (!sum) return std::nullopt;
    return weight_of(*sum, norms_[from], norms_[to]);
}

void ProjectionPart::tally_terms(Id from, WeightTally& tally) const {
    groups_.for_each(from, [&](Id group, double a) {
        if (has_values()) {
            members_.for_each(group, [&](Id to, double b) { tally.add(to, term(group, a, b)); });
        } else {
            const double weight = group_weights_[group];
            for (const Id to : members_.ids[group]) tally.add(to, weight);
        }
    });
}

WeightedRowReader ProjectionPart::row_reader() const {
    return [this, tally = WeightTally(size())](Id from, WeightedRow& row) mutable {
        tally_terms(from, tally);
        tally.sort();
        row.resize(tally.ids().size());
        WeightedArc* next = row.data();
        tally.drain([&, own = norms_[from]](Id to, double sum) {
            if (to != from) *next++ = {to, weight_of(sum, own, norms_[to])};
        });
        row.resize(next - row.data());
    };
}

void ProjectionPart::multiply_by_rows(std::span<const double> x, std::span<double> y) const {
    std::vector<WeightTally> tallies(threads_for(row_work_), WeightTally(size()));
    in_row_waves(size(), tallies.size(), [&](RowChunk chunk) {
        WeightTally tally = std::move(tallies[chunk.thread]);
        for (Id from = chunk.begin; from < chunk.end; ++from) {
            tally_terms(from, tally);
            double total = 0;
            tally.drain([&, own = norms_[from]](Id to, double sum) {
                if (to != from) total += weight_of(sum, own, norms_[to]) * x[to];
            });
            y[from] = total;
        }
        tallies[chunk.thread] = std::move(tally);
    });
}

void ProjectionPart::multiply(std::span<const double> x, std::span<double> y,
                              bool /*transposed*/) const {
    if (weighting_ == Weighting::jaccard) return multiply_by_rows(x, y);
    Buffer<double> scaled(factors_.size());
    for (Id v = 0; v < scaled.size(); ++v) scaled[v] = x[v] * factors_[v];
    const double* const in = factors_.empty() ? x.data() : scaled.data();
    double* const out = y.data();
    const Id* const ids = members_.ids.items.data();
    const double* const values = members_.values.data();
    const double* const weights = group_weights_.data();
    std::ranges::fill(y, 0);
    const auto plain_term = [=](Id at) { return in[ids[at]]; };
    if (has_unit_terms_) {
        for_each_sum_of_others<double>(members_.ids, in, y, plain_term,
                                       [=](Id, Id at, double sum) { out[ids[at]] += sum; });
    } else if (!has_values()) {
        for_each_sum_of_others<double>(
            members_.ids, in, y, plain_term,
            [=](Id group, Id at, double sum) { out[ids[at]] += weights[group] * sum; });
    } else {
        for_each_sum_of_others<double>(
            members_.ids, in, y, [=](Id at) { return values[at] * in[ids[at]]; },
            [=](Id group, Id at, double sum) {
                out[ids[at]] += weights[group] * values[at] * sum;
            });
    }
    for (Id v = 0; v < factors_.size(); ++v) y[v] *= factors_[v];
}

double ProjectionPart::weight_within(std::span<const Id> class_of, Id classes) const {
    // Each group is cut into one for each class. The norms stay as they are.
    ValuedLists pieces;
    Buffer<double> piece_weights;
    Buffer<Id> piece_of(classes, none);
    Buffer<Cell> cells;
    for (Id group = 0; group < members_.size(); ++group) {
        const auto first_piece = static_cast<Id>(piece_weights.size());
        for (const Id member : members_.ids[group]) {
            Id& piece = piece_of[class_of[member]];
            if (piece == none || piece < first_piece) {
                piece = static_cast<Id>(piece_weights.size());
                piece_weights.push_back(group_weights_[group]);
            }
            cells.push_back({piece, member});
        }
    }
    pieces = lists_of_cells(static_cast<Id>(piece_weights.size()), size(), std::move(cells),
                            members_.values, nullptr);
    const ProjectionPart within(size(), std::move(pieces), std::move(piece_weights), weighting_);
    Buffer<double> sums(size());
    within.multiply(Buffer<double>(size(), 1), sums, false);
    double total = 0;
    for (const double sum : sums) total += sum;
    return total;
}

const SimilarityJoin& ProjectionPart::join() const {
    return join_.get([&] { return SimilarityJoin(*this); });
}

Dag ProjectionPart::edges() const {
    Buffer<Cell> cells;
    cells.reserve(members_.entry_count());
    for (Id group = 0; group < members_.size(); ++group) {
        for (const Id member : members_.ids[group]) cells.push_back({group, member});
    }
    // A member of no group, which a file may have, becomes a group of its own.
    Id group_count = members_.size();
    for (Id member = 0; member < size(); ++member) {
        if (groups_.length(member) == 0) cells.push_back({group_count++, member});
    }
    return from_memberships(Memberships{first_labels<Id>(size()), group_count, std::move(cells)});
}

SharedPart ProjectionPart::induced(std::span<const Id> kept) const {
    const ValuedLists members = transposed_lists(chosen_lists(groups_, kept), members_.size());
    Buffer<Id> left;
    Buffer<double> weights;
    for (Id group = 0; group < members.size(); ++group) {
        if (members.length(group) == 0) continue;
        left.push_back(group);
        weights.push_back(group_weights_[group]);
    }
    return std::make_shared<ProjectionPart>(
        static_cast<Id>(kept.size()), chosen_lists(members, left), std::move(weights), weighting_);
}

bool ProjectionPart::is_written_like(const WeightPart& other) const {
    const auto* projection = dynamic_cast<const ProjectionPart*>(&other);
    return projection != nullptr && projection->weighting_ == weighting_ &&
           projection->groups_ == groups_ && projection->group_weights_ == group_weights_;
}

}  // namespace alga::detail
