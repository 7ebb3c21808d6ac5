#include "detail/platform.hpp"

#include <fcntl.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <thread>
#include <vector>

namespace alga::detail {
namespace {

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

/// The folders of the process's groups for a controller, and of all above them, in both versions.
std::vector<std::string> control_groups(const std::string& root, const std::string& controller) {
    std::vector<std::string> folders;
    std::ifstream groups(root + "/proc/self/cgroup");
    for (std::string id, kinds, path; std::getline(groups, id, ':') &&
                                      std::getline(groups, kinds, ':') &&
                                      std::getline(groups, path);) {
        if (!kinds.empty() &&
            (',' + kinds + ',').find(',' + controller + ',') == std::string::npos) {
            continue;
        }
        const std::string mount = root + "/sys/fs/cgroup" + (kinds.empty() ? "" : '/' + controller);
        for (;; path.resize(path.rfind('/'))) {
            folders.push_back(mount + path);
            if (!path.starts_with('/')) break;
        }
    }
    return folders;
}

/// Version 2 has both numbers in one file, and version 1 a file for each.
unsigned quota_of_group(const std::string& folder) {
    long long quota = 0;
    long long period = 0;
    if (!(std::ifstream(folder + "/cpu.max") >> quota >> period)) {
        std::ifstream(folder + "/cpu.cfs_quota_us") >> quota;
        std::ifstream(folder + "/cpu.cfs_period_us") >> period;
    }
    if (quota <= 0 || period <= 0) return UINT_MAX;
    return static_cast<unsigned>(std::min<long long>((quota - 1) / period + 1, UINT_MAX));
}

}  // namespace

unsigned allowed_cores() {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

unsigned core_quota(const std::string& root) {
    unsigned least = UINT_MAX;
    for (const std::string& folder : control_groups(root, "cpu")) {
        least = std::min(least, quota_of_group(folder));
    }
    return least;
}

// The cache of files can be given back, but shared memory cannot.
std::uint64_t room_in_control_groups(const std::string& root) {
    std::uint64_t room = UINT64_MAX;
    for (const std::string& folder : control_groups(root, "memory")) {
        const auto used = [&](std::string_view key) {
            return read_number(folder + "/memory.stat", key).value_or(0);
        };
        if (const auto limit = read_number(folder + "/memory.max")) {
            room = std::min(room, left_of(*limit, used("anon") + used("shmem")));
        }
        if (const auto limit = read_number(folder + "/memory.limit_in_bytes")) {
            const auto above = read_number(folder + "/memory.stat", "hierarchical_memory_limit");
            room = std::min(room, left_of(std::min(*limit, above.value_or(UINT64_MAX)),
                                          used("total_rss") + used("total_shmem")));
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
    return std::min(room, room_in_control_groups(""));
}

void ask_for_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef MADV_HUGEPAGE
    madvise(block, bytes, MADV_HUGEPAGE);
#endif
}

bool populate_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef MADV_POPULATE_WRITE
    return madvise(block, bytes, MADV_POPULATE_WRITE) == 0;
#else
    return false;
#endif
}

int open_nameless_file([[maybe_unused]] const std::string& folder) {
#ifdef O_TMPFILE
    if (::access("/proc/self/fd", X_OK) == 0) {
        return ::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    }
#endif
    return -1;
}

bool give_name(int nameless_file, const char* path) {
    const std::string handle = "/proc/self/fd/" + std::to_string(nameless_file);
    return ::linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

std::optional<OpenDescriptor> descriptor_at(const std::string& path) {
    const auto matches = [&](const char* pattern, auto*... numbers) {
        int length = 0;
        return std::sscanf(path.c_str(), pattern, numbers..., &length) == sizeof...(numbers) &&
               static_cast<std::size_t>(length) == path.size();
    };
    int process = 0;
    int number = 0;
    if (matches("/dev/fd/%9d%n", &number)) return OpenDescriptor{number, true};
    if (!matches("/proc/%9d/fd/%9d%n", &process, &number) &&
        !matches("/proc/%9d/task/%*d/fd/%9d%n", &process, &number)) {
        return std::nullopt;
    }
    std::error_code error;
    return OpenDescriptor{
        number, std::filesystem::read_symlink("/proc/self", error) == std::to_string(process)};
}

}  // namespace alga::detail
