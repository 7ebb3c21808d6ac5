#include "detail/platform.hpp"

#include <alga/error.hpp>
#include <alga/memory.hpp>

#include <string>

namespace alga {

void require_memory(std::uint64_t count, std::uint64_t bytes_each, std::string_view what,
                    std::string_view unit) {
    constexpr std::uint64_t mebibyte = 1 << 20;
    if (count <= 16 * mebibyte / bytes_each) return;
    const std::uint64_t room = detail::available_memory();
    if (count <= room / bytes_each) return;
    const std::uint64_t needed =
        count / mebibyte * bytes_each + count % mebibyte * bytes_each / mebibyte;
    throw TooLarge(std::string(what) + " " + std::to_string(count) + " " + std::string(unit) +
                   " needs " + std::to_string(needed) + " MiB of memory, and " +
                   std::to_string(room / mebibyte) + " MiB are available");
}

}  // namespace alga
