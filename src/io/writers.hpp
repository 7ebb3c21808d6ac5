#pragma once

#include "io/bytes/message.hpp"
#include "io/bytes/output.hpp"
#include "io/formats/formats.hpp"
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
    const RankStyle* style = nullptr;
    /// The weight of an edge of the row that was asked for last. It is null without weights.
    std::function<double(Id, Id)> weight{};

    /// `mark` and the weight of such an edge, or nothing without weights.
    [[nodiscard]] std::string weight_after(std::string_view mark, Id from, Id to) const;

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

void write_dag_dot(const Dag& dag, const LabelColumn& labels, Output& out);

/// Notes a renumbering from `first` on. If the format has a mark for a `comment`, it also records
/// the old labels, unless they are just shifted.
void write_legend(const Writing& graph, std::int64_t first, std::string_view comment, Output& out);

[[nodiscard]] std::vector<std::string> numbers_from_one(std::size_t count);
void write_numbered_pairs(const Writing& graph, Part triangle, std::string_view prefix,
                          Output& out);

}  // namespace alga::detail
