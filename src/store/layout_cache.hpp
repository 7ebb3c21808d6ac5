#pragma once

#include <alga/detail/dag.hpp>

#include <list>
#include <memory>
#include <unordered_map>

namespace alga::detail {

/// The layouts used last, by root node. The store's lock guards it.
///
/// Versions of a graph share nodes but not layouts, so one layout per version would undo the
/// sharing. The cache is held to a few times the number of nodes alive.
class LayoutCache {
public:
    [[nodiscard]] std::shared_ptr<const Layout> find(Id root);
    void insert(Id root, std::shared_ptr<const Layout> layout);
    void erase(Id root) noexcept;

    void trim(std::size_t live_nodes) noexcept {
        while (weight_ > 3 * live_nodes + allowance) erase(recent_.back().root);
    }

private:
    struct Entry {
        Id root;
        std::shared_ptr<const Layout> layout;
    };
    static constexpr std::size_t allowance = 1 << 14;

    std::list<Entry> recent_;
    std::unordered_map<Id, std::list<Entry>::iterator> by_root_;
    std::size_t weight_ = 0;
};

}  // namespace alga::detail
