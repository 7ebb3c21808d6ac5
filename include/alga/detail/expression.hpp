#pragma once

#include <alga/detail/label_type.hpp>
#include <alga/detail/program.hpp>

#include <cstddef>
#include <span>
#include <utility>

namespace alga::detail {

/// The id of the empty graph. No node has it as an operand.
inline constexpr Id empty_node = 0;

/// A counted reference to a node of the store: a graph with its vertex type erased.
///
/// It also carries whether the expression is known to be *regular*: no operand of a connect names
/// a vertex twice, and no two connects make the same edge. Each edge then arises once, so edges can
/// be counted and summed over in one pass. The mark belongs to the reference, not to the node, so
/// that nothing built elsewhere can change how this graph is treated.
class Expression {
public:
    Expression() = default;
    Expression(const Expression& other) noexcept : id_(other.id_), regular_(other.regular_) {
        if (id_ != empty_node) retain(id_);
    }
    Expression(Expression&& other) noexcept
        : id_(std::exchange(other.id_, empty_node)), regular_(other.regular_) {}
    Expression& operator=(Expression other) noexcept {
        std::swap(id_, other.id_);
        regular_ = other.regular_;
        return *this;
    }
    ~Expression() {
        if (id_ != empty_node) release(id_);
    }

    /// Takes over a reference that the store has already counted.
    [[nodiscard]] static Expression adopt(Id id) noexcept {
        Expression result;
        result.id_ = id;
        return result;
    }

    [[nodiscard]] Id id() const { return id_; }
    [[nodiscard]] bool regular() const { return regular_; }
    [[nodiscard]] Expression marked_regular(bool regular = true) && {
        regular_ = regular;
        return std::move(*this);
    }

private:
    static void retain(Id id) noexcept;
    static void release(Id id) noexcept;

    Id id_ = empty_node;
    bool regular_ = false;
};

/// In the program of an expression, tagged steps are connects and the others overlays.
inline constexpr bool connect_tag = true;
[[nodiscard]] inline bool is_connect(Step step) { return step.tagged(); }

[[nodiscard]] Expression make_vertex(LabelTable& table, const void* label);
[[nodiscard]] Expression make_edge(LabelTable& table, const void* from, const void* to);
[[nodiscard]] Expression make_node(const Expression& left, const Expression& right, bool connect);

/// Interns a whole program under one lock. Input i is the node `inputs[i]`, which may be
/// `empty_node` and which the caller keeps alive. The program has one output, and that depends on
/// every step: prune it first if in doubt.
[[nodiscard]] Expression build(const Program& program, std::span<const Id> inputs);

/// Counted references to vertex nodes, interned many at a time.
class Leaves {
public:
    explicit Leaves(LabelTable& table) : table_(&table) {}
    Leaves(Leaves&&) noexcept = default;
    Leaves& operator=(Leaves&&) = delete;
    ~Leaves();

    /// Appends the nodes of `count` labels that lie `stride` bytes apart.
    void add(const void* labels, std::size_t count, std::size_t stride);

    /// Appends a vertex node that the caller holds.
    void add(Id node);

    [[nodiscard]] std::span<const Id> ids() const { return ids_; }
    [[nodiscard]] LabelTable& table() const { return *table_; }

private:
    LabelTable* table_;
    Buffer<Id> ids_;
};

/// The nodes alive in the whole process.
[[nodiscard]] std::size_t live_nodes();

/// Lowers the number of node ids, so that tests can run out of them. Returns the old number.
std::size_t set_node_limit(std::size_t limit);

}  // namespace alga::detail
