#include "query/row_index.hpp"

#include <array>
#include <atomic>
#include <mutex>

namespace alga::detail {
namespace {

struct CachedIndex {
    std::mutex building;
    std::atomic<bool> is_built = false;
    std::atomic<unsigned> passes = 0;
    std::unique_ptr<const RowIndex> index;
};
using IndexCache = std::array<CachedIndex, 2>;

CachedIndex& cached(const Dag& dag, Direction direction) {
    const Layout& layout = dag.layout();
    const std::lock_guard lock(layout.derived_mutex);
    if (layout.derived == nullptr) layout.derived = std::make_shared<IndexCache>();
    return (*static_cast<IndexCache*>(layout.derived.get()))[static_cast<std::size_t>(direction)];
}

}  // namespace

const RowIndex* index_of(const Dag& dag, Direction direction) {
    CachedIndex& entry = cached(dag, direction);
    if (entry.is_built) return entry.index.get();
    const std::lock_guard lock(entry.building);
    if (entry.is_built) return entry.index.get();
    if (direction == Direction::successors) {
        entry.index = make_successor_index(dag.program());
    } else if (const RowIndex* successors = index_of(dag, Direction::successors)) {
        entry.index = make_predecessor_index(dag.program(), *successors);
    }
    entry.is_built = true;
    return entry.index.get();
}

const RowIndex* index_if_worthwhile(const Dag& dag, Direction direction) {
    constexpr unsigned passes_per_index = 12;
    CachedIndex& entry = cached(dag, direction);
    if (entry.is_built) return entry.index.get();
    return entry.passes++ < passes_per_index ? nullptr : index_of(dag, direction);
}

void build_index(const Dag& dag, Direction direction) {
    static_cast<void>(index_of(dag, direction));
}

}  // namespace alga::detail
