#include "algorithm/countdown.hpp"
#include "construct/from_rows.hpp"
#include "detail/bits.hpp"

#include <alga/interrupt.hpp>
#include <alga/relation/transitive_reduction.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace alga::detail {
namespace {

/// A graph in which each stage has become one vertex. A stage is an overlay of vertices that the
/// program reads in no other way, so that they all have the same edges.
struct StageGraph {
    Program between;     ///< Input i is stage i.
    Program members;     ///< Output i is the overlay of the vertices of stage i.
    Buffer<Id> leaders;  ///< The least vertex of each stage, in ascending order.
};

StageGraph merge_stages(const Program& program) {
    const Buffer<Id> uses = program.count_uses();
    Buffer<Id> leader_of = first_ids(program.wires());  // `none` above the stages.
    Buffer<Id> wire_of_leader = first_ids(program.inputs);
    Program members(program.inputs);
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        const Step step = program.step(wire);
        const auto [low, high] = std::minmax(leader_of[step.left()], leader_of[step.right()]);
        const bool is_stage =
            !is_connect(step) && high != none && uses[step.left()] == 1 && uses[step.right()] == 1;
        leader_of[wire] = is_stage ? low : none;
        if (!is_stage) continue;
        const Id absorbed = std::exchange(wire_of_leader[high], none);
        wire_of_leader[low] = members.add(wire_of_leader[low], absorbed);
    }

    Buffer<Id> leaders;
    Buffer<Id> stage_of(program.inputs, none);
    for (Id v = 0; v < program.inputs; ++v) {
        if (wire_of_leader[v] == none) continue;
        stage_of[v] = static_cast<Id>(leaders.size());
        leaders.push_back(v);
        members.outputs.push_back(wire_of_leader[v]);
    }
    Program between(leaders.size());
    between.outputs = between.append(program, stage_of);
    return {std::move(between), std::move(members), std::move(leaders)};
}

/// The vertices and the shared helpers of a switching graph, numbered so that arcs lead forward.
/// The vertices come level by level, which keeps those with the same predecessors close together.
struct ForwardStates {
    Lists<Id> targets;
    Buffer<Id> vertex_at;  ///< `none` for a helper.
    Buffer<Id> order;      ///< The vertices alone. Some are missing if there is a cycle.
};

ForwardStates forward_states(const SwitchingGraph& graph) {
    ForwardStates result;
    Buffer<Id> arrivals(graph.state_count(), 0);
    Buffer<Id> place(graph.state_count(), none);
    Buffer<Id> kept;
    const auto keep = [&](Id state) {
        if (place[state] != none) return;
        place[state] = static_cast<Id>(kept.size());
        kept.push_back(state);
    };
    const auto on_ready = [&](Id v) { result.order.push_back(v); };
    Countdown countdown(graph);
    countdown.start(on_ready);
    for (std::size_t next = 0; next < result.order.size(); ++next) {
        keep(result.order[next]);
        countdown.pass(result.order[next], on_ready, [&](Id state, Id target) {
            if (arrivals[state] > 1) keep(state);
            ++arrivals[target];
        });
    }
    if (result.order.size() < graph.vertex_count()) return result;

    Buffer<Id> stack;
    for (const Id state : kept) {
        for (stack.push_back(state); !stack.empty();) {
            const Id top = stack.back();
            stack.pop_back();
            graph.for_each_target(top, [&](Id target) {
                if (place[target] == none) return stack.push_back(target);
                result.targets.items.push_back(place[target]);
            });
        }
        result.targets.close_list();
        result.vertex_at.push_back(graph.is_vertex(state) ? state : none);
    }
    return result;
}

/// Works out the rows of the reduction, for `width` columns at a time.
class ReducedRows {
public:
    explicit ReducedRows(const ForwardStates& states)
        : states_(states), reach_(states.targets.size()), rows_(states.order.size()) {
        Buffer<Id> first_predecessor = first_ids(reach_.size());
        Buffer<Id> columns;
        Id earliest = none;
        for (Id state = 0, done = 0; state < reach_.size(); ++state) {
            const bool is_vertex = states.vertex_at[state] != none;
            const Id from = is_vertex ? state : first_predecessor[state];
            for (const Id target : states.targets[state]) {
                first_predecessor[target] = std::min(first_predecessor[target], from);
            }
            if (!is_vertex) continue;
            columns.push_back(state);
            earliest = std::min(earliest, first_predecessor[state]);
            if (columns.size() < width && done + columns.size() < rows_.size()) continue;
            sweep(std::exchange(earliest, none), columns, done);
            done += width;
            columns.clear();
        }
    }

    /// The positions in `order` of the successors that stay.
    [[nodiscard]] RunSpan operator()(Id vertex) const { return rows_[vertex]; }
    [[nodiscard]] bool drops_an_edge() const { return dropped_ != 0; }

private:
    static constexpr Id width = 256;
    using Columns = std::array<Word, width / 64>;

    /// The columns that an arc into some state leads to: at once, and through another vertex.
    struct alignas(64) Reach {
        Columns direct;
        Columns indirect;
    };

    void sweep(Id first, std::span<const Id> columns, Id offset) {
        interruption_point();
        const Id last = columns.back();
        std::size_t column = columns.size();
        for (Id state = last + 1; state-- > first;) {
            Reach sum{};
            for (const Id target : states_.targets[state]) {
                if (target > last) continue;
                for (std::size_t i = 0; i < sum.direct.size(); ++i) {
                    sum.direct[i] |= reach_[target].direct[i];
                    sum.indirect[i] |= reach_[target].indirect[i];
                }
            }
            if (const Id vertex = states_.vertex_at[state]; vertex != none) {
                extend_row(rows_[vertex], sum, offset);
                for (std::size_t i = 0; i < sum.direct.size(); ++i) {
                    sum.indirect[i] |= std::exchange(sum.direct[i], 0);
                }
                if (column > 0) set_bit(sum.direct.data(), --column);
            }
            reach_[state] = sum;
        }
    }

    void extend_row(Runs& row, const Reach& reach, Id offset) {
        Columns staying;
        Word any = 0;
        for (std::size_t i = 0; i < staying.size(); ++i) {
            any |= staying[i] = reach.direct[i] & ~reach.indirect[i];
            dropped_ |= reach.direct[i] & reach.indirect[i];
        }
        if (any == 0) return;
        bits_to_runs(staying, runs_);
        for (const Run run : runs_) extend(row, {offset + run.begin, offset + run.end});
    }

    const ForwardStates& states_;
    Buffer<Reach> reach_;
    std::vector<Runs> rows_;
    Runs runs_;
    Word dropped_ = 0;
};

}  // namespace

std::optional<Expression> transitive_reduction(const Expression& g) {
    const Dag dag = dag_of(g);
    if (dag.vertex_count() == 0) return g;
    auto [between, members, leaders] = merge_stages(dag.program());
    const ForwardStates states = forward_states(SwitchingGraph(between));
    if (states.order.size() < leaders.size()) return std::nullopt;
    const ReducedRows rows(states);
    if (!rows.drops_an_edge()) return g;

    Dag reduced = from_rows(dag.label_array().select(leaders), std::cref(rows), {}, states.order);
    if (leaders.size() == dag.vertex_count()) return reduced;
    members.outputs = members.append(reduced.program(), members.outputs);
    return Dag(dag.label_array(), std::move(members));
}

}  // namespace alga::detail
