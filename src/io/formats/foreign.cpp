#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"

#include <algorithm>
#include <set>

// Formats that alga does not read, and would otherwise take for edge lists.

namespace alga::detail {
namespace {

struct Foreign {
    std::string_view what;
    std::string way_round;
};

std::string through_python(std::string_view package, std::string_view call) {
    return "convert it with python3 -c \"import " + std::string(package) + "; " +
           std::string(call) + "\"";
}

std::string through_igraph(std::string_view reading) {
    return through_python("igraph",
                          "igraph.Graph." + std::string(reading) + ".write_graphml('out.graphml')");
}

std::string through_networkx(std::string_view reader) {
    return through_python("networkx as nx", "nx.write_graphml(nx." + std::string(reader) +
                                                "('FILE'), 'out.graphml')");
}

/// The first line that is not one of C's comments, and the next if the brace may be there.
bool is_dot_text(const Glimpse& glimpse) {
    std::string start;
    bool is_in_comment = false;
    for (const Glimpse::Line& line : glimpse.statements) {
        std::string_view text = trim(line.text);
        is_in_comment |= text.starts_with("/*");
        if (const std::size_t end = text.find("*/");
            is_in_comment && end != std::string_view::npos) {
            text = trim(text.substr(end + 2));
            is_in_comment = false;
        }
        if (is_in_comment || text.empty() || text.starts_with("//")) continue;
        if (!start.empty()) return text.starts_with('{');
        start = lower_case(text);
        if (!start.starts_with("graph") && !start.starts_with("digraph") &&
            !start.starts_with("strict "))
            return false;
        if (start.find('{') != std::string::npos)
            return !start.ends_with('"') && !start.ends_with(" {}") &&
                   start.find(" {'") == std::string::npos;
    }
    return false;
}

/// "# a" heads the rows of a's neighbours, one of which heads rows of its own.
bool is_lgl_text(const Glimpse& glimpse) {
    std::set<std::string_view> heads;
    std::set<std::string_view> neighbours;
    std::string_view head;
    for (const Glimpse::Line& line : glimpse.lines) {
        const Words words = words_of(line.text, 3);
        if (words.empty()) continue;
        if (words.size() == 2 && words[0] == "#") {
            heads.insert(head = words[1]);
        } else if (head.empty() || words.size() > 2 ||
                   (words.size() == 2 && (words[0] == head || !is_number(words[1])))) {
            return false;
        } else {
            neighbours.insert(words[0]);
        }
    }
    return heads.size() > 1 &&
           std::ranges::any_of(heads, [&](std::string_view v) { return neighbours.contains(v); });
}

/// The number of vertices, and for each a row that starts with its own length.
bool is_lad_text(const Glimpse& glimpse) {
    const auto count = parse_integer<std::size_t>(trim(glimpse.statements[0].text));
    const auto rows = std::span(glimpse.statements).subspan(1);
    const auto has_own_length = [](const Glimpse::Line& line) {
        const Words words = words_of(line.text, SIZE_MAX);
        return parse_integer<std::size_t>(words[0]) == words.size() - 1;
    };
    return count > 1U && (glimpse.is_whole ? count == rows.size() : count > rows.size()) &&
           std::ranges::all_of(rows, has_own_length);
}

/// NetworkX's: a vertex and its degree, and then a line for each neighbour with its attributes.
bool is_multiline_list(const Glimpse& glimpse) {
    const auto has_attributes_second = [](const Glimpse::Line& line) {
        const Words words = words_of(line.text, 2);
        return words.size() == 2 && (words[1] == "{}" || words[1].starts_with("{'"));
    };
    const auto lines =
        std::span(glimpse.statements).first(std::min<std::size_t>(glimpse.statements.size(), 16));
    return is_number(words_of(lines[0].text).back()) &&
           std::ranges::any_of(lines, has_attributes_second);
}

std::optional<Foreign> identify(const Glimpse& glimpse) {
    const std::string line = lower_case(trim(glimpse.statements[0].text).substr(0, 256));
    const auto starts = [&](std::initializer_list<std::string_view> prefixes) {
        return std::ranges::any_of(
            prefixes, [&](std::string_view prefix) { return line.starts_with(prefix); });
    };
    const std::string extension = extension_of(glimpse.name);
    const std::string export_it = "export GraphML or an edge list";
    if (starts({"<"}) && glimpse.bytes.find("<gexf") != std::string_view::npos)
        return {{"GEXF", export_it}};
    if (starts({"<?xml", "<!", "<html", "<svg"})) return {{"XML or HTML", export_it}};
    if (starts({"{", "[[", "[{"}) || line == "[") return {{"JSON", export_it}};
    if (starts({"*vertices", "*network"})) return {{"Pajek", through_igraph("Read_Pajek('FILE')")}};
    if (starts({"leda.graph"})) return {{"LEDA", through_networkx("read_leda")}};
    if (line == "dl" || starts({"dl n=", "dl n =", "dl, n", "dl,n", "dl nr"}))
        return {{"UCINET's DL", through_igraph("Read_DL('FILE')")}};
    if (starts({"nodedef>", "*node data", "(tlp "}) || extension == ".tgf")
        return {{"GDF, VNA, TLP or TGF", export_it}};
    if (line == "version https://git-lfs.github.com/spec/v1")
        return {{"a Git LFS pointer", "fetch the file with git lfs pull"}};
    if (is_dot_text(glimpse)) return {{"DOT", "convert it with gv2gml -o out.gml FILE"}};
    if (!glimpse.may_guess_at_table()) return std::nullopt;
    const auto is_solution = [](const Glimpse::Line& other) {
        return other.text.starts_with("s td ") || other.text.starts_with("s htd ");
    };
    if (std::ranges::any_of(glimpse.statements, is_solution)) {
        return {{"PACE's tree decomposition",
                 "list its bags as groups with grep '^b' FILE | cut -d' ' -f3- >out.stu"}};
    }
    if (extension == ".sif") {
        return {{"SIF",
                 "drop the relations with cut -f1,3- FILE >out.adjlist, or if each row has one "
                 "target, give --columns 1,3"}};
    }
    if (extension == ".lgl" || is_lgl_text(glimpse))
        return {{"LGL", through_igraph("Read_Lgl('FILE', directed=False)")}};
    if (extension == ".lad" || is_lad_text(glimpse))
        return {{"LAD", "convert it with awk 'NR > 1 { $1 = NR - 2; print }' FILE >out.adjlist"}};
    if (is_multiline_list(glimpse))
        return {
            {"NetworkX's multiline adjacency list", through_networkx("read_multiline_adjlist")}};
    return std::nullopt;
}

}  // namespace

void reject_foreign(const Glimpse& glimpse) {
    if (glimpse.statements.empty()) return;
    const std::optional<Foreign> foreign = identify(glimpse);
    if (!foreign) return;
    Place{glimpse.name, glimpse.statements[0].number}.fail(
        "this looks like " + std::string(foreign->what) + ", which alga does not read; " +
        foreign->way_round + "; or if it is an edge list, insist with --format edges");
}

}  // namespace alga::detail
