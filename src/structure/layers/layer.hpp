#pragma once

#include "detail/bits.hpp"
#include "detail/lazy.hpp"
#include "structure/layers/sweep.hpp"
#include "structure/listed.hpp"

#include <array>
#include <memory>
#include <vector>

namespace alga::detail {

class Kinds;
class Layer;
using LayerPtr = std::shared_ptr<const Layer>;
using Layers = std::vector<LayerPtr>;

/// A set of edges on the vertices 0 .. n-1 that follows one pattern, and so takes far less room
/// than a list of them. It is immutable. A *row* is a vertex's neighbours in one direction.
class Layer {
public:
    explicit Layer(Id n) : n_(n) {}
    Layer(const Layer&) = delete;
    Layer& operator=(const Layer&) = delete;
    virtual ~Layer() = default;

    [[nodiscard]] Id vertex_count() const { return n_; }

    /// About how many numbers describe it.
    [[nodiscard]] virtual std::size_t size() const = 0;

    [[nodiscard]] virtual bool has_edge(Id from, Id to, Sweeps* sweeps) const = 0;
    virtual void add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* sweeps) const = 0;

    /// The row as runs. A layer overrides this where it has a quicker way than through bits.
    virtual void row(Id v, Direction direction, Runs& result, Sweeps* sweeps) const {
        Buffer<Word> bits(words_for(n_), 0);
        add_row(v, direction, bits, sweeps);
        bits_to_runs(bits, result);
    }

    /// Each row's sum of the values. The degrees are worked out once.
    [[nodiscard]] Sums sums(Direction direction, Values x) const {
        if (!x.empty()) return add_up(direction, x);
        if (looks_symmetric()) direction = Direction::successors;
        return degrees_[index_for(direction)].get([&] { return add_up(direction, x); });
    }

    /// About how many small steps `sums` takes.
    [[nodiscard]] virtual std::size_t work_of_sums() const = 0;

    /// Separates the vertices that it treats differently. Returns false if it has no such classes,
    /// or too many.
    [[nodiscard]] virtual bool split(Kinds& /*kinds*/) const { return false; }

    // These two compare descriptions, so an answer of false proves nothing.
    [[nodiscard]] virtual bool looks_symmetric() const = 0;
    [[nodiscard]] virtual bool looks_like(const Layer& other) const = 0;

    /// The layer on `count` vertices in which v is called `images[v]`, or is gone if that is
    /// `none`. No two vertices have the same image.
    [[nodiscard]] virtual LayerPtr renamed(std::span<const Id> images, Id count) const = 0;
    [[nodiscard]] virtual LayerPtr transposed() const = 0;

    /// Adds steps for its edges other than `removed` to a graph's program, and returns their wire.
    [[nodiscard]] virtual Id express(Program& program, const Listed& removed) const = 0;

private:
    [[nodiscard]] virtual Sums add_up(Direction direction, Values x) const = 0;

    Id n_;
    std::array<Lazy<Sums>, 2> degrees_;
};

[[nodiscard]] inline bool look_symmetric(const Layers& layers) {
    return std::ranges::all_of(layers, &Layer::looks_symmetric);
}

[[nodiscard]] inline Layers renamed_layers(Layers layers, std::span<const Id> images, Id count) {
    for (LayerPtr& layer : layers) layer = layer->renamed(images, count);
    return layers;
}

}  // namespace alga::detail
