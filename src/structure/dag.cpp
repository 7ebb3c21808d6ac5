#include "detail/parallel.hpp"
#include "structure/express.hpp"
#include "structure/recipe.hpp"
#include "structure/recognise/recognise.hpp"

#include <utility>

namespace alga::detail {

struct Dag::Descriptions {
    Recipe recipe;
    Lazy<std::shared_ptr<const Program>> program;
    Lazy<Structure> structure;
    Source source = Source::both;
};

namespace {

std::shared_ptr<const Program> kept(Program program) {
    if (program.steps.size() < program.steps.capacity() / 4) program.steps.shrink_to_fit();
    return std::make_shared<Program>(std::move(program));
}

}  // namespace

Dag::Dag() : Dag({}, Structure()) {}

Dag::Dag(LabelArray labels, Recipe recipe)
    : labels_(std::move(labels)), descriptions_(std::make_shared<Descriptions>()) {
    descriptions_->recipe = std::move(recipe);
    if (!descriptions_->recipe.structure) descriptions_->source = Source::program;
}

Dag::Dag(LabelArray labels, Program program)
    : Dag(std::move(labels), Recipe{.size = program.wires()}) {
    descriptions_->program.offer(kept(std::move(program)));
}

Dag::Dag(LabelArray labels, Program program, const Structure& structure)
    : Dag(std::move(labels), std::move(program)) {
    descriptions_->source = Source::both;
    descriptions_->structure.offer(structure);
}

Dag::Dag(LabelArray labels, const Structure& structure)
    : Dag(std::move(labels),
          Recipe{.size = 2 * structure.size(), .avoids_program = may_express_badly(structure)}) {
    descriptions_->source = Source::structure;
    descriptions_->structure.offer(structure);
}

const Program& Dag::program() const {
    const Descriptions& own = *descriptions_;
    return *own.program.get(
        [&] { return kept(own.recipe.program ? own.recipe.program() : express(structure())); });
}

const Structure& Dag::structure() const {
    const Descriptions& own = *descriptions_;
    return own.structure.get([&] {
        if (own.recipe.structure) return own.recipe.structure();
        static_cast<void>(program());
        return recognise(*own.program.peek());
    });
}

Dag::Source Dag::source() const { return descriptions_->source; }
std::size_t Dag::size() const { return descriptions_->recipe.size; }
bool Dag::avoids_program() const { return descriptions_->recipe.avoids_program; }

Dag Dag::relabelled(LabelArray labels) const {
    // A recipe holds other graphs, and a chain of those would be as long as the history.
    if (descriptions_->recipe.program) {
        return transformed(
            *this, std::move(labels), [&] { return program(); }, [&] { return structure(); });
    }
    Dag result = *this;
    result.labels_ = std::move(labels);
    return result;
}

Dag transformed(const Dag& source, LabelArray labels, const std::function<Program()>& program,
                const std::function<std::optional<Structure>()>& structure) {
    if (source.source() == Dag::Source::program) return {std::move(labels), program()};
    std::optional<Structure> known;
    Program made;
    if (source.avoids_program()) {
        known = structure();
        if (known) return {std::move(labels), *known};
        made = program();
    } else {
        static_cast<void>(source.structure());
        in_turns(std::min(2U, threads_for(source.program().wires())), 2,
                 [&](unsigned /*thread*/, std::size_t job) {
                     if (job == 0) made = program();
                     if (job == 1) known = structure();
                 });
    }
    return known ? Dag(std::move(labels), std::move(made), *known)
                 : Dag(std::move(labels), std::move(made));
}

}  // namespace alga::detail
