#pragma once

#include "io/bytes/encoding.hpp"
#include "io/tables/dialect.hpp"

#include <alga/io/read_options.hpp>

#include <string>
#include <string_view>

namespace alga::detail {

/// The rows of a delimited text file, without its comments and blank rows.
class Table {
public:
    struct Comment {
        std::string text;
        std::uint64_t line;
    };

    /// `separators` is as for `sniff_dialect`.
    Table(LineReader lines, const ReadOptions& options, std::string_view separators);

    [[nodiscard]] const Dialect& dialect() const { return dialect_; }

    /// The first few comments above the first row, and the last one.
    [[nodiscard]] const std::vector<Comment>& top_comments() const { return top_comments_; }

    /// The comment just above the rows, if it has a name for each of their columns.
    [[nodiscard]] std::optional<Row> commented_names() const;

    /// The rows of the dialect's sample that are still to come.
    [[nodiscard]] std::span<const Row> upcoming() const {
        return std::span(dialect_.sample).subspan(std::min(rows_, dialect_.sample.size()));
    }

    /// Moves to the next row.
    [[nodiscard]] bool next();
    [[nodiscard]] const Row& row() const { return row_; }

    /// The two halves of `next`, for a caller that can take some lines without splitting them.
    [[nodiscard]] bool next_line();
    [[nodiscard]] std::string_view line() const { return lines_.line(); }
    [[nodiscard]] Place line_place() const { return lines_.place(); }
    /// Returns false for a row of empty fields.
    [[nodiscard]] bool split_line();

    /// A field of this row as a label: UTF-8, not empty, and within the limit.
    [[nodiscard]] std::string label(std::size_t column) { return label(row_, column); }
    /// The same of an earlier row.
    [[nodiscard]] std::string label(const Row& row, std::size_t column);

    /// A field with a point in place of a decimal comma. Throws if the comma may group thousands.
    [[nodiscard]] std::string number(const Row& row, std::size_t column) const;

    /// Says that this row holds entries of a dense graph: see Input::vouch.
    void vouch_for(std::size_t entries) { lines_.vouch_for(entries); }

    /// Where the last row that was split starts.
    [[nodiscard]] Place place() const { return {lines_.place().file, row_.line}; }
    void note(std::string_view text) const { place().note(options_.on_note, text); }
    void note(const Place& at, std::string_view text) const { at.note(options_.on_note, text); }
    /// Notes it if another separator fits as well.
    void note_rival_separator() const;
    /// Notes that this row is no data.
    void note_skipped(std::string_view as, std::string_view cure) const;

private:
    void blank_missing(Row& row) const;
    void keep_top_comment();
    void doubt_comment(const Comment& comment);

    const ReadOptions& options_;
    LineReader lines_;
    Dialect dialect_;
    Row row_;
    std::size_t rows_ = 0;
    bool has_decimal_commas_ = options_.decimal_comma;
    bool saw_hash_comment_ = false;
    bool saw_hash_label_ = false;
    bool doubted_comment_ = false;
    bool is_at_top_ = true;
    std::vector<Comment> top_comments_;
    LabelDecoder decoder_;
};

/// A table of vertices that goes with a graph. Only a table of `columns` > 1 splits at blanks.
[[nodiscard]] Table open_side_table(const Source& source, const ReadOptions& options,
                                    std::size_t columns);

}  // namespace alga::detail
