#pragma once

#include "detail/runs.hpp"

#include <alga/detail/dag.hpp>

#include <concepts>
#include <functional>
#include <span>
#include <utility>

namespace alga::detail {

/// The part of the adjacency matrix that a file lists. Both triangles include the diagonal.
enum class Part { whole, upper_triangle, lower_triangle };

/// Gives the row of a vertex, valid until the next call. Rows are asked for in ascending order.
using RowSource = std::function<RunSpan(Id)>;

[[nodiscard]] RowSource rows_of(const Dag& dag, bool anti_edges);
[[nodiscard]] RowSource rows_of(std::span<const std::pair<Id, Id>> ascending_edges);

/// The pairs that a writer lists, a row at a time.
class PairRows {
public:
    PairRows(RowSource source, Id size, Part part)
        : source_(std::move(source)), size_(size), part_(part) {}

    /// Valid until the next call.
    [[nodiscard]] RunSpan row(Id from);

    template <std::invocable<Id, Id> Visit>
    void for_each(Visit visit) {
        for (Id from = 0; from < size_; ++from) {
            for (const Run run : row(from)) {
                for (Id to = run.begin; to < run.end; ++to) visit(from, to);
            }
        }
    }

private:
    RowSource source_;
    Id size_;
    Part part_;
    Runs runs_;
};

}  // namespace alga::detail
