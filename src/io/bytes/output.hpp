#pragma once

#include <alga/detail/buffer.hpp>
#include <alga/io/file.hpp>

#include <algorithm>
#include <memory>
#include <string>
#include <string_view>

namespace alga::detail {

class ByteSink {
public:
    virtual ~ByteSink() = default;
    virtual void write(std::string_view bytes) = 0;
    /// Called once, after the last write, and only if all went well.
    virtual void commit() = 0;
};

/// Buffered bytes for a target. A file changes at `commit`, all at once, or not at all.
class Output {
public:
    explicit Output(const Target& target, bool gzip = false);

    Output& operator<<(std::string_view bytes) {
        if (bytes.size() > buffer_.size() - used_) return overflow(bytes);
        std::copy(bytes.begin(), bytes.end(), buffer_.data() + used_);
        used_ += bytes.size();
        return *this;
    }

    void commit();

private:
    Output& overflow(std::string_view bytes);

    std::unique_ptr<ByteSink> sink_;
    Buffer<char> buffer_;
    std::size_t used_ = 0;
};

/// What messages call a target.
[[nodiscard]] std::string name_of(const Target& target);

}  // namespace alga::detail
