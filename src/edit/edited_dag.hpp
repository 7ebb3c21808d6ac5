#pragma once

#include <alga/detail/version.hpp>

namespace alga::detail {

/// An expression for a Version that has an origin. Its size follows the graph and the origin, not
/// the number of edits that led there. O(s), and at worst the cost of an index.
[[nodiscard]] Dag edited_dag(const Version& version);

}  // namespace alga::detail
