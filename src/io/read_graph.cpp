#include "io/bytes/encoding.hpp"
#include "io/bytes/gzip.hpp"
#include "io/check_options.hpp"
#include "io/formats/alga_file.hpp"
#include "io/readers.hpp"
#include "io/recognize.hpp"
#include "io/tables/label_index.hpp"

#include <alga/construct/from_complement.hpp>
#include <alga/construct/from_edges.hpp>
#include <alga/graph/transform.hpp>
#include <alga/io/read.hpp>
#include <alga/relation/complement.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// The type that the labels must have, if the caller or the options fix it.
std::optional<LabelCodec> wanted_codec(const ReadOptions& options, const LabelCodec* codec) {
    if (codec != nullptr) return *codec;
    if (options.labels == Labels::integer) return label_codec<std::int64_t>();
    if (options.labels == Labels::text) return label_codec<std::string>();
    return std::nullopt;
}

std::string kinds_in_words(std::size_t count, const std::function<bool(std::size_t)>& is_text) {
    std::string words;
    for (std::size_t i = 0; i < count; ++i) {
        words.append(i == 0 ? "" : ", ").append(is_text(i) ? "text" : "integer");
    }
    return count == 1 ? words : '(' + words + ')';
}

void check_fit(const LabelColumns& labels, const LabelCodec& codec, const Place& place) {
    const auto held = kinds_in_words(labels.size(), [&](auto i) { return labels[i].is_text(); });
    const auto asked =
        kinds_in_words(codec.parts.size(), [&](auto i) { return codec.parts[i].text; });
    if (held != asked) {
        place.fail("the labels are " + held + ", but " + asked +
                   " labels were asked for; load the file with the vertex type that saved it");
    }
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const LabelRange range = codec.parts[i];
        for (std::size_t rank = 0; rank < labels[i].integers.size(); ++rank) {
            const std::uint64_t bits = labels[i].integers[rank];
            const auto value = static_cast<std::int64_t>(bits);
            const bool negative = labels[i].kind == LabelKind::signed_integer && value < 0;
            if (negative ? value >= range.least : bits <= range.greatest) continue;
            place.fail("the label " + labels[i].spell(rank) +
                       " is outside the vertex type's range, " + std::to_string(range.least) +
                       " to " + std::to_string(range.greatest) + "; use a wider type");
        }
    }
}

LabelArray typed_labels(const LabelColumns& labels, const std::optional<LabelCodec>& wanted,
                        const Place& place) {
    const LabelCodec codec = wanted                ? *wanted
                             : labels[0].is_text() ? label_codec<std::string>()
                                                   : label_codec<std::int64_t>();
    check_fit(labels, codec, place);
    return codec.make(labels, labels[0].size());
}

/// As text, 10 comes before 9, so the ranks change.
void spell_out(Listing& listing) {
    LabelIndex index;
    Buffer<Id> ids(listing.labels.size());
    for (Id rank = 0; rank < ids.size(); ++rank) ids[rank] = index.add(listing.labels.spell(rank));
    for (Cell& pair : listing.pairs) pair = {ids[pair.row], ids[pair.column]};
    listing.labels = std::move(index).finish(LabelKind::text, listing.pairs);
}

/// A file that declares its vertices leaves nothing for --vertices to add.
void check_no_vertices_given(std::size_t declared, const ReadOptions& options, const Place& place) {
    if (options.vertex_file.empty() && options.vertex_count.value_or(declared) == declared) return;
    place.fail("this file declares its own " + counted(declared, "vertex", "vertices") +
               "; drop --vertices, which is for edge lists");
}

Listing read_listing(Input bytes, const ReadOptions& options, std::optional<LabelRange> range,
                     Format& format) {
    if (format == Format::dimacs_binary) return read_dimacs_binary(std::move(bytes), options);
    Input text = decoded(std::move(bytes), options.encoding);
    if (format == Format::automatic) format = recognize_text(text, options.skip_lines);
    LineReader lines(std::move(text), options.max_line_bytes);
    lines.skip(options.skip_lines);
    if (format == Format::dimacs) return read_dimacs(std::move(lines), options);
    if (format == Format::matrix_market) return read_matrix_market(std::move(lines), options);
    return read_edge_table(std::move(lines), options, range, format);
}

ErasedGraphFile load_stored(Input bytes, const ReadOptions& options,
                            const std::optional<LabelCodec>& wanted, const Place& place) {
    AlgaFile file = read_alga(std::move(bytes), options);
    check_no_vertices_given(file.program.inputs, options, place);
    Dag stored(typed_labels(file.labels, wanted, place), std::move(file.program),
               {.regular = file.regular, .symmetric = file.undirected});
    Expression graph = options.undirected ? undirected(stored) : std::move(stored);
    if (options.complement) graph = complement(graph);
    return {std::move(graph), file.undirected || options.undirected, Format::alga,
            file.labels[0].is_text()};
}

}  // namespace

ErasedGraphFile read_erased(const Source& source, const ReadOptions& options,
                            const LabelCodec* codec) {
    check_options(options);
    const std::optional<LabelCodec> wanted = wanted_codec(options, codec);
    Input bytes = unpacked(Input(source), options.max_unpacked_bytes);
    const std::string name = bytes.name();
    const Place place{name};
    Format format = options.format == Format::automatic ? recognize_binary(bytes) : options.format;
    if (format == Format::alga) return load_stored(std::move(bytes), options, wanted, place);

    const auto range = wanted ? std::optional(wanted->parts[0]) : std::nullopt;
    Listing listing = read_listing(std::move(bytes), options, range, format);
    if (format != Format::edge_list && format != Format::csv && format != Format::tsv) {
        check_no_vertices_given(listing.labels.size(), options, place);
    }
    if (range && range->text && !listing.labels.is_text()) spell_out(listing);

    const bool undirected = listing.undirected || options.undirected;
    LabelColumns labels;
    labels.push_back(std::move(listing.labels));
    NumberedPairs pairs{typed_labels(labels, wanted, place), std::move(listing.pairs)};
    Expression graph = options.complement
                           ? from_complement(std::move(pairs), {.symmetric = undirected})
                           : from_edges(std::move(pairs), {.symmetric = undirected});
    return {std::move(graph), undirected, format, labels[0].is_text()};
}

}  // namespace alga::detail

namespace alga {

AnyGraphFile read_any_graph(const Source& source, const ReadOptions& options) {
    const auto [expression, undirected, format, text_labels] =
        detail::read_erased(source, options, nullptr);
    if (text_labels)
        return GraphFile<std::string>{Graph<std::string>(expression), undirected, format};
    return GraphFile<std::int64_t>{Graph<std::int64_t>(expression), undirected, format};
}

}  // namespace alga
