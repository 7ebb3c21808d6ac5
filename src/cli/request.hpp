#pragma once

#include <alga/io/read_options.hpp>
#include <alga/io/write.hpp>

#include <string>
#include <variant>

namespace alga::cli {

enum class ExitStatus { done = 0, failure = 1, bad_usage = 2 };

enum class Command {
    info,
    convert,
    components,
    path,
    neighbours,
    toposort,
    triangles,
    apply,
    sparsify,
    draw,
};

enum class Operation { min, max, sum };

/// A command line, understood. Each command reads only its own members.
struct Request {
    Command command = Command::info;
    std::string input;
    ReadOptions read;
    bool json = false;

    std::string output;
    WriteOptions write;
    std::string vertices_output;
    std::string induce_file;
    std::string relabel_file;
    bool transpose = false;

    bool strong = false;
    std::string from;
    std::string to;
    bool predecessors = false;
    std::string values_file;
    Operation operation = Operation::sum;
};

/// Gives an exit status instead if it has printed help, the version or a usage error.
[[nodiscard]] std::variant<Request, ExitStatus> parse_arguments(int count,
                                                                const char* const* words);

}  // namespace alga::cli
