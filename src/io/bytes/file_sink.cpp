#include "io/bytes/file_sink.hpp"

#include "detail/platform.hpp"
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
        file_ = Descriptor(open_nameless_file(folder()));
        if (!file_.is_open()) {
            name_draft([&](const char* draft) {
                file_ = Descriptor(::open(draft, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666));
                return file_.is_open();
            });
        }
        // A file system may have no owners or permissions, and only root gives a file away.
        if (struct stat old{}; ::stat(path_.c_str(), &old) == 0) {
            for (const uid_t owner : {old.st_uid, static_cast<uid_t>(-1)}) {
                if (::fchown(file_.get(), owner, old.st_gid) == 0) break;
            }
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
        if (draft_.empty())
            name_draft([&](const char* draft) { return give_name(file_.get(), draft); });
        if (std::rename(draft_.c_str(), path_.c_str()) != 0) fail_system(name_, "replace");
        draft_.clear();
        // The new name is not safe until its folder is, which may be closed to reading.
        const Descriptor parent(::open(folder().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
        if (parent.is_open() && ::fsync(parent.get()) != 0 && errno != EINVAL) {
            fail_system(name_, "sync the folder");
        }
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

/// Unlike fs::canonical, this follows a link whose target does not exist yet, and stops at the name
/// of an open descriptor.
fs::path follow_links(fs::path path) {
    constexpr int most_links = 40;
    std::error_code error;
    for (int i = 0; i < most_links; ++i) {
        const fs::path folder =
            fs::canonical(path.has_parent_path() ? path.parent_path() : ".", error);
        if (!error) path = folder / path.filename();
        if (descriptor_at(path)) break;
        const fs::path next = fs::read_symlink(path, error);
        if (error) break;
        path = path.parent_path() / next;
    }
    return path;
}

}  // namespace

std::unique_ptr<ByteSink> open_file_sink(const std::string& path, const std::string& name) {
    const bool is_standard = path == "-" || path == "/dev/stdout";
    const fs::path end = is_standard ? fs::path() : follow_links(path);
    const auto open = is_standard ? OpenDescriptor{STDOUT_FILENO, true} : descriptor_at(end);
    Descriptor file;
    struct stat status {};
    if (open && open->is_ours) {
        std::fflush(nullptr);
        file = Descriptor(::fcntl(open->number, F_DUPFD_CLOEXEC, 0));
    } else if (open) {
        file = Descriptor(::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    } else if (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
        file = Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    } else if (::access(path.c_str(), W_OK) == 0 || errno == ENOENT) {
        return std::make_unique<ReplacingSink>(end, name);
    }
    if (!file.is_open()) fail_system(name, "write");
    return std::make_unique<DirectSink>(std::move(file), name);
}

bool is_same_target(const std::string& a, const std::string& b) {
    const auto look_up = [](const std::string& path, struct stat& status) {
        return (path == "-" ? ::fstat(STDOUT_FILENO, &status) : ::stat(path.c_str(), &status)) == 0;
    };
    struct stat first {};
    struct stat second {};
    if (!look_up(a, first) || !look_up(b, second)) return follow_links(a) == follow_links(b);
    return a == b || (S_ISREG(first.st_mode) && first.st_dev == second.st_dev &&
                      first.st_ino == second.st_ino);
}

}  // namespace alga::detail
