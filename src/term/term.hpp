#pragma once

#include "detail/lazy.hpp"
#include "edit/changes.hpp"
#include "store/nodes.hpp"
#include "term/dag_slot.hpp"

#include <alga/detail/version.hpp>

#include <atomic>
#include <cstdint>
#include <vector>

namespace alga::detail {

/// Up to this many nodes, work is cheap enough to do again and to keep twice.
inline constexpr Id small_size = 4096;

/// The other forms of a term, each made at first need.
struct Forms {
    DagSlot dag;
    DagSlot canonical;
    Lazy<Version> version;
    Forms* next_dead = nullptr;
};

/// How a graph was made. Only its caches ever change.
struct Term {
    enum class Kind : std::uint8_t {
        vertex,   ///< Its label follows it in memory.
        edge,     ///< So do both of these.
        overlay,  ///< Of two terms.
        connect,

        // The rest are *wholes*, which stand for a graph of any size and have no operands.
        built,   ///< Its Dag follows it in memory.
        stored,  ///< It is born with `node`.
        edited,  ///< It is born with its Version, from which its Dag can be made.
    };

    explicit Term(Kind what) : kind(what) {}

    [[nodiscard]] bool is_label() const { return kind <= Kind::edge; }
    [[nodiscard]] bool is_whole() const { return kind >= Kind::built; }
    [[nodiscard]] bool is_pair() const { return !is_label() && !is_whole(); }

    /// The label of a vertex, or of either end of an edge.
    [[nodiscard]] const void* label(unsigned end = 0) const;
    [[nodiscard]] const Dag& dag() const { return *reinterpret_cast<const Dag*>(this + 1); }

    /// How many Expressions refer to it. When the last goes, so do the forms, unless it is a whole.
    std::atomic<std::uint32_t> handles = 1;

    /// How many terms have it as an operand, plus one for all the handles.
    std::atomic<std::uint32_t> owners = 1;

    /// Once it is interned, a counted reference to its node, and the number of distinct nodes.
    std::atomic<Id> node = empty_node;
    std::atomic<Id> distinct = 0;

    /// Its nodes, counted as in a tree, and those of them that are in no stored term. Both
    /// saturate.
    Id size = 0;
    Id pending = 0;

    Kind kind;

    /// Whether it is or holds a large built term, whose structure the store would forget.
    bool has_large = false;

    /// Whether it is or holds an edited term.
    bool has_edited = false;

    Term* next_dead = nullptr;
    union {
        Term* left = nullptr;
        LabelTable* table;
    };
    Term* right = nullptr;
    std::atomic<Forms*> forms = nullptr;
};

/// The last graph in a line of edits that had a Dag of its own, and what its Version's changes
/// were.
struct Origin {
    Expression expression;
    Changes changes;
};

[[nodiscard]] inline Id saturated(std::uint64_t size) {
    return static_cast<Id>(std::min<std::uint64_t>(size, none));
}

[[nodiscard]] Expression pair_term(Term& left, Term& right, bool connect);

/// Takes over a counted reference to `node`, even if it throws.
[[nodiscard]] Expression stored_term(Id node, Id size);

[[nodiscard]] Expression edited_term(Version version, Id size);

/// A handle of its own if `term` still has any; otherwise the empty graph.
[[nodiscard]] Expression try_to_hold(Term& term);

// These need the term to be a whole or to be held.
[[nodiscard]] Forms& forms_of(Term& term);
[[nodiscard]] const Version* version_if_made(const Term& term);
[[nodiscard]] Dag dag_of(Term& term);

/// The same Dag, made anew for a term that is no whole, and so for any term.
[[nodiscard]] Dag lay_out(Term& term);

/// Gives each term its `node`.
void intern(std::span<Term* const> terms);

/// The overlays and connects at the top of some terms, as a program with an output for each.
struct Outline {
    Program program;
    std::vector<Term*> terms;  ///< By wire.
};

enum class StopAt { leaves, interned };

[[nodiscard]] Outline outline(std::span<Term* const> roots, StopAt stop);

}  // namespace alga::detail
