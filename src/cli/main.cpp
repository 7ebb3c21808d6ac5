#include "cli/commands.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <exception>
#include <new>

namespace alga::cli {
namespace {

void run(Request& request) {
    Progress progress;
    request.read.on_note = [&](const std::string& text) { progress.note(text); };
    request.write.on_note = request.read.on_note;
    // Someone may be typing the graph.
    if (request.input != "-" || ::isatty(STDIN_FILENO) == 0) progress.show("reading");
    const AnyGraphFile file = read_any_graph(request.input, request.read);
    progress.show("computing");
    if (request.command == Command::apply) {
        apply(request, file, progress);
    } else if (request.output.empty()) {
        answer(request, file, progress);
    } else {
        convert(request, file, progress);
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
    return static_cast<int>(alga::cli::run(argc, argv));
}
