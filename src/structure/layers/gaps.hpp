#pragma once

#include "structure/structure.hpp"

namespace alga::detail {

/// The pairs of distinct members of a set that some other layers do not join. This is how a
/// complemented graph takes part in an overlay.
class Gaps final : public Layer {
public:
    /// How deep such layers may lie within each other.
    static constexpr unsigned most_depth = 4;

    /// The members ascend.
    Gaps(Id n, Buffer<Id> members, Layers layers);

    [[nodiscard]] std::span<const Id> members() const { return members_; }
    [[nodiscard]] const Layers& layers() const { return inner_.layers(); }
    [[nodiscard]] unsigned depth() const { return depth_; }

    [[nodiscard]] std::size_t size() const override { return inner_.size(); }
    [[nodiscard]] bool has_edge(Id from, Id to, Sweeps* sweeps) const override {
        return is_member(from) && is_member(to) && inner_.has_edge(from, to, sweeps);
    }
    void row(Id v, Direction direction, Runs& result, Sweeps* sweeps) const override;
    void add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* sweeps) const override;
    [[nodiscard]] std::size_t work_of_sums() const override;
    [[nodiscard]] bool split(Kinds& kinds) const override;
    [[nodiscard]] bool looks_symmetric() const override { return look_symmetric(layers()); }
    [[nodiscard]] bool looks_like(const Layer& other) const override;
    [[nodiscard]] LayerPtr renamed(std::span<const Id> images, Id count) const override;
    [[nodiscard]] LayerPtr transposed() const override;
    [[nodiscard]] Id express(Program& program, const Listed& removed) const override;

private:
    [[nodiscard]] Sums add_up(Direction direction, Values x) const override;
    [[nodiscard]] bool is_member(Id v) const { return has_bit(bits_.data(), v); }

    Buffer<Id> members_;
    Buffer<Word> bits_;  ///< The members again, and below as runs.
    Runs runs_;
    Structure inner_;  ///< The layers, complemented on all the vertices.
    unsigned depth_ = 1;
};

}  // namespace alga::detail
