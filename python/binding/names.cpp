#include "module.hpp"

// The choices that Python spells as strings.

namespace alga::python {

Construction construction_named(const std::string& name) {
    if (name == "tuned") return Construction::tuned;
    if (name == "randomized") return Construction::randomized;
    if (name == "deterministic") return Construction::deterministic;
    if (name == "ordered") return Construction::ordered;
    throw InvalidArgument("the construction is tuned, randomized, deterministic or ordered, not " +
                          name);
}

Combine combine_named(const std::string& name) {
    if (name == "sum") return Sum{};
    if (name == "min") return Min{};
    if (name == "max") return Max{};
    throw InvalidArgument("weights are combined by sum, min or max, not " + name);
}

std::optional<Combine> rule_named(const std::optional<std::string>& name) {
    return name ? std::optional(combine_named(*name)) : std::nullopt;
}

Weighting weighting_named(const std::string& name) {
    if (name == "count") return Weighting::count;
    if (name == "newman") return Weighting::newman;
    if (name == "cosine") return Weighting::cosine;
    if (name == "jaccard") return Weighting::jaccard;
    throw InvalidArgument("the weighting is count, newman, cosine or jaccard, not " + name);
}

}  // namespace alga::python
