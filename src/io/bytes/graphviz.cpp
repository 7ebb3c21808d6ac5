#include "io/bytes/graphviz.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <string>

namespace alga::detail {
namespace {

/// Files, not pipes, carry the child's streams: neither side can then block or get SIGPIPE.
class Scratch {
public:
    Scratch(std::string_view text, const Place& place) : file_(std::tmpfile()) {
        if (file_ == nullptr ||
            std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size() ||
            std::fseek(file_.get(), 0, SEEK_SET) != 0) {
            fail_system(place.file, "write a temporary file for Graphviz");
        }
    }

    [[nodiscard]] int descriptor() const { return ::fileno(file_.get()); }

    [[nodiscard]] std::string contents(const Place& place) const {
        std::string text;
        std::array<char, 4096> block{};
        for (;;) {
            const ssize_t count =
                ::pread(descriptor(), block.data(), block.size(), static_cast<off_t>(text.size()));
            if (count < 0) fail_system(place.file, "read what Graphviz wrote");
            if (count == 0) return text;
            text.append(block.data(), count);
        }
    }

private:
    struct Close {
        void operator()(std::FILE* file) const { std::fclose(file); }
    };
    std::unique_ptr<std::FILE, Close> file_;
};

}  // namespace

void run_graphviz(std::string_view text, std::string_view layout, std::string_view format,
                  const Place& place, Output& out) {
    const std::array streams{Scratch(text, place), Scratch("", place), Scratch("", place)};
    std::array<std::string, 5> words{"dot", "-K", "-T", "-Goverlap=false", "-Gsep=+18"};
    words[1] += layout;
    words[2] += format;
    std::array<char*, words.size() + 1> arguments{};
    for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; ++i)
        posix_spawn_file_actions_adddup2(&actions, streams[i].descriptor(), i);
    pid_t child = 0;
    const int error = posix_spawnp(&child, "dot", &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error == ENOENT) {
        throw FileError(
            place.say("drawing needs Graphviz, and its program dot is not on the PATH; install it "
                      "(on Debian: "
                      "apt install graphviz), or write a .dot file and draw that elsewhere"));
    }
    errno = error;
    if (error != 0) fail_system(place.file, "start Graphviz");

    int status = 0;
    while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    const std::string picture = streams[STDOUT_FILENO].contents(place);
    if (status != 0 || picture.empty()) {
        throw FileError(place.say("Graphviz failed with " +
                                  cite(streams[STDERR_FILENO].contents(place)) +
                                  "; write a .dot file and run dot on it to see more"));
    }
    out << picture;
}

}  // namespace alga::detail
