#include "index/shape.hpp"

#include "index/sweep.hpp"

#include <utility>

namespace alga::detail {
namespace {

bool needs_few_sweeps(const Dag& dag) { return dag.vertex_count() <= 256 * Sweep::width; }

const SuccessorIndex& easy_index(const Dag& dag) {
    return derived(dag).easy_successors.get([&] {
        return SuccessorIndex{make_easy_index(dag.program()), nullptr};
    });
}

const SuccessorIndex& successor_index(const Dag& dag) {
    if (needs_few_sweeps(dag) && easy_index(dag).rows != nullptr) return easy_index(dag);
    return derived(dag).successors.get([&] {
        SuccessorIndex found = make_successor_index(dag.program());
        if (found.rows == nullptr && found.rectangles == nullptr && needs_few_sweeps(dag)) {
            found.rows = make_swept_index(dag.program());
        }
        return found;
    });
}

const Cover* cover_within(const Lazy<std::optional<Cover>>& slot, const Program& program,
                          std::size_t members_per_wire) {
    const auto& cover =
        slot.get([&] { return find_cover(program, members_per_wire * program.wires()); });
    return cover ? &*cover : nullptr;
}

Program empty_graph_program() {
    Program program;
    program.outputs = {none};
    return program;
}

}  // namespace

Dag::Dag() : Dag({}, empty_graph_program()) {}

Dag::Dag(LabelArray labels, Program program, Known known) : labels_(std::move(labels)) {
    if (known.listed != nullptr && known.listed->cell_count() > most_listed(program.wires())) {
        known.listed = nullptr;
    }
    if (program.steps.size() < program.steps.capacity() / 4) program.steps.shrink_to_fit();
    const auto shape = std::make_shared<Shape>();
    shape->program = std::move(program);
    shape->known = std::move(known);
    program_ = &shape->program;
    shape_ = shape;
}

const Known& Dag::known() const { return shape_->known; }

const Cover* light_cover(const Dag& dag) {
    return cover_within(derived(dag).light_cover, dag.program(), 3);
}

const Cover* any_cover(const Dag& dag) {
    const Cover* const light = light_cover(dag);
    return light != nullptr ? light : cover_within(derived(dag).heavy_cover, dag.program(), 24);
}

const RowIndex* index_of(const Dag& dag, Direction direction) {
    const RowIndex* const rows = successor_index(dag).rows.get();
    if (rows == nullptr || folded(dag, direction) == Direction::successors) return rows;
    const auto make = [&] { return make_predecessor_index(dag.program(), *rows); };
    return derived(dag).predecessors.get(make).get();
}

const RowIndex* index_if_worthwhile(const Dag& dag, Direction direction) {
    if (needs_few_sweeps(dag) && easy_index(dag).rows == nullptr) return nullptr;
    return index_of(dag, direction);
}

const Lookup& lookup_of(const Dag& dag) {
    return derived(dag).lookup.get([&]() -> Lookup {
        if (const Cover* cover = light_cover(dag)) return {.cover = cover};
        if (const RowIndex* rows = index_if_worthwhile(dag, Direction::successors))
            return {.rows = rows};
        if (const Cover* cover = any_cover(dag)) return {.cover = cover};
        if (const RowIndex* rows = index_of(dag, Direction::successors)) return {.rows = rows};
        return {.rectangles = successor_index(dag).rectangles.get()};
    });
}

}  // namespace alga::detail
