#include "io/bytes/encoding.hpp"
#include "io/bytes/gzip.hpp"
#include "io/formats/alga_file.hpp"
#include "io/formats/formats.hpp"
#include "io/look_alikes.hpp"
#include "io/tables/dialect.hpp"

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
    const bool is_table = !glimpse.lines.empty() && is_own_header(glimpse.lines[0].text);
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
    const bool is_open = options.format == Format::automatic;
    const FormatRow* row = is_open ? recognised(input, options, true) : &row_of(options.format);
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
    check_no_vertices_given(file.program.inputs, options, place);
    Dag stored(typed_labels(file.labels, wanted, place), std::move(file.program),
               {.regular = file.regular, .symmetric = file.undirected});
    Expression graph = options.undirected ? undirected(stored) : std::move(stored);
    if (options.complement) graph = complement(graph);
    return {std::move(graph), file.undirected || options.undirected, Format::alga,
            file.labels[0].is_text()};
}

}  // namespace

ErasedGraphFile read_erased(const Source& source, const ReadOptions& given,
                            const LabelCodec* codec) {
    check_options(given);
    const ReadOptions options = with_listed_columns(given);
    const std::optional<LabelCodec> wanted = wanted_codec(options, codec);
    Input input = unpacked(Input(source, options.on_progress), options.max_unpacked_bytes,
                           options.max_unpack_ratio);
    const std::string name = input.name();
    const Place place{name};
    const FormatRow& row = choose_format(input, options);
    check_table_flags(row, options, place);
    if (row.format == Format::alga) {
        // It is held in memory as a whole, which bounds it.
        input.vouch(UINT64_MAX);
        return load_stored(std::move(input), options, wanted, place);
    }

    const Reading reading{options, wanted ? std::optional(wanted->parts[0]) : std::nullopt};
    const auto read = row.read != read_edge_table ? row.read
                      : options.groups            ? read_membership_table
                      : options.intervals         ? read_interval_table
                                                  : row.read;
    Listing listing = read(std::move(input), reading);
    if (!row.is(FormatRow::table)) check_no_vertices_given(listing.labels.size(), options, place);
    note_look_alikes(listing.labels.texts, place, options.on_note);
    if (reading.range && reading.range->text && !listing.labels.is_text()) listing.spell_out();

    listing.undirected |= options.undirected;
    LabelColumns labels;
    labels.push_back(std::move(listing.labels));
    ErasedGraphFile file{{}, listing.undirected, listing.format, labels[0].is_text()};
    if (file.format == Format::automatic) file.format = row.format;
    file.expression =
        std::move(listing).to_graph(typed_labels(labels, wanted, place), options.complement);
    return file;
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
