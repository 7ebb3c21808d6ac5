#pragma once

#include <alga/graph/families.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

// These functions make graphs whose vertices are pairs or sequences of other vertices.

namespace alga {

namespace detail {

/// Throws TooLarge if the product cannot be built.
void check_box_size(const Dag& g, const Dag& h);

/// `pairs` has the vertices (i, j) in row-major order.
[[nodiscard]] Dag box(const Dag& g, const Dag& h, const Numbered& pairs);

/// Returns symbols^length, or throws TooLarge if that many words cannot be built.
[[nodiscard]] std::size_t word_count(std::size_t symbols, std::size_t length,
                                     std::size_t symbol_bytes);

/// `words` has all words of one length in lexicographic order.
[[nodiscard]] Dag de_bruijn(const Numbered& words, std::size_t symbols);

}  // namespace detail

/// Returns the Cartesian product, which has (u, x) -> (v, x) for each edge u -> v of `g`, and
/// (u, x) -> (u, y) for each edge x -> y of `h`. It takes O(s_g n_h + s_h n_g) time and nodes.
///
///     box(g, h + k) == box(g, h) + box(g, k)
template <Vertex V, Vertex W>
[[nodiscard]] Graph<std::pair<V, W>> box(const Graph<V>& g, const Graph<W>& h) {
    using Pair = std::pair<V, W>;
    const detail::Dag first = detail::dag_of(g);
    const detail::Dag second = detail::dag_of(h);
    detail::check_box_size(first, second);
    std::vector<detail::Boxed<Pair>> pairs;
    pairs.reserve(std::size_t{first.vertex_count()} * second.vertex_count());
    for (detail::Id i = 0; i < first.vertex_count(); ++i) {
        for (detail::Id j = 0; j < second.vertex_count(); ++j) {
            pairs.push_back({Pair(first.label<V>(i), second.label<W>(j))});
        }
    }
    return Graph<Pair>(detail::box(first, second, ranked(detail::LabelArray(std::move(pairs)))));
}

/// Makes the grid `box(path(xs), path(ys))`, in O(n) time and nodes.
template <VertexRange Xs, VertexRange Ys>
[[nodiscard]] auto mesh(Xs&& xs, Ys&& ys) {
    return box(path(xs), path(ys));
}

/// Makes the grid `box(circuit(xs), circuit(ys))`, which wraps around, in O(n) time and nodes.
template <VertexRange Xs, VertexRange Ys>
[[nodiscard]] auto torus(Xs&& xs, Ys&& ys) {
    return box(circuit(xs), circuit(ys));
}

/// Makes the de Bruijn graph on the words of `length` symbols. An edge leads from each word to
/// every word made by dropping its first symbol and appending one. It has O(n) nodes, whatever
/// the size of the alphabet.
///
///     de_bruijn(0, alphabet) == edge({}, {})
template <VertexRange Alphabet>
[[nodiscard]] auto de_bruijn(std::size_t length, Alphabet&& alphabet) {
    using Symbol = detail::VertexOf<Alphabet>;
    using Word = std::vector<Symbol>;
    if (length == 0) return edge(Word{}, Word{});
    const detail::Dag symbols = detail::dag_of(vertices(alphabet));
    const std::size_t base = symbols.vertex_count();
    const std::size_t count = detail::word_count(base, length, sizeof(Symbol));
    const auto word = [&](std::size_t index) {
        Word result;
        for (std::size_t unit = count / base; result.size() < length; unit /= base) {
            result.push_back(symbols.label<Symbol>(static_cast<detail::Id>(index / unit % base)));
        }
        return result;
    };
    const auto words = detail::make_labels<Word>(std::views::iota(std::size_t{0}, count), word);
    return Graph<Word>(detail::de_bruijn(ranked(words), base));
}

// These overloads take lists in braces, as in `mesh({1, 2}, {3, 4})`.

template <detail::VertexLike X, detail::VertexLike Y>
[[nodiscard]] auto mesh(std::initializer_list<X> xs, std::initializer_list<Y> ys) {
    return mesh(std::span(xs), std::span(ys));
}

template <detail::VertexLike X, VertexRange Ys>
[[nodiscard]] auto mesh(std::initializer_list<X> xs, Ys&& ys) {
    return mesh(std::span(xs), ys);
}

template <VertexRange Xs, detail::VertexLike Y>
[[nodiscard]] auto mesh(Xs&& xs, std::initializer_list<Y> ys) {
    return mesh(xs, std::span(ys));
}

template <detail::VertexLike X, detail::VertexLike Y>
[[nodiscard]] auto torus(std::initializer_list<X> xs, std::initializer_list<Y> ys) {
    return torus(std::span(xs), std::span(ys));
}

template <detail::VertexLike X, VertexRange Ys>
[[nodiscard]] auto torus(std::initializer_list<X> xs, Ys&& ys) {
    return torus(std::span(xs), ys);
}

template <VertexRange Xs, detail::VertexLike Y>
[[nodiscard]] auto torus(Xs&& xs, std::initializer_list<Y> ys) {
    return torus(xs, std::span(ys));
}

template <detail::VertexLike Symbol>
[[nodiscard]] auto de_bruijn(std::size_t length, std::initializer_list<Symbol> alphabet) {
    return de_bruijn(length, std::span(alphabet));
}

}  // namespace alga
