#pragma once

#include "solve/staircase.hpp"

#include <alga/algorithm/components.hpp>

#include <array>
#include <span>

namespace alga::detail {

class Ranges;

/// As many colours as the clique has vertices, so that each proves the other best.
struct ColoursAndClique {
    Partition colours;
    Buffer<Id> clique;
};

/// An interval graph. Its maximal cliques lie in a row, and each vertex is in consecutive ones.
class Intervals {
public:
    /// `layer.are_intervals()` holds. O(n).
    explicit Intervals(const Ranges& layer);

    /// Colours the graph, or its complement, with the fewest colours. O(n).
    [[nodiscard]] ColoursAndClique solve(bool is_complemented) const;

    void add_degrees(std::span<std::uint64_t> degrees) const;

    /// Places a vertex in a plane where neighbourhoods are quadrants. A vertex that lies lower and
    /// further left than another has all the other's neighbours, and more. Coordinates are below
    /// `extent()`.
    [[nodiscard]] Point point(Id v, bool is_complemented) const {
        const auto [first, last] = spans_[v];
        return is_complemented ? Point{last, cliques_ - first} : Point{first, cliques_ - last};
    }

    /// The points of the neighbours of `v` are those below either of these two corners.
    [[nodiscard]] std::array<Point, 2> neighbourhood(Id v, bool is_complemented) const {
        const auto [first, last] = spans_[v];
        if (is_complemented) return {{{first, extent()}, {extent(), cliques_ - last}}};
        return {{{last + 1, cliques_ - first + 1}, {0, 0}}};
    }

    [[nodiscard]] Id extent() const { return cliques_ + 1; }

private:
    /// The first and last maximal clique that hold a vertex.
    struct Span {
        Id first;
        Id last;
    };

    [[nodiscard]] ColoursAndClique by_overlap() const;
    [[nodiscard]] ColoursAndClique by_earliest_end() const;

    Buffer<Span> spans_;
    Buffer<Id> order_;  ///< By first clique.
    Id cliques_ = 0;
};

}  // namespace alga::detail
