#pragma once

#include <alga/detail/describe.hpp>
#include <alga/detail/label_type.hpp>
#include <alga/detail/program.hpp>
#include <alga/detail/vertex_arg.hpp>
#include <alga/error.hpp>

#include <algorithm>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace alga::detail {

/// In the program of a graph, tagged steps are connects and the others overlays.
inline constexpr bool connect_tag = true;
[[nodiscard]] inline bool is_connect(Step step) { return step.tagged(); }

class Structure;
struct Recipe;

/// A graph on ranks, which number its vertices in ascending order. It has two descriptions, and
/// whichever its maker did not give is made at first need. The *program* is its expression: input i
/// is the vertex of rank i, and the one output depends on every wire. The *structure* says how its
/// edges lie. A Dag is immutable, O(1) to copy, and read without a lock.
class Dag {
public:
    /// Which of the descriptions its maker gave.
    enum class Source { program, structure, both };

    /// The empty graph.
    Dag();
    Dag(LabelArray labels, Program program);
    Dag(LabelArray labels, const Structure& structure);
    Dag(LabelArray labels, Program program, const Structure& structure);
    Dag(LabelArray labels, Recipe recipe);

    /// The same graph on other labels, also ascending.
    [[nodiscard]] Dag relabelled(LabelArray labels) const;

    [[nodiscard]] const Program& program() const;
    [[nodiscard]] const Structure& structure() const;
    [[nodiscard]] Source source() const;

    /// About how many nodes it has, without making anything.
    [[nodiscard]] std::size_t size() const;

    /// Whether the program could be far larger than the structure, and so is best never made.
    [[nodiscard]] bool avoids_program() const;

    [[nodiscard]] const LabelArray& label_array() const { return labels_; }
    [[nodiscard]] Id vertex_count() const { return static_cast<Id>(labels_.size()); }

    template <Vertex V>
    [[nodiscard]] const V& label(Id rank) const {
        return labels_.values<V>()[rank].value;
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
        if constexpr (std::integral<V> && sizeof(V) <= sizeof(std::uint64_t)) {
            // Consecutive integers are the common case, and need no search.
            if (high == 0) return none;
            const auto offset = [&](V x) {
                // NOLINTNEXTLINE(bugprone-signed-char-misuse): the sign is meant to extend.
                return static_cast<std::uint64_t>(x) - static_cast<std::uint64_t>(label<V>(0));
            };
            const std::uint64_t span = offset(label<V>(high - 1));
            if (offset(v) > span) return none;
            if (span == high - 1) return static_cast<Id>(offset(v));

            // Evenly spread ones, such as `induce` leaves, are found in a few guesses.
            const double density = (high - 1) / static_cast<double>(span);
            double guess = static_cast<double>(offset(v)) * density;
            for (int tries = 0; tries < 6 && low < high; ++tries) {
                const Id at = static_cast<Id>(std::clamp<double>(guess + 0.5, low, high - 1));
                if (label<V>(at) == v) return at;
                (label<V>(at) < v ? low : high) = label<V>(at) < v ? at + 1 : at;
                guess = at + (static_cast<double>(offset(v)) -
                              static_cast<double>(offset(label<V>(at)))) *
                                 density;
            }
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
    struct Descriptions;

    LabelArray labels_;
    std::shared_ptr<Descriptions> descriptions_;
};

/// "1 -> 2 -> 3 -> 1", shortened if it is long.
template <Vertex V>
[[nodiscard]] std::string describe_cycle(const Dag& dag, std::span<const Id> cycle,
                                         const std::string& link) {
    constexpr std::size_t most_shown = 20;
    std::string text;
    for (std::size_t i = 0; i < cycle.size() && i < most_shown; ++i) {
        text += describe(dag.label<V>(cycle[i])) + link;
    }
    if (cycle.size() > most_shown) {
        text += "(" + std::to_string(cycle.size() - most_shown) + " more)" + link;
    }
    return text + describe(dag.label<V>(cycle.front()));
}

}  // namespace alga::detail
