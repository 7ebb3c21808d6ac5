#include "detail/transpose_runs.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/recognise/leaves.hpp"
#include "structure/recognise/recognise.hpp"

// Each connect is a rectangle of the adjacency matrix. If an order makes its sides a few runs, it
// is filed under the vertices of whichever side costs less.

namespace alga::detail {
namespace {

std::size_t most_runs(const Program& program) {
    return std::min<std::size_t>(16 * std::size_t{program.wires()} + (1 << 20), id_limit);
}

class RangeFinder {
public:
    explicit RangeFinder(const Program& program)
        : program_(program), counts_(leaf_counts(program)), budget_(most_runs(program)) {
        for (const Step step : program.steps) {
            if (is_connect(step)) sides_.insert(sides_.end(), {step.left(), step.right()});
        }
        order_ = leaf_order(program, counts_, sides_, true);
        position_of_ = inverse(order_);
    }

    LayerPtr find() {
        if (!read_sides()) return nullptr;
        std::array<Buffer<Id>, 2> near_sides;
        std::size_t total = 0;
        for (Id left = 0; left < sides_.size(); left += 2) {
            const std::size_t by_rows = size_of(set_of(left)) * set_of(left + 1).size();
            const std::size_t by_columns = size_of(set_of(left + 1)) * set_of(left).size();
            const Id is_tall = by_rows > 2 * by_columns ? 1 : 0;
            near_sides[is_tall].push_back(left + is_tall);
            total += is_tall != 0 ? by_columns : by_rows;
            if (total > budget_) return nullptr;
        }
        return make_ranges(order_, far_sides(near_sides[0]), far_sides(near_sides[1]));
    }

private:
    [[nodiscard]] RunSpan set_of(Id side) const { return sets_[list_of_[side]]; }

    /// A circuit's light rows are a few runs in its own order of columns. Its heavy rows are not,
    /// but their columns are a few runs of rows; and a graph may hold several circuits. So this
    /// goes in rounds, each on the sides that are left, for as long as they read a fair part.
    bool read_sides() {
        sets_ = flatten(program_, counts_, sides_, position_of_, budget_);
        Buffer<Id> pending = list_of_ = first_ids(sides_.size());
        std::erase_if(pending, [&](Id side) { return sides_[side] < program_.inputs; });
        for (int round = 0;; ++round) {
            const std::size_t read =
                std::erase_if(pending, [&](Id s) { return !set_of(s).empty(); });
            if (pending.empty()) return true;
            if (round == 4 || read < pending.size() / 8) return false;
            Buffer<Id> wires;
            for (const Id side : pending) {
                list_of_[side] = sets_.size() + static_cast<Id>(wires.size());
                wires.push_back(sides_[side]);
            }
            if (!add_by_columns(wires) && !add_by_another_order(wires)) return false;
        }
    }

    bool add_by_columns(std::span<const Id> wires) {
        const Circuit back = reversed(program_, wires);
        const Buffer<Id> counts = leaf_counts(back);
        const Buffer<Id> rows = leaf_order(back, counts, back.outputs, true);
        const auto columns = flatten(back, counts, back.outputs, inverse(rows), budget_);
        const auto is_read = [&](Id v) { return back.outputs[v] == none || !columns[v].empty(); };
        if (!std::ranges::all_of(order_, is_read)) return false;
        const auto sets = transpose_runs(columns, order_, rows, budget_);
        if (sets) sets_.append(*sets);
        return sets.has_value();
    }

    bool add_by_another_order(std::span<const Id> wires) {
        Buffer<Id> order = leaf_order(program_, counts_, wires, false);
        const auto sets = flatten(program_, counts_, wires, inverse(order), budget_);
        for (Id& v : order) v = position_of_[v];
        const Renumbering renumbering(std::move(order));
        Runs runs;
        for (std::size_t i = 0, steps = 0; i < wires.size(); ++i) {
            steps += renumbering.apply(sets[i], runs);
            if (steps > budget_) return false;
            sets_.push_list(runs);
        }
        return true;
    }

    /// For each position, the union of the sides opposite those of `near_sides` that hold it.
    [[nodiscard]] Lists<Run> far_sides(std::span<const Id> near_sides) const {
        const auto pieces = Lists<Run>::group(order_.size(), [&](auto put) {
            for (const Id side : near_sides) {
                for_each_member(set_of(side), [&](Id position) {
                    for (const Run run : set_of(side ^ 1)) put(position, run);
                });
            }
        });
        return runs_by_position(pieces.size(), [&](Id position, Runs& row) {
            row.assign(pieces[position].begin(), pieces[position].end());
            normalise(row);
        });
    }

    const Program& program_;
    Buffer<Id> counts_;
    std::size_t budget_;
    Buffer<Id> sides_;  ///< The left and the right operand of each connect.
    Buffer<Id> order_;
    Buffer<Id> position_of_;
    Lists<Run> sets_;     ///< Sets of positions. An empty one has not been read yet.
    Buffer<Id> list_of_;  ///< For each side, its place in `sets_`.
};

}  // namespace

LayerPtr find_ranges(const Program& program) { return RangeFinder(program).find(); }

LayerPtr ranges_by_sweeps(const Opaque& layer, const Program& program) {
    const Id n = layer.vertex_count();
    if (n > 256 * Sweep::width) return nullptr;
    // Five rows, which take a plain pass each, turn most hopeless graphs away.
    Runs row;
    int long_rows = 0;
    for (Id i = 0; i < 5; ++i) {
        layer.row(n * (2 * i + 1) / 10, Direction::successors, row, nullptr);
        long_rows += row.size() > 2 * most_runs(program) / n ? 1 : 0;
    }
    if (long_rows > 2) return nullptr;
    Sweeps sweeps;
    Lists<Run> rows;
    for (Id v = 0; v < n; ++v) {
        layer.row(v, Direction::successors, row, &sweeps);
        rows.push_list(row);
        if (rows.items.size() > most_runs(program)) return nullptr;
    }
    return make_ranges(first_ids(n), std::move(rows), {});
}

}  // namespace alga::detail
