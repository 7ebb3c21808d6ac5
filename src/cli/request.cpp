#include "cli/request.hpp"

#include "cli/flags.hpp"

#include <alga/io/text.hpp>

#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <iostream>

namespace alga::cli {
namespace {

void add_vertex(CLI::App& app, const std::string& name, std::string& place,
                const std::string& help) {
    add_value(app, name, "", help, [&place](const std::string& word) { place = word; })->required();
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
    add_writing(convert, request, false);
    add_transforms(convert, request);
    convert.add_flag("--compress", request.compress,
                     "Search for an equal graph in fewer nodes, for .alga");
    add_compression(convert, request);
    add_weights(convert, request);
    convert.get_option("--effort")->needs("--compress");

    add_report(Command::components, "components", "List connected components, one a line",
               "  alga components rivals.csv --complement\n"
               "  alga components links.tsv --strong --json")
        .add_flag("--strong", request.strong, "Heed direction: strongly connected components");

    CLI::App& path =
        add_report(Command::path, "path", "Find a path of fewest edges or least weight",
                   "  alga path rivals.csv Ann Bob --complement --undirected\n"
                   "  alga path roads.csv Bern Basel --weights --undirected");
    add_weights(path, request);
    add_vertex(path, "FROM", request.from, "The first vertex");
    add_vertex(path, "TO", request.to, "The last vertex");

    CLI::App& neighbours =
        add_report(Command::neighbours, "neighbours", "List the vertices that one has edges to",
                   "  alga neighbours links.tsv 17 --predecessors");
    neighbours.alias("neighbors");
    add_vertex(neighbours, "VERTEX", request.from, "Its label");
    add_direction(neighbours);

    const auto add_listed = [&](CLI::App& sub, const std::string& help = "Any number of labels") {
        sub.add_option("VERTEX", request.listed, help);
        add_path(sub, "--of", request.listed_file, "A file of more such vertices, one a line");
    };
    add_listed(add_report(Command::ancestors, "ancestors", "List all that some tasks wait for",
                          "  alga ancestors steps.txt test deploy"));
    add_listed(add_report(Command::descendants, "descendants", "List all that waits for some tasks",
                          "  alga descendants steps.txt --of changed.txt"));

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
    add_value_columns(apply, request);

    CLI::App& colour =
        add_report(Command::colour, "colour", "Find few colours, and list each one's vertices",
                   "  alga colour jobs.csv --intervals\n"
                   "  alga colour exams.stu --target 18 --preset fixed.csv\n"
                   "  alga colour graph.col --time-limit 60 --json");
    colour.alias("color");
    add_search(colour, request);
    CLI::Option* const method = add_choice<Method>(colour, "--method", request.method,
                                                   {{"search", Method::search},
                                                    {"largest-first", Method::largest_first},
                                                    {"dsatur", Method::dsatur}},
                                                   "How to colour");
    add_path(colour, "--order", request.order_file, "Colour greedily, in the order listed there")
        ->excludes(method);
    add_path(colour, "--preset", request.preset_file, "Rows of a vertex and its colour, from 0");
    add_path(colour, "--forbid", request.forbidden_file,
             "Rows of a vertex and a colour that it may not have");
    add_value_columns(colour, request);
    add_search(
        add_report(Command::clique_cover, "clique-cover", "Find few cliques that hold all vertices",
                   "  alga clique-cover rivals.csv --complement"),
        request);
    add_search(add_report(Command::clique, "clique", "Find a large clique",
                          "  alga clique graph.clq --json"),
               request);
    add_search(add_report(Command::independent_set, "independent-set",
                          "Find many vertices with no edge among them",
                          "  alga independent-set graph.metis --seed 7"),
               request);
    add_report(Command::matching, "matching", "Find a largest matching of a bipartite graph",
               "  alga matching willing.csv");
    add_report(Command::levels, "levels", "List the tasks that can run side by side",
               "  alga levels steps.txt");
    CLI::App& critical = add_report(Command::critical_path, "critical-path",
                                    "Find the chain of tasks that takes longest",
                                    "  alga critical-path steps.txt minutes.csv");
    add_path(critical, "DURATIONS", request.values_file, "Rows of vertex and number")->required();
    add_value_columns(critical, request);

    CLI::App& pagerank =
        add_report(Command::pagerank, "pagerank", "Rank the vertices by a random walk",
                   "  alga pagerank authors.csv --groups\n"
                   "  alga pagerank authors.csv --groups --weighting newman Ann Bob");
    add_listed(pagerank, "Jump only to these, to rank by nearness to them");
    add_weights(pagerank, request);
    PageRankOptions& ranking = request.pagerank;
    add_real(pagerank, "--damping", "The chance of following an edge (default 0.85)", 0, 1,
             [&](double x) { ranking.damping = x; });
    add_real(pagerank, "--tolerance", "The total change at which to stop (default 1e-10)", 1e-300,
             2, [&](double x) { ranking.tolerance = x; });
    add_count(pagerank, "--max-iterations", ranking.max_iterations, "Most steps");

    CLI::App& similar = add_report(
        Command::similar, "similar", "List the members that share the most groups",
        "  alga similar ratings.csv --columns movieId,userId --weighting jaccard --top 10\n"
        "  alga similar baskets.txt --group-lines --at-least 3");
    add_listed(similar, "List only what is similar to these");
    add_weights(similar, request);

    CLI::App& communities =
        add_report(Command::communities, "communities", "Find closely knit classes, one a line",
                   "  alga communities authors.csv --groups --weights");
    add_weights(communities, request);
    add_real(communities, "--resolution", "Higher gives more and smaller ones (default 1)", 0, 1e9,
             [&](double x) { request.communities.resolution = x; });
    add_count(communities, "--seed", request.communities.seed, "For the random choices");

    add_writing(add(Command::sparsify, "sparsify",
                    "Write a sparse graph, with extra vertices, that has the same reachability",
                    "  alga sparsify missing.txt sparse.csv --complement"),
                request, false);

    CLI::App& reduction = add(Command::transitive_reduction, "transitive-reduction",
                              "Write the fewest edges that have the same reachability",
                              "  alga transitive-reduction steps.txt direct.csv");
    add_writing(reduction, request, false);
    add_path(reduction, "--write-vertices", request.vertices_output,
             "Also list all vertices there");

    add_compression(
        add_report(Command::blocks, "blocks", "List cliques and bicliques that hold all edges",
                   "  alga blocks conflicts.col"),
        request);

    CLI::App& draw = add(Command::draw, "draw", "Draw a small graph or its DAG with Graphviz",
                         "  alga draw rivals.csv friends.svg --complement --undirected\n"
                         "  alga draw rivals.csv dag.png --complement --dag");
    add_writing(draw, request, true);
    add_choice<Highlight>(draw, "--show", request.highlight,
                          {{"colour", Highlight::colouring},
                           {"color", Highlight::colouring},
                           {"clique", Highlight::clique},
                           {"independent-set", Highlight::independent_set}},
                          "Fill the vertices with what that command finds");
    add_search(draw, request);
    add_weights(draw, request);
    add_transforms(draw, request);
}

/// A flag that changes only how long a search takes gets a note. One that changes the answer is an
/// error, since its user would be misled.
void check_ignored_flags(const CLI::App& command, Request& request) {
    const auto note_ignored = [&](std::initializer_list<std::string> flags,
                                  const std::string& why) {
        for (const std::string& flag : flags) {
            if (command.count(flag) != 0)
                request.notes.push_back((flag + " is ignored, since ").append(why));
        }
    };
    if (request.method != Method::search || !request.order_file.empty()) {
        if (!request.preset_file.empty() || !request.forbidden_file.empty())
            throw CLI::ValidationError(
                "--preset and --forbid need the search; drop --method and --order");
        note_ignored({"--effort", "--seed", "--time-limit"},
                     "this method colours once and does not search");
    }
    if (request.command == Command::draw && request.highlight == Highlight::nothing)
        note_ignored({"--effort", "--seed", "--time-limit", "--target"}, "only --show searches");
    if (request.compress && request.write.format != Format::alga && !request.write.dag) {
        note_ignored({"--compress"}, "only .alga and --dag keep what it finds");
        request.compress = false;
    }
}

void complete_weights(const CLI::App& command, Request& request) {
    request.has_weights = std::ranges::any_of(command.get_options(), [](const CLI::Option* flag) {
        return flag->get_group() == weights_group && flag->count() != 0;
    });
    if (request.command == Command::similar) {
        request.has_weights = true;
        request.read.groups = !request.read.group_lines;
        if (!request.at_least && !request.top) request.top = 10;
    }
    if (request.has_weights &&
        (request.read.complement || request.compress || request.write.dag ||
         request.write.anti_edges || request.highlight != Highlight::nothing)) {
        throw CLI::ValidationError(
            "--complement, --compress, --dag, --anti-edges and --show are for graphs without "
            "weights");
    }
}

/// What no single flag can check.
void complete(Request& request) {
    const std::array inputs{request.input,        request.read.vertex_file, request.induce_file,
                            request.relabel_file, request.values_file,      request.order_file,
                            request.listed_file,  request.preset_file,      request.forbidden_file};
    if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
        throw CLI::ValidationError("only one file can come from standard input");
    }
    check_options(request.read);
    std::ranges::replace(request.listed, hidden_plus_plus, std::string("++"));
    if ((request.command == Command::ancestors || request.command == Command::descendants) &&
        request.listed.empty() && request.listed_file.empty()) {
        throw CLI::ValidationError("name a vertex, or a file of them with --of");
    }
    if (request.highlight != Highlight::nothing && request.write.dag) {
        throw CLI::ValidationError("--show fills the vertices of the graph; drop it or --dag");
    }
    if (request.output.empty()) return;
    if (!request.vertices_output.empty() && is_same_file(request.output, request.vertices_output)) {
        throw CLI::ValidationError("--write-vertices needs a file other than OUT");
    }
    WriteOptions& write = request.write;
    write.verbatim = request.read.verbatim;
    if (request.command == Command::draw && write.format == Format::automatic) {
        write.format = request.output == "-" ? Format::svg : format_of_path(request.output);
        const auto can_draw = [&](const FormatInfo& info) {
            return info.format == write.format && info.is_drawing;
        };
        if (std::ranges::none_of(known_formats(), can_draw)) {
            throw CLI::ValidationError(
                "end the picture's name in .svg, .png or .dot, or give --to");
        }
    }
    write.format = output_format(request.output, write);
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
        std::vector<std::string> reversed;
        for (int i = count; i-- > 1;)
            reversed.emplace_back(words[i] == std::string("++") ? hidden_plus_plus : words[i]);
        app.parse(std::move(reversed));
        if (app.get_subcommands().empty()) {
            std::cerr << app.help();
            return ExitStatus::bad_usage;
        }
        complete_weights(*app.get_subcommands()[0], request);
        complete(request);
        check_ignored_flags(*app.get_subcommands()[0], request);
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
