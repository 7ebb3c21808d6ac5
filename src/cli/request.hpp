#pragma once

#include <alga/algorithm/pagerank.hpp>
#include <alga/compress.hpp>
#include <alga/io/weighted.hpp>
#include <alga/solve/search_options.hpp>
#include <alga/weighted/communities.hpp>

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
    colour,
    clique_cover,
    clique,
    independent_set,
    matching,
    levels,
    critical_path,
    pagerank,
    ancestors,
    descendants,
    transitive_reduction,
    blocks,
    similar,
    communities,
};

enum class Operation { min, max, sum };
enum class Method { search, largest_first, dsatur };

/// What a drawing shows beside the graph.
enum class Highlight { nothing, colouring, clique, independent_set };

/// A command line, understood. Each command reads only its own members.
struct Request {
    Command command = Command::info;
    std::string input;
    ReadOptions read;
    bool json = false;

    bool has_weights = false;
    WeightOptions weights;
    std::optional<double> at_least;
    std::optional<std::uint64_t> top;
    CommunityOptions communities;

    std::string output;
    WriteOptions write;
    std::string vertices_output;
    std::string induce_file;
    std::string relabel_file;
    bool transpose = false;
    bool compress = false;
    CompressOptions compression;

    bool strong = false;
    std::string from;
    std::string to;
    std::vector<std::string> listed;
    std::string listed_file;
    bool predecessors = false;
    std::string values_file;
    Operation operation = Operation::sum;

    SearchOptions search;
    Method method = Method::search;
    std::string order_file;
    std::string preset_file;
    std::string forbidden_file;
    Highlight highlight = Highlight::nothing;
    PageRankOptions pagerank;

    /// About flags that were given and will have no effect.
    std::vector<std::string> notes;
};

/// Gives an exit status instead if it has printed help, the version or a usage error.
[[nodiscard]] std::variant<Request, ExitStatus> parse_arguments(int count,
                                                                const char* const* words);

}  // namespace alga::cli
