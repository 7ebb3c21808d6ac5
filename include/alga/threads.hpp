#pragma once

#include <optional>
#include <string>

namespace alga {

/// Returns the most threads that one call uses. Unless it was set, here or in the environment
/// variable ALGA_THREADS, it is the number of cores that the calling thread may run on, held to the
/// CPU quota of the process's control group. No result depends on it.
[[nodiscard]] unsigned thread_count();

/// Sets the most threads that one call uses, for the whole process. 0 restores the default.
void set_thread_count(unsigned count);

/// Returns a message if ALGA_THREADS is ignored because it is not a number of threads. A program
/// that calls this shows the message in its own way. Otherwise the library writes it to standard
/// error, once, when it first needs the number.
[[nodiscard]] std::optional<std::string> thread_count_warning();

}  // namespace alga
