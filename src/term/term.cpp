#include "term/term.hpp"

#include "labels/ranking.hpp"
#include "store/store.hpp"

#include <algorithm>
#include <new>
#include <utility>

// The birth and death of terms.

namespace alga::detail {
namespace {

/// What follows a term in its block of memory.
struct Tail {
    std::size_t bytes = 0;
    std::size_t alignment = alignof(Term);

    [[nodiscard]] std::size_t offset() const { return std::max(sizeof(Term), alignment); }
};
static_assert(sizeof(Term) == 64, "a power of two, so that any alignment divides it or is larger");

Tail label_tail(const LabelType& type, Term::Kind kind) {
    return {type.size * (kind == Term::Kind::edge ? 2 : 1),
            std::max(type.alignment, alignof(Term))};
}

Tail tail_of(const Term& term) {
    if (term.is_label()) return label_tail(term.table->type(), term.kind);
    return {term.kind == Term::Kind::built ? sizeof(Dag) : 0};
}

Term* allocate_term(Term::Kind kind, Tail tail = {}) {
    return ::new (allocate_block(tail.offset() + tail.bytes, tail.alignment)) Term(kind);
}

void deallocate_term(Term* term) noexcept {
    const Tail tail = tail_of(*term);
    free_block(term, tail.offset() + tail.bytes, tail.alignment);
}

Expression label_term(LabelTable& table, std::initializer_list<const void*> labels) {
    const LabelType& type = table.type();
    for (const void* label : labels) check_label(type, label);
    const auto kind = labels.size() == 1 ? Term::Kind::vertex : Term::Kind::edge;
    Term* const term = allocate_term(kind, label_tail(type, kind));
    term->table = &table;
    term->size = term->pending = static_cast<Id>(2 * labels.size() - 1);
    unsigned copied = 0;
    try {
        for (const void* label : labels) {
            type.copy(const_cast<void*>(term->label(copied)), label);
            ++copied;
        }
    } catch (...) {
        if (copied > 0) type.destroy(const_cast<void*>(term->label()));
        deallocate_term(term);
        throw;
    }
    return Expression::adopt(term);
}

void release_node(Id node) noexcept { Store::Access()->release(node); }

/// Frees terms and forms from two lists threaded through them, without recursion: a vertex's
/// destructor may drop further graphs, and those only join the lists.
class Reaper {
public:
    void add(Forms* forms) noexcept { forms->next_dead = std::exchange(forms_, forms); }

    void disown(Term* term) noexcept {
        if (term->owners.fetch_sub(1, std::memory_order_acq_rel) != 1) return;
        term->next_dead = std::exchange(terms_, term);
    }

    void run() noexcept {
        if (std::exchange(is_running_, true)) return;
        while (forms_ != nullptr || terms_ != nullptr) {
            if (forms_ != nullptr) {
                delete std::exchange(forms_, forms_->next_dead);
            } else {
                destroy(std::exchange(terms_, terms_->next_dead));
            }
        }
        is_running_ = false;
    }

private:
    void destroy(Term* term) noexcept {
        if (Forms* forms = term->forms.load(std::memory_order_relaxed)) add(forms);
        if (const Id node = term->node; node != empty_node) release_node(node);
        if (term->is_pair()) {
            disown(term->left);
            disown(term->right);
        } else if (term->is_label()) {
            for (unsigned end = 0; end < (term->kind == Term::Kind::edge ? 2U : 1U); ++end) {
                term->table->type().destroy(const_cast<void*>(term->label(end)));
            }
        } else if (term->kind == Term::Kind::built) {
            if (term->has_large) wires_in_programs() -= term->size;
            term->dag().~Dag();
        }
        deallocate_term(term);
    }

    Term* terms_ = nullptr;
    Forms* forms_ = nullptr;
    bool is_running_ = false;
};

constinit thread_local Reaper reaper;

}  // namespace

const void* Term::label(unsigned end) const {
    const LabelType& type = table->type();
    return reinterpret_cast<const std::byte*>(this) + label_tail(type, kind).offset() +
           end * type.size;
}

Expression::Expression(Dag dag) {
    if (dag.vertex_count() == 0) return;
    dag = dag.relabelled(dag.label_array());  // So that it holds no other graph.
    term_ = allocate_term(Term::Kind::built, {sizeof(Dag)});
    term_->size = term_->pending = saturated(dag.size() + 1);  // So that it outweighs a vertex.
    term_->has_large = term_->size > small_size;
    if (term_->has_large) wires_in_programs() += term_->size;
    ::new (term_ + 1) Dag(std::move(dag));
}

void Expression::retain(Term& term) noexcept {
    term.handles.fetch_add(1, std::memory_order_relaxed);
}

void Expression::release(Term& term) noexcept {
    if (term.handles.fetch_sub(1, std::memory_order_acq_rel) != 1) return;
    Reaper& mine = reaper;
    if (!term.is_whole() && term.forms.load(std::memory_order_relaxed) != nullptr) {
        mine.add(term.forms.exchange(nullptr));
    }
    mine.disown(&term);
    mine.run();
}

Expression make_vertex(LabelTable& table, const void* label) { return label_term(table, {label}); }

Expression make_edge(LabelTable& table, const void* from, const void* to) {
    return label_term(table, {from, to});
}

Expression pair_term(Term& left, Term& right, bool connect) {
    Term* const term = allocate_term(connect ? Term::Kind::connect : Term::Kind::overlay);
    term->left = &left;
    term->right = &right;
    term->has_large = left.has_large || right.has_large;
    term->has_edited = left.has_edited || right.has_edited;
    left.owners.fetch_add(1, std::memory_order_relaxed);
    right.owners.fetch_add(1, std::memory_order_relaxed);
    return Expression::adopt(term);
}

Expression stored_term(Id node, Id size) {
    if (node == empty_node) return {};
    try {
        Term* const term = allocate_term(Term::Kind::stored);
        term->node = node;
        term->size = size;
        return Expression::adopt(term);
    } catch (...) {
        release_node(node);
        throw;
    }
}

Expression edited_term(Version version, Id size) {
    Expression result = Expression::adopt(allocate_term(Term::Kind::edited));
    result.term()->size = std::max<Id>(size, 2);
    result.term()->has_edited = true;
    forms_of(*result.term()).version.offer(std::move(version));
    return result;
}

Expression try_to_hold(Term& term) {
    for (std::uint32_t handles = term.handles; handles > 0;) {
        if (term.handles.compare_exchange_weak(handles, handles + 1)) {
            return Expression::adopt(&term);
        }
    }
    return {};
}

Forms& forms_of(Term& term) {
    Forms* forms = term.forms.load(std::memory_order_acquire);
    if (forms != nullptr) return *forms;
    auto made = std::make_unique<Forms>();
    return term.forms.compare_exchange_strong(forms, made.get()) ? *made.release() : *forms;
}

const Version* version_if_made(const Term& term) {
    const Forms* const forms = term.forms.load(std::memory_order_acquire);
    return forms != nullptr ? forms->version.peek() : nullptr;
}

}  // namespace alga::detail
