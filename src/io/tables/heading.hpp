#pragma once

#include "io/tables/table.hpp"

#include <cstddef>
#include <optional>

namespace alga::detail {

/// What the top of an edge table says about the rows below.
struct Heading {
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<Row> header{};
    /// The columns were chosen by the user or by name, so that others are no surprise.
    bool chosen = false;

    /// As in files that were joined end to end.
    [[nodiscard]] bool is_repeated_by(const Row& row) const;
};

/// Moves `table` past its title and header, by the rules in docs/formats.md.
[[nodiscard]] Heading read_heading(Table& table, const ReadOptions& options);

}  // namespace alga::detail
