#pragma once

#include "io/tables/columns.hpp"

#include <cstddef>
#include <optional>

namespace alga::detail {

/// What the top of a table of edges or memberships says about the rows below.
struct Heading {
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<Row> header{};
    /// The user or the header placed the two, so rows may have any number of other fields.
    bool is_placed = false;

    /// As in files that were joined end to end.
    [[nodiscard]] bool is_repeated_by(const Row& row) const;
};

/// Moves `table` past its title and header, by the rules in docs/formats.md.
[[nodiscard]] Heading read_heading(Table& table, const ReadOptions& options,
                                   std::string weight_column);

}  // namespace alga::detail
