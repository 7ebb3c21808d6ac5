#pragma once

#include <alga/detail/hash.hpp>

#include <concepts>
#include <cstdint>
#include <memory>
#include <utility>

namespace alga::detail {

/// Keys are distinct within a set, and its order may be that of the keys or any other.
template <class E>
concept SetEntry = std::copyable<E> && requires(const E& entry) {
    { entry.key } -> std::convertible_to<std::uint64_t>;
    { entry.weight } -> std::convertible_to<std::int64_t>;
};

/// Says whether an entry comes before (< 0), among (0) or after (> 0) those that are looked for.
template <class F, class E>
concept Locator = std::is_invocable_r_v<int, const F&, const E&>;

/// An ordered set whose versions share all but O(log n) nodes: a treap with hashed priorities, so
/// that recursion is O(log n) deep.
template <SetEntry Entry>
class PersistentSet {
public:
    [[nodiscard]] const Entry* find(const Locator<Entry> auto& locate) const {
        for (const Node* node = root_.get(); node != nullptr;) {
            const int side = locate(node->entry);
            if (side == 0) return &node->entry;
            node = (side < 0 ? node->right : node->left).get();
        }
        return nullptr;
    }

    /// Adds an entry, in place of the one that `locate` finds if there is one.
    void put(const Entry& entry, const Locator<Entry> auto& locate) {
        root_ = replaced(root_, locate, &entry);
    }
    void erase(const Locator<Entry> auto& locate) { root_ = replaced(root_, locate, nullptr); }

    /// In order.
    void for_each(const Locator<Entry> auto& locate,
                  std::invocable<const Entry&> auto visit) const {
        visit_below(root_.get(), locate, visit);
    }

    /// The sum of the weights of the entries with smaller keys, in a set ordered by key.
    [[nodiscard]] std::int64_t weight_before(std::uint64_t key) const {
        std::int64_t sum = 0;
        for (const Node* node = root_.get(); node != nullptr;) {
            const bool is_before = node->entry.key < key;
            if (is_before) sum += node->total - total_of(node->right);
            node = (is_before ? node->right : node->left).get();
        }
        return sum;
    }
    [[nodiscard]] std::int64_t total_weight() const { return total_of(root_); }

private:
    struct Node;
    using Tree = std::shared_ptr<const Node>;
    struct Node {
        Entry entry;
        std::int64_t total;
        Tree left;
        Tree right;
    };

    static std::int64_t total_of(const Tree& tree) { return tree != nullptr ? tree->total : 0; }
    static bool outranks(const Entry& a, const Entry& b) {
        return scramble(a.key) > scramble(b.key);
    }

    static Tree make(Tree left, const Entry& entry, Tree right) {
        const std::int64_t total = total_of(left) + entry.weight + total_of(right);
        return std::make_shared<Node>(Node{entry, total, std::move(left), std::move(right)});
    }

    static Tree join(const Tree& low, const Tree& high) {
        if (low == nullptr || high == nullptr) return low == nullptr ? high : low;
        if (outranks(low->entry, high->entry)) {
            return make(low->left, low->entry, join(low->right, high));
        }
        return make(join(low, high->left), high->entry, high->right);
    }

    /// A new entry starts as a leaf, and rises past the entries that it outranks.
    static Tree replaced(const Tree& tree, const Locator<Entry> auto& locate, const Entry* entry) {
        if (tree == nullptr) return entry != nullptr ? make({}, *entry, {}) : nullptr;
        const auto& [own, total, left, right] = *tree;
        const int side = locate(own);
        if (side == 0) return entry != nullptr ? make(left, *entry, right) : join(left, right);
        Tree part = replaced(side < 0 ? right : left, locate, entry);
        if (part == nullptr || !outranks(part->entry, own)) {
            return side < 0 ? make(left, own, std::move(part)) : make(std::move(part), own, right);
        }
        return side < 0 ? make(make(left, own, part->left), part->entry, part->right)
                        : make(part->left, part->entry, make(part->right, own, right));
    }

    template <Locator<Entry> Locate, std::invocable<const Entry&> Visit>
    static void visit_below(const Node* node, const Locate& locate, Visit& visit) {
        if (node == nullptr) return;
        const int side = locate(node->entry);
        if (side >= 0) visit_below(node->left.get(), locate, visit);
        if (side == 0) visit(node->entry);
        if (side <= 0) visit_below(node->right.get(), locate, visit);
    }

    Tree root_;
};

/// Finds the keys from `first` to `last`, both included.
struct KeyRange {
    std::uint64_t first = 0;
    std::uint64_t last = UINT64_MAX;

    template <SetEntry Entry>
    int operator()(const Entry& entry) const {
        return entry.key < first ? -1 : entry.key > last ? 1 : 0;
    }
};

[[nodiscard]] inline KeyRange at_key(std::uint64_t key) { return {key, key}; }

}  // namespace alga::detail
