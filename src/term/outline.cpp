#include "term/term.hpp"

#include <unordered_map>

namespace alga::detail {

Outline outline(std::span<Term* const> roots, StopAt stop) {
    // Leaves and pairs are numbered apart until the leaves are all known.
    constexpr Id pair_flag = id_limit;
    Outline result;
    std::vector<Term*> pairs;
    Buffer<Step>& steps = result.program.steps;
    Buffer<Id>& numbers = result.program.outputs;  // Also the stack of finished operands.
    std::unordered_map<const Term*, Id> seen;
    const auto may_recur = [&](const Term& term) {
        return term.owners > 1 || (roots.size() > 1 && term.handles > 1);
    };

    struct Task {
        Term* term;
        bool has_operands;
    };
    std::vector<Task> tasks;
    for (Term* root : roots) {
        for (tasks.push_back({root, false}); !tasks.empty();) {
            const auto [term, has_operands] = tasks.back();
            tasks.pop_back();
            const bool is_shared = may_recur(*term);
            if (has_operands) {
                const Id right = numbers.back();
                numbers.pop_back();
                steps.emplace_back(numbers.back(), right, term->kind == Term::Kind::connect);
                numbers.back() = pair_flag | static_cast<Id>(pairs.size());
                pairs.push_back(term);
            } else if (const auto at = is_shared ? seen.find(term) : seen.end(); at != seen.end()) {
                numbers.push_back(at->second);
                continue;
            } else if (term->is_pair() && (stop == StopAt::leaves || term->node == empty_node)) {
                tasks.insert(tasks.end(),
                             {{term, true}, {term->right, false}, {term->left, false}});
                continue;
            } else {
                numbers.push_back(static_cast<Id>(result.terms.size()));
                result.terms.push_back(term);
            }
            if (result.terms.size() + pairs.size() >= id_limit) Program::throw_too_many_wires();
            if (is_shared) seen.emplace(term, numbers.back());
        }
    }

    const Id inputs = result.program.inputs = static_cast<Id>(result.terms.size());
    const auto wire = [&](Id number) {
        return number < pair_flag ? number : number - pair_flag + inputs;
    };
    for (Step& step : steps) step = Step(wire(step.left()), wire(step.right()), step.tagged());
    for (Id& output : numbers) output = wire(output);
    result.terms.insert(result.terms.end(), pairs.begin(), pairs.end());
    return result;
}

}  // namespace alga::detail
