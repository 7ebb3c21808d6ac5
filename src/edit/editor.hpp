#pragma once

#include "edit/changes.hpp"

namespace alga::detail {

/// The directions in which a vertex is joined to all the others: a part of `both_directions`.
using Sides = std::span<const Direction>;

/// Makes a new Version from an old one. Each step takes O(log n).
class Editor {
public:
    explicit Editor(const Version& start)
        : changes_(std::make_shared<Changes>(start.changes())), now_(start.base(), changes_) {}

    /// The number of a vertex, or `none`.
    [[nodiscard]] Id find(const void* label) const;

    /// Adds a vertex that is not there, joined to every other one.
    Id add_vertex(LabelTable& table, const void* label, Sides sides);

    Id find_or_add(LabelTable& table, const void* label) {
        const Id found = find(label);
        return found != none ? found : add_vertex(table, label, {});
    }

    /// Joins a vertex, new or not, to every vertex that is there. Returns false,
    /// and changes nothing, if it is there already and that would change too many pairs.
    [[nodiscard]] bool join(LabelTable& table, const void* label, Sides sides);

    /// Adds the vertices and edges of a small graph, one by one.
    void overlay(const Dag& graph);

    /// Returns whether that was a change.
    bool set_edge(Id from, Id to, bool is_present);

    void set_origin(std::shared_ptr<const Origin> origin) { changes_->origin = std::move(origin); }

    [[nodiscard]] Version snapshot() const {
        return Version(now_.base(), std::make_shared<Changes>(*changes_));
    }
    [[nodiscard]] Version finish() && { return std::move(now_); }

private:
    std::shared_ptr<Changes> changes_;
    Version now_;
};

}  // namespace alga::detail
