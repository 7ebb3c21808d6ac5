#include "weighted/projection_part.hpp"

namespace alga::detail {
namespace {

/// Draws one of a member's groups, and then another member of that group. That gives each successor
/// in proportion to the sum of its terms, which is all that counts and cosines need. Jaccard takes
/// the proposer's own value for each term, which is no less, and then rejects the excess.
class ProjectionProposals final : public Proposals {
public:
    explicit ProjectionProposals(const ProjectionPart& part)
        : part_(part),
          is_jaccard_(part.weighting() == Weighting::jaccard),
          place_(part.groups().entry_count()),
          group_sums_(place_.size()) {
        const ValuedLists& members = part.members();
        const ValuedLists& groups = part.groups();
        if (!is_jaccard_ && (part.has_values() || part.weighting() == Weighting::cosine)) {
            sum_members();
        }
        Buffer<Id> seen(members.size(), 0);
        for (Id member = 0; member < part.size(); ++member) {
            const double norm = part.norm(member);
            const double factor = !is_jaccard_ ? part.factor(member) : norm > 0 ? 1 / norm : 0;
            double sum = 0;
            for (Id at = groups.begin(member); at < groups.end(member); ++at) {
                const Id group = groups.ids.items[at];
                place_[at] = seen[group]++;
                const auto [before, after] = others(group, place_[at]);
                sum += factor * part.group_weights()[group] * groups.value(at) * (before + after);
                group_sums_[at] = sum;
            }
        }
    }

    [[nodiscard]] double mass(Id from) const override {
        const ValuedLists& groups = part_.groups();
        return groups.length(from) == 0 ? 0 : group_sums_[groups.end(from) - 1];
    }

    [[nodiscard]] Id propose(Id from, Dice& dice) const override {
        const ValuedLists& groups = part_.groups();
        const ValuedLists& members = part_.members();
        const Id first = groups.begin(from);
        const Id at =
            first + draw_index(std::span(group_sums_).subspan(first, groups.length(from)), dice);
        const Id group = groups.ids.items[at];
        const Id partner = members.begin(group) + draw_other(group, place_[at], dice);
        const Id to = members.ids.items[partner];
        if (!is_jaccard_) return to;
        const double own = groups.value(at);
        const double either = part_.norm(from) + part_.norm(to) - *part_.shared(from, to);
        const double chance =
            std::min(own, members.value(partner)) / own * part_.norm(from) / either;
        return draw_fraction(dice) < chance ? to : none;
    }

private:
    void sum_members() {
        const ValuedLists& members = part_.members();
        from_first_.resize(members.entry_count());
        from_last_.resize(members.entry_count());
        const auto share = [&](Id at) {
            return members.value(at) * part_.factor(members.ids.items[at]);
        };
        for (Id group = 0; group < members.size(); ++group) {
            double forward = 0;
            double backward = 0;
            for (Id i = 0, first = members.begin(group); i < members.length(group); ++i) {
                from_first_[first + i] = forward += share(first + i);
                from_last_[first + i] = backward += share(members.end(group) - 1 - i);
            }
        }
    }

    /// The shares of the members before and after this place in a group.
    [[nodiscard]] std::pair<double, double> others(Id group, Id place) const {
        const Id first = part_.members().begin(group);
        const Id later = part_.members().length(group) - 1 - place;
        if (from_first_.empty()) return {place, later};
        return {place == 0 ? 0 : from_first_[first + place - 1],
                later == 0 ? 0 : from_last_[first + later - 1]};
    }

    [[nodiscard]] Id draw_other(Id group, Id place, Dice& dice) const {
        const Id first = part_.members().begin(group);
        const Id last = part_.members().length(group) - 1;
        if (from_first_.empty()) {
            const Id other = dice.below(last);
            return other < place ? other : other + 1;
        }
        const auto [before, after] = others(group, place);
        const double point = draw_fraction(dice) * (before + after);
        if (point < before || after == 0) {
            return index_of_point(std::span(from_first_).subspan(first, place), point);
        }
        return last -
               index_of_point(std::span(from_last_).subspan(first, last - place), point - before);
    }

    const ProjectionPart& part_;
    bool is_jaccard_;

    // For each of a member's groups: its place in that group, and the mass of its groups so far.
    Buffer<Id> place_;
    Buffer<double> group_sums_;

    // Each group's running sums of shares from either end; empty if all shares are 1.
    Buffer<double> from_first_;
    Buffer<double> from_last_;
};

}  // namespace

std::unique_ptr<const Proposals> ProjectionPart::proposals() const {
    return std::make_unique<ProjectionProposals>(*this);
}

}  // namespace alga::detail
