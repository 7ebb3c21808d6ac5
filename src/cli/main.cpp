#include "cli/commands.hpp"

#include <alga/threads.hpp>

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <exception>
#include <new>

namespace alga::cli {
namespace {

void run(Request& request) {
    Progress progress;
    if (const auto warning = thread_count_warning()) progress.note(*warning);
    for (const std::string& text : request.notes) progress.note(text);
    request.read.on_note = [&](const std::string& text) { progress.note(text); };
    request.write.on_note = request.read.on_note;
    request.read.on_progress = [&](std::uint64_t done, std::uint64_t size) {
        progress.advance(done, size);
    };
    // Someone may be typing the graph.
    if (request.input != "-" || ::isatty(STDIN_FILENO) == 0) progress.show("reading");
    if (request.has_weights)
        return run_with_weights(
            request, read_any_weighted(request.input, request.read, request.weights), progress);
    const AnyGraphFile file = read_any_graph(request.input, request.read);
    progress.show("computing");
    switch (request.command) {
        case Command::apply:
        case Command::critical_path:
            return report_values(request, file, progress);
        case Command::pagerank:
        case Command::communities:
            return rank_or_cluster(request, file, progress);
        case Command::colour:
        case Command::clique_cover:
        case Command::clique:
        case Command::independent_set:
            return solve(request, file, progress);
        case Command::convert:
        case Command::sparsify:
        case Command::transitive_reduction:
        case Command::draw:
            return convert(request, file, progress);
        default:
            return answer(request, file, progress);
    }
}

/// A closed standard stream would lend its number to the next file. It gets one that fails alike.
void plug_closed_streams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (::fcntl(stream, F_GETFD) < 0)
            ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

ExitStatus run(int count, const char* const* words) {
    try {
        auto parsed = parse_arguments(count, words);
        if (const auto* status = std::get_if<ExitStatus>(&parsed)) return *status;
        run(std::get<Request>(parsed));
        return ExitStatus::done;
    } catch (const std::bad_alloc&) {
        std::fputs("alga: out of memory; free some, or raise the limit that ulimit -v shows\n",
                   stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "alga: %s\n", error.what());
    }
    return ExitStatus::failure;
}

}  // namespace
}  // namespace alga::cli

int main(int argc, char** argv) {
    // A closed pipe ends the command quietly, even under a parent that ignores the signal, and a
    // limit on file size is an error like a full disk.
    std::signal(SIGPIPE, SIG_DFL);
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGCHLD, SIG_DFL);
    alga::cli::plug_closed_streams();
    return static_cast<int>(alga::cli::run(argc, argv));
}
