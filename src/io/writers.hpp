#pragma once

#include "io/bytes/message.hpp"
#include "io/bytes/output.hpp"
#include "io/pair_rows.hpp"

#include <alga/io/write.hpp>

#include <cstdint>

namespace alga::detail {

/// A graph on its way to a file.
struct Writing {
    RowSource source;
    const LabelColumn& labels;
    const WriteOptions& options;
    Place place;
    Format format;
    bool undirected;
    /// How many pairs the file lists.
    std::uint64_t pairs;

    /// `triangle` is the part to list if the graph is undirected.
    [[nodiscard]] PairRows rows(Part triangle) const {
        return {source, static_cast<Id>(labels.size()), undirected ? triangle : Part::whole};
    }
    void note(std::string_view text) const { place.note(options.on_note, text); }
};

/// Throws TooLarge if the file or picture would be over its limit.
void check_size(const Writing& graph);
void check_drawable(std::uint64_t nodes, std::uint64_t lines, const WriteOptions& options,
                    const Place& place);

using Content = std::function<void(Output&)>;

/// Opens the target, fills it and commits it. For a picture, `content` gives the DOT to be drawn.
void write_file(const Target& target, const WriteOptions& options, const Content& content);

/// Calls the one of the following that fits `graph.format`.
void write_pairs(const Writing& graph, Output& out);

void write_edge_table(const Writing& graph, Output& out);
void write_dimacs(const Writing& graph, Output& out);
void write_dimacs_binary(const Writing& graph, Output& out);
void write_matrix_market(const Writing& graph, Output& out);
void write_dot(const Writing& graph, Output& out);
void write_dag_dot(const Dag& dag, const LabelColumn& labels, Output& out);

}  // namespace alga::detail
