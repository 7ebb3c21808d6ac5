#include "io/bytes/input.hpp"

#include "io/bytes/descriptor.hpp"

#include <alga/interrupt.hpp>
#include <alga/memory.hpp>

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <istream>

namespace alga::detail {
namespace {

constexpr std::size_t block_size = std::size_t{64} << 10;

class FileSource final : public ByteSource {
public:
    FileSource(const std::string& path, std::string name, Input::OnProgress on_progress)
        : name_(std::move(name)), on_progress_(std::move(on_progress)) {
        file_ = Descriptor(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                       : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
        if (!file_.is_open()) fail_system(name_, "open");
        if (struct stat status{}; ::fstat(file_.get(), &status) == 0 && S_ISREG(status.st_mode)) {
            size_ = status.st_size;
        }
    }

    std::size_t read(std::span<char> space) override {
        for (;;) {
            const ssize_t count = ::read(file_.get(), space.data(), space.size());
            if (count > 0 && on_progress_ && size_ != 0)
                on_progress_(std::min(size_, done_ += count), size_);
            if (count >= 0) return count;
            if (errno != EINTR) fail_system(name_, "read");
        }
    }

    [[nodiscard]] std::uint64_t expected_size() const override { return size_; }

private:
    std::string name_;
    Input::OnProgress on_progress_;
    Descriptor file_;
    std::uint64_t size_ = 0;
    std::uint64_t done_ = 0;
};

class StreamSource final : public ByteSource {
public:
    StreamSource(std::istream& stream, const std::string& name) : stream_(stream) {
        // A file stream that failed to open would otherwise read as the empty graph.
        if (!stream) throw FileError(Place{name}.say("cannot read: the stream has failed"));
    }

    /// Through the buffer, because read() reports the end as a failure, which may be set to throw.
    std::size_t read(std::span<char> space) override {
        return stream_.rdbuf()->sgetn(space.data(), static_cast<std::streamsize>(space.size()));
    }

private:
    std::istream& stream_;
};

}  // namespace

Input::Input(const Source& source, const OnProgress& on_progress) : name_(source.name()) {
    if (source.stream() != nullptr) {
        source_ = std::make_unique<StreamSource>(*source.stream(), name_);
    } else {
        if (name_ == "-") name_ = "<stdin>";
        source_ = std::make_unique<FileSource>(source.name(), name_, on_progress);
    }
}

Input::Input(std::unique_ptr<ByteSource> source, std::string name)
    : source_(std::move(source)), name_(std::move(name)) {}

Input::Input(std::string_view bytes, std::string name)
    : name_(std::move(name)), buffer_(bytes.begin(), bytes.end()), end_(bytes.size()) {}

void Input::fill(std::size_t count) {
    if (source_ == nullptr) return;
    if (begin_ != 0) std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
    end_ -= std::exchange(begin_, 0);
    while (end_ < count) {
        if (buffer_.size() < end_ + block_size) {
            const std::size_t size = 2 * (end_ + block_size);
            require_memory(size, 1, place().say("a buffer of"), "bytes");
            buffer_.resize(size);
        }
        interruption_point();
        const std::size_t added = source_->read(std::span(buffer_).subspan(end_));
        if (added == 0) return source_.reset();
        end_ += added;
    }
}

std::string_view Input::peek_all() {
    if (source_ != nullptr) {
        const std::size_t size = source_->expected_size() + block_size;
        require_memory(size, 1, place().say("a file of"), "bytes");
        buffer_.resize(std::max(buffer_.size(), size));
    }
    return peek(SIZE_MAX);
}

}  // namespace alga::detail
