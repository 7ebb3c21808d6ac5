#include "cli/flags.hpp"

#include "io/bytes/numbers.hpp"
#include "io/format_table.hpp"

#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <map>

namespace alga::cli {
namespace {

using detail::parse_integer;

template <std::predicate<const detail::FormatRow&> Suits>
std::vector<std::pair<std::string, Format>> formats_that(Suits suits) {
    std::vector<std::pair<std::string, Format>> choices;
    for (const detail::FormatRow& row : detail::format_table()) {
        if (std::invoke(suits, row)) choices.emplace_back(row.name, row.format);
    }
    std::ranges::sort(choices, {}, &std::pair<std::string, Format>::second);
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
    std::vector<unsigned> columns;
    for (std::size_t start = 0, end = 0; start <= word.size(); start = end + 1) {
        end = std::min(word.find(',', start), word.size());
        columns.push_back(parse_integer<unsigned>(word.substr(start, end - start)).value_or(0));
    }
    if (columns.size() < 2 || columns.size() > 3 || std::ranges::count(columns, 0) > 0 ||
        columns[0] == columns[1]) {
        throw CLI::ValidationError(
            "--columns",
            "give two different numbers from 1, such as 2,3, or three for --intervals");
    }
    options.label_column = columns.size() == 3 ? columns[0] : 0;
    options.source_column = columns.end()[-2];
    options.target_column = columns.back();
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

}  // namespace

CLI::Option* add_value(CLI::App& app, const std::string& flag, const std::string& value_name,
                       const std::string& help, const Handler& handler) {
    const auto handle = [handler](const std::string& word) {
        handler(word == hidden_plus_plus ? "++" : word);
    };
    return app.add_option_function<std::string>(flag, handle, help)->type_name(value_name);
}

CLI::Option* add_real(CLI::App& app, const std::string& flag, const std::string& help, double least,
                      double most, const std::function<void(double)>& handler) {
    return add_value(app, flag, "X", help, [=](const std::string& word) {
        const std::optional<double> value = detail::parse_real(word);
        if (!value || *value < least || *value > most)
            throw CLI::ValidationError(flag, word + " is not a number from " +
                                                 detail::describe(least) + " to " +
                                                 detail::describe(most));
        handler(*value);
    });
}

// CLI11 would read 010 as 8, and -1 as a huge number.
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

void add_reading(CLI::App& app, Request& request) {
    ReadOptions& read = request.read;
    add_path(app, "FILE", request.input, "The graph, gzipped or not; - for standard input")
        ->required();
    app.option_defaults()->group("Reading");
    app.add_flag("--complement", read.complement, "The file lists the missing edges");
    app.add_flag("--undirected", read.undirected, "Each pair stands for both directions");
    app.add_flag("--groups", read.groups, "Rows are member and group; join those that share one");
    app.add_flag("--intervals", read.intervals,
                 "Rows are label, begin and end; join those that meet");
    app.add_flag("--counts", read.counts, "The first row is \"n m\" or \"n\", and no edge");
    add_value(app, "--vertices", "N|A..B|FILE",
              "All vertices of an edge list: 0 to N-1, A to B, or one a line in FILE",
              [&](const std::string& word) { set_vertices(word, read); });
    add_choice(app, "--format", read.format, formats_that(&detail::FormatRow::is_readable),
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
    add_value(app, "--columns", "I,J",
              "The columns of the endpoints, counted from 1; three for --intervals",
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

void add_writing(CLI::App& app, Request& request, bool drawings_only) {
    const auto suits = [&](const detail::FormatRow& row) {
        return drawings_only ? row.is(detail::FormatRow::drawing) : row.is_writable();
    };
    WriteOptions& write = request.write;
    add_path(app, "OUT", request.output, "Where to write; - for standard output")->required();
    add_choice(app, "--to", write.format, formats_that(suits),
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

void add_search(CLI::App& app, Request& request) {
    SearchOptions& search = request.search;
    add_value(app, "--effort", "N", "Steps to search for, of about a nanosecond each",
              [&](const std::string& word) {
                  search.effort = detail::parse_whole<std::uint64_t>(word);
                  if (!search.effort)
                      throw CLI::ValidationError("--effort", word + " is not a count such as 2e9");
              });
    add_count(app, "--seed", search.seed, "For the random choices");
    add_real(app, "--time-limit", "Seconds after which to give the best so far, as Ctrl-C does", 0,
             1e9, [&](double seconds) { search.time_limit.emplace(seconds); });
}

}  // namespace alga::cli
