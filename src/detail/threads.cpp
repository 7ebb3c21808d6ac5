#include "detail/platform.hpp"

#include <alga/threads.hpp>

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace alga::detail {
namespace {

std::atomic<unsigned> chosen_threads = 0;
std::atomic<bool> is_thread_warning_shown = false;

struct ThreadVariable {
    unsigned count = 0;  ///< 0 for the default.
    std::optional<std::string> warning;
};

ThreadVariable read_thread_variable() {
    const char* const value = std::getenv("ALGA_THREADS");
    const std::string_view whole = value != nullptr ? value : "";
    const std::size_t first = whole.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos) return {};
    const char* const end = whole.data() + whole.find_last_not_of(" \t\r\n") + 1;
    unsigned count = 0;
    const auto [rest, error] = std::from_chars(whole.data() + first, end, count);
    if (error == std::errc() && rest == end) return {count, std::nullopt};
    std::string shown(whole.substr(0, 40));
    std::ranges::replace_if(
        shown, [](char c) { return c < ' ' || c > '~'; }, '?');
    return {0, "ALGA_THREADS=\"" + shown +
                   "\" is ignored; set it to a whole number of threads, or to 0 for one a core"};
}

const ThreadVariable& thread_variable() {
    static const ThreadVariable variable = read_thread_variable();
    return variable;
}

}  // namespace
}  // namespace alga::detail

namespace alga {

unsigned thread_count() {
    if (const unsigned chosen = detail::chosen_threads; chosen != 0) return chosen;
    const auto& [asked, warning] = detail::thread_variable();
    if (asked != 0) return asked;
    if (warning && !detail::is_thread_warning_shown.exchange(true)) {
        std::fprintf(stderr, "alga: %s\n", warning->c_str());
    }
    static const unsigned quota = detail::core_quota("");
    return std::min(quota, detail::allowed_cores());
}

void set_thread_count(unsigned count) { detail::chosen_threads = count; }

std::optional<std::string> thread_count_warning() {
    detail::is_thread_warning_shown = true;
    return detail::thread_variable().warning;
}

}  // namespace alga
