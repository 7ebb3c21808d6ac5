#pragma once

#include "detail/runs.hpp"
#include "io/bytes/message.hpp"

#include <alga/detail/cells.hpp>
#include <alga/detail/expression.hpp>
#include <alga/detail/label_columns.hpp>
#include <alga/io/read_options.hpp>
#include <alga/memory.hpp>

#include <cstdint>

namespace alga::detail {

/// What a file lists, before it is a graph: ascending labels, and edges as pairs, groups, runs
/// or a function that builds them.
struct Listing {
    struct RowRun {
        Id row;
        Run columns;
    };

    LabelColumn labels;
    bool undirected = false;
    /// If the reader knows better than the table of formats.
    Format format = Format::automatic;

    Buffer<Cell> pairs;  ///< Of ranks.

    /// If it is set, each pair is a group's number and the rank of a member.
    std::optional<std::size_t> group_count;

    /// If weights are kept, one for each pair or cell in turn. Those left over at the end weigh 1.
    Buffer<double> weights;
    std::uint64_t given_weights = 0;  ///< How many of them the file gave.
    bool lists_both_ways = false;  ///< Though it is undirected, each direction has its own entry.

    /// Of positions, so that a dense row takes room for its gaps alone.
    Buffer<RowRun> runs;
    Buffer<Id> rank_at;  ///< Empty if the positions are the ranks.

    bool is_by_column = false;  ///< The runs are those of the transpose.

    std::function<Dag(LabelArray)> build;

    void add(Id from, Id to) {
        if (pairs.size() == pairs.capacity()) grow();
        pairs.push_back({from, to});
    }

    /// Takes no room if it follows the last cell in its row.
    void add_to_row(Id row, Id column) {
        if (!runs.empty() && runs.back().row == row && runs.back().columns.end == column) {
            ++runs.back().columns.end;
        } else {
            start_run(row, column);
        }
    }

    /// Keeps the weight of the pair or cell that was added last, which is 1 if it has none.
    void weigh(std::optional<double> weight);

    /// Turns the runs into pairs, in their order.
    void expand_runs(Id vertex_count);

    /// Gives each vertex that is in no group one of its own.
    void add_lone_members(Id vertex_count);

    /// Makes the vertices first, first + 1, and so on.
    void number_vertices(std::int64_t first, Id count);

    /// Turns integer labels into text, which has another order.
    void spell_out();

    [[nodiscard]] Expression to_graph(LabelArray typed_labels, bool complement) &&;

private:
    void grow();
    void start_run(Id row, Id column);
};

/// Room for one more, or TooLarge.
template <std::semiregular T>
void make_room(Buffer<T>& items, std::string_view what) {
    if (items.size() < items.capacity()) return;
    const std::size_t capacity = 2 * items.size() + 1024;
    require_memory(capacity, sizeof(T), "room for", what);
    items.reserve(capacity);
}

/// A count that a file or a flag merely states, checked before anything is allocated for it.
[[nodiscard]] Id declared_vertices(std::uint64_t count, const Place& place,
                                   const ReadOptions& options);

/// The same from a word of the file, which may be no number or too large for any type.
[[nodiscard]] Id declared_vertices(std::string_view word, const Place& place,
                                   const ReadOptions& options);

/// A word of the file that should be `what`, a number from 0 on.
[[nodiscard]] std::uint64_t parse_count(std::string_view word, const Place& place,
                                        std::string_view what);

/// A word of the file that should be a finite number.
[[nodiscard]] double parse_weight(std::string_view word, const Place& place);

}  // namespace alga::detail
