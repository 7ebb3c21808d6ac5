#include "edit/editor.hpp"

#include "labels/label_table.hpp"

namespace alga::detail {

Id Editor::find(const void* label) const {
    const Id rank = now_.base().label_array().find(label);
    return rank != none ? rank : now_.find_new(label);
}

Id Editor::add_vertex(LabelTable& table, const void* label, Sides sides) {
    const Id number = now_.vertex_count();
    if (number >= id_limit) Program::throw_too_many_wires();
    const NewVertex vertex{number, table.type().gather({&label, 1})};
    changes_->by_number.put(vertex, at_key(number));
    changes_->by_label.put(vertex, AtLabel{label});
    for (const Direction direction : sides) {
        changes_->joined[index_for(direction)].add(number);
        changes_->edges_of_joins += number;
    }
    return number;
}

bool Editor::join(LabelTable& table, const void* label, Sides sides) {
    const Id v = find(label);
    if (v == none) return add_vertex(table, label, sides), true;
    std::uint64_t missing = 0;
    for (const Direction side : sides) missing += now_.vertex_count() - now_.degree(v, side);
    if (missing > 64 + now_.vertex_count() / 16) return false;
    set_edge(v, v, true);
    for (const Direction side : sides) {
        for_each_member(now_.non_neighbours(v, side), [&](Id w) {
            side == Direction::successors ? set_edge(v, w, true) : set_edge(w, v, true);
        });
    }
    return true;
}

void Editor::overlay(const Dag& graph) {
    Buffer<Id> numbers;
    for (Id v = 0; v < graph.vertex_count(); ++v) {
        numbers.push_back(find_or_add(graph.label_array().table(), graph.label_array()[v]));
    }
    for (Id u = 0; u < graph.vertex_count(); ++u) {
        for_each_member(neighbour_runs(graph, u, Direction::successors),
                        [&](Id v) { set_edge(numbers[u], numbers[v], true); });
    }
}

bool Editor::set_edge(Id from, Id to, bool is_present) {
    if (now_.has_edge(from, to) == is_present) return false;
    const bool undoes_a_flip = changes_->flip_at(from, to) != nullptr;
    for (auto& flips : changes_->flips) {
        const std::uint64_t key = Flip::key_of(from, to);
        if (undoes_a_flip) {
            flips.erase(at_key(key));
        } else {
            flips.put({key, is_present ? 1 : -1}, at_key(key));
        }
        std::swap(from, to);
    }
    if (++changes_->flips_made == 16) {
        changes_->filter = std::make_shared<FlipFilter>();
        changes_->flips[0].for_each(KeyRange{},
                                    [&](Flip flip) { changes_->filter->add(flip.key); });
    }
    if (changes_->filter != nullptr) changes_->filter->add(Flip::key_of(from, to));
    return true;
}

}  // namespace alga::detail
