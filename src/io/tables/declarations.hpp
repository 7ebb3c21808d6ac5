#pragma once

#include "io/listing.hpp"
#include "io/tables/table.hpp"

namespace alga::detail {

/// Whether each pair is listed as often as its reverse.
[[nodiscard]] bool are_listed_both_ways(std::span<const Cell> pairs);

/// What an edge table says of itself: in the comments of KONECT and SNAP, or in a first row of
/// counts.
class Declarations {
public:
    /// With `options.counts`, moves the table past the counts.
    Declarations(Table& table, const ReadOptions& options);

    /// Whether rows may differ in width, as KONECT's weights and times do.
    [[nodiscard]] bool has_optional_columns() const { return origin_ == Origin::konect; }

    /// Throws if the file holds fewer rows than it declares. `pairs` are its edges, if it has any.
    void check_rows(std::uint64_t rows, bool has_extra_columns,
                    std::span<const Cell> pairs = {}) const;

    /// Gives the edges their direction, and adds the vertices that no row names.
    void apply(Listing& listing) const;

private:
    enum class Origin { unknown, konect, snap, first_row };

    void read_konect(std::span<const Table::Comment> comments);
    void read_snap(std::span<const Table::Comment> comments);
    void read_counts(Table& table);
    void separate_sides(Listing& listing) const;
    void add_isolated(Listing& listing) const;

    const ReadOptions& options_;
    Place place_;  ///< Of the counts.
    Origin origin_ = Origin::unknown;
    bool undirected_ = false;
    bool two_sided_ = false;
    std::optional<std::uint64_t> rows_;
    std::optional<std::uint64_t> vertices_;  ///< Of the left side, if there are two.
    std::uint64_t right_vertices_ = 0;
};

}  // namespace alga::detail
