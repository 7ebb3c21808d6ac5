#pragma once

#include "circuit/pattern.hpp"
#include "edit/changes.hpp"
#include "query/rows.hpp"

#include <optional>

namespace alga::detail {

/// A Version in terms of ranks, with its new vertices in their places.
struct VersionRanks {
    explicit VersionRanks(const Version& version);

    LabelArray labels;
    Buffer<Id> number_of;  ///< By rank.
    Buffer<Id> rank_of;    ///< By number.
};

/// All the rows of a Version, by rank and as runs of ranks.
class VersionRows {
public:
    explicit VersionRows(const Version& version);

    [[nodiscard]] const LabelArray& labels() const { return ranks_.labels; }

    /// Valid until the next call.
    RunSpan operator()(Id rank);

private:
    const Version& version_;
    VersionRanks ranks_;
    Renumbering to_rank_;
    RowReader base_;
    Pattern flipped_;
    Runs row_;
    Runs flips_;
    Runs changed_;
};

}  // namespace alga::detail
