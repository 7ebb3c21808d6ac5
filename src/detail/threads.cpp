#include "detail/platform.hpp"

#include <alga/threads.hpp>

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cstdlib>
#include <cstring>

namespace alga::detail {
namespace {

std::atomic<unsigned> chosen_threads = 0;

unsigned threads_in_environment() {
    const char* const text = std::getenv("ALGA_THREADS");
    unsigned count = 0;
    if (text != nullptr) std::from_chars(text, text + std::strlen(text), count);
    return count;
}

}  // namespace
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
