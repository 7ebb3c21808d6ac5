#pragma once

#include <string>

namespace alga::detail {

/// The cores' worth of time that the process's control groups and those above them allow, rounded
/// up; the largest number if there is no limit. `root` is put before each path that is read.
[[nodiscard]] unsigned core_quota(const std::string& root);

}  // namespace alga::detail
