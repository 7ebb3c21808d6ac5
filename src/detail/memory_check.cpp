#include <alga/detail/memory_check.hpp>
#include <alga/error.hpp>

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <optional>
#include <string>

namespace alga::detail {
namespace {

constexpr std::uint64_t mebibyte = 1 << 20;

/// The number that follows the word `key` in a file, or the file's first word if there is no key.
std::optional<std::uint64_t> read_number(const std::string& path, std::string_view key = {}) {
    std::ifstream in(path);
    for (std::string word; !key.empty() && in >> word && word != key;) {
    }
    std::uint64_t number = 0;
    if (in >> number) return number;
    return std::nullopt;
}

std::uint64_t left_of(std::uint64_t limit, std::uint64_t used) {
    return limit - std::min(limit, used);
}

/// The least room under the limit of this process's control group and of those above it.
std::uint64_t room_in_control_groups() {
    std::uint64_t room = UINT64_MAX;
    const auto consider = [&](const std::string& folder, const char* limit_file, const char* key) {
        if (const auto limit = read_number(folder + limit_file)) {
            const auto used = read_number(folder + "/memory.stat", key).value_or(0);
            room = std::min(room, left_of(*limit, used));
        }
    };
    consider("/sys/fs/cgroup/memory", "/memory.limit_in_bytes", "total_rss");
    std::ifstream groups("/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        if (!line.starts_with("0::/")) continue;
        for (std::string group = line.substr(3);; group.erase(group.rfind('/'))) {
            consider("/sys/fs/cgroup" + group, "/memory.max", "anon");
            if (group.empty()) break;
        }
    }
    return room;
}

std::uint64_t available_memory() {
    const auto page = static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    std::uint64_t room = page * static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES));
    if (const auto kib = read_number("/proc/meminfo", "MemAvailable:")) room = *kib * 1024;
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        const std::uint64_t mapped = page * read_number("/proc/self/statm").value_or(0);
        room = std::min(room, left_of(limit.rlim_cur, mapped));
    }
    return std::min(room, room_in_control_groups());
}

}  // namespace

void require_memory(std::uint64_t count, std::uint64_t bytes_each, std::string_view what,
                    std::string_view unit) {
    if (count <= 16 * mebibyte / bytes_each) return;
    const std::uint64_t room = available_memory();
    if (count <= room / bytes_each) return;
    const std::uint64_t needed =
        count / mebibyte * bytes_each + count % mebibyte * bytes_each / mebibyte;
    throw TooLarge(std::string(what) + " " + std::to_string(count) + " " + std::string(unit) +
                   " needs " + std::to_string(needed) + " MiB of memory, and " +
                   std::to_string(room / mebibyte) + " MiB are available");
}

}  // namespace alga::detail
