#include "cli/flags.hpp"

#include "cli/report.hpp"

#include <alga/io/text.hpp>

#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <map>

namespace alga::cli {
namespace {

std::vector<std::pair<std::string, Format>> formats_that(bool FormatInfo::*suits) {
    std::vector<std::pair<std::string, Format>> choices;
    for (const FormatInfo& info : known_formats()) {
        if (info.*suits) choices.emplace_back(info.name, info.format);
    }
    return choices;
}

/// Only digits and a minus count, so that a file may be named 1e3.
std::optional<std::int64_t> plain_integer(const std::string& word) {
    if (word.find_first_not_of("-0123456789") != std::string::npos) return std::nullopt;
    return integer_from_text(word);
}

void set_vertices(const std::string& word, ReadOptions& options) {
    const std::size_t dots = std::min(word.find(".."), word.size());
    const auto first = plain_integer(word.substr(0, dots));
    const auto last = plain_integer(word.substr(std::min(dots + 2, word.size())));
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

void add_list(CLI::App& app, const std::string& flag, const std::string& value_name,
              std::vector<std::string>& place, const std::string& help) {
    add_value(app, flag, value_name, help, [&place](const std::string& words) {
        for (std::size_t start = 0, end = 0; start <= words.size(); start = end + 1) {
            end = std::min(words.find(',', start), words.size());
            place.push_back(words.substr(start, end - start));
        }
    });
}

void add_character(CLI::App& app, const std::string& flag, std::optional<char>& place,
                   const std::string& help) {
    add_value(app, flag, "NAME", help, [flag, &place](const std::string& word) {
        const std::map<std::string, char> names{
            {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"\\t", '\t'}, {"space", ' '}};
        if (!names.contains(word) && word.size() != 1)
            throw CLI::ValidationError(flag, "give comma, semicolon, tab, space or one character");
        place = word.size() == 1 ? word[0] : names.at(word);
    });
}

/// Two flags that set one option to true and to false.
void add_either(CLI::App& app, std::optional<bool>& place, const std::string& yes,
                const std::string& yes_help, const std::string& no, const std::string& no_help) {
    CLI::Option* const first = app.add_flag_callback(
        yes, [&place] { place = true; }, yes_help);
    app.add_flag_callback(
           no, [&place] { place = false; }, no_help)
        ->excludes(first);
}

void add_optional_count(CLI::App& app, const std::string& flag, std::optional<std::uint64_t>& place,
                        const std::string& help) {
    add_value(app, flag, "N", help, [flag, &place](const std::string& word) {
        place = count_from_text(word);
        if (!place) throw CLI::ValidationError(flag, word + " is not a count such as 500 or 2e9");
    });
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
        const std::optional<double> value = real_from_text(word);
        if (!value || *value < least || *value > most)
            throw CLI::ValidationError(flag, word + " is not a number from " + spell_real(least) +
                                                 " to " + spell_real(most));
        handler(*value);
    });
}

// CLI11 would read 010 as 8, and -1 as a huge number.
CLI::Option* add_count(CLI::App& app, const std::string& flag, std::uint64_t& place,
                       const std::string& help) {
    const std::string with_default = help + " (default " + std::to_string(place) + ")";
    return add_value(app, flag, "N", with_default, [flag, &place](const std::string& word) {
        const auto count = count_from_text(word);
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
    app.add_flag("--group-lines", read.group_lines, "Each line lists the members of one group");
    app.add_flag("--intervals", read.intervals,
                 "Rows are label, begin and end; join those that meet");
    app.add_flag("--counts", read.counts, "The first row is \"n m\" or \"n\", and no edge");
    add_value(app, "--vertices", "N|A..B|FILE",
              "All vertices of an edge list: 0 to N-1, A to B, or one a line in FILE",
              [&](const std::string& word) { set_vertices(word, read); });
    add_choice(app, "--format", read.format, formats_that(&FormatInfo::is_readable),
               "Insist on the format of FILE");

    app.option_defaults()->group("Reading groups and intervals");
    add_character(app, "--split", read.split,
                  "A cell lists several groups or members, with this between");
    add_list(app, "--within", "COLUMNS", read.within,
             "Only intervals that agree there meet, such as in a room");
    app.add_flag("--closed", read.closed, "Both ends belong to an interval, such as a last day");
    app.add_option("--duration", read.duration, "The length of each interval, in place of its end")
        ->type_name("COLUMN");
    app.add_option("--duration-unit", read.duration_unit, "seconds, minutes, hours, days or weeks")
        ->type_name("NAME");
    add_either(app, read.day_first, "--day-first", "01/02/2024 is the first of February",
               "--month-first", "01/02/2024 is the second of January");

    app.option_defaults()->group("Reading tables");
    add_list(app, "--columns", "A,B", read.columns,
             "The columns to read, by name or from 1; for --intervals the label, begin and end, "
             "where an end may be DATE+TIME");
    add_choice<Labels>(app, "--labels", read.labels,
                       {{"integer", Labels::integer}, {"text", Labels::text}}, "What labels are");
    add_either(app, read.header, "--header", "The first row names columns", "--no-header",
               "Every row is data");
    add_character(app, "--separator", read.separator,
                  "comma, semicolon, tab, space, or one character");
    add_list(app, "--missing", "TEXTS", read.missing, "Cells that count as blank, such as NA");
    app.add_flag("--decimal-comma", read.decimal_comma, "1,500 is one and a half");
    add_count(app, "--skip-lines", read.skip_lines, "Lines to drop at the top");
    app.add_option("--encoding", read.encoding, "Such as ISO-8859-2")->type_name("NAME");
    app.add_flag("--verbatim", read.verbatim,
                 "Take labels as they are: no ' before = + - @, and any brackets");
    app.add_flag("--node-ids", read.node_ids,
                 "In GML and GraphML, use ids even if nodes have names");

    app.option_defaults()->group("Limits");
    add_count(app, "--max-line-bytes", read.max_line_bytes, "Longest line");
    add_count(app, "--max-label-bytes", read.max_label_bytes, "Longest label");
    add_count(app, "--max-vertices", read.max_vertices, "Largest declared count");
    add_count(app, "--max-unpacked-bytes", read.max_unpacked_bytes, "Most bytes out of gzip");
    add_count(app, "--max-unpack-ratio", read.max_unpack_ratio,
              "Most bytes out of gzip for each one in");
    app.option_defaults()->group("Options");
}

void add_writing(CLI::App& app, Request& request, bool drawings_only) {
    const auto suits = drawings_only ? &FormatInfo::is_drawing : &FormatInfo::is_writable;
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
    add_value_columns(app, request);
    app.add_flag("--transpose", request.transpose, "Then reverse every edge");
    app.add_flag("--anti-edges", request.write.anti_edges, "Write the missing edges instead");
    app.add_flag("--dag", request.write.dag, "Show the expression instead, in DOT, SVG or PNG");
    add_path(app, "--write-vertices", request.vertices_output, "Also list all vertices there");
}

void add_weights(CLI::App& app, Request& request) {
    WeightOptions& weights = request.weights;
    app.option_defaults()->group(weights_group);
    app.add_flag("--weights", request.has_weights,
                 "Keep the file's weights, or weigh members by the groups that they share");
    app.add_option("--weight-column", weights.column,
                   "Where the weights are; for --groups, each membership's value")
        ->type_name("COLUMN");
    add_choice<Weighting>(app, "--weighting", weights.weighting,
                          {{"count", Weighting::count},
                           {"newman", Weighting::newman},
                           {"cosine", Weighting::cosine},
                           {"jaccard", Weighting::jaccard}},
                          "How shared groups tie two members (default count)");
    add_choice<std::optional<Combine>>(app, "--combine", weights.combine,
                                       {{"sum", Sum{}}, {"min", Min{}}, {"max", Max{}}},
                                       "The rule for a pair that is listed twice");
    add_real(app, "--at-least", "Keep only the edges that weigh at least this", -1e300, 1e300,
             [&](double x) { request.at_least = x; });
    add_optional_count(app, "--top", request.top,
                       "Keep only so many of each vertex's heaviest edges");
    app.option_defaults()->group("Options");
}

void add_compression(CLI::App& app, Request& request) {
    add_value(app, "--effort", "N", "How hard to look for structure, from 1 to 1000 (default 1)",
              [&](const std::string& word) {
                  const std::int64_t effort = integer_from_text(word).value_or(0);
                  if (effort < 1 || effort > 1000)
                      throw CLI::ValidationError("--effort",
                                                 word + " is not a count from 1 to 1000");
                  request.compression.effort = effort;
              });
}

void add_value_columns(CLI::App& app, Request& request) {
    add_list(app, "--value-columns", "[VERTEX,]VALUE", request.read.value_columns,
             "The columns to read in the table of vertices, by name or from 1");
}

void add_search(CLI::App& app, Request& request) {
    SearchOptions& search = request.search;
    add_optional_count(app, "--effort", search.effort,
                       "How long to keep improving the first answer; 1e9 is about a second");
    add_optional_count(app, "--target", search.target,
                       "Stop at an answer this good, and say whether there is one");
    add_count(app, "--seed", search.seed, "For the random choices");
    add_real(app, "--time-limit", "Seconds to search for; Ctrl-C too gives the best so far", 0, 1e9,
             [&](double seconds) { search.time_limit.emplace(seconds); });
}

}  // namespace alga::cli
