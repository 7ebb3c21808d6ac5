#include "io/tables/endpoints.hpp"

#include "io/bytes/numbers.hpp"
#include "io/tables/columns.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

constexpr std::string_view choose_labels = "--labels text keeps each label as it is written";

/// Whether a number looks like a whole one that went through floating point, as in pandas (7.0) and
/// NumPy (7.00e+00). 7.000 may be seven thousand, and 7e1 a name.
bool is_printed_real(std::string_view number) {
    return number.find("e+") != std::string_view::npos ||
           number.find("E+") != std::string_view::npos ||
           (number.ends_with(".0") && is_plain_integer(number.substr(0, number.size() - 2)));
}

/// How many rows at the top of a vertex file are a title or a header.
std::size_t heading_rows(const std::vector<Row>& rows) {
    const std::size_t most = std::min(rows.size(), most_heading_rows);
    const auto is_numeric = [](const Row& row) { return is_number(row[0]); };
    const std::size_t words = std::find_if(rows.begin(), rows.end(), is_numeric) - rows.begin();
    if (words < most && 2 * words <= rows.size() &&
        std::all_of(rows.begin() + words, rows.end(), is_numeric)) {
        return words;
    }
    constexpr std::size_t most_titles = 2;
    for (std::size_t i = 0; i <= most_titles && i + 1 < rows.size(); ++i) {
        // "node1" heads a column of an edge list, but here it is a vertex.
        if (is_column_name(rows[i][0]) && !is_digit(rows[i][0].back())) return i + 1;
    }
    return 0;
}

}  // namespace

Endpoints::Endpoints(const ReadOptions& options, std::optional<LabelRange> range, const Place& file)
    : options_(options), range_(range) {
    if (options.vertex_count) {
        count_ = declared_vertices(*options.vertex_count, file, options);
        if (options.first_vertex > INT64_MAX - *count_) {
            throw InvalidArgument("the range of vertices does not fit 64-bit integers");
        }
    } else if (range && !range->text) {
        greatest_small_ = std::min<std::uint64_t>(greatest_small_, range->greatest);
    }
    if (!options.vertex_file.empty()) read_vertex_file();
}

void Endpoints::read_vertex_file() {
    Table table = open_side_table(options_.vertex_file, options_, 1);
    const std::size_t skipped = heading_rows(table.dialect().sample);
    for (std::size_t i = 0; i < skipped && table.next(); ++i) {
        if (table.row()[0] == "vertex") continue;
        table.note_skipped("a heading", "if it is a vertex, put a line \"vertex\" above it");
    }
    Columns columns(table, skipped == 0 ? std::nullopt : std::optional(table.row()));
    columns.take(0, "the vertex");
    if (columns.width() > 1) columns.watch("the vertices must stand in the first column");
    for (; table.next(); ++listed_) {
        columns.check(table.row());
        const Id id = id_of(table, 0);
        if (listed_ == 0 && skipped == 0 && !is_number(table.row()[0])) unheaded_first_ = id;
    }
    closed_ = true;
    if (!range_ && all_integers_ && listed_ != 0) settle_on_integers();
}

/// With the vertices known to be integers, any spelling of one can name it.
void Endpoints::settle_on_integers() {
    range_ = label_codec<std::int64_t>().parts[0];
    if (odd_integers_.empty()) return;
    const LabelColumn labels = std::exchange(index_, {}).finish(LabelKind::signed_integer, {});
    for (std::size_t rank = 0; rank < labels.size(); ++rank) index_.add(labels.spell(rank));
}

Id Endpoints::id_of(Table& table, const Row& row, std::size_t column) {
    std::string label = table.label(row, column);
    return id_of(std::move(label), row.fields[column].quoted, {table.place().file, row.line});
}

Id Endpoints::id_of(std::string label, bool quoted, const Place& place) {
    ++uses_;
    if (count_) return id_in_range(label, place);
    if (range_ && !range_->text) label = as_integer(label, place);
    Id id = index_.find(label);
    const bool is_new = id == none;
    if (is_new && closed_) {
        place.fail("vertex " + cite(label) + " is not in " + options_.vertex_file +
                   "; add it there or drop --vertices");
    }
    if (is_new) id = index_.add(label);
    if (!range_) observe(label, quoted, is_new, place);
    return id;
}

std::string Endpoints::as_integer(const std::string& label, const Place& place) const {
    const auto plain = as_plain_integer(label);
    if (!plain) place.fail(cite(label) + " is not an integer; " + std::string(choose_labels));
    const bool fits = plain->starts_with('-')
                          ? parse_integer<std::int64_t>(*plain) >= range_->least
                          : parse_integer<std::uint64_t>(*plain).has_value() &&
                                parse_integer<std::uint64_t>(*plain) <= range_->greatest;
    if (!fits) {
        place.fail("vertex " + cite(label) + " is outside the vertex type's range, " +
                   std::to_string(range_->least) + " to " + std::to_string(range_->greatest) +
                   "; " + std::string(choose_labels));
    }
    return *plain;
}

Id Endpoints::id_in_range(const std::string& label, const Place& place) const {
    const std::int64_t first = options_.first_vertex;
    const auto value = parse_whole<std::int64_t>(label);
    if (value && *value >= first && *value < first + *count_) {
        return static_cast<Id>(*value - first);
    }
    place.fail("vertex " + cite(label) + " is not among the " +
               counted(*count_, "vertex", "vertices") + " numbered from " + std::to_string(first) +
               "; --vertices takes a count, a range such as 1.." + std::to_string(*count_) +
               ", or a file of labels");
}

void Endpoints::observe(const std::string& label, bool quoted, bool is_new, const Place& place) {
    const auto here = [&] { return Sighting{label, std::string(place.file), place.line}; };
    const bool plain = is_plain_integer(label);
    const bool as_real = !plain && !quoted && is_printed_real(label);
    if (!plain && !as_plain_integer(label)) {
        if (words_++ == 0) first_word_ = here();
    } else if (quoted) {
        ++quoted_;
    } else if (is_new && !plain) {
        odd_integers_.push_back(here());
    }
    all_integers_ = all_integers_ && (plain || as_real) && parse_whole<std::int64_t>(label);
}

/// 007 alone is just a name. Beside 7 it may or may not be the same vertex.
void Endpoints::check_spellings() const {
    LabelIndex values;
    for (const auto& [label, file, line] : odd_integers_) {
        const std::string plain = as_plain_integer(label).value();
        if (index_.find(plain) != none || values.find(plain) != none) {
            Place{file, line}.fail(cite(label) + " is one of several spellings of " + plain +
                                   " here; --labels integer makes them one vertex, and " +
                                   std::string(choose_labels));
        }
        values.add(plain);
    }
}

/// A word among numbers is more often a footer, a second header or a typing error than a vertex.
void Endpoints::check_mixture(std::uint64_t labels, const Place& file) const {
    if (!first_word_ || words_ == labels) return;
    const Place place{first_word_->file, first_word_->line};
    if (2 * (words_ + quoted_) < labels) {
        place.fail(cite(first_word_->label) +
                   " is not an integer, unlike most labels; correct the row or put # before it, or "
                   "use --labels text if it is a vertex");
    }
    file.note(options_.on_note,
              "some labels are integers and some are not, so all were read as text; --labels text "
              "says that this is meant");
}

void Endpoints::doubt_first_vertex(std::span<const Cell> pairs) const {
    if (unheaded_first_ == none || pairs.empty()) return;
    const auto names_it = [&](Cell c) {
        return c.row == unheaded_first_ || c.column == unheaded_first_;
    };
    if (std::any_of(pairs.begin(), pairs.end(), names_it)) return;
    Place{options_.vertex_file}.note(
        options_.on_note,
        "the first row was read as a vertex, though no pair names it; put # before it if it is a "
        "header, or else a line \"vertex\" above it");
}

LabelColumn Endpoints::finish(Buffer<Id>& ids, const Place& file) && {
    Buffer<Cell> pairs;
    pairs.reserve(ids.size());
    for (const Id id : ids) pairs.push_back({id, id});
    LabelColumn labels = std::move(*this).finish(pairs, file);
    std::ranges::transform(pairs, ids.begin(), &Cell::row);
    return labels;
}

LabelColumn Endpoints::finish(std::span<Cell> pairs, const Place& file) && {
    if (count_) {
        Listing numbered;
        numbered.number_vertices(options_.first_vertex, *count_);
        return std::move(numbered.labels);
    }
    doubt_first_vertex(pairs);
    LabelKind kind = LabelKind::text;
    if (!range_) {
        check_mixture(uses_, file);
        if (all_integers_) {
            kind = LabelKind::signed_integer;
        } else {
            check_spellings();
        }
    } else if (!range_->text) {
        kind = range_->least < 0 ? LabelKind::signed_integer : LabelKind::unsigned_integer;
    }
    return std::move(index_).finish(kind, pairs);
}

}  // namespace alga::detail
