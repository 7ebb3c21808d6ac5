#include "detail/warm_up.hpp"

#include "detail/parallel.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <exception>

namespace alga::detail {

WarmUp::WarmUp([[maybe_unused]] const void* block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef MADV_POPULATE_WRITE
    // In pieces, so that the writer's own mappings do not wait for all of it.
    constexpr std::size_t piece = std::size_t{2} << 20;
    if (bytes < 2 * piece || threads_for(bytes) < 2) return;
    try {
        thread_ = std::jthread([=](const std::stop_token& stop) {
            auto* const start = static_cast<std::byte*>(const_cast<void*>(block));
            for (std::size_t done = 0; done < bytes && !stop.stop_requested(); done += piece) {
                if (madvise(start + done, std::min(piece, bytes - done), MADV_POPULATE_WRITE) != 0)
                    return;
            }
        });
    } catch (const std::exception&) {
        return;  // The writer takes the faults itself.
    }
#endif
}

}  // namespace alga::detail
