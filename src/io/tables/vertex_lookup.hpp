#pragma once

#include <alga/detail/label_columns.hpp>

#include <string_view>

namespace alga::detail {

/// The rank of the vertex that a user's text names, or `none`. Among integers, 007 names 7.
[[nodiscard]] Id find_vertex(const LabelColumn& vertices, std::string_view text);

}  // namespace alga::detail
