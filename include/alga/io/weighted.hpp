#pragma once

#include <alga/graph/families.hpp>
#include <alga/io/read.hpp>
#include <alga/io/write.hpp>
#include <alga/weighted/projection.hpp>
#include <alga/weighted/query.hpp>
#include <alga/weighted/save.hpp>

#include <optional>
#include <string>
#include <variant>

namespace alga {

/// Says how a file's numbers become weights.
struct WeightOptions {
    /// This names the weights' column in a table, by name or counted from 1, or their attribute in
    /// GML and GraphML. In a table of groups, the column gives each membership a value, such as a
    /// rating. The flag is --weight-column.
    std::string column{};
    /// In a file of groups, this chooses the weight of the edge between two members.
    Weighting weighting = Weighting::count;
    /// This combines the weights of a repeated pair. If unset, a repeat is an error.
    std::optional<Combine> combine{};
};

/// Holds a weighted graph together with what its file said about it.
template <Vertex V>
struct WeightedFile {
    Weighted<V> graph;
    /// This is true if the file or the options made each edge go both ways. `graph` holds both.
    bool undirected = false;
    Format format = Format::automatic;
};

using AnyWeightedFile = std::variant<WeightedFile<std::int64_t>, WeightedFile<std::string>>;

namespace detail {

struct ErasedWeightedFile {
    Weights weights;
    bool undirected = false;
    Format format = Format::automatic;
    bool text_labels = false;
};

/// Without a codec and its speller, the labels become std::int64_t or std::string.
[[nodiscard]] ErasedWeightedFile read_weights(const Source& source, const ReadOptions& options,
                                              const WeightOptions& weights, const LabelCodec* codec,
                                              LabelSpeller spell);

/// `save_native` writes the .alga form, if the labels have one.
void write_weights(const Weights& w, const LabelColumn& labels,
                   const std::function<void(const Target&)>& save_native, const Target& target,
                   const WriteOptions& options);

}  // namespace detail

/// Reads a file as `read_graph` does, and keeps its weights. A file of groups gives its
/// `projection`. An edge for which the file has no weight weighs 1, with a note. Time and memory
/// are linear in the file, besides sorting its pairs. Throws FileError, ParseError or TooLarge.
///
///     read_weighted<int>("ratings.csv", {.groups = true}, {.weighting = Weighting::jaccard})
template <detail::ScalarLabel V>
[[nodiscard]] WeightedFile<V> read_weighted(const Source& source, const ReadOptions& options = {},
                                            const WeightOptions& weights = {}) {
    const detail::LabelCodec codec = detail::label_codec<V>();
    auto file = detail::read_weights(source, options, weights, &codec, detail::spell_label<V>);
    return {Weighted<V>(std::move(file.weights)), file.undirected, file.format};
}

/// Reads a file as `read_weighted` does, with integer labels if it has only those, or else text.
[[nodiscard]] AnyWeightedFile read_any_weighted(const Source& source,
                                                const ReadOptions& options = {},
                                                const WeightOptions& weights = {});

/// Writes a weighted graph, one row at a time, with digits enough to read each weight back exactly.
/// A .alga file is written as by `save` instead. Throws FileError, TooLarge, or InvalidArgument if
/// the format cannot hold these edges or weights.
template <Vertex V>
void write_graph(const Weighted<V>& w, const Target& target, const WriteOptions& options = {}) {
    const bool is_native = output_format(target, options) == Format::alga;
    const auto save_native = [&]([[maybe_unused]] const Target& into) {
        if constexpr (detail::StorableLabel<V>) save(w, into);
    };
    const detail::Dag lone = detail::dag_of(vertices(vertex_list(w)));
    detail::write_weights(weights_of(w), detail::labels_to_write<V>(lone, is_native)[0],
                          save_native, target, options);
}

}  // namespace alga
