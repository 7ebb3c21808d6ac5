#include "io/bytes/numbers.hpp"
#include "io/readers.hpp"
#include "io/tables/endpoints.hpp"
#include "io/tables/heading.hpp"

#include <algorithm>
#include <utility>

namespace alga::detail {
namespace {

std::string separators_for(const ReadOptions& options) {
    if (options.separator) return {*options.separator};
    if (options.format == Format::csv) return ";,";
    if (options.format == Format::tsv) return "\t";
    return {'\t', ';', ',', '|', blanks_separator};
}

/// Removes a plain integer of up to nine digits from the start of `text`; `none` if there is none.
Id take_small(std::string_view& text) {
    Id value = 0;
    std::size_t length = 0;
    for (; length < text.size() && is_digit(text[length]); ++length) {
        value = 10 * value + (text[length] - '0');
    }
    if (length == 0 || length > 9 || (length > 1 && text[0] == '0')) return none;
    text.remove_prefix(length);
    return value;
}

class EdgeTableReader {
public:
    EdgeTableReader(LineReader lines, const ReadOptions& options, std::optional<LabelRange> range)
        : options_(options),
          table_(std::move(lines), options, separators_for(options)),
          heading_(read_heading(table_, options)),
          endpoints_(options, range, file()) {
        if (heading_.header) model_ = *heading_.header;
        if (const char rival = table_.dialect().rival; rival != 0) {
            note("took " + separator_name(separator()) + " as the separator, though " +
                 separator_name(rival) + " fits too; --separator chooses");
        }
    }

    [[nodiscard]] char separator() const { return table_.dialect().separator; }

    Listing read() && {
        const bool leading_columns = heading_.source == 0 && heading_.target == 1;
        while (table_.next_line()) {
            if (leading_columns && add_two_integers(table_.line())) continue;
            if (table_.split_line()) add_row();
        }
        check_for_matrix();
        if (!heading_.header && !options_.header) doubt_first_row();
        if (listing_.pairs.empty() && !endpoints_.given()) note("no pairs, so the graph is empty");
        std::move(endpoints_).finish(listing_, file());
        return std::move(listing_);
    }

private:
    [[nodiscard]] Place file() const { return {table_.place().file}; }
    void note(std::string_view text) const { file().note(options_.on_note, text); }

    /// Nearly every line of a large file is like this. Among tabs, a space will do here.
    bool add_two_integers(std::string_view line) {
        const Id first = take_small(line);
        if (first == none || line.empty()) return false;
        const auto is_blank = [](char c) { return c == ' ' || c == '\t'; };
        if (line[0] != separator() && !(is_blank(line[0]) && is_blank(separator()))) return false;
        line.remove_prefix(1);
        const Id second = take_small(line);
        if (second == none || !line.empty()) return false;
        const Id from = endpoints_.id_of_small(first);
        const Id to = endpoints_.id_of_small(second);
        if (from == none || to == none) return false;
        listing_.add(from, to);
        return true;
    }

    void add_row() {
        const Row& row = table_.row();
        if (repeats_header(row)) return table_.note_skipped("a second header", "remove it");
        const Id from = endpoints_.id_of(table_, heading_.source);
        const Id to = endpoints_.id_of(table_, heading_.target);
        listing_.add(from, to);
        if (heading_.chosen) return;
        if (model_.fields.empty()) model_ = row;
        check_width(row);
        if (row.filled() > 2 && !std::exchange(noted_extra_columns_, true)) {
            table_.note("weights and other extra columns are ignored; the endpoints are columns " +
                        std::to_string(heading_.source + 1) + " and " +
                        std::to_string(heading_.target + 1) + ", and --columns chooses others");
        }
    }

    /// As in files that were joined end to end.
    [[nodiscard]] bool repeats_header(const Row& row) const {
        const auto same = [&](std::size_t column) {
            const Row& header = *heading_.header;
            return !row[column].empty() && row[column] == header[column] &&
                   row.fields[column].quoted == header.fields[column].quoted;
        };
        return heading_.header && !is_number(row[heading_.source]) && same(heading_.source) &&
               same(heading_.target);
    }

    /// Words that only some rows have are the sign of a separator inside a label without quotes.
    void check_width(const Row& row) const {
        if (row.fields.size() == model_.fields.size()) return;
        if (is_number(row[heading_.source]) && is_number(row[heading_.target])) return;
        const bool wider = row.fields.size() > model_.fields.size();
        if (!wider && heading_.header) return;
        const std::vector<Field>& longer = wider ? row.fields : model_.fields;
        const auto is_word = [](const Field& f) { return !f.text.empty() && !is_number(f.text); };
        const std::size_t common = std::min(row.fields.size(), model_.fields.size());
        if (std::none_of(longer.begin() + common, longer.end(), is_word)) return;
        table_.place().fail("this row has " + counted(row.fields.size(), "field") + " and line " +
                            std::to_string(model_.line) + " has " +
                            std::to_string(model_.fields.size()) + ", with the separator " +
                            separator_name(separator()) +
                            "; put labels that hold it in double quotes, put # before a title, or "
                            "give --columns 1,2 to ignore the rest");
    }

    void check_for_matrix() const {
        const std::size_t size = model_.filled();
        const auto is_bits = [](Cell pair) { return pair.row < 2 && pair.column < 2; };
        if (size > 2 && size == listing_.pairs.size() &&
            std::all_of(listing_.pairs.begin(), listing_.pairs.end(), is_bits)) {
            file().fail(
                "this looks like an adjacency matrix; list one pair a row, or give --columns 1,2 "
                "if that is what it does");
        }
    }

    /// Says so if the first row, which was read as an edge, could be something else.
    void doubt_first_row() const {
        if (listing_.pairs.size() < 2) return;
        const Cell first = listing_.pairs.front();
        const auto rest = std::span(listing_.pairs).subspan(1);
        const auto is_in_first = [&](Id id) { return id == first.row || id == first.column; };
        const auto meets = [&](Cell c) { return is_in_first(c.row) || is_in_first(c.column); };
        const auto is_within = [&](Cell c) { return std::max(c.row, c.column) <= first.row; };
        const bool is_text = std::min(first.row, first.column) >= LabelIndex::small_limit &&
                             !is_number(model_[heading_.source]);
        const bool like_names =
            is_text && !endpoints_.given() && std::none_of(rest.begin(), rest.end(), meets);
        const bool like_counts = first.column == rest.size() &&
                                 first.row < LabelIndex::small_limit &&
                                 std::all_of(rest.begin(), rest.end(), is_within);
        if (!like_names && !like_counts) return;
        note(std::string("the first row was read as an edge, though ") +
             (like_names ? "no other row names its labels"
                         : "it could be the numbers of vertices and edges") +
             "; --header skips it, and --no-header says that it is one");
    }

    const ReadOptions& options_;
    Table table_;
    Heading heading_;
    Endpoints endpoints_;
    Listing listing_;
    Row model_;  ///< The header, or else the first row that was split.
    bool noted_extra_columns_ = false;
};

}  // namespace

Listing read_edge_table(LineReader lines, const ReadOptions& options,
                        std::optional<LabelRange> range, Format& format) {
    EdgeTableReader reader(std::move(lines), options, range);
    const char separator = reader.separator();
    format = separator == blanks_separator ? Format::edge_list
             : separator == '\t'           ? Format::tsv
                                           : Format::csv;
    return std::move(reader).read();
}

}  // namespace alga::detail
