#pragma once

#include "io/bytes/message.hpp"

#include <alga/detail/cells.hpp>
#include <alga/detail/label_columns.hpp>
#include <alga/io/read_options.hpp>

#include <cstdint>

namespace alga::detail {

/// What a file lists, before it is a graph: ascending labels, and pairs of their ranks.
struct Listing {
    LabelColumn labels;
    Buffer<Cell> pairs;
    bool undirected = false;

    void add(Id from, Id to) {
        if (pairs.size() == pairs.capacity()) grow();
        pairs.push_back({from, to});
    }

    /// Makes the vertices first, first + 1, and so on.
    void number_vertices(std::int64_t first, Id count);

private:
    void grow();
};

/// A count that a file or a flag merely states, checked before anything is allocated for it.
[[nodiscard]] Id declared_vertices(std::uint64_t count, const Place& place,
                                   const ReadOptions& options);

/// The same from a word of the file, which may be no number or too large for any type.
[[nodiscard]] Id declared_vertices(std::string_view word, const Place& place,
                                   const ReadOptions& options);

/// A word of the file that should be `what`, a number from 0 on.
[[nodiscard]] std::uint64_t parse_count(std::string_view word, const Place& place,
                                        std::string_view what);

}  // namespace alga::detail
