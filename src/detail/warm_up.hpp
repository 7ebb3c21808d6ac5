#pragma once

#include <cstddef>
#include <thread>

namespace alga::detail {

/// Has another core fault in memory that is about to be written, which under a hypervisor can take
/// longer than the writing. It changes no byte, so it does no harm if the memory is freed early.
class WarmUp {
public:
    WarmUp() = default;
    WarmUp(const void* block, std::size_t bytes) noexcept;

private:
    std::jthread thread_;
};

}  // namespace alga::detail
