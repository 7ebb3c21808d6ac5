#pragma once

#include "detail/lazy.hpp"
#include "store/nodes.hpp"
#include "term/dag_slot.hpp"

#include <alga/detail/version.hpp>

#include <atomic>
#include <cstdint>
#include <initializer_list>

namespace alga::detail {

/// Up to this many nodes, work is cheap enough to do again and to keep twice.
inline constexpr Id small_size = 4096;

/// What has been made of a term at need.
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
        overlay,  ///< Of two terms, not yet looked up in the store.
        connect,

        // The rest are *bases*, which stand for a whole graph.
        program,  ///< Its Dag follows it in memory.
        stored,   ///< Born with `node`.
        edited,   ///< Born with its Version, from which its expression can be made.
    };

    explicit Term(Kind what) : kind(what) {}

    [[nodiscard]] bool is_label() const { return kind <= Kind::edge; }
    [[nodiscard]] bool is_base() const { return kind >= Kind::program; }
    [[nodiscard]] bool is_pair() const { return !is_label() && !is_base(); }

    /// Of a vertex, or of either end of an edge.
    [[nodiscard]] const void* label(unsigned end = 0) const;
    [[nodiscard]] const Dag& dag() const { return *reinterpret_cast<const Dag*>(this + 1); }

    /// Expressions. When the last goes, so do the forms of a term that is no base.
    std::atomic<std::uint32_t> handles = 1;

    /// Parents, and one for all the handles.
    std::atomic<std::uint32_t> owners = 1;

    /// A counted reference once it is interned, and for a program, its number of distinct nodes.
    std::atomic<Id> node = empty_node;
    std::atomic<Id> distinct = 0;

    /// Nodes counted as in a tree, with and without those of the base. Both saturate.
    Id size = 0;
    Id pending = 0;

    Kind kind;

    /// The one base below it that may be large, or null. In a dead term, the next such term.
    Term* base = nullptr;

    union {
        Term* left = nullptr;
        LabelTable* table;
    };
    Term* right = nullptr;
    std::atomic<Forms*> forms = nullptr;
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

// These need the term to be a base or to be held.
[[nodiscard]] Forms& forms_of(Term& term);
[[nodiscard]] const Version* version_if_made(const Term& term);
[[nodiscard]] const Version& version_of(Term& term);
[[nodiscard]] Dag dag_of(Term& term);

/// The same Dag, made anew for a term that is no base, and so for any term.
[[nodiscard]] Dag lay_out(Term& term);

/// Gives each term its `node`.
void intern(std::span<Term* const> terms);

[[nodiscard]] inline bool has_edited_base(const Term& term) {
    return term.base != nullptr && term.base->kind == Term::Kind::edited;
}

/// Whether the rows of its base came with that.
[[nodiscard]] bool has_listed_base(const Term& term);

}  // namespace alga::detail
