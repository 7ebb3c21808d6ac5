#include "solve/constraints.hpp"

namespace alga::detail {

Constraints::Constraints(Id n, const RankConstraints& given) {
    // A colouring has a class, if only an empty one, for each colour up to its highest.
    const std::uint64_t limit = std::min<std::uint64_t>(std::uint64_t{n} + (1 << 20), none / 2);
    const auto reject = [&](Id v, const std::string& fault) {
        throw InvalidArgument("vertex " + given.name_of(v) + fault);
    };
    const auto check = [&](Id v, std::uint64_t colour) {
        if (colour >= limit) {
            reject(v, " has a rule for colour " + std::to_string(colour) +
                          "; number the colours from 0, and below " + std::to_string(limit));
        }
        colours_named_ = std::max(colours_named_, static_cast<Id>(colour + 1));
    };
    auto pairs = given.forbidden;
    for (const auto& [v, colour] : pairs) check(v, colour);
    std::ranges::sort(pairs);
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    forbidden_ = Lists<Id>::group(pairs.empty() ? 0 : n, [&](auto put) {
        for (const auto& [v, colour] : pairs) put(v, static_cast<Id>(colour));
    });
    for (Id v = 0; v < forbidden_.size(); ++v) {
        Id lowest = 0;
        while (lowest < forbidden_[v].size() && forbidden_[v][lowest] == lowest) ++lowest;
        least_count_ = std::max(least_count_, lowest + 1);
    }

    if (!given.preset.empty()) preset_.assign(n, none);
    for (const auto& [v, colour] : given.preset) {
        check(v, colour);
        if (preset_[v] != none && preset_[v] != colour) {
            reject(v, " is preset to both colour " + std::to_string(preset_[v]) + " and colour " +
                          std::to_string(colour) + "; keep one");
        }
        preset_[v] = static_cast<Id>(colour);
        if (forbids(v, preset_[v])) {
            reject(v, " is preset to colour " + std::to_string(colour) +
                          ", which is also forbidden to it; drop one of the two rules");
        }
        least_count_ = std::max(least_count_, preset_[v] + 1);
    }
}

}  // namespace alga::detail
