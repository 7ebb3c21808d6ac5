#include "io/bytes/encoding.hpp"
#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/declared_nodes.hpp"
#include "io/formats/formats.hpp"

#include <algorithm>
#include <charconv>

// Himsolt's Graph Modelling Language: keys, each with a number, a string or a list in brackets.

namespace alga::detail {
namespace {

/// HTML's names for characters, which GML borrows. Each list names consecutive ones.
std::string named_character(std::string_view name) {
    constexpr std::array<std::pair<char32_t, std::string_view>, 14> lists{{
        {'"', "quot - - - amp apos"},
        {'<', "lt - gt"},
        {0xA0,
         "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
         "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
         "iquest "
         "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave "
         "Iacute "
         "Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
         "Uuml "
         "Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute "
         "ecirc "
         "euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
         "ugrave uacute ucirc uuml yacute thorn yuml"},
        {0x152, "OElig oelig"},
        {0x160, "Scaron scaron"},
        {0x178, "Yuml"},
        {0x391,
         "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho "
         "- "
         "Sigma Tau Upsilon Phi Chi Psi Omega"},
        {0x3B1,
         "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
         "sigmaf sigma tau upsilon phi chi psi omega"},
        {0x2013,
         "ndash mdash - - - lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull - - - "
         "hellip"},
        {0x2030, "permil - prime Prime"},
        {0x20AC, "euro"},
        {0x2122, "trade"},
        {0x2190, "larr uarr rarr darr harr"},
        {0x2212, "minus"},
    }};
    for (const auto& [first, names] : lists) {
        if (name.size() < 2 || names.find(name) == std::string_view::npos) continue;
        const Words words = words_of(names, SIZE_MAX);
        const auto found = std::ranges::find(words, name);
        if (found != words.end())
            return utf8_of(first + static_cast<char32_t>(found - words.begin()));
    }
    return {};
}

/// An entity that is unknown stays as it is.
std::string without_entities(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::size_t end =
            text[0] == '&' ? text.substr(0, 12).find(';') : std::string_view::npos;
        const std::string_view name = end == std::string_view::npos ? "" : text.substr(1, end - 1);
        std::string meaning = named_character(name);
        if (name.size() > 1 && name[0] == '#') {
            const bool is_hex = name[1] == 'x' || name[1] == 'X';
            std::uint32_t code = 0;
            const char* const last = name.data() + name.size();
            if (std::from_chars(name.data() + (is_hex ? 2 : 1), last, code, is_hex ? 16 : 10).ptr ==
                    last &&
                code != 0) {
                meaning = utf8_of(code);
            }
        }
        result += meaning.empty() ? text.substr(0, 1) : meaning;
        text.remove_prefix(meaning.empty() ? 1 : end + 1);
    }
    return result;
}

class GmlTokens {
public:
    enum class Kind { end, open, close, word, string };

    GmlTokens(Input input, std::uint64_t first_line, std::uint64_t longest)
        : input_(std::move(input)), line_(first_line), longest_(longest) {}

    Kind next() {
        text.clear();
        for (bool is_comment = false;
             !is_over() && (is_comment || is_blank(peek()) || peek() == '#');) {
            const char c = take();
            is_comment = c == '#' || (is_comment && c != '\n' && c != '\r');
        }
        if (is_over()) return Kind::end;
        if (peek() == '[' || peek() == ']') return take() == '[' ? Kind::open : Kind::close;
        if (peek() != '"') {
            while (!is_over() && !is_blank(peek()) && peek() != '[' && peek() != ']' &&
                   peek() != '"')
                keep(take());
            return Kind::word;
        }
        for (take(); !is_over(); keep(take())) {
            if (peek() != '"') continue;
            take();
            return Kind::string;
        }
        place().fail("a double quote is never closed; the GML file is cut short");
    }

    [[nodiscard]] Place place() const { return {input_.name(), line_}; }

    std::string text;

private:
    static bool is_blank(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\x1A';
    }
    bool is_over() { return input_.peek().empty(); }
    char peek() { return input_.peek()[0]; }

    char take() {
        const char c = peek();
        input_.skip(1);
        if (c == '\n' || (c == '\r' && !input_.peek().starts_with('\n'))) ++line_;
        return c;
    }

    void keep(char c) {
        if (text.size() == longest_)
            place().exceed("the length of this value", longest_, "--max-line-bytes");
        text += c;
    }

    Input input_;
    std::uint64_t line_;
    std::uint64_t longest_;
};

class GmlReader {
public:
    GmlReader(Input input, const Reading& reading)
        : options_(reading.options),
          tokens_(reading.lines(std::move(input)).rest(), 1 + options_.skip_lines,
                  options_.max_line_bytes),
          nodes_(reading) {}

    Listing read() && {
        using enum GmlTokens::Kind;
        for (auto kind = tokens_.next(); kind != end; kind = tokens_.next()) {
            if (kind == close && !path_.empty()) {
                close_list();
                continue;
            }
            const std::string key = tokens_.text;
            if (kind != word || is_number(key))
                fail("expected a key, not " + (key.empty() ? "a bracket" : cite(key)));
            kind = tokens_.next();
            if (kind == end || kind == close) fail("the key " + cite(key) + " has no value");
            kind == open ? open_list(key) : take_value(key, kind == string);
        }
        if (!path_.empty()) fail("a list is never closed, so it is cut short");
        if (!has_graph_) fail("it has no graph");
        const std::array<std::string, 2> kinds{"label", "name"};
        return std::move(nodes_).finish(kinds, is_directed_, {tokens_.place().file});
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        tokens_.place().fail("not a valid GML file: " + cause);
    }

    [[nodiscard]] bool is_in(std::string_view element) const {
        return path_.size() == 2 && path_[0] == "graph" && path_[1] == element;
    }

    void open_list(const std::string& key) {
        if (path_.size() == most_nesting)
            fail("its lists lie more than " + std::to_string(most_nesting) + " deep");
        if (path_.empty() && key == "graph" && std::exchange(has_graph_, true)) {
            tokens_.place().fail("this GML file holds several graphs; keep one");
        }
        path_.push_back(key.substr(0, 8));
        if (path_.size() == 2) values_.clear();
    }

    void take_value(const std::string& key, bool is_string) {
        if (path_.size() == 1 && path_[0] == "graph" && key == "directed") {
            const std::string value = lower_case(tokens_.text);
            is_directed_ = value != "0" && value != "false";
        }
        if (const int rank = is_in("edge") ? nodes_.weight_rank(key) : 0; rank > weight_rank_) {
            weight_rank_ = rank;
            weight_ = parse_weight(tokens_.text, tokens_.place());
        }
        const bool is_wanted = is_in("node")
                                   ? key == "id" || key == "label" || key == "name"
                                   : is_in("edge") && (key == "source" || key == "target");
        if (!is_wanted) return;
        const std::string value =
            is_string ? without_entities(
                            decoder_.to_utf8(tokens_.text, tokens_.place(), options_.on_note))
                      : as_plain_integer(tokens_.text).value_or(to_valid_utf8(tokens_.text));
        if (!values_.emplace(key, value).second && key != "label" && key != "name")
            fail("the key " + key + " is there twice");
    }

    const std::string& need(const std::string& key) const {
        if (!values_.contains(key)) fail("this " + path_[1] + " has no " + key);
        return values_.at(key);
    }

    void close_list() {
        const Place place = tokens_.place();
        if (is_in("edge")) nodes_.add_edge(need("source"), need("target"), std::nullopt, place);
        if (is_in("edge") && std::exchange(weight_rank_, 0) != 0) nodes_.weigh(weight_);
        if (is_in("node")) {
            const Id node = nodes_.add_node(need("id"), place);
            for (auto& [key, value] : values_) {
                if (key != "id") nodes_.add_name(node, key, std::move(value), place);
            }
        }
        path_.pop_back();
    }

    const ReadOptions& options_;
    GmlTokens tokens_;
    DeclaredNodes nodes_;
    LabelDecoder decoder_;
    std::vector<std::string> path_;
    std::map<std::string, std::string> values_;  ///< Of the node or edge being read.
    double weight_ = 0;  ///< Of the edge being read, if `weight_rank_` is not 0.
    int weight_rank_ = 0;
    bool has_graph_ = false;
    bool is_directed_ = false;
};

}  // namespace

// A few keys such as Creator may come before "graph [".
bool is_gml(const Glimpse& glimpse) {
    const auto& lines = glimpse.statements;
    if (lines.empty()) return glimpse.named == Format::gml;
    for (std::size_t i = 0; i < std::min<std::size_t>(lines.size(), 8); ++i) {
        const std::string_view line = trim(lines[i].text);
        if (line.starts_with("graph")) {
            const std::string_view rest = trim(line.substr(5));
            if ((rest.empty() && i + 1 < lines.size() ? trim(lines[i + 1].text) : rest)
                    .starts_with('['))
                return true;
        }
        if (line.starts_with("Creator \"") &&
            (glimpse.named == Format::gml || line.find(" graph [") != std::string_view::npos))
            return true;
    }
    return false;
}

Listing read_gml(Input input, const Reading& reading) {
    return GmlReader(std::move(input), reading).read();
}

}  // namespace alga::detail
