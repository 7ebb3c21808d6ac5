#pragma once

#include "detail/renumbering.hpp"
#include "structure/layers/layer.hpp"

#include <optional>

namespace alga::detail {

/// The vertices in an order, and for each of them some runs of that order: those that it has edges
/// to, and those that it has edges from. Intervals in order of begin are the model, since each is
/// joined both ways to one run that starts straight after it.
class Ranges final : public Layer {
public:
    /// `vertex_at` gives the order. Both lists of runs are by position, hold positions, and may end
    /// early.
    Ranges(std::span<const Id> vertex_at, Lists<Run> out, Lists<Run> in);

    [[nodiscard]] std::span<const Id> vertex_at() const { return to_vertex_.images(); }
    [[nodiscard]] std::span<const Id> position_of() const { return position_of_; }
    [[nodiscard]] const Lists<Run>& runs(Direction direction) const;

    /// Whether the vertex at each position is joined both ways to the positions straight after it,
    /// up to some end, and no more.
    [[nodiscard]] bool are_intervals() const;

    /// Whether an edge could be among the runs of both its ends.
    [[nodiscard]] bool may_overlap() const { return may_overlap_; }

    /// The sums in which a neighbour of kind b counts for a vertex of kind a only if the word
    /// `counts[a * kinds.count() + b]` is all ones. The runs must not overlap. O(size * kinds).
    [[nodiscard]] Sums sums_by_kinds(Direction direction, Values x, const Kinds& kinds,
                                     WordSpan counts) const;

    /// The vertices that have an edge, in their order here.
    [[nodiscard]] Buffer<Id> touched_vertices() const;

    // These three give nothing if the result would not be a few runs a vertex.
    [[nodiscard]] std::shared_ptr<const Ranges> complemented() const;
    [[nodiscard]] std::shared_ptr<const Ranges> united_with(const Ranges& other) const;

    /// The regular circuit of the successors of each vertex, other than `removed`.
    [[nodiscard]] std::optional<Circuit> circuit(const Listed& removed) const;

    [[nodiscard]] std::size_t size() const override;
    [[nodiscard]] bool has_edge(Id from, Id to, Sweeps* sweeps) const override;
    void row(Id v, Direction direction, Runs& result, Sweeps* sweeps) const override;
    void add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* sweeps) const override;
    [[nodiscard]] std::size_t work_of_sums() const override {
        return (may_overlap_ ? 32 : 2) * size();
    }
    [[nodiscard]] bool looks_symmetric() const override { return halves_[0] == halves_[1]; }
    [[nodiscard]] bool looks_like(const Layer& other) const override;
    [[nodiscard]] LayerPtr renamed(std::span<const Id> images, Id count) const override;
    [[nodiscard]] LayerPtr transposed() const override;
    [[nodiscard]] Id express(Program& program, const Listed& removed) const override;

private:
    struct Half;

    [[nodiscard]] Sums add_up(Direction direction, Values x) const override;
    [[nodiscard]] std::array<Lists<Run>, 2> runs_without(const Listed& removed) const;

    Renumbering to_vertex_;
    Buffer<Id> position_of_;
    std::array<std::shared_ptr<const Half>, 2> halves_;  ///< By direction.
    bool are_all_later_;  ///< Whether each run lies after the vertex that has it.
    bool may_overlap_;
};

/// The runs that `make(position, runs)` gives for each of n positions.
template <std::invocable<Id, Runs&> Make>
[[nodiscard]] Lists<Run> runs_by_position(Id n, Make make) {
    Lists<Run> rows;
    Runs runs;
    for (Id p = 0; p < n; ++p) {
        runs.clear();
        make(p, runs);
        rows.push_list(runs);
    }
    return rows;
}

/// As the constructor, but moves the incoming runs over to the outgoing ones if they stay few.
[[nodiscard]] std::shared_ptr<const Ranges> make_ranges(std::span<const Id> vertex_at,
                                                        Lists<Run> out, Lists<Run> in);

}  // namespace alga::detail
