#pragma once

#include "circuit/circuit.hpp"

#include <span>

// How the tuned construction builds the *light* rows, which are those with few zeroes.
//
// The shuffled columns are the leaves of one binary tree, cut at some level into blocks. A row is
// the *hole* of each of its zeroes, which is that zero's block without it, plus all the blocks that
// it does not touch. Those are found by halving from the root until a subtree has at most two
// touched blocks; "this subtree without these blocks" is a gate that many rows share. A block with
// several zeroes of one row has no hole to offer, and is covered by whole subtrees.
//
// A gate is made only if a row needs it.

namespace alga::detail {

/// Adds the sorted rows to `circuit`, with `columns[p]` as the wire at position p, and returns
/// their wires. Blocks have 2^block_bits columns.
[[nodiscard]] Buffer<Id> add_trie_rows(Circuit& circuit, std::span<const Id> columns,
                                       const Pattern& zeros, unsigned block_bits);

/// The number of levels above the blocks at which rows share the gates "this subtree without these
/// two blocks". It is chosen so that their table has O(z) entries.
[[nodiscard]] unsigned pair_levels(std::size_t blocks, std::size_t zero_count);

}  // namespace alga::detail
