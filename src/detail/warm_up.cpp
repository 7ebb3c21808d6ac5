#include "detail/warm_up.hpp"

#include "detail/parallel.hpp"
#include "detail/platform.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>

namespace alga::detail {

struct WarmUp::Worker {
    Worker() = default;
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    ~Worker() {
        is_stopped = true;
        if (thread.joinable()) thread.join();
    }

    std::atomic<bool> is_stopped = false;
    std::thread thread;
};

WarmUp::WarmUp() noexcept = default;
WarmUp& WarmUp::operator=(WarmUp&& other) noexcept = default;
WarmUp::~WarmUp() = default;

WarmUp::WarmUp(const void* block, std::size_t bytes) noexcept {
    // In pieces, so that the writer's own mappings do not wait for all of it.
    constexpr std::size_t piece = std::size_t{2} << 20;
    if (bytes < 2 * piece || threads_for(bytes) < 2) return;
    try {
        worker_ = std::make_unique<Worker>();
        worker_->thread = std::thread([=, &is_stopped = worker_->is_stopped] {
            auto* const start = static_cast<std::byte*>(const_cast<void*>(block));
            for (std::size_t done = 0; done < bytes && !is_stopped; done += piece) {
                if (!populate_pages(start + done, std::min(piece, bytes - done))) return;
            }
        });
    } catch (const std::exception&) {
        return;  // The writer takes the faults itself.
    }
}

}  // namespace alga::detail
