#pragma once

#include "edit/changes.hpp"
#include "structure/structure.hpp"

namespace alga::detail {

/// How the numbers of a Version's vertices relate to their ranks.
struct VersionRanks {
    explicit VersionRanks(const Version& version);

    LabelArray labels;
    Buffer<Id> rank_of;  ///< By number.
};

/// The graph of a Version: that of an earlier one, whose changes were `then`, with the net
/// changes since. Its size follows those, and not the number of edits.
[[nodiscard]] Dag edited_dag(const Version& version, const Dag& origin, const Changes& then);

}  // namespace alga::detail
