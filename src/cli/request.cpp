#include "cli/request.hpp"

#include "io/bytes/numbers.hpp"
#include "io/check_options.hpp"
#include "io/format_names.hpp"
#include "io/output_format.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <iostream>
#include <map>

namespace alga::cli {
namespace {

using detail::parse_integer;
using Handler = std::function<void(const std::string&)>;

CLI::Option* add_value(CLI::App& app, const std::string& flag, const std::string& value_name,
                       const std::string& help, const Handler& handler) {
    return app.add_option_function<std::string>(flag, handler, help)->type_name(value_name);
}

template <std::copyable T>
CLI::Option* add_choice(CLI::App& app, const std::string& flag, T& place,
                        const std::vector<std::pair<std::string, T>>& choices,
                        const std::string& help) {
    std::string names;
    for (const auto& choice : choices) names += (names.empty() ? "" : ", ") + choice.first;
    return add_value(app, flag, "NAME", help + ": " + names, [=, &place](const std::string& word) {
        for (const auto& [name, value] : choices) {
            if (name == word) return static_cast<void>(place = value);
        }
        throw CLI::ValidationError(flag, word + " is not one of " + names);
    });
}

/// CLI11 would read 010 as 8, and -1 as a huge number.
CLI::Option* add_count(CLI::App& app, const std::string& flag, std::uint64_t& place,
                       const std::string& help) {
    const std::string with_default = help + " (default " + std::to_string(place) + ")";
    return add_value(app, flag, "N", with_default, [flag, &place](const std::string& word) {
        const auto count = detail::parse_whole<std::uint64_t>(word);
        if (!count) throw CLI::ValidationError(flag, word + " is not a count such as 500 or 2e9");
        place = *count;
    });
}

CLI::Option* add_path(CLI::App& app, const std::string& name, std::string& place,
                      const std::string& help) {
    return add_value(app, name, name.starts_with('-') ? "FILE" : "", help,
                     [name, &place](const std::string& word) {
                         if (word.empty()) throw CLI::ValidationError(name, "the name is empty");
                         place = word;
                     });
}

std::vector<std::pair<std::string, Format>> formats_between(Format first, Format last) {
    std::vector<std::pair<std::string, Format>> choices;
    for (const auto& known : detail::format_names) {
        if (known.format >= first && known.format <= last) {
            choices.emplace_back(known.name, known.format);
        }
    }
    return choices;
}

void set_vertices(const std::string& word, ReadOptions& options) {
    const std::size_t dots = std::min(word.find(".."), word.size());
    const auto first = parse_integer<std::int64_t>(word.substr(0, dots));
    const auto last = parse_integer<std::int64_t>(word.substr(std::min(dots + 2, word.size())));
    if (first >= 0 && dots == word.size()) {
        options.vertex_count = *first;
    } else if (first && last >= first && *first > INT64_MIN) {
        options.first_vertex = *first;
        options.vertex_count = static_cast<std::uint64_t>(*last) - *first + 1;
    } else if (word.find_first_not_of("0123456789.-") != std::string::npos || word == "-") {
        options.vertex_file = word;
    } else {
        throw CLI::ValidationError("--vertices", word + " is not a count, a range or a file");
    }
}

void set_columns(const std::string& word, ReadOptions& options) {
    const std::size_t comma = std::min(word.find(','), word.size());
    const auto source = parse_integer<unsigned>(word.substr(0, comma));
    const auto target = parse_integer<unsigned>(word.substr(std::min(comma + 1, word.size())));
    if (source < 1U || target < 1U || source == target) {
        throw CLI::ValidationError("--columns", "give two different numbers from 1, such as 2,3");
    }
    options.source_column = *source;
    options.target_column = *target;
}

void set_separator(const std::string& word, ReadOptions& options) {
    const std::map<std::string, char> names{
        {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"\\t", '\t'}, {"space", ' '}};
    if (!names.contains(word) && word.size() != 1) {
        throw CLI::ValidationError("--separator",
                                   "give comma, semicolon, tab, space or one character");
    }
    options.separator = word.size() == 1 ? word[0] : names.at(word);
}

void add_reading(CLI::App& app, Request& request) {
    ReadOptions& read = request.read;
    add_path(app, "FILE", request.input, "The graph, gzipped or not; - for standard input")
        ->required();
    app.option_defaults()->group("Reading");
    app.add_flag("--complement", read.complement, "The file lists the missing edges");
    app.add_flag("--undirected", read.undirected, "Each pair stands for both directions");
    add_value(app, "--vertices", "N|A..B|FILE",
              "All vertices of an edge list: 0 to N-1, A to B, or one a line in FILE",
              [&](const std::string& word) { set_vertices(word, read); });
    add_choice(app, "--format", read.format, formats_between(Format::edge_list, Format::alga),
               "Insist on the format of FILE");

    app.option_defaults()->group("Reading edge lists, where the rules guess wrong");
    add_choice<Labels>(app, "--labels", read.labels,
                       {{"integer", Labels::integer}, {"text", Labels::text}}, "What labels are");
    CLI::Option* const header = app.add_flag_callback(
        "--header", [&] { read.header = true; }, "The first row names columns");
    app.add_flag_callback(
           "--no-header", [&] { read.header = false; }, "Every row is a pair")
        ->excludes(header);
    add_value(app, "--separator", "NAME", "comma, semicolon, tab, space, or one character",
              [&](const std::string& word) { set_separator(word, read); });
    add_value(app, "--columns", "I,J", "The columns of the endpoints, counted from 1",
              [&](const std::string& word) { set_columns(word, read); });
    add_count(app, "--skip-lines", read.skip_lines, "Lines to drop at the top");
    app.add_option("--encoding", read.encoding, "Such as ISO-8859-2")->type_name("NAME");
    app.add_flag("--verbatim", read.verbatim,
                 "Take labels as they are: no ' before = + - @, and any brackets");

    app.option_defaults()->group("Limits");
    add_count(app, "--max-line-bytes", read.max_line_bytes, "Longest line");
    add_count(app, "--max-label-bytes", read.max_label_bytes, "Longest label");
    add_count(app, "--max-vertices", read.max_vertices, "Largest declared count");
    add_count(app, "--max-unpacked-bytes", read.max_unpacked_bytes, "Most bytes out of gzip");
    app.option_defaults()->group("Options");
}

void add_writing(CLI::App& app, Request& request, Format first_format) {
    WriteOptions& write = request.write;
    add_path(app, "OUT", request.output, "Where to write; - for standard output")->required();
    add_choice(app, "--to", write.format, formats_between(first_format, Format::png),
               "The format of OUT, if not that of its name");
    app.add_flag("--gzip", write.gzip, "Compress, as a name that ends in .gz does");
    add_count(app, "--max-output-bytes", write.max_output_bytes, "Largest output")->group("Limits");
    add_count(app, "--max-drawn", write.max_drawn, "Most nodes and lines drawn")->group("Limits");
}

void add_transforms(CLI::App& app, Request& request) {
    add_path(app, "--induce", request.induce_file, "First keep only the vertices listed there");
    add_path(app, "--relabel", request.relabel_file, "Then rename, by rows of old and new label");
    app.add_flag("--transpose", request.transpose, "Then reverse every edge");
    app.add_flag("--anti-edges", request.write.anti_edges, "Write the missing edges instead");
    app.add_flag("--dag", request.write.dag, "Show the expression instead, in DOT, SVG or PNG");
    add_path(app, "--write-vertices", request.vertices_output, "Also list all vertices there");
}

void add_commands(CLI::App& app, Request& request) {
    const auto add = [&](Command command, const char* name, const char* help,
                         const std::string& examples) -> CLI::App& {
        CLI::App& sub = *app.add_subcommand(name, help);
        sub.footer("Examples:\n" + examples);
        sub.callback([&request, command] { request.command = command; });
        add_reading(sub, request);
        return sub;
    };
    const auto add_report = [&](Command command, const char* name, const char* help,
                                const std::string& examples) -> CLI::App& {
        CLI::App& sub = add(command, name, help, examples);
        sub.add_flag("--json", request.json, "Print one JSON object");
        return sub;
    };
    const auto add_direction = [&](CLI::App& sub) {
        sub.add_flag("--predecessors", request.predecessors, "Follow edges backwards");
    };

    add_report(Command::info, "info", "Count vertices, edges and DAG nodes",
               "  alga info graph.mtx\n"
               "  alga info rivals.csv --complement --undirected --vertices people.txt --json");

    CLI::App& convert = add(Command::convert, "convert", "Write a graph in another format",
                            "  alga convert missing.txt dense.alga --complement\n"
                            "  alga convert dense.alga part.csv.gz --induce some.txt --anti-edges");
    add_writing(convert, request, Format::edge_list);
    add_transforms(convert, request);

    add_report(Command::components, "components", "List connected components, one a line",
               "  alga components rivals.csv --complement\n"
               "  alga components links.tsv --strong --json")
        .add_flag("--strong", request.strong, "Heed direction: strongly connected components");

    CLI::App& path = add_report(Command::path, "path", "Find a path of fewest edges",
                                "  alga path rivals.csv Ann Bob --complement --undirected");
    path.add_option("FROM", request.from, "The first vertex")->required()->type_name("");
    path.add_option("TO", request.to, "The last vertex")->required()->type_name("");

    CLI::App& neighbours =
        add_report(Command::neighbours, "neighbours", "List the vertices that one has edges to",
                   "  alga neighbours links.tsv 17 --predecessors");
    neighbours.alias("neighbors");
    neighbours.add_option("VERTEX", request.from, "Its label")->required()->type_name("");
    add_direction(neighbours);

    add_report(Command::toposort, "toposort", "Order vertices along the edges, or show a cycle",
               "  alga toposort steps.txt");
    add_report(Command::triangles, "triangles", "Count triangles",
               "  alga triangles graph.clq --complement");

    CLI::App& apply =
        add_report(Command::apply, "apply", "Combine values over each vertex's neighbours",
                   "  alga apply rivals.csv ages.csv --op max --complement --undirected");
    add_path(apply, "VALUES", request.values_file, "Rows of vertex and number")->required();
    add_choice<Operation>(
        apply, "--op", request.operation,
        {{"min", Operation::min}, {"max", Operation::max}, {"sum", Operation::sum}},
        "How to combine")
        ->required();
    add_direction(apply);

    add_writing(add(Command::sparsify, "sparsify",
                    "Write a sparse graph, with extra vertices, that has the same reachability",
                    "  alga sparsify missing.txt sparse.csv --complement"),
                request, Format::edge_list);

    CLI::App& draw = add(Command::draw, "draw", "Draw a small graph or its DAG with Graphviz",
                         "  alga draw rivals.csv friends.svg --complement --undirected\n"
                         "  alga draw rivals.csv dag.png --complement --dag");
    add_writing(draw, request, Format::dot);
    add_transforms(draw, request);
}

/// What no single flag can check.
void complete(Request& request) {
    const std::array inputs{request.input, request.read.vertex_file, request.induce_file,
                            request.relabel_file, request.values_file};
    if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
        throw CLI::ValidationError("only one file can come from standard input");
    }
    detail::check_options(request.read);
    if (request.output.empty()) return;
    if (request.output == request.vertices_output) {
        throw CLI::ValidationError("--write-vertices needs a file other than OUT");
    }
    WriteOptions& write = request.write;
    write.verbatim = request.read.verbatim;
    if (request.command == Command::draw && write.format == Format::automatic) {
        write.format = request.output == "-" ? Format::svg : detail::format_of_path(request.output);
        if (write.format < Format::dot) {
            throw CLI::ValidationError(
                "end the picture's name in .svg, .png or .dot, or give --to");
        }
    }
    write.format = detail::output_format(request.output, write);
}

}  // namespace

std::variant<Request, ExitStatus> parse_arguments(int count, const char* const* words) {
    Request request;
    CLI::App app("Answers questions about graphs, however dense, without listing their edges.",
                 "alga");
    app.set_version_flag("--version", "alga " ALGA_VERSION);
    app.require_subcommand(0, 1);
    app.get_formatter()->column_width(32);
    add_commands(app, request);
    app.footer(
        "Examples:\n"
        "  alga info graph.clq\n"
        "  alga components rivals.csv --complement --undirected\n"
        "  alga convert missing.txt dense.alga --complement --vertices 1000000\n"
        "  alga path --help\n\n"
        "Exit status: 0 done, 1 bad input or failure, 2 bad usage.");
    try {
        app.parse(count, words);
        if (app.get_subcommands().empty()) {
            std::cerr << app.help();
            return ExitStatus::bad_usage;
        }
        complete(request);
    } catch (const CLI::Success& success) {
        app.exit(success);
        return std::cout.flush() ? ExitStatus::done : ExitStatus::failure;
    } catch (const std::runtime_error& error) {
        // From CLI11, or from the library's checks of its options.
        const auto chosen = app.get_subcommands();
        std::cerr << "alga: " << error.what() << "\nSee: alga "
                  << (chosen.empty() ? "" : chosen[0]->get_name() + " ") << "--help\n";
        return ExitStatus::bad_usage;
    }
    return request;
}

}  // namespace alga::cli
