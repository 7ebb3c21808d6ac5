#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <utility>

namespace alga::detail {

/// Owns a file descriptor, or nothing if it is negative. It never takes the number of a standard
/// stream that is closed, where it would get what is meant for that.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {
        if (!is_open() || number > STDERR_FILENO) return;
        number_ = ::fcntl(number, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        ::close(number);
    }
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor() {
        if (is_open()) ::close(number_);
    }

    [[nodiscard]] int get() const { return number_; }
    [[nodiscard]] bool is_open() const { return number_ >= 0; }

private:
    int number_;
};

}  // namespace alga::detail
