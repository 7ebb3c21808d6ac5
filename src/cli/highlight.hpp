#pragma once

#include "cli/request.hpp"

namespace alga::cli {

/// Finds what `request.highlight` asks for, and gives the attributes that show it.
[[nodiscard]] detail::RankStyle highlight(const Request& request, const detail::Dag& dag);

}  // namespace alga::cli
