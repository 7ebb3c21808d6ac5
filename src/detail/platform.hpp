#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

// All that asks more of the system than POSIX. Elsewhere than on Linux, each has a plain answer.
// `root` is put before each path that is read, so that a test can lay out its own.

namespace alga::detail {

/// The cores that the calling thread may run on.
[[nodiscard]] unsigned allowed_cores();

/// The cores' worth of time that the process's control groups and those above them allow, rounded
/// up; the largest number if there is no limit.
[[nodiscard]] unsigned core_quota(const std::string& root);

/// The least room under the memory limits of those groups.
[[nodiscard]] std::uint64_t room_in_control_groups(const std::string& root);

/// The bytes that the process can still take, within all its limits.
[[nodiscard]] std::uint64_t available_memory();

void ask_for_huge_pages(void* block, std::size_t bytes) noexcept;

/// Faults in pages for writing, and changes no byte. False if that cannot be done.
bool populate_pages(void* block, std::size_t bytes) noexcept;

/// A descriptor for writing a file in `folder` that has no name yet, or -1.
[[nodiscard]] int open_nameless_file(const std::string& folder);
[[nodiscard]] bool give_name(int nameless_file, const char* path);

/// What a path such as /dev/fd/1 or /proc/7/fd/1 names. Its folder has no symbolic link.
struct OpenDescriptor {
    int number;
    bool is_ours;
};
[[nodiscard]] std::optional<OpenDescriptor> descriptor_at(const std::string& path);

}  // namespace alga::detail
