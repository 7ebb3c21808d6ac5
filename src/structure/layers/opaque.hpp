#pragma once

#include "structure/layers/layer.hpp"

namespace alga::detail {

/// Edges of which only a program is known. One row takes a pass over it, and all the rows in order
/// take a pass for each 512 of them.
class Opaque final : public Layer {
public:
    explicit Opaque(std::shared_ptr<const Program> program)
        : Layer(program->inputs), program_(std::move(program)) {}

    [[nodiscard]] std::size_t size() const override { return program_->wires(); }
    [[nodiscard]] bool has_edge(Id from, Id to, Sweeps* sweeps) const override;
    void add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* sweeps) const override;
    [[nodiscard]] std::size_t work_of_sums() const override { return size() * vertex_count(); }
    [[nodiscard]] bool looks_symmetric() const override { return false; }
    [[nodiscard]] bool looks_like(const Layer& other) const override { return &other == this; }
    [[nodiscard]] LayerPtr renamed(std::span<const Id> images, Id count) const override;
    [[nodiscard]] LayerPtr transposed() const override;
    [[nodiscard]] Id express(Program& program, const Listed& removed) const override;

private:
    [[nodiscard]] Sums add_up(Direction direction, Values x) const override;
    [[nodiscard]] const Circuit& circuit(Direction direction) const;
    [[nodiscard]] WordSpan swept(Id v, Direction direction, Sweeps& sweeps) const;

    std::shared_ptr<const Program> program_;
    std::array<Lazy<Circuit>, 2> circuits_;
};

/// Whether one of the layers is opaque.
[[nodiscard]] inline bool has_opaque(const Layers& layers) {
    return std::ranges::any_of(layers, [](const LayerPtr& layer) {
        return dynamic_cast<const Opaque*>(layer.get()) != nullptr;
    });
}

/// A graph's program with the operands of each connect swapped.
[[nodiscard]] Program transposed_program(const Program& program);

}  // namespace alga::detail
