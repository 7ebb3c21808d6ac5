#pragma once

namespace alga {

/// The most threads that one call uses. Unless it was set, here or in the environment variable
/// ALGA_THREADS, it is the number of cores that the calling thread may run on, held to the CPU
/// quota of the process's control group. No result depends on it.
[[nodiscard]] unsigned thread_count();

/// Sets that number for the whole process; 0 restores the default.
void set_thread_count(unsigned count);

}  // namespace alga
