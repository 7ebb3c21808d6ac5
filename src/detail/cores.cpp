#include <alga/threads.hpp>

#ifdef __linux__
#include <sched.h>
#endif

#include "detail/cores.hpp"

#include <algorithm>
#include <atomic>
#include <charconv>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <thread>

namespace alga::detail {
namespace {

std::atomic<unsigned> chosen_threads = 0;

unsigned threads_in_environment() {
    const char* const text = std::getenv("ALGA_THREADS");
    unsigned count = 0;
    if (text != nullptr) std::from_chars(text, text + std::strlen(text), count);
    return count;
}

unsigned allowed_cores() {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return std::max(1U, std::thread::hardware_concurrency());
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

unsigned core_quota(const std::string& root) {
    unsigned least = UINT_MAX;
    std::ifstream groups(root + "/proc/self/cgroup");
    for (std::string id, kinds, path; std::getline(groups, id, ':') &&
                                      std::getline(groups, kinds, ':') &&
                                      std::getline(groups, path);) {
        if (!kinds.empty() && (',' + kinds + ',').find(",cpu,") == std::string::npos) continue;
        const std::string mount = root + (kinds.empty() ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu");
        for (;; path.resize(path.rfind('/'))) {
            least = std::min(least, quota_of_group(mount + path));
            if (!path.starts_with('/')) break;
        }
    }
    return least;
}

}  // namespace alga::detail

namespace alga {

unsigned thread_count() {
    if (const unsigned chosen = detail::chosen_threads; chosen != 0) return chosen;
    static const unsigned asked = detail::threads_in_environment();
    if (asked != 0) return asked;
    static const unsigned quota = detail::core_quota("");
    return std::min(quota, detail::allowed_cores());
}

void set_thread_count(unsigned count) { detail::chosen_threads = count; }

}  // namespace alga
