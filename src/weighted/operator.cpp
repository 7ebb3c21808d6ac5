#include "weighted/cut_apart.hpp"

#include <alga/weighted/operator.hpp>

namespace alga {

void WeightedOperator::apply(std::span<const double> x, std::span<double> y) const {
    for (const std::size_t length : {x.size(), y.size()}) {
        if (length == size()) continue;
        throw InvalidArgument("the operator has " + std::to_string(size()) +
                              " rows and columns, but a vector has " + std::to_string(length) +
                              " values");
    }
    const std::less<const double*> is_before;
    if (is_before(x.data(), y.data() + y.size()) && is_before(y.data(), x.data() + x.size())) {
        throw InvalidArgument("the output overlaps the input; give it its own memory");
    }
    weights_->multiply(x, y, is_transposed_);
}

std::vector<double> WeightedOperator::apply(std::span<const double> x) const {
    std::vector<double> y(size());
    apply(x, y);
    return y;
}

std::vector<double> detail::weighted_pagerank(const Weights& w, PageRankOptions options,
                                              const Jumps* jumps) {
    const Weights walked = without_negative_weights(w, "PageRank");
    const WeightedOperator inflow(walked, true);
    return iterate_pagerank(
        finite_strengths(walked),
        [&](const std::vector<double>& shares) { return inflow.apply(shares); }, options, jumps);
}

}  // namespace alga
