#include "structure/layers/opaque.hpp"
#include "structure/recipe.hpp"

#include <alga/graph/transform.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// Vertex `kept[i]` becomes vertex `images.ranks[i]` of `images.labels`, and the others go.
Dag substituted(const Dag& dag, std::span<const Id> kept, const Numbered& images) {
    if (kept.empty()) return {};
    if (kept.size() == dag.vertex_count() && images.are_distinct() &&
        std::ranges::is_sorted(images.ranks)) {
        return dag.relabelled(images.labels);
    }
    Buffer<Id> image_of(dag.vertex_count(), none);
    for (std::size_t i = 0; i < kept.size(); ++i) image_of[kept[i]] = images.ranks[i];
    const auto count = static_cast<Id>(images.labels.size());
    const auto program = [&] {
        Program result(count);
        result.outputs = result.append(dag.program(), image_of);
        return result;
    };
    Dag result = transformed(dag, images.labels, program,
                             [&] { return dag.structure().renamed(image_of, count); });

    // Keeping a few vertices of a large graph can leave a program that is mostly redundant
    // overlays. It is then dropped, and a small one is made from the structure when it is needed.
    const auto is_bloated = [&](std::size_t needed) { return result.size() > 256 + 32 * needed; };
    if (8 * kept.size() < dag.vertex_count() && is_bloated(count) &&
        is_bloated(result.structure().size())) {
        return {images.labels, result.structure()};
    }
    return result;
}

}  // namespace

Dag keep_only(const Dag& dag, std::span<const Id> kept) {
    if (kept.size() == dag.vertex_count()) return dag;
    return substituted(dag, kept, {dag.label_array().select(kept), first_ids(kept.size())});
}

Dag rename(const Dag& dag, std::span<const Id> kept, const LabelArray& images) {
    return substituted(dag, kept, ranked(images));
}

Dag transpose(const Dag& dag) {
    return transformed(
        dag, dag.label_array(), [&] { return transposed_program(dag.program()); },
        [&] { return dag.structure().transposed(); });
}

}  // namespace alga::detail
