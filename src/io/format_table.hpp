#pragma once

#include "io/glimpse.hpp"
#include "io/listing.hpp"

#include <array>
#include <span>

namespace alga::detail {

struct Writing;
class Output;

/// How deep the lists of GML and the elements of XML may lie.
inline constexpr std::size_t most_nesting = 256;

/// What a reader is given beside its input.
struct Reading {
    const ReadOptions& options;
    /// The type that the labels must have, if that is fixed.
    std::optional<LabelRange> range;
    /// If it is set, weights are kept. They are in this column or attribute, or if it is empty, in
    /// the usual place.
    std::optional<std::string> weights{};

    [[nodiscard]] LineReader lines(Input text) const;
};

/// All that is known of a format.
struct FormatRow {
    enum Trait : unsigned {
        binary = 1,    ///< Its reader gets bytes, and not decoded text.
        table = 2,     ///< It has the rules and flags of tables, --vertices among them.
        two_way = 4,   ///< It holds no direction.
        loopless = 8,  ///< It holds no self-loop.
        drawing = 16,
        of_groups = 32,  ///< It lists groups, with or without --groups.
        of_intervals = 64,
        weighted = 128,  ///< Its writer keeps weights.
    };

    Format format;
    std::string_view name;  ///< As --format and --to take it.
    std::array<std::string_view, 4> extensions;
    unsigned traits;

    // Each is null if there is none. The native format has its own ways in and out.
    bool (*recognise)(const Glimpse&);
    Listing (*read)(Input, const Reading&);
    void (*write)(const Writing&, Output&);

    [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }
    [[nodiscard]] bool is_readable() const { return read != nullptr || format == Format::alga; }
    [[nodiscard]] bool is_writable() const { return write != nullptr || format == Format::alga; }
};

/// In the order in which they are tried on a file.
[[nodiscard]] std::span<const FormatRow> format_table();

/// Throws InvalidArgument for `automatic`.
[[nodiscard]] const FormatRow& row_of(Format format);

[[nodiscard]] bool is_gzip_path(std::string_view path);

/// In lower case, with its dot, and before any .gz.
[[nodiscard]] std::string extension_of(std::string_view path);

}  // namespace alga::detail
