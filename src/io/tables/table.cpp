#include "io/tables/table.hpp"

#include "io/bytes/gzip.hpp"
#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/tables/column_names.hpp"
#include "io/tables/text_mark.hpp"

#include <algorithm>
#include <array>

namespace alga::detail {
namespace {

/// What a spreadsheet leaves in a cell whose formula failed. It starts like a comment.
bool starts_with_failed_cell(std::string_view text) {
    constexpr std::array<std::string_view, 8> failures{"#REF!",  "#N/A",  "#VALUE!", "#DIV/0!",
                                                       "#NAME?", "#NUM!", "#NULL!",  "#SPILL!"};
    return std::any_of(failures.begin(), failures.end(),
                       [&](std::string_view failure) { return text.starts_with(failure); });
}

[[noreturn]] void reject_failed_cell(std::string_view text, const Place& place) {
    place.fail(cite(text) +
               " starts with a spreadsheet's error value; mend the cell, or put it in double "
               "quotes if it is a label");
}

/// Such as 1,500, unlike 1,5 and 0,125.
bool may_group_thousands(std::string_view number) {
    const std::size_t first = number.find_first_not_of("+-");
    const std::size_t comma = number.find(',');
    return comma + 4 == number.size() && comma - first <= 3 && number[first] > '0';
}

}  // namespace

Table::Table(LineReader lines, const ReadOptions& options, std::string_view separators)
    : options_(options), lines_(std::move(lines)) {
    // Comments can be longer than the sample, so the sample starts after them.
    std::string declared;
    if (next_line()) {
        constexpr std::string_view excel_hint = "sep=";
        if (line().size() > excel_hint.size() && line().starts_with(excel_hint) &&
            line().find_first_not_of(line().back(), excel_hint.size()) == std::string_view::npos) {
            separators = declared = line().back();
        } else {
            lines_.put_back();
        }
    }
    constexpr std::size_t sample_bytes = std::size_t{64} << 10;
    std::string_view start = lines_.peek(sample_bytes);
    if (start.size() == sample_bytes) start = start.substr(0, start.find_last_of("\r\n"));
    dialect_ = sniff_dialect(start, separators);
    for (Row& row : dialect_.sample) {
        blank_missing(row);
        has_decimal_commas_ |= std::ranges::any_of(row.fields, [](const Field& field) {
            return has_one_comma(field.text) && !may_group_thousands(field.text);
        });
    }
    std::erase_if(dialect_.sample, [](const Row& row) { return row.filled() == 0; });
    is_at_top_ = false;
    for (const Comment& comment : top_comments_) doubt_comment(comment);
}

bool Table::next() {
    while (next_line()) {
        if (split_line()) return true;
    }
    return false;
}

bool Table::next_line() {
    while (lines_.next()) {
        if (line().empty()) continue;
        // Digits and letters come after '%', and most lines start with one.
        const bool is_plain = line()[0] > '%' && line()[0] <= '~';
        if (is_plain || !is_blank_or_comment(line())) return true;
        if (starts_with_failed_cell(trim_front(line()))) reject_failed_cell(line(), lines_.place());
        saw_hash_comment_ |= trim_front(line()).starts_with('#');
        if (is_at_top_) {
            keep_top_comment();
        } else if (!doubted_comment_ && !is_number(row_[0])) {
            doubt_comment({std::string(trim(line())), lines_.place().line});
        }
    }
    if (saw_hash_comment_ && saw_hash_label_) {
        Place{place().file}.fail(
            "some labels start with #, and so do lines that would be skipped as comments; put "
            "those labels in double quotes");
    }
    return false;
}

void Table::keep_top_comment() {
    constexpr std::size_t most_kept = 32;
    if (trim(line()).empty()) return;
    if (top_comments_.size() == most_kept) top_comments_.pop_back();
    top_comments_.push_back({std::string(trim(line())), lines_.place().line});
}

/// Text labels such as hashtags can start with a comment's mark.
void Table::doubt_comment(const Comment& comment) {
    const std::string_view text = comment.text;
    if (doubted_comment_ || dialect_.sample.empty() || text.size() < 2) return;
    if (text[1] == text[0] || trim_front(text.substr(1, 1)).empty()) return;
    const Row& model = dialect_.sample.back();
    const Row row = split_alone(text.substr(1), dialect_.separator);
    if (is_number(model[0]) || row.filled() != model.filled() || find_named_header({&row, 1}))
        return;
    for (std::size_t column = 1; column < row.fields.size(); ++column) {
        if (is_number(model[column]) && !is_number(row[column]) && row.filled() > 2) return;
    }
    doubted_comment_ = true;
    Place{lines_.place().file, comment.line}.note(
        options_.on_note, "skipped " + cite(text) +
                              " and any lines like it as comments; put a label that starts with " +
                              text[0] + " in double quotes");
}

bool Table::split_line() {
    switch (split_row(lines_, dialect_.separator, options_.max_line_bytes, row_)) {
        case RowFault::open_quote:
            place().fail("a double quote is never closed; inside quotes, write one as \"\"");
        case RowFault::text_after_quote:
            place().fail("text follows a closing quote; inside quotes, write a quote as \"\"");
        case RowFault::too_many_fields:
            place().fail("this row has too many columns; put each record on a line of its own");
        case RowFault::no_fault:
            break;
    }
    blank_missing(row_);
    if (row_.filled() == 0) return false;
    ++rows_;
    return true;
}

void Table::blank_missing(Row& row) const {
    for (const std::string& word : options_.missing) {
        for (Field& field : row.fields) {
            if (field.text == word) field.text.clear();
        }
    }
}

std::optional<Row> Table::commented_names() const {
    if (top_comments_.empty() || dialect_.sample.empty()) return std::nullopt;
    const std::string_view text = top_comments_.back().text;
    Row row = split_alone(text.substr(std::min(text.find_first_not_of("#%"), text.size())),
                          dialect_.separator);
    row.line = top_comments_.back().line;
    if (row.fields.size() != dialect_.sample[0].fields.size()) return std::nullopt;
    return row;
}

std::string Table::number(const Row& row, std::size_t column) const {
    std::string text(row[column]);
    const Place place{lines_.place().file, row.line};
    if (has_one_comma(text)) {
        if (!has_decimal_commas_ && may_group_thousands(text)) {
            place.fail("the comma of " + cite(text) +
                       " may group thousands or be a decimal mark; write numbers without grouping, "
                       "or give --decimal-comma");
        }
        std::ranges::replace(text, ',', '.');
    } else if (has_decimal_commas_ && text.size() > 4 && text.end()[-4] == '.' && is_number(text)) {
        place.fail(
            "the point of " + cite(text) +
            " may group thousands, since this file has decimal commas; write numbers without "
            "grouping");
    }
    return text;
}

std::string Table::label(const Row& row, std::size_t column) {
    const Place place{lines_.place().file, row.line};
    const auto fail_empty = [&] {
        const bool split = row.fields.size() > 1;
        place.fail("column " + std::to_string(column + 1) + " is empty or missing" +
                   (split ? "" : " after " + cite(row[0])) + ", with the separator " +
                   separator_name(dialect_.separator) +
                   "; fill it in or put # before the row, or if the file is no such table, name "
                   "its --format");
    };
    if (row[column].empty()) fail_empty();
    const Field& field = row.fields[column];
    if (field.text.size() > options_.max_label_bytes) {
        place.exceed("the length of " + cite(field.text), options_.max_label_bytes,
                     "--max-label-bytes");
    }
    const auto is_binary = [&](unsigned char c) {
        return c == 0 || (c < ' ' && c != '\t' && !field.quoted);
    };
    if (std::any_of(field.text.begin(), field.text.end(), is_binary)) {
        place.fail(cite(field.text) +
                   " holds a control character; if this is a text file, name its --encoding");
    }
    if (!options_.verbatim && row.is_cut_in_brackets(column)) {
        place.fail("the separator " + separator_name(dialect_.separator) +
                   " cuts through the brackets of " + cite(field.text) +
                   "; remove them, put labels that hold it in double quotes, or give --verbatim "
                   "if this is the whole label");
    }
    std::string text = decoder_.to_utf8(field.text, place, options_.on_note);
    if (!field.quoted) {
        if (!is_ascii(text)) text = std::string(trim(text));
        if (text.empty()) fail_empty();
        if (starts_with_failed_cell(text)) reject_failed_cell(text, place);
        saw_hash_label_ |= text[0] == '#';
    }
    if (options_.verbatim) return text;
    return without_text_marks(std::move(text));
}

void Table::note_rival_separator() const {
    if (dialect_.rival == 0) return;
    Place{place().file}.note(options_.on_note, "took " + separator_name(dialect_.separator) +
                                                   " as the separator, though " +
                                                   separator_name(dialect_.rival) +
                                                   " fits too; --separator chooses");
}

void Table::note_skipped(std::string_view as, std::string_view cure) const {
    const auto first = std::find_if(row_.fields.begin(), row_.fields.end(),
                                    [](const Field& field) { return !field.text.empty(); });
    note("skipped the row that starts with " + cite(first->text) + " as " + std::string(as) + "; " +
         std::string(cure));
}

Table open_side_table(const Source& source, const ReadOptions& options, std::size_t columns) {
    const std::string separators{'\t', ';', ',', columns > 1 ? blanks_separator : no_separator};
    Input text =
        decoded(unpacked(Input(source), options.max_unpacked_bytes, options.max_unpack_ratio),
                options.encoding);
    Table table(LineReader(std::move(text), options.max_line_bytes), options, separators);
    const std::vector<Row>& sample = table.dialect().sample;
    if (columns == 1 && sample.size() == 1 && sample[0].filled() > 1) {
        Place{table.place().file}.fail(
            "the only row has several fields; put each vertex on a line of its own");
    }
    return table;
}

}  // namespace alga::detail
