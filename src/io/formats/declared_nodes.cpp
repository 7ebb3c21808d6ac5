#include "io/formats/declared_nodes.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/tables/endpoints.hpp"

#include <algorithm>
#include <unordered_set>

namespace alga::detail {

void DeclaredNodes::check_length(const std::string& text, const Place& place) const {
    const std::uint64_t limit = reading_.options.max_label_bytes;
    if (text.size() > limit)
        place.exceed("the length of " + cite(text), limit, "--max-label-bytes");
}

Id DeclaredNodes::key_of(const std::string& id, const Place& place) {
    const auto [at, is_new] = key_numbers_.try_emplace(id, static_cast<Id>(keys_.size()));
    if (!is_new) return at->second;
    check_length(id, place);
    if (keys_.size() == keys_.capacity())
        require_memory(keys_.size(), 256, "room for", "more nodes");
    keys_.push_back({none, place.line});
    return at->second;
}

Id DeclaredNodes::add_node(const std::string& id, const Place& place) {
    const Id key = key_of(id, place);
    if (keys_[key].node != none)
        place.fail("a second node has the id " + cite(id) + "; give each its own");
    keys_[key].node = declared_vertices(ids_.size() + 1, place, reading_.options) - 1;
    ids_.push_back(id);
    return keys_[key].node;
}

void DeclaredNodes::add_name(Id node, const std::string& kind, std::string name,
                             const Place& place) {
    check_length(name, place);
    std::vector<std::string>& names = names_[kind];
    if (names.size() <= node) names.resize(node + 1);
    if (names[node].empty()) names[node] = std::move(name);
}

void DeclaredNodes::add_edge(const std::string& source, const std::string& target,
                             std::optional<bool> directed, const Place& place) {
    last_kind_ = directed ? int{*directed} : 2;
    if (reading_.weights) weights_[last_kind_].emplace_back();
    Buffer<Cell>& edges = edges_[last_kind_];
    make_room(edges, "edges");
    edges.push_back({key_of(source, place), key_of(target, place)});
}

int DeclaredNodes::weight_rank(const std::string& name) const {
    if (!reading_.weights) return 0;
    if (!reading_.weights->empty()) return name == *reading_.weights ? 1 : 0;
    // Newman's files call it "value".
    return lower_case(name) == "weight" ? 2 : name == "value" ? 1 : 0;
}

const std::vector<std::string>& DeclaredNodes::choose_labels(std::span<const std::string> kinds,
                                                             const Place& file) {
    if (reading_.options.node_ids) return ids_;
    const std::string* passed_over = nullptr;
    for (const std::string& kind : kinds) {
        const std::vector<std::string>& names = names_[kind];
        if (names.empty()) continue;
        const std::unordered_set<std::string_view> distinct(names.begin(), names.end());
        if (distinct.size() == ids_.size() && !distinct.contains("")) return names;
        passed_over = &kind;
    }
    if (passed_over != nullptr) {
        file.note(reading_.options.on_note, "not every node has a " + *passed_over +
                                                " of its own, so the vertices are the ids");
    }
    return ids_;
}

Listing DeclaredNodes::finish(std::span<const std::string> kinds, bool directed,
                              const Place& file) && {
    const auto stranger = std::ranges::find(keys_, none, &Key::node);
    for (const auto& [id, key] : key_numbers_) {
        if (key != static_cast<std::size_t>(stranger - keys_.begin())) continue;
        Place{file.file, stranger->first_line}.fail("an edge names " + cite(id) +
                                                    ", which is the id of no node; declare it");
    }
    const std::vector<std::string>& labels = choose_labels(kinds, file);
    const auto is_integer = [](const std::string& text) {
        return is_plain_integer(text) && parse_integer<std::int64_t>(text);
    };
    const LabelRange range = reading_.range.value_or(std::ranges::all_of(labels, is_integer)
                                                         ? label_codec<std::int64_t>().parts[0]
                                                         : LabelRange{.text = true});
    const ReadOptions plain{.on_note = reading_.options.on_note};
    Endpoints vertices(plain, range, file);
    Buffer<Id> ranks;
    for (const std::string& label : labels) ranks.push_back(vertices.id_of(label, true, file));

    Listing listing;
    listing.labels = std::move(vertices).finish(ranks, file);
    listing.undirected =
        edges_[1].empty() && (!directed || (edges_[2].empty() && !edges_[0].empty()));
    for (std::size_t kind = 0; kind < edges_.size(); ++kind) {
        const bool is_two_way = kind == 0 || (kind == 2 && !directed);
        for (std::size_t i = 0; i < edges_[kind].size(); ++i) {
            const auto [source, target] = edges_[kind][i];
            const Id from = ranks[keys_[source].node];
            const Id to = ranks[keys_[target].node];
            const auto add = [&](Id u, Id v) {
                listing.add(u, v);
                if (reading_.weights) listing.weigh(weights_[kind][i]);
            };
            add(from, to);
            if (is_two_way && !listing.undirected && from != to) add(to, from);
        }
    }
    return listing;
}

}  // namespace alga::detail
