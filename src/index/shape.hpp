#pragma once

#include "circuit/circuit.hpp"
#include "detail/lazy.hpp"
#include "index/cover.hpp"
#include "index/listed_rows.hpp"
#include "index/row_index.hpp"

#include <array>
#include <atomic>
#include <optional>

namespace alga::detail {

/// What answers questions about one vertex or edge of a graph whose rows are not listed. At most
/// one is set.
struct Lookup {
    const Cover* cover = nullptr;
    const RowIndex* rows = nullptr;
    const Rectangles* rectangles = nullptr;

    explicit operator bool() const {
        return cover != nullptr || rows != nullptr || rectangles != nullptr;
    }
};

/// What is worked out from a program and then kept with it. Arrays are by direction.
struct Derived {
    Lazy<std::optional<Cover>> light_cover;
    Lazy<std::optional<Cover>> heavy_cover;
    Lazy<SuccessorIndex> easy_successors;
    Lazy<SuccessorIndex> successors;
    Lazy<std::unique_ptr<const RowIndex>> predecessors;
    Lazy<Lookup> lookup;
    std::array<Lazy<Circuit>, 2> neighbour_circuits;
    std::array<Lazy<Buffer<Id>>, 2> degrees;
    Lazy<std::uint64_t> edge_count;
    Lazy<std::uint64_t> edge_hash;
    mutable std::atomic<unsigned> passes = 0;  ///< Questions answered without `lookup`.
};

/// All of a Dag but its labels.
struct Shape {
    Program program;
    Known known;
    Lazy<Derived> derived;
};

[[nodiscard]] inline const Derived& derived(const Dag& dag) {
    return dag.shape().derived.get([] { return Derived(); });
}

/// Null unless the rows came with the graph.
[[nodiscard]] inline const ListedRows* listed_rows(const Dag& dag) {
    return dag.shape().known.listed.get();
}

/// The columns of a symmetric graph are its rows.
[[nodiscard]] inline Direction folded(const Dag& dag, Direction direction) {
    return dag.shape().known.symmetric ? Direction::successors : direction;
}

// Each of these is null if the graph has none.

/// A cover that is about as large as the program, and so is tried before the index.
[[nodiscard]] const Cover* light_cover(const Dag& dag);

/// That, or one that is several times larger.
[[nodiscard]] const Cover* any_cover(const Dag& dag);

[[nodiscard]] const RowIndex* index_of(const Dag& dag, Direction direction);

/// The same for a caller that has another way. A search for an index that fails costs as much as
/// hundreds of sweeps, so a graph that needs no more than those gets only an easy try.
[[nodiscard]] const RowIndex* index_if_worthwhile(const Dag& dag, Direction direction);

[[nodiscard]] const Lookup& lookup_of(const Dag& dag);

}  // namespace alga::detail
