#pragma once

#include "io/format_table.hpp"

#include <map>
#include <unordered_map>

namespace alga::detail {

/// For GML and GraphML, whose edges refer by id to nodes that are declared before or after them.
class DeclaredNodes {
public:
    explicit DeclaredNodes(const Reading& reading) : reading_(reading) {}

    /// Returns its number, from 0.
    Id add_node(const std::string& id, const Place& place);

    /// A text that could stand for the node in place of its id. `kind` tells such texts apart.
    void add_name(Id node, const std::string& kind, std::string name, const Place& place);

    void add_edge(const std::string& source, const std::string& target,
                  std::optional<bool> directed, const Place& place);

    /// How well an attribute's name suits the weights: the higher the better, and 0 not at all.
    [[nodiscard]] int weight_rank(const std::string& name) const;

    /// Gives the edge that was added last its weight.
    void weigh(double weight) { weights_[last_kind_].back() = weight; }

    [[nodiscard]] const std::vector<std::string>& ids() const { return ids_; }

    /// The labels are the first of the `kinds` of name that all nodes have and no two share, or
    /// else the ids. `directed` holds for the edges that did not say.
    [[nodiscard]] Listing finish(std::span<const std::string> kinds, bool directed,
                                 const Place& file) &&;

private:
    struct Key {
        Id node = none;
        std::uint64_t first_line = 0;
    };

    Id key_of(const std::string& id, const Place& place);
    void check_length(const std::string& text, const Place& place) const;
    [[nodiscard]] const std::vector<std::string>& choose_labels(std::span<const std::string> kinds,
                                                                const Place& file);

    const Reading& reading_;
    std::unordered_map<std::string, Id> key_numbers_;
    std::vector<Key> keys_;
    std::vector<std::string> ids_;
    std::map<std::string, std::vector<std::string>> names_;
    std::array<Buffer<Cell>, 3> edges_;  ///< Of keys: undirected, directed, and as the graph says.
    std::array<std::vector<std::optional<double>>, 3> weights_;  ///< Of those, if they are kept.
    std::size_t last_kind_ = 0;
};

}  // namespace alga::detail
