#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"

#include <algorithm>

// SteinLib's STP, which PACE uses too. Its "SECTION Graph" has "Nodes n", "Edges m" or "Arcs m",
// lines "E u v weight" or "A u v weight", and "END".

namespace alga::detail {

bool is_steinlib(const Glimpse& glimpse) {
    if (glimpse.statements.size() < 2) return glimpse.named == Format::steinlib;
    const std::string first = lower_case(trim(glimpse.statements[0].text).substr(0, 32));
    const std::string second = lower_case(trim(glimpse.statements[1].text).substr(0, 32));
    return first.starts_with("33d32945 stp") || glimpse.named == Format::steinlib ||
           (first == "section graph" && second.starts_with("nodes ")) ||
           (first == "section comment" && second.find('"') != std::string::npos);
}

Listing read_steinlib(Input input, const Reading& reading) {
    const ReadOptions& options = reading.options;
    LineReader lines = reading.lines(std::move(input));
    Words words;
    const auto next_key = [&] {
        while (lines.next()) {
            split_words(lines.line(), words);
            if (!is_blank_or_comment(lines.line())) return lower_case(words[0]);
        }
        lines.place().fail(
            "the file ends before the END of its \"SECTION Graph\"; it is cut short or is not "
            "SteinLib's");
    };
    while (next_key() != "section" || words.size() != 2 || lower_case(words[1]) != "graph") {
    }
    Listing listing;
    Id n = 0;
    std::uint64_t declared = 0;
    std::optional<bool> has_arcs;
    for (std::string key = next_key(); key != "end"; key = next_key()) {
        const Place place = lines.place();
        const auto vertex = [&](std::string_view word) {
            const std::uint64_t v = parse_count(word, place, "a vertex");
            if (v != 0 && v <= n) return static_cast<Id>(v - 1);
            place.fail("vertex " + std::to_string(v) + " is not among the " + counted(n, "node") +
                       " from 1 on that the file declares; correct one of them");
        };
        if (key == "nodes" && words.size() == 2 && listing.pairs.empty()) {
            n = declared_vertices(words[1], place, options);
        } else if ((key == "edges" || key == "arcs") && words.size() == 2) {
            declared = parse_count(words[1], place, "the number of edges");
        } else if ((key == "e" || key == "a") && words.size() >= 3 && has_arcs != (key == "e")) {
            has_arcs = key == "a";
            const Id from = vertex(words[1]);
            listing.add(from, vertex(words[2]));
            if (reading.weights)
                listing.weigh(words.size() > 3 ? std::optional(parse_weight(words[3], place))
                                               : std::nullopt);
        } else {
            place.fail("expected Nodes, Edges, \"E <vertex> <vertex> <weight>\" or END, not " +
                       cite(lines.line()));
        }
    }
    if (listing.pairs.size() != declared) {
        lines.place().fail("the graph has " + counted(listing.pairs.size(), "edge") +
                           " but declares " + std::to_string(declared) + "; correct that line");
    }
    Place{lines.place().file}.note(options.on_note, reading.weights
                                                        ? "terminals are ignored"
                                                        : "weights and terminals are ignored");
    listing.undirected = has_arcs != true;
    listing.number_vertices(1, n);
    return listing;
}

}  // namespace alga::detail
