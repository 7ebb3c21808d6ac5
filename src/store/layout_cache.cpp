#include "store/layout_cache.hpp"

#include <utility>

namespace alga::detail {
namespace {

/// In nodes, with a charge for the entry itself.
std::size_t weight_of(const Layout& layout) { return layout.program.wires() + 64; }

}  // namespace

std::shared_ptr<const Layout> LayoutCache::find(Id root) {
    const auto found = by_root_.find(root);
    if (found == by_root_.end()) return nullptr;
    recent_.splice(recent_.begin(), recent_, found->second);
    return found->second->layout;
}

void LayoutCache::insert(Id root, std::shared_ptr<const Layout> layout) {
    if (const auto known = find(root); known != nullptr && known->serves(layout->order)) return;
    std::list<Entry> entry{{root, std::move(layout)}};
    erase(root);
    by_root_.emplace(root, entry.begin());
    weight_ += weight_of(*entry.front().layout);
    recent_.splice(recent_.begin(), entry);
}

void LayoutCache::erase(Id root) noexcept {
    const auto found = by_root_.find(root);
    if (found == by_root_.end()) return;
    weight_ -= weight_of(*found->second->layout);
    recent_.erase(found->second);
    by_root_.erase(found);
}

}  // namespace alga::detail
