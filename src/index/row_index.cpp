#include "index/row_index.hpp"

#include "index/neighbour_circuit.hpp"
#include "index/recover_sets.hpp"
#include "index/sweep.hpp"
#include "index/transpose_runs.hpp"

#include <algorithm>
#include <array>
#include <utility>

// Each connect is a rectangle of the adjacency matrix: its left operand's vertices times its right
// operand's. The index is the union of those rectangles, row by row.

namespace alga::detail {
namespace {

constexpr Id left_side = 0;
constexpr Id right_side = 1;

/// Sets 2c and 2c + 1 are the sides of rectangle c.
Buffer<Id> connect_operands(const Program& program) {
    Buffer<Id> operands;
    for (const Step step : program.steps) {
        if (!is_connect(step)) continue;
        operands.push_back(step.left());
        operands.push_back(step.right());
    }
    return operands;
}

/// Makes each list a set, in place.
void normalise_all(Lists<Run>& lists) {
    Runs runs;
    Id kept = 0;
    for (Id list = 0, begin = 0; list < lists.size(); ++list) {
        const Id end = lists.starts[list + 1];
        RunSpan set(lists.items.data() + begin, end - begin);
        const auto touches = [](Run a, Run b) { return a.end >= b.begin; };
        if (std::ranges::adjacent_find(set, touches) != set.end()) {
            runs.assign(set.begin(), set.end());
            normalise(runs);
            set = runs;
        }
        if (set.data() != lists.items.data() + kept)
            std::ranges::copy(set, lists.items.begin() + kept);
        lists.starts[list + 1] = kept += static_cast<Id>(set.size());
        begin = end;
    }
    lists.items.resize(kept);
    if (kept < lists.items.capacity() / 2) lists.items.shrink_to_fit();
}

/// For each vertex, the union of the far sides of those `rectangles` that have it on their `near`
/// side, and of its list in `start` if there is one.
Lists<Run> spread(const RecoveredSets& found, std::span<const Id> rectangles, Id near,
                  const Lists<Run>& start) {
    auto lists = Lists<Run>::group(found.input_at.size(), [&](auto put) {
        for (Id vertex = 0; vertex < start.size(); ++vertex) {
            for (const Run run : start[vertex]) put(vertex, run);
        }
        for (const Id c : rectangles) {
            for (const Run holders : found.sets[2 * c + near]) {
                for (Id position = holders.begin; position < holders.end; ++position) {
                    const Id vertex = found.input_at[position];
                    for (const Run run : found.sets[2 * c + (near ^ 1)]) put(vertex, run);
                }
            }
        }
    });
    normalise_all(lists);
    return lists;
}

/// How many runs the index of this graph may take.
std::size_t index_budget(const Program& program) {
    return std::min<std::size_t>(16 * std::size_t{program.wires()} + (1 << 22), id_limit);
}

/// Takes the order out of `found` if it succeeds.
std::unique_ptr<const RowIndex> unite_rectangles(RecoveredSets& found, std::size_t budget) {
    // A tall rectangle is cheaper to enter by its columns, which are then transposed together.
    std::array<Buffer<Id>, 2> entered_by;
    std::size_t total = 0;
    for (Id c = 0; c < found.sets.size() / 2; ++c) {
        const RunSpan left = found.sets[2 * c + left_side];
        const RunSpan right = found.sets[2 * c + right_side];
        const std::size_t by_rows = size_of(left) * right.size();
        const std::size_t by_columns = size_of(right) * left.size();
        const bool is_tall = by_rows > 2 * by_columns;
        entered_by[is_tall ? right_side : left_side].push_back(c);
        total += is_tall ? by_columns : by_rows;
        if (total > budget) return nullptr;
    }
    std::optional<Lists<Run>> tall(std::in_place);
    if (!entered_by[right_side].empty()) {
        tall = transpose_runs(spread(found, entered_by[right_side], right_side, {}), found.input_at,
                              found.input_at, budget);
        if (!tall) return nullptr;
    }

    auto index = std::make_unique<RowIndex>();
    index->rows = spread(found, entered_by[left_side], left_side, *tall);
    index->order = std::make_shared<VertexOrder>(
        VertexOrder{Renumbering(std::move(found.input_at)), std::move(found.position_of)});
    return index;
}

}  // namespace

SuccessorIndex make_successor_index(const Program& program) {
    const std::size_t budget = index_budget(program);
    std::optional<RecoveredSets> found =
        recover_sets(program, connect_operands(program), budget, 4);
    if (!found) return {};
    if (auto rows = unite_rectangles(*found, budget)) return {std::move(rows), nullptr};
    return {nullptr, Rectangles::file(std::move(*found), budget)};
}

std::unique_ptr<const RowIndex> make_easy_index(const Program& program) {
    const std::size_t budget = 2 * std::size_t{program.wires()} + (1 << 16);
    std::optional<RecoveredSets> found =
        recover_sets(program, connect_operands(program), budget, 0);
    return found ? unite_rectangles(*found, 2 * budget) : nullptr;
}

std::unique_ptr<const RowIndex> make_swept_index(const Program& program) {
    const Circuit columns = neighbour_circuit(program, Direction::predecessors);
    Sweep sweep(columns);
    auto index = std::make_unique<RowIndex>();
    Runs row;
    for (Id v = 0; v < program.inputs; ++v) {
        sweep.column(v, row);
        index->rows.push_list(row);
        if (index->rows.items.size() > index_budget(program)) return nullptr;
    }
    index->order = std::make_shared<VertexOrder>(
        VertexOrder{Renumbering(first_ids(program.inputs)), first_ids(program.inputs)});
    return index;
}

std::unique_ptr<const RowIndex> make_predecessor_index(const Program& program,
                                                       const RowIndex& successors) {
    const std::span<const Id> rank_at = successors.order->to_rank.images();
    auto columns = transpose_runs(successors.rows, rank_at, rank_at, index_budget(program));
    if (!columns) return nullptr;
    return std::make_unique<RowIndex>(RowIndex{successors.order, std::move(*columns)});
}

}  // namespace alga::detail
