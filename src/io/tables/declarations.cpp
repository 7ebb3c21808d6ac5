#include "io/tables/declarations.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

std::optional<std::uint64_t> count_at(const Words& words, std::size_t i) {
    return i < words.size() ? parse_integer<std::uint64_t>(words[i]) : std::nullopt;
}

/// The value of each label, if all are whole numbers up to `most`.
std::optional<Buffer<Id>> numbers_of(const LabelColumn& labels, std::uint64_t most) {
    Buffer<Id> numbers;
    for (std::size_t rank = 0; rank < labels.size(); ++rank) {
        if (labels.is_text() && !is_plain_integer(labels.texts[rank])) return std::nullopt;
        const auto number = labels.is_text() ? parse_integer<std::uint64_t>(labels.texts[rank])
                                             : labels.integers[rank];
        if (!number || *number > most) return std::nullopt;
        numbers.push_back(static_cast<Id>(*number));
    }
    return numbers;
}

}  // namespace

bool are_listed_both_ways(std::span<const Cell> pairs) {
    std::uint64_t sum = 0;
    for (const auto [from, to] : pairs)
        sum += scramble(std::uint64_t{from} << 32 | to) - scramble(std::uint64_t{to} << 32 | from);
    return sum == 0;
}

Declarations::Declarations(Table& table, const ReadOptions& options)
    : options_(options), place_{table.place().file} {
    read_konect(table.top_comments());
    if (origin_ == Origin::unknown) read_snap(table.top_comments());
    if (options.counts) read_counts(table);
}

/// "% sym unweighted", and perhaps "% <edges> <vertices> <vertices>".
void Declarations::read_konect(std::span<const Table::Comment> comments) {
    const auto words_at = [&](std::size_t i) {
        return i < comments.size() ? words_of(std::string_view(comments[i].text).substr(1))
                                   : Words();
    };
    const Words kind = words_at(0);
    if (kind.empty() || kind.size() > 3 ||
        (kind[0] != "sym" && kind[0] != "asym" && kind[0] != "bip"))
        return;
    origin_ = Origin::konect;
    undirected_ = kind[0] != "asym";
    two_sided_ = kind[0] == "bip";
    const Words counts = words_at(1);
    if (counts.size() > 3 || !count_at(counts, 0) || !count_at(counts, 1)) return;
    place_.line = comments[1].line;
    rows_ = count_at(counts, 0);
    vertices_ = count_at(counts, 1);
    right_vertices_ = count_at(counts, 2).value_or(0);
}

/// "# Undirected graph: ..." and "# Nodes: 3 Edges: 2".
void Declarations::read_snap(std::span<const Table::Comment> comments) {
    for (const auto& [text, line] : comments) {
        const std::string lower = lower_case(trim(std::string_view(text).substr(1)));
        undirected_ |= lower.starts_with("undirected graph") || lower == "undirected";
        const Words words = words_of(lower);
        if (!count_at(words, 3) || words[0] != "nodes:" || words[2] != "edges:") continue;
        origin_ = Origin::snap;
        place_.line = line;
        vertices_ = count_at(words, 1);
        rows_ = count_at(words, 3);
    }
}

void Declarations::read_counts(Table& table) {
    if (!table.next())
        place_.fail("the file is empty, and --counts wants a first row \"n m\" or \"n\"");
    origin_ = Origin::first_row;
    place_ = table.place();
    two_sided_ = false;
    const auto count_in = [&](std::size_t column, std::string_view what) {
        return parse_count(table.row()[column], table.place(), what);
    };
    if (table.row().filled() > 2)
        place_.fail("--counts wants a first row \"n m\" or \"n\", and this has more");
    vertices_ = count_in(0, "with --counts, the number of vertices");
    rows_.reset();
    const std::vector<Row>& sample = table.dialect().sample;
    if (table.row().filled() == 2) {
        rows_ = count_in(1, "the number of edges");
    } else if (sample.size() > 1 && sample[1].filled() == 1 && table.next()) {
        rows_ = count_in(0, "the number of edges");
    }
}

// A file may count each edge once and list it twice, or the other way round. KONECT counts the
// repeats that it has merged into a weight.
void Declarations::check_rows(std::uint64_t rows, bool has_extra_columns,
                              std::span<const Cell> pairs) const {
    if (!rows_ || rows == *rows_ ||
        (rows == 2 * *rows_ && (origin_ != Origin::first_row || are_listed_both_ways(pairs))))
        return;
    const std::string facts =
        "this declares " + counted(*rows_, "edge") + ", and the file has " + counted(rows, "row");
    const bool is_explained = (origin_ == Origin::konect && has_extra_columns) ||
                              (origin_ == Origin::snap && undirected_ && 2 * rows == *rows_);
    if (origin_ != Origin::first_row && (rows > *rows_ || is_explained))
        return place_.note(options_.on_note, facts);
    place_.fail(facts + (rows < *rows_ ? "; it is cut short, or else" : ";") +
                " correct this line");
}

void Declarations::apply(Listing& listing) const {
    listing.undirected |= undirected_;
    const bool is_given = options_.vertex_count || !options_.vertex_file.empty();
    if (two_sided_) return separate_sides(listing);
    if (vertices_ && !is_given) add_isolated(listing);
}

void Declarations::separate_sides(Listing& listing) const {
    const auto numbers = numbers_of(listing.labels, id_limit);
    if (!numbers || std::ranges::count(*numbers, 0) > 0 || options_.vertex_count ||
        !options_.vertex_file.empty()) {
        place_.fail(
            "this file declares two sides, which must each be numbered from 1 and take no "
            "--vertices; --groups joins those on the left that share one on the right");
    }
    const bool is_swapped = options_.columns == std::vector<std::string>{"2", "1"};
    std::uint64_t left = is_swapped ? right_vertices_ : vertices_.value_or(0);
    std::uint64_t right = is_swapped ? vertices_.value_or(0) : right_vertices_;
    for (const auto [from, to] : listing.pairs) {
        left = std::max<std::uint64_t>(left, (*numbers)[from]);
        right = std::max<std::uint64_t>(right, (*numbers)[to]);
    }
    const Id shift = declared_vertices(left, place_, options_);
    const Id total = declared_vertices(
        std::uint64_t{shift} + declared_vertices(right, place_, options_), place_, options_);
    for (Cell& pair : listing.pairs)
        pair = {(*numbers)[pair.row] - 1, shift + (*numbers)[pair.column] - 1};
    listing.number_vertices(1, total);
    Place{place_.file}.note(
        options_.on_note, "this file declares two sides, so vertex j of the right became " +
                              std::to_string(left) +
                              " + j; --groups joins those on the left that share one on the right");
}

void Declarations::add_isolated(Listing& listing) const {
    const std::uint64_t named = listing.labels.size();
    if (named == *vertices_) return;
    const auto numbers = numbers_of(listing.labels, std::min<std::uint64_t>(*vertices_, id_limit));
    const bool has_zero = numbers && std::ranges::count(*numbers, 0) > 0;
    const bool has_last = numbers && std::ranges::count(*numbers, *vertices_) > 0;
    if (!numbers || (has_zero && has_last) || (origin_ == Origin::snap && !has_zero && !has_last)) {
        const std::string facts = "this declares " + counted(*vertices_, "vertex", "vertices") +
                                  ", but the rows name " + std::to_string(named) +
                                  ", and not by the numbers from 0 or from 1 up to that";
        if (origin_ == Origin::first_row) place_.fail(facts + "; correct one of them");
        return place_.note(options_.on_note, facts + "; --vertices gives them all");
    }
    const Id first = has_zero ? 0 : 1;
    if (origin_ == Origin::first_row && !has_zero && !has_last) {
        place_.note(options_.on_note, "no row names vertex 0, so the vertices are numbered from 1");
    }
    for (Cell& pair : listing.pairs)
        pair = {(*numbers)[pair.row] - first, (*numbers)[pair.column] - first};
    listing.number_vertices(first, declared_vertices(*vertices_, place_, options_));
}

}  // namespace alga::detail
