#include "io/bytes/encoding.hpp"
#include "io/bytes/numbers.hpp"
#include "io/bytes/quoting.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/declared_nodes.hpp"
#include "io/writers.hpp"

#include <expat.h>

#include <algorithm>
#include <exception>
#include <memory>

// Expat fetches nothing by itself, and a file that declares an entity is refused.

namespace alga::detail {
namespace {

/// Expat knows few encodings, so the one that the XML declaration names is decoded for it.
Input decoded_as_declared(Input input) {
    const std::string_view start = input.peek(256).substr(0, 256);
    const std::string_view declaration = start.substr(0, start.find("?>"));
    const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (input.is_transcoded || !declaration.starts_with("<?xml") || open == std::string_view::npos)
        return input;
    const std::string_view rest = declaration.substr(open + 1);
    const std::string name = lower_case(rest.substr(0, rest.find(declaration[open])));
    // That this could be read shows that it is not UTF-16, whatever it says.
    input.is_transcoded = name.starts_with("utf");
    if (input.is_transcoded) return input;
    try {
        check_encoding(name);
    } catch (const InvalidArgument&) {
        input.place().fail("the declared encoding " + cite(name) +
                           " is unknown; name its --encoding");
    }
    return decoded(std::move(input), name);
}

class GraphmlReader {
public:
    GraphmlReader(Input input, const Reading& reading)
        : options_(reading.options),
          parser_(XML_ParserCreate(input.is_transcoded ? "UTF-8" : nullptr), XML_ParserFree),
          input_(std::move(input)),
          nodes_(reading) {
        if (parser_ == nullptr) throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), handle<&GraphmlReader::open>,
                              handle<&GraphmlReader::close>);
        XML_SetCharacterDataHandler(parser_.get(), handle<&GraphmlReader::take_text>);
        XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto...) {
            handle<&GraphmlReader::reject_entity>(self);
        });
        XML_SetSkippedEntityHandler(parser_.get(), [](void* self, auto...) {
            handle<&GraphmlReader::reject_entity>(self);
        });
    }

    Listing read() && {
        while (input_.peek().starts_with('\n') || input_.peek().starts_with('\r')) input_.skip(1);
        // Expat starts a token anew with each block, so they are large.
        constexpr std::size_t most_at_once = std::size_t{1} << 20;
        for (bool is_last = false; !is_last;) {
            const std::string_view block = input_.peek(most_at_once).substr(0, most_at_once);
            is_last = block.empty();
            const auto status = XML_Parse(parser_.get(), block.data(),
                                          static_cast<int>(block.size()), is_last ? 1 : 0);
            if (failure_) std::rethrow_exception(failure_);
            if (status != XML_STATUS_OK) fail_parsing(is_last);
            input_.skip(block.size());
            if (std::exchange(unhandled_, unhandled_ + block.size()) >
                options_.max_line_bytes + most_at_once) {
                place().exceed("the length of this tag", options_.max_line_bytes,
                               "--max-line-bytes");
            }
        }
        if (!has_graph_) place().fail("this GraphML file has no graph");
        // Gephi and yEd number the nodes 0, n1 or n2::n3, and keep what people call them as labels.
        const auto is_serial = [](const std::string& id) {
            return id.find_first_not_of("n:0123456789") == std::string::npos;
        };
        const std::array<std::string, 2> kinds{"name", "label"};
        const bool has_labels = std::ranges::all_of(nodes_.ids(), is_serial);
        return std::move(nodes_).finish(std::span(kinds).first(has_labels ? 2 : 1), is_directed_,
                                        input_.place());
    }

private:
    using Attributes = const XML_Char**;

    struct Element {
        std::string name;
        Id node = none;         ///< The nearest one that it lies in.
        bool directed = false;  ///< The default of the nearest graph.
    };

    /// The text of the open element at `depth`, which is a name, label, weight or default.
    struct Text {
        std::string kind;
        std::size_t depth;
        std::string text;
    };

    /// An exception must not pass through Expat.
    template <auto Member, std::copyable... Arguments>
    static void handle(void* data, Arguments... arguments) {
        auto& self = *static_cast<GraphmlReader*>(data);
        self.unhandled_ = 0;
        try {
            if (!self.failure_) (self.*Member)(arguments...);
        } catch (...) {
            self.failure_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    [[nodiscard]] Place place() const {
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
        return {input_.name(), XML_GetCurrentLineNumber64(parser_.get()) + options_.skip_lines};
#else
        return {input_.name(), XML_GetCurrentLineNumber(parser_.get()) + options_.skip_lines};
#endif
    }

    [[noreturn]] void fail_parsing(bool is_at_end) const {
        const XML_Error error = XML_GetErrorCode(parser_.get());
        if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
        const bool is_encoding =
            error == XML_ERROR_UNKNOWN_ENCODING || error == XML_ERROR_INCORRECT_ENCODING;
        place().fail(
            "the XML of this GraphML file is wrong: " + std::string(XML_ErrorString(error)) +
            (is_encoding ? "; name its --encoding"
             : is_at_end ? "; it is cut short"
                         : "; correct it"));
    }

    void reject_entity() const {
        place().fail(
            "this GraphML file uses an entity of its own, which alga does not expand; write it "
            "out, as xmllint --noent --dropdtd does");
    }

    static std::optional<std::string> find(Attributes attributes, std::string_view name) {
        for (; *attributes != nullptr; attributes += 2) {
            if (attributes[0] == name) return attributes[1];
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string need(Attributes attributes, const std::string& name) const {
        std::optional<std::string> value = find(attributes, name);
        if (!value) place().fail("this " + path_.back().name + " has no " + name + "; give it one");
        return std::move(*value);
    }

    /// Nothing if it is absent.
    [[nodiscard]] std::optional<bool> choice(Attributes attributes, const std::string& name,
                                             const char* yes, const char* no) const {
        const auto value = find(attributes, name);
        if (!value) return std::nullopt;
        if (value == yes || value == "1") return true;
        if (value == no || value == "0") return false;
        place().fail(name + " is " + cite(*value) + " where it can be " + yes + " or " + no);
    }

    void open(const XML_Char* qualified, Attributes attributes) {
        if (path_.size() > most_nesting)
            place().fail("the elements lie more than " + std::to_string(most_nesting) + " deep");
        const std::string_view whole = qualified;
        const std::string parent = path_.back().name;
        path_.push_back({std::string(whole.substr(whole.rfind(':') + 1, 16)), path_.back().node,
                         path_.back().directed});
        Element& element = path_.back();
        if (element.name == "NodeLabel" && element.node != none && !text_) keep_text("label");
        // What lies in data belongs to some other program, whatever its names.
        if (parent == "data" || parent == "foreign") element.name = "foreign";
        if (parent.empty() && element.name != "graphml")
            place().fail("this XML is no GraphML; export GraphML or an edge list");
        if (element.name == "graph") {
            element.directed = choice(attributes, "edgedefault", "directed", "undirected")
                                   .value_or(parent == "graphml" || element.directed);
            if (parent != "graphml") return;
            if (std::exchange(has_graph_, true))
                place().fail("this GraphML file holds several graphs; keep one");
            is_directed_ = element.directed;
        } else if (element.name == "node") {
            element.node = nodes_.add_node(need(attributes, "id"), place());
        } else if (element.name == "edge") {
            nodes_.add_edge(
                need(attributes, "source"), need(attributes, "target"),
                choice(attributes, "directed", "true", "false").value_or(element.directed),
                place());
            if (default_weight_) nodes_.weigh(*default_weight_);
        } else if (element.name == "key") {
            const std::string kind = lower_case(find(attributes, "attr.name").value_or(""));
            if (kind == "name" || kind == "label") name_keys_[need(attributes, "id")] = kind;
            const std::string owner = find(attributes, "for").value_or("all");
            const int rank = nodes_.weight_rank(
                find(attributes, "attr.name").value_or(find(attributes, "id").value_or("")));
            is_in_weight_key_ = rank > weight_rank_ && (owner == "edge" || owner == "all");
            if (!is_in_weight_key_) return;
            weight_rank_ = rank;
            weight_key_ = need(attributes, "id");
            default_weight_.reset();
        } else if (element.name == "default" && parent == "key" && is_in_weight_key_) {
            keep_text("default");
        } else if (element.name == "data" && parent == "edge") {
            if (weight_key_ && find(attributes, "key") == weight_key_) keep_text("weight");
        } else if (element.name == "data" && parent == "node") {
            const auto key = name_keys_.find(find(attributes, "key").value_or(""));
            if (key != name_keys_.end()) keep_text(key->second);
        } else if (element.name == "hyperedge" || element.name == "locator") {
            place().fail("alga does not read GraphML's " + element.name +
                         "; write the edges out, or list groups for --groups");
        }
    }

    void keep_text(std::string kind) { text_ = Text{std::move(kind), path_.size(), {}}; }

    void take_text(const XML_Char* text, int length) {
        if (text_ && text_->depth == path_.size() && text_->text.size() <= options_.max_label_bytes)
            text_->text.append(text, length);
    }

    void close(const XML_Char* /*name*/) {
        if (text_ && text_->depth == path_.size()) {
            std::string& text = text_->text;
            // yEd follows a label's text with elements on lines of their own.
            if (path_.back().name != "data" || text_->kind == "weight")
                text.erase(text.find_last_not_of(" \t\r\n") + 1);
            if (text_->kind == "name" || text_->kind == "label") {
                nodes_.add_name(path_.back().node, text_->kind, std::move(text), place());
            } else {
                const double weight =
                    parse_weight(text.erase(0, text.find_first_not_of(" \t\r\n")), place());
                if (text_->kind == "weight") nodes_.weigh(weight);
                if (text_->kind == "default") default_weight_ = weight;
            }
            text_.reset();
        }
        path_.pop_back();
    }

    const ReadOptions& options_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
    Input input_;
    DeclaredNodes nodes_;
    std::exception_ptr failure_;
    std::uint64_t unhandled_ = 0;  ///< The bytes given since the last element or text.
    std::vector<Element> path_{Element{}};
    std::map<std::string, std::string> name_keys_;  ///< The kind of name that each key holds.
    std::optional<Text> text_;
    std::optional<std::string> weight_key_;
    std::optional<double> default_weight_;
    int weight_rank_ = 0;
    bool is_in_weight_key_ = false;
    bool has_graph_ = false;
    bool is_directed_ = false;
};

}  // namespace

bool is_graphml(const Glimpse& glimpse) {
    if (glimpse.statements.empty()) return glimpse.named == Format::graphml;
    const std::string_view start = glimpse.bytes.substr(0, 1 << 16);
    const bool has_root = start.find("<graphml") != std::string_view::npos ||
                          start.find(":graphml") != std::string_view::npos;
    return trim(glimpse.statements[0].text).starts_with('<') &&
           (has_root || glimpse.named == Format::graphml);
}

Listing read_graphml(Input input, const Reading& reading) {
    return GraphmlReader(decoded_as_declared(reading.lines(std::move(input)).rest()), reading)
        .read();
}

void write_graphml(const Writing& graph, Output& out) {
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
        << (graph.weight
                ? "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
                : "")
        << "  <graph edgedefault=\"" << (graph.undirected ? "undirected" : "directed") << "\">\n";
    std::vector<std::string> ids;
    for (std::size_t rank = 0; rank < graph.labels.size(); ++rank) {
        const std::string label = graph.labels.spell(rank);
        std::optional<std::string> id = xml_string(label);
        if (!id) {
            throw InvalidArgument(
                graph.place.say("XML cannot hold the label " + cite(label) +
                                ", which has a control character or is not UTF-8; use .alga"));
        }
        out << "    <node id=" << ids.emplace_back(std::move(*id)) << "/>\n";
    }
    graph.rows(Part::upper_triangle).for_each([&](Id from, Id to) {
        out << "    <edge source=" << ids[from] << " target=" << ids[to];
        if (graph.weight) out << graph.weight_after("><data key=\"weight\">", from, to);
        out << (graph.weight ? "</data></edge>\n" : "/>\n");
    });
    out << "  </graph>\n</graphml>\n";
}

}  // namespace alga::detail
