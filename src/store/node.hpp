#pragma once

#include <alga/detail/buffer.hpp>

#include <cstdint>

namespace alga::detail {

/// The contents of a node, which never change while it lives. An overlay or connect holds its two
/// operands, and a vertex holds the index of its label table and its slot there. The top bit of the
/// first word marks a connect, and that of the second a vertex.
class NodeKey {
public:
    NodeKey() = default;

    [[nodiscard]] static NodeKey inner(Id left, Id right, bool connect) {
        return {left | (connect ? flag : 0), right};
    }
    [[nodiscard]] static NodeKey vertex(Id table, Id slot) { return {table, slot | flag}; }

    [[nodiscard]] bool is_vertex() const { return (second_ & flag) != 0; }
    [[nodiscard]] bool is_connect() const { return (first_ & flag) != 0; }

    [[nodiscard]] Id left() const { return first_ & ~flag; }
    [[nodiscard]] Id right() const { return second_; }
    [[nodiscard]] Id table() const { return first_; }
    [[nodiscard]] Id slot() const { return second_ & ~flag; }

    [[nodiscard]] std::uint32_t tag() const {
        const std::uint64_t mixed = ((std::uint64_t{first_} << 32) | second_) * 0x9e3779b97f4a7c15;
        return static_cast<std::uint32_t>(((mixed ^ (mixed >> 32)) * 0xd6e8feb86659fd93) >> 32);
    }

    friend bool operator==(NodeKey, NodeKey) = default;

private:
    static constexpr Id flag = Id{1} << 31;
    NodeKey(Id first, Id second) : first_(first), second_(second) {}

    Id first_;
    Id second_;
};

struct Node {
    NodeKey key;

    /// The number of parents and other holders. In a node being freed, the next such node.
    Id references;
};

/// Finds a node by its id. Without the store's lock, a caller may read only the keys of the nodes
/// below one to which it holds a reference.
class NodeArray {
public:
    static constexpr unsigned chunk_bits = 19;

    explicit NodeArray(std::byte* const* chunks) : chunks_(chunks) {}

    [[nodiscard]] Node& operator[](Id id) const {
        return reinterpret_cast<Node*>(chunks_[id >> chunk_bits])[id % (Id{1} << chunk_bits)];
    }

private:
    std::byte* const* chunks_;
};

/// What a pass without the lock needs of the store, as it was when the pass began.
struct StoreView {
    NodeArray nodes;
    std::size_t id_bound;  ///< A multiple of 64 above every id in use.
    std::size_t size;
};

}  // namespace alga::detail
