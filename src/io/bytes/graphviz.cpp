#include "io/bytes/graphviz.hpp"

#include "io/bytes/descriptor.hpp"

#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <string>

// No file is written on the way, since Graphviz does not notice a full disk.

namespace alga::detail {
namespace {

/// A standard stream of the child. Unlike a pipe, a socket can be written without risk of SIGPIPE.
struct Channel {
    explicit Channel(const Place& place) {
        std::array<int, 2> ends{};
        if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
            fail_system(place.file, "open a pipe to Graphviz");
        }
        ours = Descriptor(ends[0]);
        theirs = Descriptor(ends[1]);
    }

    Descriptor ours;
    Descriptor theirs;
    std::string received;
};
using Channels = std::array<Channel, 3>;

pid_t start_dot(std::array<std::string, 5> words, Channels& channels, const Place& place) {
    std::array<char*, 6> arguments{};
    for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; ++i)
        posix_spawn_file_actions_adddup2(&actions, channels[i].theirs.get(), i);
    pid_t child = 0;
    const int error = posix_spawnp(&child, "dot", &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    for (Channel& channel : channels) channel.theirs = Descriptor();
    if (error == ENOENT) {
        throw FileError(
            place.say("drawing needs Graphviz, and its program dot is not on the PATH; install it "
                      "(on Debian: "
                      "apt install graphviz), or write a .dot file and draw that elsewhere"));
    }
    errno = error;
    if (error != 0) fail_system(place.file, "start Graphviz");
    return child;
}

/// Sends `text` and receives all that comes back, whichever the child is ready for.
void converse(std::string_view text, Channels& channels) {
    std::array<char, 1 << 14> block{};
    while (channels[1].ours.is_open() || channels[2].ours.is_open()) {
        std::array<pollfd, 3> waits{{{channels[0].ours.get(), POLLOUT, 0},
                                     {channels[1].ours.get(), POLLIN, 0},
                                     {channels[2].ours.get(), POLLIN, 0}}};
        if (::poll(waits.data(), waits.size(), -1) < 0 && errno != EINTR) break;
        for (std::size_t i = 0; i < waits.size(); ++i) {
            if (waits[i].revents == 0) continue;
            const ssize_t count =
                i == 0 ? ::send(waits[i].fd, text.data(), text.size(), MSG_DONTWAIT | MSG_NOSIGNAL)
                       : ::recv(waits[i].fd, block.data(), block.size(), MSG_DONTWAIT);
            if (count > 0 && i == 0) {
                text.remove_prefix(count);
            } else if (count > 0) {
                channels[i].received.append(block.data(), count);
            } else if (count == 0 || (errno != EINTR && errno != EAGAIN)) {
                channels[i].ours = Descriptor();
            }
        }
    }
    for (Channel& channel : channels) channel.ours = Descriptor();
}

bool is_whole_picture(std::string_view picture, std::string_view format) {
    const std::string_view end =
        picture.substr(picture.size() - std::min<std::size_t>(picture.size(), 16));
    return end.find(format == "png" ? "IEND\xAE\x42\x60\x82" : "</svg>") != std::string_view::npos;
}

}  // namespace

void run_graphviz(std::string_view text, std::string_view layout, std::string_view format,
                  const Place& place, Output& out) {
    Channels channels{Channel(place), Channel(place), Channel(place)};
    const pid_t child = start_dot({"dot", "-K" + std::string(layout), "-T" + std::string(format),
                                   "-Goverlap=false", "-Gsep=+18"},
                                  channels, place);
    converse(text, channels);
    int status = 0;
    pid_t waited = 0;
    do {
        waited = ::waitpid(child, &status, 0);
    } while (waited < 0 && errno == EINTR);

    // A process that ignores SIGCHLD cannot learn how its child ended, and must go by the picture.
    const std::string& picture = channels[STDOUT_FILENO].received;
    if (status == 0 && is_whole_picture(picture, format)) return static_cast<void>(out << picture);
    const std::string how =
        WIFSIGNALED(status) ? "was killed by signal " + std::to_string(WTERMSIG(status))
        : status != 0       ? "failed with status " + std::to_string(WEXITSTATUS(status))
        : waited < 0        ? "gave no whole picture, and could not be waited for"
                            : "gave no whole picture";
    const std::string& complaint = channels[STDERR_FILENO].received;
    throw FileError(place.say("Graphviz " + how +
                              (complaint.empty() ? "" : ", saying " + cite(complaint)) +
                              "; write a .dot file and run dot on it to see more"));
}

}  // namespace alga::detail
