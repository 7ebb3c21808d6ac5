#include "io/pair_rows.hpp"

#include "query/rows.hpp"

#include <algorithm>

namespace alga::detail {

RowSource rows_of(const Dag& dag, bool anti_edges) {
    return [reader = std::make_shared<RowReader>(dag), anti_edges](Id from) {
        return anti_edges ? reader->missing_ranks(from) : reader->ranks(from);
    };
}

RowSource rows_of(std::span<const std::pair<Id, Id>> ascending_edges) {
    return [rest = ascending_edges, runs = Runs()](Id from) mutable {
        runs.clear();
        for (; !rest.empty() && rest.front().first == from; rest = rest.subspan(1)) {
            runs.push_back({rest.front().second, rest.front().second + 1});
        }
        return RunSpan(runs);
    };
}

RunSpan PairRows::row(Id from) {
    const Id low = part_ == Part::upper_triangle ? from : 0;
    const Id high = part_ == Part::lower_triangle ? from + 1 : size_;
    runs_.clear();
    for (const Run run : source_(from)) {
        const Run clipped{std::max(run.begin, low), std::min(run.end, high)};
        if (clipped.begin < clipped.end) runs_.push_back(clipped);
    }
    return runs_;
}

}  // namespace alga::detail
