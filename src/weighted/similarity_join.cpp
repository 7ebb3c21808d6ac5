#include "weighted/similarity_join.hpp"

#include "detail/vectors.hpp"
#include "weighted/projection_part.hpp"
#include "weighted/shortlist.hpp"

#include <numeric>

namespace alga::detail {
namespace {

/// A bound that is not added up in a weight's own order is widened by this much.
constexpr double rounding_slack = 1e-6;

/// A group's members are filtered so many at a time, without a branch.
constexpr Id batch_size = 64;

/// Neighbouring groups get different bits, and groups that clash in a signature seldom clash here.
Word short_hash(Id group) { return bit_of(group % 61); }

/// A bit for each word of a batch that has at least `least` of the bits in `own`.
Word words_with_bits(const Word* words, Word own, Word least) {
    Word found = 0;
    for (Word i = 0; i < batch_size; ++i) {
        found |= Word{static_cast<Word>(std::popcount(words[i] & own)) >= least} << i;
    }
    return found;
}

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
      position_of_(part.size()),
      member_at_(part.size()),
      signature_at_(part.size()),
      later_groups_(part.members().entry_count() + batch_size, 0) {
    const ValuedLists& members = part.members();
    positions_.starts = members.ids.starts;
    positions_.items.resize(members.entry_count());
    Buffer<Id> next = members.ids.starts;
    const Buffer<Id> order = members_by_norm(part);
    for (Id at = 0; at < part.size(); ++at) {
        const Id member = order[at];
        const double norm = part.norm(member);
        const double bulk = part.weighting() == Weighting::cosine ? std::sqrt(norm) : norm;
        position_of_[member] = at;
        member_at_[at] = {norm, norms_bound_weights(part) ? bulk : 0, member};
        Signature& signature = signature_at_[at] = {};
        Word later = 0;
        for (const Id group : std::views::reverse(part.groups().ids[member])) {
            later_groups_[next[group]] = later;
            positions_.items[next[group]++] = at;
            if (members.length(group) < 2) continue;
            later |= short_hash(group);
            set_bit(signature.words.data(),
                    group >= first_exact_group_
                        ? group - first_exact_group_
                        : 64 * exact_words + group % (64 * (signature_words - exact_words)));
        }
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
          is_large_(part_.size() > 1 << 15),
          own_values_(part_.members().size(), 0),
          seen_in_(part_.size(), 0) {}

    void operator()(Id from, WeightedRow& row) {
        prepare(from);
        Shortlist best(least_, most_, row);
        const bool is_done = search(best);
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
            prefetch(&join_.positions_.items[part_.members().begin(group)]);
            prefetch(&join_.later_groups_[part_.members().begin(group)]);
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
        rest_.resize(count);
        later_.resize(count);
        double sum = 0;
        Word later = 0;
        for (std::size_t i = count; i-- > 0;) {
            sum += promises_[i];
            rest_[i] = count - i > most_exact || part_.has_unit_terms()
                           ? sum * widened
                           : std::accumulate(promises_.begin() + i, promises_.end(), 0.0);
            later_[i] = std::exchange(later, later | short_hash(groups_[i]));
        }
        if (!part_.has_unit_terms()) std::ranges::sort(promises_, std::greater());
        std::partial_sum(promises_.begin(), promises_.end(), promises_.begin());
        for (double& promise : promises_) promise *= widened;
        collisions_ = count - count_bits(own_.words);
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

    /// False if it has cost more than the whole row would, or the signature is too full to help.
    bool search(Shortlist& best) {
        if (collisions_ > 64) return false;
        set_bar(best.bar());
        for (std::size_t i = 0; i < groups_.size(); ++i) {
            if (rest_[i] < base_ + slope_ * least_bulk_) break;
            if (!search_group(i, best)) return false;
        }
        return true;
    }

    /// How far the search has got in one of the member's groups.
    struct Scan {
        std::size_t index;
        Id next;
        Id end;
        std::size_t least_shared = 1;
    };

    /// A member that has passed both hashes.
    struct Survivor {
        Id at;
        unsigned exact_bits;
        double most;          ///< Bounds the promises of the shared groups.
        bool is_count_known;  ///< Whether `most` is made of just as many groups as are shared.
    };

    bool search_group(std::size_t index, Shortlist& best) {
        const Id* const positions = join_.positions_.items.data();
        const Member* const members = join_.member_at_.data();
        const Id group = groups_[index];
        Scan scan{index, join_.positions_.starts[group], join_.positions_.starts[group + 1]};
        while (scan.next < scan.end) {
            const std::size_t count = with_wide_vectors([&] { return find_survivors(scan); });
            for (const Survivor& survivor : std::span(survivors_).first(count))
                weigh(survivor, best);
            if (budget_ < 0) return false;
            if (scan.next == scan.end) break;
            const Member& next = members[positions[scan.next]];
            if (best.admits(ceiling(next, rest_[index]))) continue;
            // Nor can a later member of the same norm get in, whose number is larger.
            if (!norms_bound_weights(part_)) break;
            const auto is_like = [&](Id at) { return members[at].norm == next.norm; };
            scan.next = std::partition_point(positions + scan.next, positions + scan.end, is_like) -
                        positions;
        }
        return true;
    }

    /// Goes on to the first batch in which a member passes the short hash, and filters that batch.
    std::size_t find_survivors(Scan& scan) {
        const Id* const positions = join_.positions_.items.data();
        const Member* const members = join_.member_at_.data();
        const Word later = later_[scan.index];
        // So many groups can be shared without a common bit in `later_groups_`.
        const std::size_t unseen = groups_.size() - scan.index - std::popcount(later);
        while (scan.next < scan.end) {
            const Id count = std::min(batch_size, scan.end - scan.next);
            const Id first = std::exchange(scan.next, scan.next + count);
            if (members[positions[scan.next - 1]].bulk < least_bulk_) continue;
            const double needed =
                base_ + slope_ * std::max(members[positions[first]].bulk, least_bulk_);
            if (rest_[scan.index] < needed) break;
            while (promises_[scan.least_shared - 1] < needed &&
                   scan.least_shared < groups_.size()) {
                ++scan.least_shared;
            }
            Word passed = ~Word{0} >> (batch_size - count);
            if (scan.least_shared > unseen) {
                passed &=
                    words_with_bits(&join_.later_groups_[first], later, scan.least_shared - unseen);
            }
            if (passed != 0) return filter_by_signature(first, passed, scan.index, unseen);
        }
        scan.next = scan.end;
        return 0;
    }

    /// Only the groups from this one on count here. A member that shares an earlier one was either
    /// weighed there or ruled out, and counting too few cannot bring it back.
    std::size_t filter_by_signature(Id first, Word passed, std::size_t index, std::size_t unseen) {
        const Id* const positions = &join_.positions_.items[first];
        const Word* const later = &join_.later_groups_[first];
        const bool is_exact = groups_[index] >= join_.first_exact_group_;
        for_each_bit(0, is_large_ ? passed : 0, [&](Id i) {
            prefetch(&join_.signature_at_[positions[i]]);
            prefetch(&join_.member_at_[positions[i]]);
        });
        std::size_t count = 0;
        for_each_bit(0, passed, [&, rest = rest_[index], base = base_, slope = slope_](Id i) {
            const Id at = positions[i];
            const unsigned exact = common_bits<0, exact_words>(at);
            const std::size_t shared =
                is_exact
                    ? exact
                    : std::min(exact + collisions_ + common_bits<exact_words, signature_words>(at),
                               unseen + std::popcount(later[i] & later_[index]));
            const double most = std::min(rest, promises_[shared - 1]);
            survivors_[count] = {at, exact, most, shared <= exact + 1};
            count += static_cast<unsigned>(most >= base + slope * join_.member_at_[at].bulk) &
                     static_cast<unsigned>(seen_in_[at] != round_);
        });
        return count;
    }

    void weigh(const Survivor& survivor, Shortlist& best) {
        const Member& member = join_.member_at_[survivor.at];
        if (survivor.most < base_ + slope_ * member.bulk) return;
        seen_in_[survivor.at] = round_;
        const double bar = best.bar();
        const double shared = shared_with(member.number, survivor);
        best.offer({member.number, scale_ * part_.weight_of(shared, norm_, member.norm)});
        if (best.bar() != bar) set_bar(best.bar());
    }

    template <unsigned First, unsigned Last>
    [[nodiscard]] unsigned common_bits(Id at) const {
        const Signature& other = join_.signature_at_[at];
        unsigned count = 0;
        for (unsigned i = First; i < Last; ++i)
            count += std::popcount(own_.words[i] & other.words[i]);
        return count;
    }

    /// The heaviest edge that there can be to this member, if the promises add up to `most`.
    [[nodiscard]] WeightedArc ceiling(const Member& member, double most) const {
        const auto [norm, bulk, to] = member;
        if (is_cosine_of_values(part_)) return {to, scale_};
        if (!norms_bound_weights(part_)) return {to, scale_ * most};
        return {to, scale_ * part_.weight_of(std::min({most, norm, norm_}), norm_, norm)};
    }

    /// The sum of the terms with a member. A group that is not shared adds a term of 0, which
    /// changes no bit of the sum.
    double shared_with(Id to, const Survivor& survivor) {
        const ValuedLists& groups = part_.groups();
        double sum = 0;
        if (!part_.has_unit_terms()) {
            budget_ -= groups.length(to);
            groups.for_each(to, [&](Id group, double value) {
                sum += part_.term(group, own_values_[group], value);
            });
            return sum;
        }
        if (survivor.is_count_known) return survivor.most;
        for (const Id group : groups.ids[to]) {
            if (group >= join_.first_exact_group_) break;
            sum += own_values_[group];
            --budget_;
        }
        return sum + survivor.exact_bits;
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
    bool is_large_;  ///< Whether the signatures are unlikely to be in the cache.

    Id from_ = 0;
    double norm_ = 0;
    Buffer<Id> groups_;           ///< Its groups that have another member.
    Buffer<double> own_values_;   ///< By group, and 0 for the others.
    Buffer<double> rest_;         ///< The promises of its groups from each one on.
    Buffer<Word> later_;          ///< A bit for each of its groups after each one.
    Buffer<double> promises_;     ///< In the end, entry i is the sum of the largest i + 1.
    std::size_t collisions_ = 0;  ///< Its groups less the bits in its signature.
    std::int64_t budget_ = 0;
    std::array<Survivor, batch_size> survivors_{};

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
