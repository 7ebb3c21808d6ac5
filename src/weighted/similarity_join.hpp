#pragma once

#include "detail/bits.hpp"
#include "weighted/part.hpp"

#include <array>

namespace alga::detail {

class ProjectionPart;

/// Finds a member's heaviest edges in a projection without reading its whole row (Bayardo, Ma and
/// Srikant, "Scaling Up All Pairs Similarity Search", 2007).
///
/// It takes the member's groups from the smallest on. A partner that is first met in one group can
/// share only the groups from there on, so the search ends once those cannot reach the bar, and
/// within a group it reads only the partners whose norms allow it. Two hashes of each partner's
/// groups rule out most of those: one word that lies in the group's own list, and then a longer
/// signature. The rest are weighed exactly.
class SimilarityJoin {
public:
    explicit SimilarityJoin(const ProjectionPart& part);

    /// Reads the `most` heaviest edges of each row among those that weigh at least `least`, after
    /// all are multiplied by the positive `scale`.
    [[nodiscard]] WeightedRowReader reader(double scale, double least, Id most) const;

private:
    class Search;

    /// The last groups, which are the largest, have a bit each in the first words. The others share
    /// the remaining bits.
    static constexpr unsigned signature_words = 8;
    static constexpr unsigned exact_words = 4;
    struct alignas(64) Signature {
        std::array<Word, signature_words> words;
    };

    const ProjectionPart& part_;
    Id first_exact_group_;

    struct Member {
        double norm;
        double bulk;  ///< The norm or its root, or 0 if the norm puts no bound on a weight.
        Id number;
    };

    // A member's *position* is its place in order of bulk, and then of number.
    Buffer<Id> position_of_;
    Buffer<Member> member_at_;
    Buffer<Signature> signature_at_;
    Lists<Id> positions_;  ///< For each group, ascending.
    Buffer<Word>
        later_groups_;  ///< Beside each of those, a bit for each later group of the member.

    Buffer<double> largest_value_;  ///< For each group, by magnitude. Empty without values.
};

}  // namespace alga::detail
