#pragma once

#include <cstddef>
#include <memory>

namespace alga::detail {

/// Has another core fault in memory that is about to be written, which under a hypervisor can take
/// longer than the writing. It changes no byte, so it does no harm if the memory is freed early.
class WarmUp {
public:
    WarmUp() noexcept;
    WarmUp(const void* block, std::size_t bytes) noexcept;
    WarmUp& operator=(WarmUp&& other) noexcept;
    ~WarmUp();

private:
    struct Worker;
    std::unique_ptr<Worker> worker_;
};

}  // namespace alga::detail
