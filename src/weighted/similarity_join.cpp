#include "weighted/similarity_join.hpp"

#include "detail/vectors.hpp"
#include "weighted/projection_part.hpp"
#include "weighted/shortlist.hpp"

#include <numeric>

namespace alga::detail {
namespace {

/// A bound that is not added up in a weight's own order is widened by this much.
constexpr double rounding_slack = 1e-6;

bool is_cosine_of_values(const ProjectionPart& part) {
    return part.weighting() == Weighting::cosine && part.has_values();
}

bool norms_bound_weights(const ProjectionPart& part) {
    return part.weighting() != Weighting::count && !is_cosine_of_values(part);
}

Buffer<Id> members_by_norm(const ProjectionPart& part) {
    Buffer<Id> order = first_ids(part.size());
    if (!norms_bound_weights(part)) return order;
    if (!part.has_unit_terms()) {
        std::ranges::stable_sort(order, {}, [&](Id member) { return part.norm(member); });
        return order;
    }
    const auto by_groups = [&](auto put) {
        for (const Id member : order) put(part.groups().length(member), member);
    };
    return Lists<Id>::group(part.members().size() + 1, by_groups).items;
}

}  // namespace

SimilarityJoin::SimilarityJoin(const ProjectionPart& part)
    : part_(part),
      first_exact_group_(part.members().size() - std::min(part.members().size(), 64 * exact_words)),
      member_at_(members_by_norm(part)),
      position_of_(part.size()),
      bulk_at_(part.size(), 0),
      signature_at_(part.size()) {
    const ValuedLists& members = part.members();
    positions_.starts = members.ids.starts;
    positions_.items.resize(members.entry_count());
    Buffer<Id> next = members.ids.starts;
    for (Id at = 0; at < part.size(); ++at) {
        const Id member = member_at_[at];
        position_of_[member] = at;
        if (norms_bound_weights(part)) {
            const double norm = part.norm(member);
            bulk_at_[at] = part.weighting() == Weighting::cosine ? std::sqrt(norm) : norm;
        }
        Signature signature{};
        for (const Id group : part.groups().ids[member]) {
            positions_.items[next[group]++] = at;
            if (members.length(group) < 2) continue;
            set_bit(signature.words.data(),
                    group >= first_exact_group_
                        ? group - first_exact_group_
                        : 64 * exact_words + group % (64 * (signature_words - exact_words)));
        }
        signature_at_[at] = signature;
    }
    for (Id group = 0; part.has_values() && group < members.size(); ++group) {
        double& largest = largest_value_.emplace_back(0);
        members.for_each(group, [&](Id, double x) { largest = std::max(largest, std::abs(x)); });
    }
}

/// The search for one row after another. The *promise* of a group bounds its term with any partner.
/// For a cosine of values it is the member's term with itself, by Cauchy and Schwarz. A partner can
/// reach the bar only if the promises of the shared groups add up to `base + slope * its bulk`.
class SimilarityJoin::Search {
public:
    Search(const SimilarityJoin& join, double scale, double least, Id most)
        : join_(join),
          part_(join.part_),
          scale_(scale),
          least_(least),
          most_(most),
          own_values_(part_.members().size(), 0),
          seen_in_(part_.size(), 0) {}

    void operator()(Id from, WeightedRow& row) {
        prepare(from);
        Shortlist best(least_, most_, row);
        const bool is_done = with_wide_vectors([&] { return search(best); });
        for (const Id group : groups_) own_values_[group] = 0;
        if (is_done) return best.finish();
        weigh_whole_row(row);
    }

private:
    void prepare(Id from) {
        from_ = from;
        norm_ = part_.norm(from);
        own_ = join_.signature_at_[join_.position_of_[from]];
        if (++round_ == 0) std::ranges::fill(seen_in_, round_++);
        seen_in_[join_.position_of_[from]] = round_;
        groups_.clear();
        promises_.clear();
        budget_ = 0;
        part_.groups().for_each(from, [&](Id group, double value) {
            if (part_.members().length(group) < 2) return;
            groups_.push_back(group);
            own_values_[group] = value;
            budget_ += 2 * std::int64_t{part_.members().length(group)};
            const bool is_own = !part_.has_values() || is_cosine_of_values(part_);
            promises_.push_back(part_.term(group, std::abs(value),
                                           is_own ? std::abs(value) : join_.largest_value_[group]));
        });
        bound_promises();
    }

    void bound_promises() {
        const std::size_t count = promises_.size();
        const double widened = part_.has_unit_terms() ? 1 : 1 + rounding_slack;
        // The last few are added up as a weight would be, so that they can settle ties.
        constexpr std::size_t most_exact = 4;
        rest_.assign(count + 1, 0);
        double sum = 0;
        for (std::size_t i = count; i-- > 0;) {
            sum += promises_[i];
            rest_[i] = count - i > most_exact
                           ? sum * widened
                           : std::accumulate(promises_.begin() + i, promises_.end(), 0.0);
        }
        if (!part_.has_unit_terms()) std::ranges::sort(promises_, std::greater());
        std::partial_sum(promises_.begin(), promises_.end(), promises_.begin());
        const std::size_t bits = count_bits(own_.words);
        most_by_bits_.assign(bits + 1, 0);
        for (std::size_t i = 1; i <= bits; ++i) {
            most_by_bits_[i] = promises_[count - bits + i - 1] * widened;
        }
    }

    void set_bar(double bar) {
        const double level = std::max(bar / scale_, 0.0) * (1 - rounding_slack);
        base_ = slope_ = least_bulk_ = 0;
        if (part_.weighting() == Weighting::count) {
            base_ = level;
        } else if (level > 1) {
            base_ = HUGE_VAL;
        } else if (part_.weighting() == Weighting::jaccard) {
            slope_ = level / (1 + level);
            base_ = slope_ * norm_;
            least_bulk_ = level * norm_;
        } else if (part_.has_values()) {
            base_ = level * level * norm_;
        } else {
            slope_ = least_bulk_ = level * std::sqrt(norm_);
        }
    }

    /// False if it has cost more than the whole row would.
    bool search(Shortlist& best) {
        set_bar(best.bar());
        for (std::size_t i = 0; i < groups_.size(); ++i) {
            if (rest_[i] < base_ + slope_ * least_bulk_) break;
            if (!search_group(join_.positions_[groups_[i]], rest_[i], best)) return false;
        }
        return true;
    }

    bool search_group(std::span<const Id> positions, double rest, Shortlist& best) {
        const double* const bulk_at = join_.bulk_at_.data();
        const Id* const end = positions.data() + positions.size();
        const Id* next = std::partition_point(positions.data(), end,
                                              [&](Id at) { return bulk_at[at] < least_bulk_; });
        while (next < end) {
            // A batch is filtered without a branch, and then its survivors are looked at.
            constexpr std::ptrdiff_t batch = 64;
            if (rest < base_ + slope_ * bulk_at[*next]) break;
            const Id* const stop = next + std::min(batch, end - next);
            std::array<Id, batch> survivors;  // NOLINT(cppcoreguidelines-pro-type-member-init)
            std::size_t count = 0;
            for (; next < stop; ++next) {
                survivors[count] = *next;
                const double most = std::min(rest, most_by_bits_[common_bits(*next)]);
                count += most >= base_ + slope_ * bulk_at[*next] ? 1 : 0;
            }
            for (const Id at : std::span(survivors).first(count)) consider(at, rest, best);
            if (budget_ < 0) return false;
            if (next < end && !best.admits(ceiling(*next, rest))) {
                // Nor can a later member of the same norm, whose number is larger.
                const double norm = part_.norm(join_.member_at_[*next]);
                if (!norms_bound_weights(part_)) break;
                next = std::partition_point(
                    next, end, [&](Id at) { return part_.norm(join_.member_at_[at]) == norm; });
            }
        }
        return true;
    }

    template <unsigned First = 0, unsigned Last = signature_words>
    [[nodiscard]] unsigned common_bits(Id at) const {
        const Signature& other = join_.signature_at_[at];
        unsigned count = 0;
        for (unsigned i = First; i < Last; ++i)
            count += std::popcount(own_.words[i] & other.words[i]);
        return count;
    }

    /// The heaviest edge that there can be to this member, if the promises add up to `most`.
    [[nodiscard]] WeightedArc ceiling(Id at, double most) const {
        const Id to = join_.member_at_[at];
        if (is_cosine_of_values(part_)) return {to, scale_};
        if (!norms_bound_weights(part_)) return {to, scale_ * most};
        const double norm = part_.norm(to);
        return {to, scale_ * part_.weight_of(std::min({most, norm, norm_}), norm_, norm)};
    }

    void consider(Id at, double rest, Shortlist& best) {
        if (std::exchange(seen_in_[at], round_) == round_) return;
        WeightedArc arc = ceiling(at, std::min(rest, most_by_bits_[common_bits(at)]));
        if (!best.admits(arc)) return;
        const double bar = best.bar();
        arc.weight = scale_ * part_.weight_of(shared_with(at, arc.to), norm_, part_.norm(arc.to));
        best.offer(arc);
        if (best.bar() != bar) set_bar(best.bar());
    }

    /// A group that is not shared adds a term of 0, which changes no bit of the sum.
    double shared_with(Id at, Id to) {
        const ValuedLists& groups = part_.groups();
        double sum = 0;
        if (!part_.has_unit_terms()) {
            budget_ -= groups.length(to);
            groups.for_each(to, [&](Id group, double value) {
                sum += part_.term(group, own_values_[group], value);
            });
            return sum;
        }
        if (common_bits<exact_words>(at) != 0) {
            for (const Id group : groups.ids[to]) {
                if (group >= join_.first_exact_group_) break;
                sum += own_values_[group];
                --budget_;
            }
        }
        return sum + common_bits<0, exact_words>(at);
    }

    void weigh_whole_row(WeightedRow& row) {
        if (!tally_) tally_.emplace(part_.size());
        part_.tally_terms(from_, *tally_);
        if (most_ == none) tally_->sort();
        Shortlist best(least_, most_, row);
        for (const Id to : tally_->ids()) {
            if (to == from_) continue;
            best.offer({to, scale_ * part_.weight_of((*tally_)[to], norm_, part_.norm(to))});
        }
        tally_->clear();
        best.finish();
    }

    Signature own_{};
    const SimilarityJoin& join_;
    const ProjectionPart& part_;
    double scale_;
    double least_;
    Id most_;

    Id from_ = 0;
    double norm_ = 0;
    Buffer<Id> groups_;          ///< Its groups that have another member.
    Buffer<double> own_values_;  ///< By group, and 0 for the others.
    Buffer<double> promises_;
    Buffer<double> rest_;          ///< The promises of its groups from each one on.
    Buffer<double> most_by_bits_;  ///< Bounds the promises by the bits that signatures share.
    std::int64_t budget_ = 0;

    double base_ = 0;
    double slope_ = 0;
    double least_bulk_ = 0;

    Id round_ = 0;
    Buffer<Id> seen_in_;  ///< By position, the last round in which it was considered.
    std::optional<WeightTally> tally_;
};

WeightedRowReader SimilarityJoin::reader(double scale, double least, Id most) const {
    return Search(*this, scale, least, most);
}

}  // namespace alga::detail
