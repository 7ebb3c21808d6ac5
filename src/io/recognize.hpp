#pragma once

#include "io/bytes/input.hpp"

#include <alga/io/format.hpp>

#include <cstdint>

// Which format a file is in. Neither function consumes input. The name of the file counts only
// where its content is so short or damaged that it would pass for an edge list.

namespace alga::detail {

/// `alga`, `dimacs_binary`, or `automatic` for text.
[[nodiscard]] Format recognize_binary(Input& bytes);

/// `dimacs`, `matrix_market` or `edge_list`. Throws for text that is plainly none of them.
[[nodiscard]] Format recognize_text(Input& text, std::uint64_t skip_lines);

}  // namespace alga::detail
