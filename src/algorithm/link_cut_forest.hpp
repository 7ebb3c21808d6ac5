#pragma once

#include <alga/detail/buffer.hpp>

#include <array>

namespace alga::detail {

/// Rooted trees under linking and cutting, in O(log n) amortised time each (Sleator and Tarjan).
/// A path is a splay tree with the end nearer the root on its left.
class LinkCutForest {
public:
    explicit LinkCutForest(Id size) : nodes_(size, Node{none, {none, none}}) {}

    [[nodiscard]] Id find_root(Id x) {
        for (Id below = none, at = x; at != none; below = at, at = nodes_[at].parent) {
            splay(at);
            nodes_[at].child[1] = below;
        }
        splay(x);
        while (nodes_[x].child[0] != none) x = nodes_[x].child[0];
        splay(x);
        return x;
    }

    // In both of these, `root` must be what the latest call of find_root(x) returned.

    void link_root(Id root, Id parent) { nodes_[root].parent = parent; }

    /// Cuts off the child of `root` that leads to x.
    void cut_below_root(Id root) {
        nodes_[nodes_[root].child[1]].parent = none;
        nodes_[root].child[1] = none;
    }

private:
    struct Node {
        Id parent;  ///< In the splay tree. For its top node, the parent of the whole path.
        std::array<Id, 2> child;
    };

    [[nodiscard]] bool is_top(Id x) const {
        const Id parent = nodes_[x].parent;
        return parent == none || (nodes_[parent].child[0] != x && nodes_[parent].child[1] != x);
    }
    [[nodiscard]] int side(Id x) const { return nodes_[nodes_[x].parent].child[1] == x ? 1 : 0; }

    void rotate(Id x) {
        const Id parent = nodes_[x].parent;
        const int own_side = side(x);
        const Id inner = nodes_[x].child[1 - own_side];
        if (!is_top(parent)) nodes_[nodes_[parent].parent].child[side(parent)] = x;
        nodes_[x].parent = nodes_[parent].parent;
        nodes_[x].child[1 - own_side] = parent;
        nodes_[parent].parent = x;
        nodes_[parent].child[own_side] = inner;
        if (inner != none) nodes_[inner].parent = parent;
    }

    void splay(Id x) {
        while (!is_top(x)) {
            const Id parent = nodes_[x].parent;
            if (!is_top(parent)) rotate(side(x) == side(parent) ? parent : x);
            rotate(x);
        }
    }

    Buffer<Node> nodes_;
};

}  // namespace alga::detail
