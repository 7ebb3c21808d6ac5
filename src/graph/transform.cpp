#include "detail/parallel.hpp"
#include "index/shape.hpp"

#include <alga/graph/transform.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// Vertex `kept[i]` becomes vertex `images.ranks[i]` of `images.labels`, and the others go.
Dag substituted(const Dag& dag, std::span<const Id> kept, const Numbered& images) {
    if (kept.empty()) return {};
    const bool is_injective = images.are_distinct();
    if (is_injective && kept.size() == dag.vertex_count() && std::ranges::is_sorted(images.ranks)) {
        return dag.relabelled(images.labels);
    }
    Buffer<Id> image_of(dag.vertex_count(), none);
    for (std::size_t i = 0; i < kept.size(); ++i) image_of[kept[i]] = images.ranks[i];

    const Known& old = dag.known();
    Known known{.regular = old.regular && is_injective, .symmetric = old.symmetric};
    Program program(images.labels.size());
    const auto make_program = [&] { program.outputs = program.append(dag.program(), image_of); };
    const auto make_known = [&] {
        if (old.listed != nullptr) {
            known.listed =
                std::make_shared<ListedRows>(old.listed->renamed(image_of, program.inputs));
        }
        if (old.interval_order == nullptr || !is_injective) return;
        const auto order = std::make_shared<Buffer<Id>>();
        for (const Id v : *old.interval_order) {
            if (image_of[v] != none) order->push_back(image_of[v]);
        }
        known.interval_order = order;
    };
    in_turns(
        std::min(2U, threads_for(dag.program().wires())), 2,
        [&](unsigned /*thread*/, std::size_t job) { job == 0 ? make_program() : make_known(); });
    return {images.labels, std::move(program), std::move(known)};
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
    const Program& old = dag.program();
    Program program(old.inputs);
    program.outputs = old.outputs;
    program.steps.resize(old.steps.size());
    in_ranges(old.steps.size(), old.steps.size(), [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) {
            const Step s = old.steps[i];
            program.steps[i] = is_connect(s) ? Step(s.right(), s.left(), connect_tag) : s;
        }
    });
    Known known = dag.known();
    if (known.listed != nullptr && !known.symmetric) {
        known.listed = std::make_shared<ListedRows>(known.listed->transposed());
    }
    return {dag.label_array(), std::move(program), std::move(known)};
}

}  // namespace alga::detail
