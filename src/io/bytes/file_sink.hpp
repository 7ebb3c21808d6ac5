#pragma once

#include "io/bytes/output.hpp"

#include <memory>
#include <string>

namespace alga::detail {

/// Replaces a regular file on commit, keeping its owner, its permissions and any symbolic link to
/// it. Standard output ("-"), other open descriptors, pipes and devices are written as they are.
[[nodiscard]] std::unique_ptr<ByteSink> open_file_sink(const std::string& path,
                                                       const std::string& name);

/// Whether writing to one would spoil what was written to the other.
[[nodiscard]] bool is_same_target(const std::string& a, const std::string& b);

}  // namespace alga::detail
