#include "edit/changes.hpp"
#include "labels/label_table.hpp"
#include "structure/structure.hpp"

#include <algorithm>
#include <functional>
#include <ranges>

namespace alga::detail {

const JoinedVertices::Stretch* JoinedVertices::run_with(Id vertex) const {
    return runs_.find([&](const Stretch& run) {
        return run.end() <= vertex ? -1 : run.key > vertex ? 1 : 0;
    });
}

void JoinedVertices::add(Id vertex) {
    const Stretch* const before = run_with(vertex - 1);
    const Stretch last =
        before != nullptr ? Stretch{before->key, before->weight + 1} : Stretch{vertex, 1};
    runs_.put(last, at_key(last.key));
}

Id JoinedVertices::count_after(Id vertex) const {
    const Stretch* const own = run_with(vertex);
    return static_cast<Id>(runs_.total_weight() - runs_.weight_before(vertex + 1)) +
           (own != nullptr ? own->end() - vertex - 1 : 0);
}

void JoinedVertices::append_after(Id vertex, Runs& set) const {
    runs_.for_each([&](const Stretch& run) { return run.end() <= vertex + 1 ? -1 : 0; },
                   [&](const Stretch& run) {
                       extend(set, {std::max(static_cast<Id>(run.key), vertex + 1), run.end()});
                   });
}

int AtLabel::operator()(const NewVertex& vertex) const {
    const LabelType& type = vertex.label.table().type();
    return type.less(vertex.label[0], label) ? -1 : type.equal(vertex.label[0], label) ? 0 : 1;
}

const Changes& Version::changes() const {
    static constinit const union Unchanged {
        constexpr Unchanged() : changes() {}
        ~Unchanged() {}  // Graphs in static variables may be asked at any point of the exit.
        Changes changes;
    } unchanged;
    return changes_ != nullptr ? *changes_ : unchanged.changes;
}

Id Version::vertex_count() const { return base_.vertex_count() + changes().new_count(); }

std::uint64_t Version::edge_count() const {
    return base_.structure().edge_count() + changes().edges_of_joins +
           changes().flips[0].total_weight();
}

bool Version::has_edge(Id from, Id to) const {
    if (changes_ != nullptr) {
        if (const Flip* flip = changes_->flip_at(from, to)) return flip->weight > 0;
        if (const Id later = std::max(from, to); later >= base_.vertex_count()) {
            return from != to && changes_->joined[later == from ? 0 : 1].has(later);
        }
    }
    return base_.structure().has_edge(from, to);
}

std::uint64_t Version::degree(Id vertex, Direction direction) const {
    if (changes_ == nullptr) return base_.structure().degree(vertex, direction);
    const std::uint64_t earlier = vertex < base_.vertex_count()
                                      ? base_.structure().degree(vertex, direction)
                                  : changes_->joined[index_for(direction)].has(vertex) ? vertex
                                                                                       : 0;
    const auto& flips = changes_->flips[index_for(direction)];
    return earlier + changes_->joined[index_for(opposite(direction))].count_after(vertex) +
           flips.weight_before(Flip::key_of(vertex + 1, 0)) -
           flips.weight_before(Flip::key_of(vertex, 0));
}

Runs Version::neighbours(Id vertex, Direction direction) const {
    Runs row;
    if (vertex < base_.vertex_count()) {
        base_.structure().row(vertex, direction, row);
    } else if (vertex > 0 && changes_->joined[index_for(direction)].has(vertex)) {
        row = {{0, vertex}};
    }
    if (changes_ == nullptr) return row;
    changes_->joined[index_for(opposite(direction))].append_after(vertex, row);
    Runs flipped;
    changes_->flips[index_for(direction)].for_each(
        KeyRange{Flip::key_of(vertex, 0), Flip::key_of(vertex, none)}, [&](Flip flip) {
            extend(flipped, {flip.cell().column, flip.cell().column + 1});
        });
    if (flipped.empty()) return row;
    Runs result;
    combine(row, flipped, std::not_equal_to{}, result);
    return result;
}

Runs Version::non_neighbours(Id vertex, Direction direction) const {
    Runs row = neighbours(vertex, direction);
    invert(row, vertex_count());
    erase(row, vertex);
    return row;
}

const void* Version::label(Id vertex) const {
    if (vertex < base_.vertex_count()) return base_.label_array()[vertex];
    return changes_->by_number.find(at_key(vertex))->label[0];
}

Id Version::find_new(const void* label) const {
    const NewVertex* const found = changes_->by_label.find(AtLabel{label});
    return found != nullptr ? static_cast<Id>(found->key) : none;
}

Runs Version::in_order(Runs vertices) const {
    const Id old = base_.vertex_count();
    if (vertices.empty() || vertices.back().end <= old) return vertices;
    Buffer<Id> fresh;
    for (const Run run : vertices) {
        for (Id v = std::max(run.begin, old); v < run.end; ++v) fresh.push_back(v);
    }
    const LabelType& type = changes_->by_number.find(at_key(old))->label.table().type();
    const auto less = [&](Id a, Id b) { return type.less(label(a), label(b)); };
    std::ranges::sort(fresh, less);

    // Each new vertex goes before the first old one with a larger label, which may cut a run.
    Runs result;
    auto next = vertices.begin();
    const auto take_below = [&](Id cut) {
        for (; next != vertices.end() && next->begin < cut; ++next) {
            result.push_back({next->begin, std::min(next->end, cut)});
            next->begin = result.back().end;
            if (next->begin < next->end) return;
        }
    };
    for (const Id v : fresh) {
        const auto ranks = std::views::iota(Id{0}, old);
        take_below(std::ranges::lower_bound(ranks, v, less) - ranks.begin());
        result.push_back({v, v + 1});
    }
    take_below(old);
    return result;
}

}  // namespace alga::detail
