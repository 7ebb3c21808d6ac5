#pragma once

#include <alga/detail/describe.hpp>
#include <alga/detail/expression.hpp>
#include <alga/detail/vertex_arg.hpp>
#include <alga/error.hpp>

#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace alga::detail {

enum class StepOrder {
    /// As a left-first depth-first walk finishes them, which depends on the expression alone.
    canonical,

    /// Whichever is cheapest, so it may depend on node ids. Only for work whose result is the same
    /// in every order, and which builds no index.
    any,
};

/// An expression copied out of the store as a program. Input i is the vertex of rank i in ascending
/// order.
struct Layout {
    [[nodiscard]] bool serves(StepOrder wanted) const {
        return order == StepOrder::canonical || wanted == StepOrder::any;
    }

    StepOrder order = StepOrder::canonical;
    Program program;
    Buffer<Id> leaves;           ///< The node of each vertex.
    Buffer<const void*> labels;  ///< The value of each vertex.

    /// What higher layers derive from the layout and keep for as long as it lives.
    mutable std::shared_ptr<void> derived;
    mutable std::mutex derived_mutex;
};

/// An expression with its layout: what every fold, query and algorithm works on, without a lock.
/// Making one takes O(s) the first time and O(1) while the store's cache has the layout.
class Dag {
public:
    explicit Dag(Expression expression, StepOrder order = StepOrder::canonical);

    /// Two in canonical order, walked on a core each if both are large.
    [[nodiscard]] static std::pair<Dag, Dag> of_both(const Expression& g, const Expression& h);

    [[nodiscard]] const Expression& expression() const { return expression_; }
    [[nodiscard]] const Layout& layout() const { return *layout_; }
    [[nodiscard]] const Program& program() const { return layout_->program; }
    [[nodiscard]] std::span<const Id> leaves() const { return layout_->leaves; }
    [[nodiscard]] Id vertex_count() const { return layout_->program.inputs; }

    template <Vertex V>
    [[nodiscard]] const V& label(Id rank) const {
        return as<V>(layout_->labels[rank]);
    }

    template <Vertex V>
    [[nodiscard]] std::vector<V> labels(std::span<const Id> ranks) const {
        std::vector<V> result;
        result.reserve(ranks.size());
        for (const Id rank : ranks) result.push_back(label<V>(rank));
        return result;
    }

    template <Vertex V>
    [[nodiscard]] std::vector<V> labels() const {
        return labels<V>(first_ids(vertex_count()));
    }

    /// The rank of `v`, or `none`.
    template <Vertex V>
    [[nodiscard]] Id find(VertexArg<V> wanted) const {
        if (!fits<V>(wanted)) return none;
        const V& v = wanted;
        Id low = 0;
        Id high = vertex_count();
        if constexpr (std::integral<V>) {
            // Consecutive integers are the common case, and need no search.
            if (high == 0) return none;
            const auto guess = static_cast<Id>(v) - static_cast<Id>(label<V>(0));
            if (guess < high && label<V>(guess) == v) return guess;
        }
        while (low < high) {
            const Id middle = low + (high - low) / 2;
            if (label<V>(middle) < v) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < vertex_count() && label<V>(low) == v ? low : none;
    }

    /// The rank of `v`, which must be in the graph.
    template <Vertex V>
    [[nodiscard]] Id rank(const V& v) const {
        const Id found = find<V>(v);
        if (found == none) throw_unknown(v);
        return found;
    }

    template <Vertex V>
    [[noreturn]] static void throw_unknown(const V& v) {
        throw UnknownVertex("vertex " + describe(v) + " is not in the graph");
    }

private:
    Dag(Expression expression, std::shared_ptr<const Layout> layout);

    Expression expression_;
    std::shared_ptr<const Layout> layout_;
};

/// The part of an expression that holds its connects. Its inputs are the largest subexpressions
/// without one, so it leaves out the whole circuit of a dense graph.
struct Outline {
    Program program;
    Buffer<Id> inputs;
};
[[nodiscard]] Outline outline(const Expression& expression);

}  // namespace alga::detail
