#include "io/bytes/file_sink.hpp"

#include "io/bytes/descriptor.hpp"
#include "io/bytes/message.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>

namespace alga::detail {
namespace {

namespace fs = std::filesystem;

void write_all(const Descriptor& file, std::string_view bytes, const std::string& name) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(file.get(), bytes.data(), bytes.size());
        if (count >= 0) {
            bytes.remove_prefix(count);
        } else if (errno != EINTR) {
            fail_system(name, "write");
        }
    }
}

class DirectSink final : public ByteSink {
public:
    DirectSink(Descriptor file, std::string name)
        : file_(std::move(file)), name_(std::move(name)) {}

    void write(std::string_view bytes) override { write_all(file_, bytes, name_); }
    void commit() override {}

private:
    Descriptor file_;
    std::string name_;
};

/// Writes a draft in the target's folder and renames it. Where the system allows, the draft has
/// no name until it is complete, so that even a killed process leaves nothing behind.
class ReplacingSink final : public ByteSink {
public:
    ReplacingSink(fs::path path, std::string name)
        : path_(std::move(path)), name_(std::move(name)) {
#ifdef O_TMPFILE
        if (::access("/proc/self/fd", X_OK) == 0) {
            file_ = Descriptor(::open(folder().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
        }
#endif
        if (!file_.is_open()) {
            name_draft([&](const char* draft) {
                file_ = Descriptor(::open(draft, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666));
                return file_.is_open();
            });
        }
        // Some file systems have no permissions to keep, so a failure here is no error.
        if (struct stat old{}; ::stat(path_.c_str(), &old) == 0) {
            ::fchmod(file_.get(), old.st_mode & 0777);
        }
    }
    ReplacingSink(const ReplacingSink&) = delete;
    ~ReplacingSink() override {
        if (!draft_.empty()) ::unlink(draft_.c_str());
    }

    void write(std::string_view bytes) override { write_all(file_, bytes, name_); }

    void commit() override {
        if (::fsync(file_.get()) != 0 && errno != EINVAL) fail_system(name_, "write");
        if (draft_.empty()) {
            const std::string handle = "/proc/self/fd/" + std::to_string(file_.get());
            name_draft([&](const char* draft) {
                return ::linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, draft, AT_SYMLINK_FOLLOW) == 0;
            });
        }
        if (std::rename(draft_.c_str(), path_.c_str()) != 0) fail_system(name_, "replace");
        draft_.clear();
    }

private:
    [[nodiscard]] fs::path folder() const {
        return path_.has_parent_path() ? path_.parent_path() : ".";
    }

    template <std::predicate<const char*> Create>
    void name_draft(Create create) {
        static std::atomic<unsigned> serial;
        for (;;) {
            fs::path draft = folder() / (".alga-draft-" + std::to_string(::getpid()) + "-" +
                                         std::to_string(serial++));
            if (create(draft.c_str())) return draft_.swap(draft);
            if (errno != EEXIST) fail_system(name_, "create");
        }
    }

    fs::path path_;
    std::string name_;
    fs::path draft_;
    Descriptor file_;
};

/// Unlike fs::canonical, this follows a link whose target does not exist yet.
fs::path follow_links(fs::path path) {
    constexpr int most_links = 40;
    std::error_code error;
    for (int i = 0; i < most_links; ++i) {
        const fs::path next = fs::read_symlink(path, error);
        if (error) break;
        path = path.parent_path() / next;
    }
    return path;
}

}  // namespace

std::unique_ptr<ByteSink> open_file_sink(const std::string& path, const std::string& name) {
    Descriptor file;
    struct stat status {};
    if (path == "-" || path == "/dev/stdout") {
        std::fflush(stdout);
        file = Descriptor(::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0));
    } else if (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
        file = Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    } else if (::access(path.c_str(), W_OK) == 0 || errno == ENOENT) {
        return std::make_unique<ReplacingSink>(follow_links(path), name);
    }
    if (!file.is_open()) fail_system(name, "write");
    return std::make_unique<DirectSink>(std::move(file), name);
}

}  // namespace alga::detail
