#include "circuit/column_order.hpp"

#include "detail/dice.hpp"

#include <alga/detail/program.hpp>

#include <algorithm>
#include <utility>

namespace alga::detail {
namespace {

/// The rows that have a zero in the last few placed columns, and the columns that they rule out.
/// No row has two zeroes in the window, because the second would have been ruled out.
class Window {
public:
    explicit Window(const Pattern& zeros)
        : zeros_(zeros), by_column_(transposed(zeros)), conflicts_(zeros.columns, 0) {}

    [[nodiscard]] bool has_zero(Id column) const { return !by_column_.rows[column].empty(); }
    [[nodiscard]] bool allows(Id column) const { return conflicts_[column] == 0; }
    [[nodiscard]] std::int64_t row_count() const { return row_count_; }

    void enter(Id column) { change(column, 1); }
    void leave(Id column) { change(column, -1); }

private:
    void change(Id column, int by) {
        if (column == none) return;
        for (const Id row : by_column_.rows[column]) {
            row_count_ += by;
            for (const Id other : zeros_.rows[row]) conflicts_[other] += by;
        }
    }

    const Pattern& zeros_;
    Pattern by_column_;
    Buffer<int> conflicts_;
    std::int64_t row_count_ = 0;
};

}  // namespace

Buffer<Id> ColumnOrder::columns() const {
    Buffer<Id> at(width, none);
    for (Id column = 0; column < position.size(); ++column) at[position[column]] = column;
    return at;
}

ColumnOrder shuffled_order(Id columns, std::uint64_t seed) {
    Buffer<Id> position = first_ids(columns);
    Dice(seed).shuffle(position);
    return {std::move(position), columns};
}

ColumnOrder greedy_order(const Pattern& zeros, Id spacing) {
    Window window(zeros);
    Buffer<Id> waiting;
    Buffer<Id> all_ones;
    for (Id column = zeros.columns; column-- > 0;) {
        (window.has_zero(column) ? waiting : all_ones).push_back(column);
    }

    // With at most `spacing` rows in the window, at most spacing^2 columns are ruled out, which
    // bounds the search. Otherwise a column of ones goes next: a real one, or else padding.
    const auto pick = [&] {
        if (window.row_count() <= spacing) {
            const auto found = std::find_if(waiting.rbegin(), waiting.rend(),
                                            [&](Id column) { return window.allows(column); });
            if (found != waiting.rend()) {
                const Id column = *found;
                waiting.erase(std::next(found).base());
                return column;
            }
        }
        if (all_ones.empty()) return none;
        const Id column = all_ones.back();
        all_ones.pop_back();
        return column;
    };

    ColumnOrder order{Buffer<Id>(zeros.columns), 0};
    Buffer<Id> recent(spacing, none);
    for (; !waiting.empty() || !all_ones.empty(); ++order.width) {
        if (order.width >= id_limit) Program::throw_too_many_wires();
        const Id column = pick();
        window.leave(std::exchange(recent[order.width % spacing], column));
        window.enter(column);
        if (column != none) order.position[column] = order.width;
    }
    return order;
}

}  // namespace alga::detail
