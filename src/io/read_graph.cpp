#include "io/bytes/encoding.hpp"
#include "io/bytes/gzip.hpp"
#include "io/formats/alga_file.hpp"
#include "io/formats/formats.hpp"
#include "io/listing_to_weights.hpp"
#include "io/look_alikes.hpp"
#include "io/tables/dialect.hpp"

#include <alga/io/read.hpp>
#include <alga/query/count.hpp>
#include <alga/relation/closure.hpp>
#include <alga/relation/complement.hpp>

#include <algorithm>
#include <sstream>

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
                   " labels were asked for; read the file with the vertex type that it holds");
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
    if (!codec.parts.empty()) check_fit(labels, codec, place);
    return codec.make(labels, labels[0].size());
}

/// A file that declares its vertices leaves nothing for --vertices to add.
void check_no_vertices_given(std::size_t declared, const ReadOptions& options, const Place& place) {
    if (options.vertex_file.empty() && options.vertex_count.value_or(declared) == declared) return;
    place.fail("this file declares its own " + counted(declared, "vertex", "vertices") +
               "; drop --vertices, which is for edge lists");
}

/// Null if it is none of the binary formats, or none of the others.
const FormatRow* recognised(Input& input, const ReadOptions& options, bool binary) {
    const Glimpse glimpse(input, options);
    // Below such a header, what looks like the mark of a format is part of a label.
    const bool is_table = !glimpse.lines.empty() &&
                          std::ranges::any_of(std::string_view(" ,\t"), [&](char separator) {
                              return is_own_header(glimpse.lines[0].text, separator);
                          });
    for (const FormatRow& row : format_table()) {
        if (is_table && row.format != glimpse.named) continue;
        // From here on, the formats are guesses at the shape of a table.
        if (row.format == Format::metis && !binary) reject_foreign(glimpse);
        if (row.recognise != nullptr && row.is(FormatRow::binary) == binary &&
            row.recognise(glimpse)) {
            return &row;
        }
    }
    return nullptr;
}

/// Decodes `input` unless the format is binary.
const FormatRow& choose_format(Input& input, const ReadOptions& options) {
    // Lines of any words can look like any format, so then only the name counts.
    const Format named = format_of_path(input.name());
    const Format given =
        options.format == Format::automatic && options.group_lines &&
                (named == Format::automatic || row_of(named).read == read_edge_table)
            ? Format::group_lines
            : options.format;
    const bool is_open = given == Format::automatic;
    const FormatRow* row = is_open ? recognised(input, options, true) : &row_of(given);
    if (row != nullptr && row->is(FormatRow::binary)) return *row;
    input = decoded(std::move(input), options.encoding);
    if (is_open) row = recognised(input, options, false);
    if (row == nullptr) row = &row_of(Format::edge_list);
    // A matrix of members by groups is one of the tables of --groups.
    if (options.groups && row->format == Format::adjacency_matrix) return row_of(Format::edge_list);
    return options.group_lines && row->read == read_edge_table ? row_of(Format::group_lines) : *row;
}

/// Throws for a flag that means nothing for this file.
void check_table_flags(const FormatRow& row, const ReadOptions& options, const Place& place) {
    const bool is_plain = row.read == read_edge_table;
    const auto check = [&](bool is_given, bool suits, const std::string& flag) {
        if (!is_given || suits) return;
        place.fail("this file is in the format " + std::string(row.name) + ", and " + flag +
                   " is for tables; drop it, or insist with --format edges");
    };
    check(options.groups, is_plain || row.is(FormatRow::of_groups), "--groups");
    check(options.group_lines, row.is(FormatRow::of_groups), "--group-lines");
    check(options.intervals, is_plain || row.is(FormatRow::of_intervals), "--intervals");
    check(options.counts, is_plain, "--counts");
    if (options.intervals || row.is(FormatRow::of_intervals)) return;
    if (!options.within.empty() || options.closed || !options.duration.empty() ||
        !options.duration_unit.empty() || options.day_first) {
        throw InvalidArgument(
            "--within, --closed, --duration, --duration-unit, --day-first and --month-first are "
            "for "
            "--intervals; add that");
    }
}

/// The readers know chosen columns only as a list.
ReadOptions with_listed_columns(ReadOptions options) {
    for (const unsigned column :
         {options.label_column, options.source_column, options.target_column}) {
        if (column != 0) options.columns.push_back(std::to_string(column));
    }
    return options;
}

ErasedGraphFile load_stored(Input bytes, const ReadOptions& options,
                            const std::optional<LabelCodec>& wanted, const Place& place) {
    AlgaFile file = read_alga(std::move(bytes), options);
    check_no_vertices_given(file.labels[0].size(), options, place);
    Dag stored = file.graph.relabelled(typed_labels(file.labels, wanted, place));
    Expression graph =
        options.undirected && !is_symmetric(stored) ? symmetric_closure(stored) : stored;
    if (options.complement) graph = complement(graph);
    return {std::move(graph), file.undirected || options.undirected, Format::alga,
            file.labels[0].is_text()};
}

LabelSpeller speller_for(bool text_labels, LabelSpeller given) {
    return given != nullptr ? given
           : text_labels    ? spell_label<std::string>
                            : spell_label<std::int64_t>;
}

/// A source whose format is known, to be read once, with or without its weights.
class OpenedGraph {
public:
    OpenedGraph(const Source& source, const ReadOptions& options, const LabelCodec* codec)
        : options_(with_listed_columns(options)),
          wanted_(wanted_codec(options, codec)),
          input_(unpacked(Input(source, options.on_progress), options.max_unpacked_bytes,
                          options.max_unpack_ratio)),
          is_stored_weights_(
              (options.format == Format::automatic || options.format == Format::alga) &&
              input_.peek(weighted_magic.size()).starts_with(weighted_magic)),
          row_(is_stored_weights_ ? row_of(Format::alga) : choose_format(input_, options_)) {
        // A .alga file is held in memory as a whole, which bounds it.
        if (row_.format == Format::alga) input_.vouch(UINT64_MAX);
    }

    ErasedGraphFile graph() && {
        check_table_flags(row_, options_, place_);
        if (is_stored_weights_) return stored_edges();
        if (row_.format == Format::alga)
            return load_stored(std::move(input_), options_, wanted_, place_);
        return graph_of(list(std::nullopt));
    }

    ErasedWeightedFile weights(const WeightOptions& how, LabelSpeller spell) && {
        if (options_.complement)
            throw InvalidArgument("a missing edge has no weight; drop --complement or the weights");
        if (!is_stored_weights_) check_table_flags(row_, options_, place_);
        const bool has_groups =
            !is_stored_weights_ && (options_.groups || row_.is(FormatRow::of_groups));
        if (how.weighting != Weighting::count && !has_groups)
            place_.fail(
                "--weighting is for files of groups; drop it, or for a table give --groups");
        if (!how.column.empty() &&
            (options_.intervals || (row_.read != read_edge_table && row_.format != Format::gml &&
                                    row_.format != Format::graphml))) {
            place_.fail(
                "--weight-column is for tables of edges or groups, GML and GraphML; drop it");
        }
        if (is_stored_weights_) return stored_weights(spell);
        if (row_.format == Format::alga)
            return weighing_one(load_stored(std::move(input_), options_, wanted_, place_), spell);
        Listing listing = list(how.column);
        if (listing.given_weights == 0 && !how.column.empty() && !listing.pairs.empty())
            place_.fail("no edge has a value for " + cite(how.column) +
                        "; correct --weight-column");
        if (listing.build || (listing.given_weights == 0 && !has_groups && !how.combine))
            return weighing_one(graph_of(std::move(listing)), spell);
        if (listing.given_weights != 0 && listing.given_weights < listing.weights.size())
            place_.note(options_.on_note, "some edges have no weight, so each of those weighs 1");
        ErasedWeightedFile file{{}, listing.undirected, listing.format, listing.labels.is_text()};
        LabelArray labels = take_labels(listing);
        file.weights = weights_of_listing(std::move(listing), std::move(labels), how,
                                          speller_for(file.text_labels, spell), place_);
        return file;
    }

private:
    Listing list(std::optional<std::string> weights) {
        const Reading reading{options_, wanted_ ? std::optional(wanted_->parts[0]) : std::nullopt,
                              std::move(weights)};
        const auto read = row_.read != read_edge_table ? row_.read
                          : options_.groups            ? read_membership_table
                          : options_.intervals         ? read_interval_table
                                                       : row_.read;
        Listing listing = read(std::move(input_), reading);
        if (!row_.is(FormatRow::table))
            check_no_vertices_given(listing.labels.size(), options_, place_);
        note_look_alikes(listing.labels.texts, place_, options_.on_note);
        if (reading.range && reading.range->text && !listing.labels.is_text()) listing.spell_out();
        listing.undirected |= options_.undirected;
        if (listing.format == Format::automatic) listing.format = row_.format;
        return listing;
    }

    LabelArray take_labels(Listing& listing) const {
        LabelColumns labels;
        labels.push_back(std::move(listing.labels));
        return typed_labels(labels, wanted_, place_);
    }

    [[nodiscard]] ErasedGraphFile graph_of(Listing listing) const {
        ErasedGraphFile file{{}, listing.undirected, listing.format, listing.labels.is_text()};
        LabelArray labels = take_labels(listing);
        file.expression = std::move(listing).to_graph(std::move(labels), options_.complement);
        return file;
    }

    [[nodiscard]] ErasedWeightedFile weighing_one(const ErasedGraphFile& file,
                                                  LabelSpeller spell) const {
        place_.note(options_.on_note, "the file has no weights, so each edge weighs 1");
        return {uniform_weights(file.expression, 1, speller_for(file.text_labels, spell)),
                file.undirected, file.format, file.text_labels};
    }

    ErasedWeightedFile stored_weights(LabelSpeller spell) {
        ErasedWeightedFile file{{}, false, Format::alga};
        const ReadOptions limits{.format = Format::alga, .max_vertices = options_.max_vertices};
        std::istringstream bytes{std::string(input_.peek_all())};
        file.weights =
            load_weights({bytes, name_}, limits, [&](const Source& part, const ReadOptions& own) {
                const ErasedGraphFile lone = read_erased(part, own, wanted_ ? &*wanted_ : nullptr);
                file.text_labels = lone.text_labels;
                return std::pair(lone.expression, speller_for(lone.text_labels, spell));
            });
        check_no_vertices_given(labels_of(file.weights).size(), options_, place_);
        file.undirected = has_symmetric_weights(file.weights);
        if (options_.undirected && !file.undirected)
            place_.fail("these weights differ by direction; drop --undirected");
        return file;
    }

    ErasedGraphFile stored_edges() {
        if (options_.format == Format::alga)
            place_.fail(
                "this file holds a weighted graph; read it with --weights or load_weighted");
        place_.note(options_.on_note, "weights are ignored");
        // The type of the vertices is not known here, so a message cannot spell one.
        const ErasedWeightedFile file =
            stored_weights([](const void* /*label*/) { return std::string("?"); });
        const Expression edges = edges_of_weights(file.weights);
        return {options_.complement ? complement(edges) : edges, file.undirected, file.format,
                file.text_labels};
    }

    const ReadOptions options_;
    const std::optional<LabelCodec> wanted_;
    Input input_;
    const std::string name_ = input_.name();
    const Place place_{name_};
    bool is_stored_weights_;
    const FormatRow& row_;
};

}  // namespace

ErasedGraphFile read_erased(const Source& source, const ReadOptions& options,
                            const LabelCodec* codec) {
    check_options(options);
    return OpenedGraph(source, options, codec).graph();
}

ErasedWeightedFile read_weights(const Source& source, const ReadOptions& options,
                                const WeightOptions& weights, const LabelCodec* codec,
                                LabelSpeller spell) {
    check_options(options);
    return OpenedGraph(source, options, codec).weights(weights, spell);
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

AnyWeightedFile read_any_weighted(const Source& source, const ReadOptions& options,
                                  const WeightOptions& weights) {
    const auto [erased, undirected, format, text_labels] =
        detail::read_weights(source, options, weights, nullptr, nullptr);
    if (text_labels)
        return WeightedFile<std::string>{Weighted<std::string>(erased), undirected, format};
    return WeightedFile<std::int64_t>{Weighted<std::int64_t>(erased), undirected, format};
}

}  // namespace alga
