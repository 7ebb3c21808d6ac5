#include "weighted/listed_part.hpp"

#include "weighted/state.hpp"

#include <alga/construct/from_edges.hpp>
#include <alga/weighted/from_weighted_edges.hpp>

#include <cmath>
#include <numeric>

namespace alga::detail {
namespace {

class ListedProposals final : public Proposals {
public:
    explicit ListedProposals(const ValuedLists& rows) : rows_(rows), sums_(rows.entry_count()) {
        for (Id row = 0; row < rows.size(); ++row) {
            std::partial_sum(rows.values.begin() + rows.begin(row),
                             rows.values.begin() + rows.end(row), sums_.begin() + rows.begin(row));
        }
    }

    [[nodiscard]] double mass(Id from) const override {
        return rows_.length(from) == 0 ? 0 : sums_[rows_.end(from) - 1];
    }

    [[nodiscard]] Id propose(Id from, Dice& dice) const override {
        const auto sums = std::span(sums_).subspan(rows_.begin(from), rows_.length(from));
        return rows_.ids[from][draw_index(sums, dice)];
    }

private:
    const ValuedLists& rows_;
    Buffer<double> sums_;
};

}  // namespace

ListedPart::ListedPart(ValuedLists rows, bool is_symmetric)
    : rows_(std::move(rows)), is_symmetric_(is_symmetric || rows_.entry_count() == 0) {
    double least = 0;
    double greatest = 0;
    for (const double value : rows_.values) {
        if (value < least) least = value;
        if (value > greatest) greatest = value;
    }
    least_ = least;
    greatest_ = greatest;
}

std::optional<double> ListedPart::weight(Id from, Id to) const {
    const std::span<const Id> row = rows_.ids[from];
    const auto at = std::ranges::lower_bound(row, to);
    if (at == row.end() || *at != to) return std::nullopt;
    return rows_.values[rows_.begin(from) + (at - row.begin())];
}

WeightedRowReader ListedPart::row_reader() const {
    return [this](Id from, WeightedRow& row) {
        row.clear();
        rows_.for_each(from, [&](Id to, double value) { row.push_back({to, value}); });
    };
}

void ListedPart::multiply(std::span<const double> x, std::span<double> y, bool transposed) const {
    if (transposed && !is_symmetric_) {
        std::ranges::fill(y, 0);
        for (Id from = 0; from < size(); ++from) {
            rows_.for_each(from, [&, at = x[from]](Id to, double value) { y[to] += value * at; });
        }
        return;
    }
    for (Id from = 0; from < size(); ++from) {
        double sum = 0;
        rows_.for_each(from, [&](Id to, double value) { sum += value * x[to]; });
        y[from] = sum;
    }
}

double ListedPart::weight_within(std::span<const Id> class_of, Id /*classes*/) const {
    double sum = 0;
    for (Id from = 0; from < size(); ++from) {
        rows_.for_each(
            from, [&](Id to, double value) { sum += class_of[from] == class_of[to] ? value : 0; });
    }
    return sum;
}

std::unique_ptr<const Proposals> ListedPart::proposals() const {
    return std::make_unique<ListedProposals>(rows_);
}

Dag ListedPart::edges() const {
    Buffer<Cell> cells;
    cells.reserve(rows_.entry_count());
    for (Id from = 0; from < size(); ++from) {
        for (const Id to : rows_.ids[from]) {
            if (!is_symmetric_ || from <= to) cells.push_back({from, to});
        }
    }
    return from_edges(NumberedPairs{first_labels<Id>(size()), std::move(cells)},
                      {.symmetric = is_symmetric_});
}

SharedPart ListedPart::induced(std::span<const Id> kept) const {
    const ValuedLists columns = transposed_lists(chosen_lists(rows_, kept), size());
    return std::make_shared<ListedPart>(
        transposed_lists(chosen_lists(columns, kept), static_cast<Id>(kept.size())), is_symmetric_);
}

SharedPart ListedPart::transposed() const {
    return std::make_shared<ListedPart>(transposed_lists(rows_, size()));
}

bool ListedPart::is_written_like(const WeightPart& other) const {
    const auto* listed = dynamic_cast<const ListedPart*>(&other);
    return listed != nullptr && listed->rows_ == rows_;
}

Weights listed_weights(Numbered values, std::optional<std::size_t> given, Buffer<double> weights,
                       const WeightedEdgeOptions& options, LabelSpeller spell) {
    const LabelArray labels = values.labels;
    const auto name = [&](Cell edge) {
        return "the edge (" + spell(labels[edge.row]) + ", " + spell(labels[edge.column]) + ")";
    };
    const std::size_t first = given.value_or(0);
    const std::size_t count = values.ranks.size();
    if (const std::size_t at = given ? first_stranger(values, first) : count; at < count) {
        const std::size_t pair = at - (at - first) % 2;
        throw UnknownVertex(name({values.ranks[pair], values.ranks[pair + 1]}) + " names vertex " +
                            spell(labels[values.ranks[at]]) +
                            ", which is not among the given vertices");
    }
    Buffer<Cell> cells = paired(std::move(values), first, count).pairs;
    const auto checked = [&](Cell edge, double weight) {
        if (std::isfinite(weight)) return weight;
        throw InvalidArgument(name(edge) + " has the weight " + describe(weight) +
                              "; give it a finite one, or leave it out");
    };
    for (std::size_t i = 0; i < cells.size(); ++i) checked(cells[i], weights[i]);
    if (options.symmetric) {
        // Each mirror image follows its edge, so that both directions add up in the same order.
        Buffer<Cell> both;
        Buffer<double> twice;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            both.push_back(cells[i]);
            if (cells[i].row != cells[i].column) both.push_back({cells[i].column, cells[i].row});
            twice.resize(both.size(), weights[i]);
        }
        cells = std::move(both);
        weights = std::move(twice);
    }
    const auto on_repeat = [&](Cell edge, double a, double b) {
        if (options.combine) return checked(edge, combined_weight(*options.combine, a, b));
        throw InvalidArgument(name(edge) + " is listed twice" +
                              (options.symmetric ? ", counting both directions" : "") +
                              ", with the weights " + describe(a) + " and " + describe(b) +
                              "; list it once, or set combine to sum, min or max");
    };
    const auto n = static_cast<Id>(labels.size());
    return listed_state(lists_of_cells(n, n, std::move(cells), std::move(weights), on_repeat),
                        options.symmetric, labels, spell);
}

}  // namespace alga::detail
