#include "edit/version_rows.hpp"

#include "labels/ranking.hpp"

#include <functional>

namespace alga::detail {

VersionRanks::VersionRanks(const Version& version) : labels(version.base().label_array()) {
    rank_of = first_ids(labels.size());
    if (version.changes().new_count() > 0) {
        Buffer<const void*> all;
        for (Id v = 0; v < version.vertex_count(); ++v) all.push_back(version.label(v));
        Numbered vertices =
            ranked(version.changes().by_number.find(KeyRange{})->label.table(), all);
        labels = std::move(vertices.labels);
        rank_of = std::move(vertices.ranks);
    }
    number_of = inverse(rank_of);
}

VersionRows::VersionRows(const Version& version)
    : version_(version), ranks_(version), to_rank_(ranks_.rank_of), base_(version.base()) {
    Buffer<Cell> cells;
    version.changes().flips[0].for_each(KeyRange{}, [&](Flip f) { cells.push_back(f.cell()); });
    flipped_ = sorted(group_by_row(labels().size(), labels().size(), cells));
}

RunSpan VersionRows::operator()(Id rank) {
    const Id v = ranks_.number_of[rank];
    if (v >= version_.base().vertex_count()) {
        changed_ = version_.neighbours(v, Direction::successors);
        return to_rank_.image(changed_, row_);
    }
    const RunSpan old = base_.ranks(v);
    row_.assign(old.begin(), old.end());
    version_.changes().joined[index_for(Direction::predecessors)].append_after(v, row_);
    if (flipped_.rows[v].empty()) return to_rank_.image(row_, changed_);
    assign_ids(flips_, flipped_.rows[v]);
    combine(row_, flips_, std::not_equal_to{}, changed_);
    return to_rank_.image(changed_, row_);
}

}  // namespace alga::detail
