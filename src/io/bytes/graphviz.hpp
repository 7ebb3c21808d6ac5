#pragma once

#include "io/bytes/message.hpp"
#include "io/bytes/output.hpp"

#include <string_view>

namespace alga::detail {

/// Runs the `dot` on the PATH over DOT text, with a layout such as "neato" and a format such as
/// "svg". Nothing reaches `out` unless it succeeds.
void run_graphviz(std::string_view text, std::string_view layout, std::string_view format,
                  const Place& place, Output& out);

}  // namespace alga::detail
