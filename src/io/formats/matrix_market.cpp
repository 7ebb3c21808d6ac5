#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/writers.hpp"

#include <algorithm>
#include <initializer_list>
#include <utility>

namespace alga::detail {
namespace {

class MatrixReader {
public:
    MatrixReader(LineReader lines, const Reading& reading)
        : options_(reading.options), keeps_weights_(reading.weights), lines_(std::move(lines)) {}

    Listing read() && {
        read_banner();
        read_size();
        Cell next{skew_ ? 1U : 0U, 0};
        for (std::uint64_t done = 0; done < entries_; ++done) {
            if (!next_words()) {
                lines_.place().fail("the file ends after " + std::to_string(done) + " of its " +
                                    counted(entries_, "entry", "entries") + "; it is cut short");
            }
            // Network Repository writes weights under the banner of a pattern.
            if (is_pattern_) values_ = words_.size() == 3 && is_number(words_[2]) ? 1 : 0;
            if (is_pattern_ && values_ == 1 && !keeps_weights_)
                note_weights(
                    "the banner says pattern, so the values after the indices are ignored");
            expect_words((is_array_ ? 0 : 2) + values_, "an entry");
            const Cell cell = is_array_ ? std::exchange(next, after(next))
                                        : Cell{parse_index(words_[0]), parse_index(words_[1])};
            if (is_array_) lines_.vouch_for(values_);
            if (keeps_weights_) {
                add_with_weight(cell);
                continue;
            }
            if (!is_pattern_ && !is_edge()) continue;
            is_array_ ? listing_.add_to_row(cell.column, cell.row)
                      : listing_.add(cell.row, cell.column);
        }
        if (next_words()) {
            lines_.place().fail("this follows the " + counted(entries_, "entry", "entries") +
                                " that the size line declares; correct that line");
        }
        listing_.number_vertices(1, size_);
        listing_.is_by_column = is_array_;
        if (keeps_weights_ && skew_) listing_.undirected = false;
        return std::move(listing_);
    }

private:
    bool next_words() {
        while (lines_.next()) {
            if (is_blank_or_comment(lines_.line())) continue;
            split_words(lines_.line(), words_);
            return true;
        }
        return false;
    }

    void expect_words(std::size_t count, std::string_view what) const {
        if (words_.size() == count) return;
        lines_.place().fail(std::string(what) + " of this kind of matrix has " +
                            counted(count, "number") + ", unlike " + cite(lines_.line()));
    }

    /// The word of the banner at `index`, in lower case.
    [[nodiscard]] std::string choice(std::size_t index,
                                     std::initializer_list<std::string_view> known) const {
        std::string word = lower_case(words_[index]);
        if (std::find(known.begin(), known.end(), word) != known.end()) return word;
        std::string list;
        for (const std::string_view one : known) list.append(list.empty() ? "" : ", ").append(one);
        lines_.place().fail("the banner says " + cite(word) + " where it can say: " + list);
    }

    void read_banner() {
        while (words_.empty() && lines_.next()) split_words(lines_.line(), words_);
        if (words_.size() != 5 || !lower_case(words_[0]).ends_with("%matrixmarket")) {
            lines_.place().fail(
                "expected a first line such as \"%%MatrixMarket matrix coordinate pattern "
                "general\"; add it, or name another --format");
        }
        static_cast<void>(choice(1, {"matrix"}));
        is_array_ = choice(2, {"coordinate", "array"}) == "array";
        const std::string field =
            is_array_ ? choice(3, {"real", "double", "integer", "complex"})
                      : choice(3, {"real", "double", "integer", "complex", "pattern"});
        values_ = field == "pattern" ? 0 : field == "complex" ? 2 : 1;
        is_pattern_ = values_ == 0;
        if (keeps_weights_ && values_ == 2)
            lines_.place().fail("a weight cannot be complex; read the edges without weights");
        const std::string symmetry =
            choice(4, {"general", "symmetric", "skew-symmetric", "hermitian"});
        listing_.undirected = symmetry != "general";
        skew_ = symmetry == "skew-symmetric";
    }

    void read_size() {
        if (!next_words()) lines_.place().fail("the file ends before its size; it is cut short");
        const Place place = lines_.place();
        expect_words(is_array_ ? 2 : 3, "the size line");
        size_ = declared_vertices(words_[0], place, options_);
        if (parse_count(words_[1], place, "the number of columns") != size_) {
            place.fail("the matrix is " + std::string(words_[0]) + " by " + std::string(words_[1]) +
                       ", and only a square one is a graph");
        }
        const std::uint64_t n = size_;
        if (!is_array_) {
            entries_ = parse_count(words_[2], place, "the number of entries");
        } else {
            entries_ = listing_.undirected ? n * (n + 1) / 2 - (skew_ ? n : 0) : n * n;
        }
    }

    /// An array goes down each column; a symmetric one from the diagonal, a skew one from below it.
    [[nodiscard]] Cell after(Cell cell) const {
        if (cell.row + 1 < size_) return {cell.row + 1, cell.column};
        const Id column = cell.column + 1;
        return {listing_.undirected ? column + (skew_ ? 1 : 0) : 0, column};
    }

    [[nodiscard]] Id parse_index(std::string_view word) const {
        const std::uint64_t index = parse_count(word, lines_.place(), "an index");
        if (index == 0 || index > size_) {
            lines_.place().fail("index " + std::string(word) + " is outside 1 to " +
                                std::to_string(size_) + "; correct it or the size line");
        }
        return static_cast<Id>(index - 1);
    }

    void note_weights(std::string_view text) {
        if (!std::exchange(noted_weights_, true)) lines_.place().note(options_.on_note, text);
    }

    /// A zero is an edge if it is listed by its indices, as SciPy too keeps it.
    void add_with_weight(Cell cell) {
        std::optional<double> weight;
        if (values_ != 0) weight = parse_weight(words_.back(), lines_.place());
        if (is_array_ && weight == 0) return;
        listing_.add(cell.row, cell.column);
        listing_.weigh(weight);
        if (!skew_ || cell.row == cell.column) return;
        listing_.add(cell.column, cell.row);
        listing_.weigh(-weight.value_or(1));
    }

    bool is_edge() {
        bool nonzero = false;
        for (const std::string_view word : std::span(words_).last(values_)) {
            const std::optional<MatrixEntry> entry = parse_entry(word);
            if (!entry) lines_.place().fail(cite(word) + " is not a number; write one like -1.5e3");
            nonzero |= entry != MatrixEntry::zero;
            if (entry > MatrixEntry::one)
                note_weights("weights are ignored: each entry but zero is an edge");
        }
        return nonzero;
    }

    const ReadOptions& options_;
    bool keeps_weights_;
    LineReader lines_;
    std::vector<std::string_view> words_;
    Listing listing_;
    bool is_array_ = false;
    bool is_pattern_ = false;
    bool skew_ = false;
    bool noted_weights_ = false;
    std::size_t values_ = 0;
    Id size_ = 0;
    std::uint64_t entries_ = 0;
};

}  // namespace

bool is_matrix_market(const Glimpse& glimpse) {
    constexpr std::size_t most_statements = 10;
    const std::uint64_t last_line = glimpse.statements.size() < most_statements
                                        ? UINT64_MAX
                                        : glimpse.statements[most_statements - 1].number;
    for (const auto& [text, number] : glimpse.lines) {
        if (number > last_line) break;
        // Also a banner that is cut short or has debris before it, but not a quoted label.
        const Words words = words_of(text, 1);
        const std::string word = words.empty() ? "" : lower_case(words[0].substr(0, 32));
        if (word.find("%matrixm") < word.find('"')) return true;
    }
    if (glimpse.named != Format::matrix_market) return false;
    if (glimpse.statements.empty()) return true;
    const Words size = words_of(glimpse.statements[0].text);
    return size.size() == 3 && size[0] == size[1];
}

Listing read_matrix_market(Input input, const Reading& reading) {
    return MatrixReader(reading.lines(std::move(input)), reading).read();
}

void write_matrix_market(const Writing& graph, Output& out) {
    out << "%%MatrixMarket matrix coordinate " << (graph.weight ? "real " : "pattern ")
        << (graph.undirected ? "symmetric\n" : "general\n");
    write_legend(graph, 1, "% ", out);
    const std::string n = std::to_string(graph.labels.size());
    out << n << " " << n << " " << std::to_string(graph.pairs) << "\n";
    write_numbered_pairs(graph, Part::lower_triangle, "", out);
}

}  // namespace alga::detail
