#include "io/tables/table.hpp"

#include "io/bytes/encoding.hpp"
#include "io/bytes/gzip.hpp"
#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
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
}

bool Table::next() {
    while (next_line()) {
        if (split_line()) return true;
    }
    return false;
}

bool Table::next_line() {
    while (lines_.next()) {
        // Digits and letters come after '%', and most lines start with one.
        const bool is_plain = !line().empty() && line()[0] > '%' && line()[0] <= '~';
        if (is_plain || !is_blank_or_comment(line())) return true;
        if (starts_with_failed_cell(trim_front(line()))) reject_failed_cell(line(), lines_.place());
        saw_hash_comment_ |= trim_front(line()).starts_with('#');
        doubt_comment();
    }
    if (saw_hash_comment_ && saw_hash_label_) {
        Place{place().file}.fail(
            "some labels start with #, and so do lines that would be skipped as comments; put "
            "those labels in double quotes");
    }
    return false;
}

/// Text labels such as hashtags can start with a comment's mark.
void Table::doubt_comment() {
    const std::string_view text = trim(line());
    if (doubted_comment_ || row_.filled() == 0 || is_number(row_[0]) || text.size() < 2) return;
    if (is_digit(text[1]) || text[1] == text[0] || trim_front(text.substr(1, 1)).empty()) return;
    LineReader alone(Input(text, {}), UINT64_MAX);
    Row row;
    if (!alone.next() ||
        split_row(alone, dialect_.separator, UINT64_MAX, row) != RowFault::no_fault ||
        row.filled() != row_.filled()) {
        return;
    }
    doubted_comment_ = true;
    lines_.place().note(options_.on_note,
                        "skipped " + cite(text) +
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
    return row_.filled() != 0;
}

std::string Table::label(std::size_t column) {
    const auto fail_empty = [&] {
        const bool split = row_.fields.size() > 1;
        place().fail("column " + std::to_string(column + 1) + " is empty or missing" +
                     (split ? "" : " after " + cite(row_[0])) + ", with the separator " +
                     separator_name(dialect_.separator) +
                     "; complete the row, or put # before it to skip it");
    };
    if (row_[column].empty()) fail_empty();
    const Field& field = row_.fields[column];
    if (field.text.size() > options_.max_label_bytes) {
        place().exceed("the length of " + cite(field.text), options_.max_label_bytes,
                       "--max-label-bytes");
    }
    const auto is_binary = [&](unsigned char c) {
        return c == 0 || (c < ' ' && c != '\t' && !field.quoted);
    };
    if (std::any_of(field.text.begin(), field.text.end(), is_binary)) {
        place().fail(cite(field.text) +
                     " holds a control character; if this is a text file, name its --encoding");
    }
    if (!options_.verbatim && row_.is_cut_in_brackets(column)) {
        place().fail("the separator " + separator_name(dialect_.separator) +
                     " cuts through the brackets of " + cite(field.text) +
                     "; remove them, put labels that hold it in double quotes, or give --verbatim "
                     "if this is the whole label");
    }
    std::string text = to_utf8(field.text);
    if (!field.quoted) {
        if (!is_ascii(text)) text = std::string(trim(text));
        if (text.empty()) fail_empty();
        if (starts_with_failed_cell(text)) reject_failed_cell(text, place());
        saw_hash_label_ |= text[0] == '#';
    }
    if (!options_.verbatim && has_text_mark(text)) text.erase(0, 1);
    return text;
}

std::string Table::to_utf8(const std::string& text) {
    if (is_ascii(text)) return text;
    const Encoding encoding = is_utf8(text) ? Encoding::utf8 : Encoding::windows_1252;
    const auto converted = encoding == Encoding::utf8 ? text : from_windows_1252(text);
    if (!converted) place().fail(cite(text) + " is not UTF-8; name the file's --encoding");
    if (encoding_ != Encoding::ascii && encoding_ != encoding) {
        place().fail(cite(text) +
                     " is not in the encoding of the labels above it; save the file as UTF-8, or "
                     "name its --encoding");
    }
    if (encoding_ == Encoding::ascii && encoding == Encoding::windows_1252) {
        note("not UTF-8, so read as Windows-1252, which gives " + cite(*converted) +
             "; --encoding names another");
    }
    encoding_ = encoding;
    return *converted;
}

void Table::note_skipped(std::string_view as, std::string_view cure) const {
    const auto first = std::find_if(row_.fields.begin(), row_.fields.end(),
                                    [](const Field& field) { return !field.text.empty(); });
    note("skipped the row that starts with " + cite(first->text) + " as " + std::string(as) + "; " +
         std::string(cure));
}

Table open_side_table(const Source& source, const ReadOptions& options, std::size_t columns) {
    const std::string separators{'\t', ';', ',', columns > 1 ? blanks_separator : no_separator};
    Input text = decoded(unpacked(Input(source), options.max_unpacked_bytes), options.encoding);
    Table table(LineReader(std::move(text), options.max_line_bytes), options, separators);
    const std::vector<Row>& sample = table.dialect().sample;
    if (columns == 1 && sample.size() == 1 && sample[0].filled() > 1) {
        Place{table.place().file}.fail(
            "the only row has several fields; put each vertex on a line of its own");
    }
    return table;
}

}  // namespace alga::detail
