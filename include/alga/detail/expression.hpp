#pragma once

#include <alga/detail/dag.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace alga::detail {

struct Term;

/// A counted reference to a graph with its vertex type erased. It starts in whichever form its
/// maker had, and any other form is made at first need: a Dag for passes over the graph, a node of
/// the store for `is_identical`, and a Version for questions about one vertex or edge.
class Expression {
public:
    /// The empty graph, which has no term.
    Expression() = default;

    /// Implicit, so that a builder can return its program.
    Expression(Dag dag);

    Expression(const Expression& other) noexcept : term_(other.term_) {
        if (term_ != nullptr) retain(*term_);
    }
    Expression(Expression&& other) noexcept : term_(std::exchange(other.term_, nullptr)) {}
    Expression& operator=(Expression other) noexcept {
        std::swap(term_, other.term_);
        return *this;
    }
    ~Expression() {
        if (term_ != nullptr) release(*term_);
    }

    /// Takes over a handle that the term has already counted.
    [[nodiscard]] static Expression adopt(Term* term) noexcept {
        Expression result;
        result.term_ = term;
        return result;
    }

    [[nodiscard]] Term* term() const { return term_; }

private:
    static void retain(Term& term) noexcept;
    static void release(Term& term) noexcept;

    Term* term_ = nullptr;
};

[[nodiscard]] Expression make_vertex(LabelTable& table, const void* label);
[[nodiscard]] Expression make_edge(LabelTable& table, const void* from, const void* to);
[[nodiscard]] Expression make_node(const Expression& left, const Expression& right, bool connect);

/// The program with `inputs[i]` in place of its input i.
[[nodiscard]] Expression substitute(const Program& program, std::span<const Expression> inputs);

/// The graph on ranks. The result depends only on how `g` was made, never on earlier queries. Its
/// program may have the steps in any order, and some of them twice.
[[nodiscard]] Dag dag_of(const Expression& g);

/// The same graph with one step for each distinct node, in the order in which a left-first
/// depth-first walk finishes them. Identical expressions therefore give the same program.
[[nodiscard]] Dag canonical_dag_of(const Expression& g);

/// Whether both are in the store, so that `is_identical` is O(1).
[[nodiscard]] bool are_interned(const Expression& g, const Expression& h);

[[nodiscard]] bool is_identical(const Expression& g, const Expression& h);
[[nodiscard]] std::uint64_t node_count(const Expression& g);

/// The number of nodes in the store.
[[nodiscard]] std::size_t live_nodes();

/// Lowers the number of node ids, so that tests can run out of them. Returns the old number.
std::size_t set_node_limit(std::size_t limit);

}  // namespace alga::detail
