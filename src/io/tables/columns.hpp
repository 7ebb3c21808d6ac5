#pragma once

#include "io/tables/column_names.hpp"
#include "io/tables/table.hpp"

#include <functional>

// The one rule for columns. The user chooses them, by name or number. Otherwise the header's names
// do, and otherwise they are taken from the left. If the user chose none and some are left out, one
// note says what was taken for what.

namespace alga::detail {

struct Header {
    /// How many rows of the table the titles and the header take. A commented header takes none.
    std::size_t rows;
    Row names;
};

/// The first of the top rows that `suits`, or else the comment just above them if that does.
[[nodiscard]] std::optional<Header> find_header(const Table& table,
                                                const std::function<bool(const Row&)>& suits);

/// The header that has every name among `chosen`, or nothing if they are all numbers.
[[nodiscard]] std::optional<Header> header_with(const Table& table,
                                                std::span<const std::string> chosen);

/// Moves `table` past its header, with a note for each title above that.
void skip_heading(Table& table, const Header& header);

/// Whether a column is named like "id" in `rows[0]`, and no two rows below have the same value.
[[nodiscard]] bool holds_row_ids(std::span<const Row> rows, std::size_t column);
[[nodiscard]] bool are_distinct(std::span<const Row> rows, std::size_t column);

/// Records which column of a table plays which part.
class Columns {
public:
    /// `table` has been moved past its header.
    Columns(const Table& table, std::optional<Row> header);

    /// The first rows of data, and how many columns they and the header have.
    [[nodiscard]] std::span<const Row> rows() const { return rows_; }
    [[nodiscard]] std::size_t width() const { return width_; }
    /// Empty if there is no header.
    [[nodiscard]] std::string_view name(std::size_t column) const { return header_[column]; }

    /// The column that a user's name or number means. Throws if there is none.
    [[nodiscard]] std::size_t find(std::string_view word) const;
    /// The same for "a" or "a+b".
    [[nodiscard]] std::vector<std::size_t> find_joined(std::string_view word) const;

    /// The first free column with one of these names.
    [[nodiscard]] std::optional<std::size_t> named(Vocabulary names) const;
    /// The columns that hold something and play no part so far.
    [[nodiscard]] std::vector<std::size_t> free() const;

    /// `part` is such as "the source". Returns `column`.
    std::size_t take(std::size_t column, const std::string& part);

    /// The same for all the columns that are marked, which the note only counts.
    void take_all(const std::vector<bool>& marked, const std::string& part);

    /// Asks for the note, which ends in `cure`, as soon as a row shows that a column is left out.
    /// With `is_guess`, the first row gets it in any case.
    void watch(std::string cure, bool is_guess = false);
    void check(const Row& row) {
        if (!cure_.empty()) note_if_due(row);
    }

private:
    [[nodiscard]] bool is_taken(std::size_t column) const {
        return column < is_taken_.size() && is_taken_[column];
    }
    [[nodiscard]] bool numbers_rows(std::size_t column) const;
    [[nodiscard]] std::string title(std::size_t column) const;
    void note_if_due(const Row& row);

    const Table* table_;
    Row header_;
    std::span<const Row> rows_;
    std::size_t width_;
    std::vector<bool> is_taken_;
    std::vector<std::string> parts_;  ///< As the note tells them.
    std::string cure_;
    bool is_due_ = false;
};

}  // namespace alga::detail
