#pragma once

#include "io/bytes/output.hpp"

#include <memory>
#include <string>

namespace alga::detail {

/// Replaces a regular file on commit, keeping its permissions and any symbolic link to it.
/// Standard output ("-"), pipes and devices cannot be replaced, and are written as they are.
[[nodiscard]] std::unique_ptr<ByteSink> open_file_sink(const std::string& path,
                                                       const std::string& name);

}  // namespace alga::detail
