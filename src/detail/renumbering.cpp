#include "detail/renumbering.hpp"

#include <utility>

namespace alga::detail {

Renumbering::Renumbering(Buffer<Id> images)
    : images_(std::move(images)), stretch_end_(images_.size()) {
    // A permutation cannot rise by one and then fall by one, so a stretch keeps its direction.
    for (auto i = static_cast<Id>(images_.size()); i-- > 0;) {
        const bool goes_on = i + 1 < images_.size() &&
                             (images_[i + 1] == images_[i] + 1 || images_[i + 1] + 1 == images_[i]);
        stretch_end_[i] = goes_on ? stretch_end_[i + 1] : i + 1;
    }
}

std::size_t Renumbering::apply(RunSpan set, Runs& result) const {
    const auto n = static_cast<Id>(images_.size());
    result.clear();
    const auto add_image = [&](Run run) {
        for (Id begin = run.begin, end = 0; begin < run.end; begin = end) {
            end = begin + 1 == run.end ? run.end : std::min(run.end, stretch_end_[begin]);
            const auto [low, high] = std::minmax(images_[begin], images_[end - 1]);
            result.push_back({low, high + 1});
        }
    };
    const bool by_gaps = size_of(set) > n / 2;
    if (by_gaps) {
        for_each_gap(set, n, add_image);
    } else {
        std::ranges::for_each(set, add_image);
    }
    const std::size_t steps = result.size();
    normalise(result);
    if (by_gaps) invert(result, n);
    return steps;
}

Buffer<Id> inverse(std::span<const Id> permutation) {
    Buffer<Id> result(permutation.size());
    for (Id i = 0; i < permutation.size(); ++i) result[permutation[i]] = i;
    return result;
}

}  // namespace alga::detail
