#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"
#include "io/tables/declarations.hpp"
#include "io/tables/endpoints.hpp"
#include "io/tables/table_shape.hpp"
#include "io/tables/weight_column.hpp"

#include <algorithm>
#include <utility>

namespace alga::detail {
namespace {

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
    EdgeTableReader(LineReader lines, const ReadOptions& options, const Reading& reading)
        : options_(options),
          weights_(reading.weights),
          table_(std::move(lines), options, separators_for(options)),
          declared_(table_, options),
          heading_(find_heading()),
          columns_(table_, heading_.header),
          endpoints_(options, reading.range, file()) {
        if (heading_.header) {
            model_ = *heading_.header;
            type_column_ = column_named(model_, "type");
        }
        columns_.take(heading_.source, "the source");
        columns_.take(heading_.target, "the target");
        if (type_column_ && !columns_.rows().empty() &&
            is_named(columns_.rows()[0][*type_column_], "directed undirected mutual")) {
            columns_.take(*type_column_, "the direction");
        }
        if (weights_) {
            weight_column_ =
                take_weight_column(columns_, *weights_, std::max(heading_.source, heading_.target));
            if (options.columns.empty() || weights_->empty())
                columns_.watch("--columns and --weight-column choose others");
        } else if (options.columns.empty()) {
            columns_.watch("--columns chooses others");
        }
        table_.note_rival_separator();
        listing_.format = table_format(separator());
    }

    [[nodiscard]] char separator() const { return table_.dialect().separator; }

    Listing read() && {
        const bool leading_columns = !weights_ && heading_.source == 0 && heading_.target == 1;
        if (!columns_.rows().empty()) columns_.check(columns_.rows()[0]);
        while (table_.next_line()) {
            if (leading_columns && add_two_integers(table_.line())) continue;
            if (table_.split_line()) add_row();
        }
        declared_.check_rows(listing_.pairs.size(), has_extra_columns_, listing_.pairs);
        if (!options_.counts) doubt_shape();
        settle_directions();
        listing_.labels = std::move(endpoints_).finish(listing_.pairs, file());
        declared_.apply(listing_);
        return std::move(listing_);
    }

private:
    [[nodiscard]] Place file() const { return {table_.place().file}; }
    void note(std::string_view text) const { file().note(options_.on_note, text); }

    [[nodiscard]] bool may_refuse() const {
        return options_.format == Format::automatic && options_.columns.empty();
    }

    Heading find_heading() {
        if (!options_.header && !options_.counts) reject_leading_count(table_);
        Heading heading = read_heading(table_, options_, weights_.value_or(""));
        if (may_refuse() && !heading.header && !options_.counts) check_edge_shape(table_);
        return heading;
    }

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
        if (narrowest_ > 2) note_width(2, table_.line_place());
        return true;
    }

    void add_row() {
        const Row& row = table_.row();
        if (heading_.is_repeated_by(row))
            return table_.note_skipped("a second header", "remove it");
        const Id from = endpoints_.id_of(table_, heading_.source);
        const Id to = endpoints_.id_of(table_, heading_.target);
        listing_.add(from, to);
        if (weights_) listing_.weigh(weight_in_row(table_, weight_column_, *weights_));
        if (type_column_) {
            const std::string type = lower_case(row[*type_column_]);
            if (type == "undirected" || type == "mutual")
                two_way_.push_back(listing_.pairs.size() - 1);
        }
        columns_.check(row);
        has_extra_columns_ |= row.filled() > 2;
        if (heading_.is_placed) return;
        if (model_.fields.empty()) model_ = row;
        check_width(row);
        const auto is_whole = [](const Field& f) {
            return f.text.empty() || is_plain_integer(f.text);
        };
        if (std::ranges::all_of(row.fields, is_whole)) note_width(row.filled(), table_.place());
    }

    /// Words that only some rows have are the sign of a separator inside a label without quotes.
    void check_width(const Row& row) const {
        if (row.fields.size() == model_.fields.size()) return;
        if (is_number(row[heading_.source]) && is_number(row[heading_.target])) return;
        const bool wider = row.fields.size() > model_.fields.size();
        if (!wider && heading_.header) return;
        const std::vector<Field>& longer = wider ? row.fields : model_.fields;
        const auto is_word = [](const Field& f) {
            return !f.text.empty() && !is_number(f.text) && !f.text.starts_with("{'");
        };
        const std::size_t common = std::min(row.fields.size(), model_.fields.size());
        if (std::none_of(longer.begin() + common, longer.end(), is_word)) return;
        table_.place().fail("this row has " + counted(row.fields.size(), "field") + " and line " +
                            std::to_string(model_.line) + " has " +
                            std::to_string(model_.fields.size()) + ", with the separator " +
                            separator_name(separator()) +
                            "; put labels that hold it in double quotes, put # before a title, or "
                            "give --columns 1,2 to ignore the rest");
    }

    /// Rows of integers may differ by one weight. Any more, and they are lists.
    void note_width(std::size_t width, const Place& place) {
        narrowest_ = std::min(narrowest_, width);
        widest_ = std::max(widest_, width);
        if (narrowest_ == widest_ || widest_ <= 3 || !may_refuse() || heading_.header ||
            declared_.has_optional_columns())
            return;
        place.fail("rows have from " + std::to_string(narrowest_) + " to " +
                   std::to_string(widest_) +
                   " numbers, unlike those of an edge list; name the --format, such as adjlist or "
                   "metis, give --group-lines if each lists a group, or give --columns 1,2 to "
                   "ignore the rest of each");
    }

    /// Gephi gives each row its own direction.
    void settle_directions() {
        listing_.undirected = !two_way_.empty() && two_way_.size() == listing_.pairs.size();
        if (listing_.undirected) return;
        for (const std::size_t row : two_way_) {
            const auto [from, to] = listing_.pairs[row];
            if (from == to) continue;
            listing_.add(to, from);
            if (weights_) listing_.weigh(listing_.weights[row]);
        }
    }

    void doubt_shape() const {
        const std::size_t rows = listing_.pairs.size();
        if (rows == 0) {
            note(endpoints_.given() ? "no pairs: the edge list is empty"
                                    : "no pairs, so the graph is empty");
        }
        if (heading_.header) {
            if (!is_plain_integer(model_[0]) || model_[1] != std::to_string(rows)) return;
            return note(
                "the header could be the numbers of vertices and edges; --counts reads it so, and "
                "keeps the vertices that no row names");
        }
        if (!options_.header) doubt_first_row();
        if (!may_refuse()) return;
        if (widest_ > 2 && narrowest_ == rows && widest_ == rows) {
            note(
                "read as edges with weights, though it is square; --format matrix reads an "
                "adjacency matrix");
        } else if (rows == 2 && !weights_ && model_.filled() > 2 &&
                   std::all_of(model_.fields.begin() + 1, model_.fields.end(),
                               [](const Field& field) { return is_plain_integer(field.text); }) &&
                   (model_.filled() > 3 || narrowest_ == 3)) {
            note(
                "read as two edges; --format edge-array reads a row of sources above a row of "
                "targets");
        } else if (narrowest_ < widest_ && !declared_.has_optional_columns() &&
                   listing_.pairs.front().column != rows - 1) {
            note(
                "only some rows have a third number, which was taken for a weight; --format "
                "adjlist reads each row as a vertex and its successors");
        }
    }

    /// Says so if the first row, which was read as an edge, could be something else.
    void doubt_first_row() const {
        if (listing_.pairs.empty()) return;
        const Cell first = listing_.pairs.front();
        const auto rest = std::span(listing_.pairs).subspan(1);
        const auto is_in_first = [&](Id id) { return id == first.row || id == first.column; };
        const auto meets = [&](Cell c) { return is_in_first(c.row) || is_in_first(c.column); };
        const auto is_within = [&](Cell c) { return std::max(c.row, c.column) <= first.row; };
        const bool is_text = std::min(first.row, first.column) >= LabelIndex::small_limit &&
                             !is_number(model_[heading_.source]);
        const bool stands_alone = !rest.empty() && std::none_of(rest.begin(), rest.end(), meets);
        const bool like_pandas =
            first.row == 0 && first.column == 1 && separator() != blanks_separator;
        const bool like_counts =
            (first.column == rest.size() ||
             (2 * std::size_t{first.column} == rest.size() && are_listed_both_ways(rest))) &&
            first.row != 0 && first.row < LabelIndex::small_limit &&
            std::all_of(rest.begin(), rest.end(), is_within);
        if (like_counts) {
            note(
                "the first row was read as an edge, though it could be the numbers of vertices and "
                "edges; --counts reads it so, and --no-header says that it is one");
        } else if ((is_text || like_pandas) && stands_alone && !endpoints_.given()) {
            note(
                "the first row was read as an edge, though no other row names its labels; --header "
                "skips it, and --no-header says that it is one");
        }
    }

    const ReadOptions& options_;
    std::optional<std::string> weights_;
    std::size_t weight_column_ = 0;
    Table table_;
    Declarations declared_;
    Heading heading_;
    Columns columns_;
    Endpoints endpoints_;
    Listing listing_;
    Row model_;  ///< The header, or else the first row that was split.
    bool has_extra_columns_ = false;
    std::size_t narrowest_ = SIZE_MAX;  ///< Of the rows of integers alone.
    std::size_t widest_ = 0;
    std::optional<std::size_t> type_column_;
    Buffer<std::size_t> two_way_;  ///< The rows that say so.
};

}  // namespace

Listing read_edge_table(Input input, const Reading& reading) {
    return EdgeTableReader(reading.lines(std::move(input)), reading.options, reading).read();
}

}  // namespace alga::detail
