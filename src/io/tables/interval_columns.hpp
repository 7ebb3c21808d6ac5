#pragma once

#include "io/tables/columns.hpp"

namespace alga::detail {

/// Where a table keeps the parts of its intervals.
struct IntervalColumns {
    /// A number, a date or a time. A time may have its date in another column.
    struct End {
        std::size_t value;
        std::optional<std::size_t> date{};
    };

    Columns all;
    std::optional<std::size_t> label{};  ///< Without one, the rows are numbered from 0.
    End begin{1};
    End end{2};
    bool end_is_duration = false;
    std::vector<std::size_t> within{};
};

/// Moves `table` past its title and header, and chooses the columns.
[[nodiscard]] IntervalColumns read_interval_columns(Table& table, const ReadOptions& options);

/// The seconds in the unit that a column's name gives, as "Duration (min)" and "hours" do.
[[nodiscard]] std::optional<std::int32_t> unit_in_name(std::string_view name);

}  // namespace alga::detail
