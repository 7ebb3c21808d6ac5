#include "io/formats/formats.hpp"
#include "io/tables/endpoints.hpp"
#include "io/tables/table_shape.hpp"

#include <algorithm>
#include <map>
#include <set>

// A square table of numbers, perhaps with labels above it, before it, or both.

namespace alga::detail {
namespace {

/// 0, 1, 2 and so on, or the same from 1.
bool counts_up(const Row& row) {
    const std::size_t first = row[0] == "1" ? 1 : 0;
    for (std::size_t i = 0; i < row.fields.size(); ++i) {
        if (row[i] != std::to_string(first + i)) return false;
    }
    return row.fields.size() > 2;
}

/// Whether every row ends in a separator, and not in a blank that stands for a zero.
bool ends_in_separator(std::span<const Row> rows) {
    const auto ends_so = [&](const Row& row) {
        const std::size_t corner = &row == rows.data() ? 1 : 0;
        return row.fields.size() > 2 && row.fields.back().text.empty() &&
               row.filled() + corner + 1 >= row.fields.size();
    };
    return !rows.empty() && std::ranges::all_of(rows, ends_so);
}

struct MatrixLayout {
    bool has_header = false;
    bool has_row_labels = false;
    std::size_t size = 0;

    [[nodiscard]] std::size_t first_cell() const { return has_row_labels ? 1 : 0; }

    /// The header may lack a corner, as R writes it.
    [[nodiscard]] std::size_t header_column(const Row& header, std::size_t i) const {
        return header.fields.size() - size + i;
    }
};

/// `second` is empty if the table has one row.
MatrixLayout layout_of(const Row& first, const Row& second, std::optional<bool> header) {
    const std::size_t width = first.fields.size();
    if (header != false && second.fields.size() == width + 1 && !second[width].empty())
        return {true, true, width};
    // The rows may come in another order than the columns. A blank after the label of the first
    // row is more likely the blank diagonal of a matrix that has no labels.
    bool repeats_label = second[0] == first[1];
    for (std::size_t j = 2; j < width && !second[1].empty(); ++j)
        repeats_label = repeats_label || second[0] == first[j];
    const bool is_corner = first[0].empty() ? first.filled() + 1 == width && !second[0].empty() &&
                                                  (!are_cells(first, 1) || repeats_label)
                                            : !matrix_cell(first[0]) && repeats_label;
    const bool has_header = header.value_or(is_corner || !are_cells(first, 1));
    const bool has_row_labels =
        (has_header && is_corner) || !matrix_cell((has_header ? second : first)[0]);
    return {has_header, has_row_labels, width - (has_row_labels ? 1 : 0)};
}

/// A small square of numbers may as well be edges with weights, and must show that it is not.
bool has_looks_of_matrix(std::span<const Row> rows, const MatrixLayout& layout, bool is_square) {
    const auto cell = [&](std::size_t i, std::size_t j) {
        return rows[i][layout.first_cell() + j];
    };
    bool is_binary = true;
    bool is_hollow = true;
    bool is_symmetric = true;
    bool names_vertices = true;
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (std::size_t j = 0; j < layout.size; ++j) {
            is_binary = is_binary && matrix_cell(cell(i, j)) <= MatrixEntry::one;
            is_symmetric = is_symmetric && (j >= rows.size() || cell(i, j) == cell(j, i));
        }
        is_hollow = is_hollow && matrix_cell(cell(i, i)) == MatrixEntry::zero;
        names_vertices = names_vertices && as_plain_integer(cell(i, 0)) &&
                         as_plain_integer(cell(i, 1)) &&
                         pairs.emplace(cell(i, 0), cell(i, 1)).second;
    }
    if (!is_square)
        return is_binary && layout.size > 3 && rows.size() > 2 && !layout.has_header &&
               !layout.has_row_labels;
    if (is_binary || layout.size > 8) return true;
    if (layout.has_row_labels) return is_hollow;
    return layout.size == 3 ? is_hollow && (is_symmetric || !names_vertices)
                            : is_hollow || is_symmetric || !names_vertices;
}

class AdjacencyMatrixReader {
public:
    AdjacencyMatrixReader(Input input, const Reading& reading)
        : options_(reading.options),
          keeps_weights_(reading.weights),
          table_(reading.lines(std::move(input)), options_, separators_for(options_)),
          file_{table_.place().file},
          labels_(label_options_, reading.range, file_) {}

    Listing read() && {
        for (std::size_t left = matrix_titles(table_.upcoming()); left > 0 && table_.next(); --left)
            table_.note_skipped("a title", "put # before it to say so");
        const std::span<const Row> sample = table_.upcoming();
        ends_in_separator_ = ends_in_separator(sample);
        if (!table_.next()) return {};
        if (is_count_row(sample)) static_cast<void>(table_.next());
        const Row first = current_row();
        const bool has_second = table_.next();
        layout_ = layout_of(first, has_second ? current_row() : Row(), options_.header);
        static_cast<void>(declared_vertices(layout_.size, file_, options_));
        // A first row that counts up is the header that pandas writes, if there is a row too many.
        const bool may_be_header = !layout_.has_header && !options_.header && counts_up(first);
        if (layout_.has_header) {
            take_header(first);
        } else if (!may_be_header) {
            add_row(first);
        }
        for (bool more = has_second; more; more = table_.next()) add_row(current_row());
        if (may_be_header && rows_ == layout_.size) {
            take_header(first);
        } else if (may_be_header) {
            add_row(first);
            for (auto& run : listing_.runs) run.row = (run.row + 1) % rows_;
        }
        if (rows_ != layout_.size) fail_shape(file_, std::to_string(rows_));
        if (ids_.empty()) {
            listing_.number_vertices(0, rows_);
        } else {
            listing_.labels = std::move(labels_).finish(ids_, file_);
            if (listing_.labels.size() != rows_)
                file_.fail("two vertices of the matrix have one label; give each its own");
            listing_.rank_at = std::move(ids_);
        }
        return std::move(listing_);
    }

    /// The size, on a line above the matrix.
    static bool is_count_row(std::span<const Row> rows) {
        return rows.size() > 1 && rows[0].fields.size() == 1 && rows[1].fields.size() > 1 &&
               rows[0][0] == std::to_string(rows[1].fields.size());
    }

private:
    const Row& current_row() {
        if (!ends_in_separator_ || !table_.row().fields.back().text.empty()) return table_.row();
        shortened_ = table_.row();
        shortened_.fields.pop_back();
        return shortened_;
    }

    [[noreturn]] void fail_shape(const Place& place, const std::string& rows) const {
        place.fail("this looks like an adjacency matrix, but has " + rows + " rows and " +
                   counted(layout_.size, "column") + "; only a square one is a graph; " +
                   (rows_ == 2
                        ? "--format edge-array reads a row of sources above a row of targets"
                        : "--groups reads members by groups, and --format edges a list of pairs"));
    }

    Id id_of(const Row& row, std::size_t column) { return labels_.id_of(table_, row, column); }

    void take_header(const Row& header) {
        for (Id i = 0; i < layout_.size; ++i) {
            const std::size_t column = layout_.header_column(header, i);
            ids_.push_back(id_of(header, column));
            position_of_.emplace(header[column], i);
        }
    }

    /// Labelled rows may come in another order than the columns.
    Id position_of(const Row& row) {
        if (!layout_.has_row_labels) return rows_;
        if (!layout_.has_header) {
            ids_.push_back(id_of(row, 0));
            return rows_;
        }
        const auto found = position_of_.extract(std::string(row[0]));
        if (found.empty()) {
            Place{file_.file, row.line}.fail(
                "the row " + cite(row[0]) +
                " of the matrix is there twice, or is not among its columns; "
                "a graph has the same vertices on both");
        }
        return found.mapped();
    }

    void add_row(const Row& row) {
        const Place place{file_.file, row.line};
        if (rows_ == layout_.size) fail_shape(place, "more than " + std::to_string(rows_));
        if (row.fields.size() != layout_.first_cell() + layout_.size) {
            place.fail("this row of the matrix has " + counted(row.fields.size(), "field") +
                       ", and the others " + std::to_string(layout_.first_cell() + layout_.size) +
                       "; the file is cut short or damaged");
        }
        const Id position = position_of(row);
        for (Id column = 0; column < layout_.size; ++column) {
            const std::string_view text = row[layout_.first_cell() + column];
            const std::optional<MatrixEntry> entry = matrix_cell(text);
            if (!entry || entry == MatrixEntry::not_finite) {
                place.fail(cite(text) +
                           " in the matrix is no finite number; write 0 where there is no edge");
            }
            if (entry == MatrixEntry::zero) continue;
            listing_.add_to_row(position, column);
            if (keeps_weights_) {
                listing_.weigh(
                    entry == MatrixEntry::one
                        ? 1
                        : parse_weight(table_.number(row, layout_.first_cell() + column), place));
            } else if (entry == MatrixEntry::weight && !std::exchange(noted_weights_, true)) {
                place.note(options_.on_note,
                           "read as an adjacency matrix, whose weights are ignored: each entry but "
                           "zero is an edge");
            }
        }
        table_.vouch_for(row.fields.size());
        ++rows_;
    }

    const ReadOptions& options_;
    bool keeps_weights_;
    const ReadOptions label_options_{.on_note = options_.on_note};
    Table table_;
    bool ends_in_separator_ = false;
    Row shortened_;
    Place file_;
    Endpoints labels_;
    MatrixLayout layout_;
    Listing listing_;
    Buffer<Id> ids_;
    std::map<std::string, Id> position_of_;
    Id rows_ = 0;
    bool noted_weights_ = false;
};

}  // namespace

bool is_adjacency_matrix(const Glimpse& glimpse) {
    if (!glimpse.may_guess_at_table() || glimpse.statements.empty() ||
        glimpse.named == Format::adjacency_list)
        return false;
    if (glimpse.named == Format::adjacency_matrix) return true;
    constexpr std::size_t most_rows = 64;
    const char separator = glimpse.separator();
    std::vector<Row> sample;
    std::size_t filled_rows = 0;
    for (const Glimpse::Line& line : glimpse.statements) {
        const bool is_blank = line.text.find_first_not_of(separator) == std::string_view::npos;
        if (is_blank || (filled_rows == 0 && line.text.starts_with("sep="))) continue;
        if (++filled_rows <= most_rows) sample.push_back(split_alone(line.text, separator));
    }
    if (sample.empty()) return false;
    const std::size_t titles = matrix_titles(sample);
    sample.erase(sample.begin(), sample.begin() + titles);
    filled_rows -= titles;
    if (ends_in_separator(sample)) {
        for (Row& row : sample) row.fields.pop_back();
    }
    std::span<const Row> rows = sample;
    if (AdjacencyMatrixReader::is_count_row(rows) && rows[1].fields.size() > 2)
        rows = rows.subspan(1);
    if (rows[0].fields.size() < 2 || find_named_header(rows.first(1))) return false;
    if (rows.size() == 1) return !glimpse.is_whole && rows[0].fields.size() > most_rows;
    MatrixLayout layout = layout_of(rows[0], rows[1], glimpse.options.header);
    std::size_t height = filled_rows - (sample.size() - rows.size());
    layout.has_header |= counts_up(rows[0]) && height == layout.size + 1;
    const Row& top = rows[0];
    if (layout.has_header) {
        rows = rows.subspan(1);
        --height;
    }
    const auto fits = [&](const Row& row) {
        return row.fields.size() == layout.first_cell() + layout.size &&
               are_cells(row, layout.first_cell());
    };
    // The last row of a file that was cut is for the reader to report.
    if (rows.size() > 2 && !fits(rows.back())) rows = rows.first(rows.size() - 1);
    if (!std::ranges::all_of(rows, fits)) return false;
    if (layout.has_header && layout.has_row_labels) {
        // Two full columns are pairs, though "x a" above "a 1" has the form of a matrix.
        if (layout.size == 1 && top.filled() == 2) return false;
        const auto is_column = [&](const Row& row) {
            return std::any_of(top.fields.end() - layout.size, top.fields.end(),
                               [&](const Field& f) { return f.text == row[0]; });
        };
        // pandas numbers the rows and columns of a few edges in the same way.
        const bool is_telling =
            layout.size > 3 || (height == layout.size && (!is_number(rows[0][0]) ||
                                                          has_looks_of_matrix(rows, layout, true)));
        return is_telling && height <= layout.size && std::ranges::all_of(rows, is_column);
    }
    const bool is_square = glimpse.is_whole ? height == layout.size : height <= layout.size;
    return layout.size > 2 && has_looks_of_matrix(rows, layout, is_square);
}

Listing read_adjacency_matrix(Input input, const Reading& reading) {
    return AdjacencyMatrixReader(std::move(input), reading).read();
}

}  // namespace alga::detail
