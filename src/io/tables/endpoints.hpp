#pragma once

#include "io/listing.hpp"
#include "io/tables/label_index.hpp"
#include "io/tables/table.hpp"

#include <cstdint>
#include <optional>
#include <string>

namespace alga::detail {

/// Decides which vertex each label of an edge table means.
class Endpoints {
public:
    /// Without a `range` the labels decide their own type. Reads the vertex file, if there is one.
    Endpoints(const ReadOptions& options, std::optional<LabelRange> range, const Place& file);

    /// The id of a plain integer, or `none` if it needs the full treatment of `id_of`.
    [[nodiscard]] Id id_of_small(Id value) {
        if (value > greatest_small_) return none;
        ++uses_;
        if (count_) {
            const std::uint64_t offset = value - static_cast<std::uint64_t>(options_.first_vertex);
            return offset < *count_ ? static_cast<Id>(offset) : none;
        }
        if (closed_) return index_.has_small(value) ? value : none;
        index_.add_small(value);
        return value;
    }

    [[nodiscard]] Id id_of(Table& table, std::size_t column) {
        return id_of(table, table.row(), column);
    }
    [[nodiscard]] Id id_of(Table& table, const Row& row, std::size_t column);

    /// The same for a label from elsewhere than a cell.
    [[nodiscard]] Id id_of(std::string label, bool quoted, const Place& place);

    /// Whether the vertices were given, so that no label can add one.
    [[nodiscard]] bool given() const { return closed_ || count_; }

    /// Gives the labels, and turns the ids of the pairs into ranks.
    [[nodiscard]] LabelColumn finish(std::span<Cell> pairs, const Place& file) &&;

    /// The same for single ids.
    [[nodiscard]] LabelColumn finish(Buffer<Id>& ids, const Place& file) &&;

private:
    struct Sighting {
        std::string label;
        std::string file;
        std::uint64_t line;
    };

    void read_vertex_file();
    void settle_on_integers();
    [[nodiscard]] std::string as_integer(const std::string& label, const Place& place) const;
    [[nodiscard]] Id id_in_range(const std::string& label, const Place& place) const;
    void observe(const std::string& label, bool quoted, bool is_new, const Place& place);
    void doubt_first_vertex(std::span<const Cell> pairs) const;
    void check_spellings() const;
    void check_mixture(std::uint64_t labels, const Place& file) const;

    const ReadOptions& options_;
    std::optional<LabelRange> range_;
    std::optional<Id> count_;
    Id greatest_small_ = LabelIndex::small_limit - 1;
    bool closed_ = false;
    LabelIndex index_;
    /// A word that starts the vertex file, and so could be its header.
    Id unheaded_first_ = none;

    std::uint64_t listed_ = 0;  ///< Rows of the vertex file.
    std::uint64_t uses_ = 0;    ///< Of all labels.
    std::uint64_t words_ = 0;   ///< Uses of labels that are no integers.
    std::uint64_t quoted_ = 0;  ///< Uses of integers in quotes.
    bool all_integers_ = true;
    std::optional<Sighting> first_word_;
    std::vector<Sighting> odd_integers_;  ///< Such as 007.
};

}  // namespace alga::detail
