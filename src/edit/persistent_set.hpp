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
    template <Locator<Entry> Locate>
    [[nodiscard]] const Entry* find(const Locate& locate) const {
        for (const Node* node = root_.get(); node != nullptr;) {
            const int side = locate(node->entry);
            if (side == 0) return &node->entry;
            node = (side < 0 ? node->right : node->left).get();
        }
        return nullptr;
    }

    /// Adds an entry where `locate` finds none.
    template <Locator<Entry> Locate>
    void insert(const Entry& entry, const Locate& locate) {
        root_ = with(root_, entry, locate);
    }

    /// Removes the one entry that `locate` finds.
    template <Locator<Entry> Locate>
    void erase(const Locate& locate) {
        root_ = without(root_, locate);
    }

    /// In order.
    template <Locator<Entry> Locate, std::invocable<const Entry&> Visit>
    void for_each(const Locate& locate, Visit visit) const {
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

    template <Locator<Entry> Locate>
    static std::pair<Tree, Tree> split(const Tree& tree, const Locate& locate) {
        if (tree == nullptr) return {};
        if (locate(tree->entry) < 0) {
            auto [low, high] = split(tree->right, locate);
            return {make(tree->left, tree->entry, std::move(low)), std::move(high)};
        }
        auto [low, high] = split(tree->left, locate);
        return {std::move(low), make(std::move(high), tree->entry, tree->right)};
    }

    static Tree join(const Tree& low, const Tree& high) {
        if (low == nullptr || high == nullptr) return low == nullptr ? high : low;
        if (outranks(low->entry, high->entry)) {
            return make(low->left, low->entry, join(low->right, high));
        }
        return make(join(low, high->left), high->entry, high->right);
    }

    template <Locator<Entry> Locate>
    static Tree with(const Tree& tree, const Entry& entry, const Locate& locate) {
        if (tree == nullptr || outranks(entry, tree->entry)) {
            auto [low, high] = split(tree, locate);
            return make(std::move(low), entry, std::move(high));
        }
        if (locate(tree->entry) < 0) {
            return make(tree->left, tree->entry, with(tree->right, entry, locate));
        }
        return make(with(tree->left, entry, locate), tree->entry, tree->right);
    }

    template <Locator<Entry> Locate>
    static Tree without(const Tree& tree, const Locate& locate) {
        const int side = locate(tree->entry);
        if (side == 0) return join(tree->left, tree->right);
        if (side < 0) return make(tree->left, tree->entry, without(tree->right, locate));
        return make(without(tree->left, locate), tree->entry, tree->right);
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
