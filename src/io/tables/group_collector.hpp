#pragma once

#include "io/format_table.hpp"
#include "io/tables/endpoints.hpp"

namespace alga::detail {

/// Collects who is in which group, for every format that lists groups.
class GroupCollector {
public:
    GroupCollector(Table& table, const Reading& reading);

    /// Makes a vertex of a label, and gives its id.
    Id member(std::string label, bool quoted);
    /// The same for a cell of the table's row.
    Id member(std::size_t column);

    /// The caller numbers the groups, and gives a value to all memberships or to none.
    void add(Id member, Id group, std::optional<double> value = {});

    /// The group of each membership so far, for a caller that numbers them anew at the end.
    [[nodiscard]] Buffer<Id>& groups() { return groups_; }

    /// Whether the members of the first `count` memberships are in no others.
    [[nodiscard]] bool are_first_alone(std::size_t count) const;

    [[nodiscard]] Listing finish(std::size_t group_count) &&;

private:
    Table& table_;
    Endpoints vertices_;
    Buffer<Id> members_;
    Buffer<Id> groups_;
    Listing listing_;
};

/// Notes the first of `labels` that is a usual word for a missing value. `what` each is taken for.
void note_missing_word(const Table& table, std::span<const std::string> labels,
                       std::string_view what);

}  // namespace alga::detail
