#include "io/bytes/numbers.hpp"
#include "io/formats/formats.hpp"
#include "io/tables/column_names.hpp"
#include "io/tables/endpoints.hpp"

#include <algorithm>

// A 2 x m array, as PyTorch Geometric keeps edges: a row of sources above a row of targets.

namespace alga::detail {

// Two shorter rows may as well be two edges with a weight and a time. A row too long to glimpse
// past would be that of a matrix with 10^10 entries.
bool is_edge_array(const Glimpse& glimpse) {
    const auto& lines = glimpse.statements;
    if (!glimpse.may_guess_at_table() || lines.size() != (glimpse.is_whole ? 2 : 1)) return false;
    const char separator = glimpse.separator();
    const Row sources = split_alone(lines.front().text, separator);
    const Row targets = split_alone(lines.back().text, separator);
    const auto is_whole = [](const Field& field) {
        return field.text.empty() || as_plain_integer(field.text);
    };
    return sources.filled() > (glimpse.is_whole ? 4 : 1 << 16) &&
           sources.filled() == targets.filled() && std::ranges::all_of(sources.fields, is_whole) &&
           std::ranges::all_of(targets.fields, is_whole);
}

Listing read_edge_array(Input input, const Reading& reading) {
    const ReadOptions& options = reading.options;
    Table table(reading.lines(std::move(input)), options, separators_for(options));
    const Place file{table.place().file};
    if (options.format == Format::automatic) {
        table.note(file,
                   "took the two rows for the sources and the targets of one edge in each column; "
                   "--format edge-array says so, and --format edges reads each row as an edge");
    }
    // pandas writes a header with an empty corner, and a name or number before each row.
    const std::span<const Row> top = table.upcoming();
    const bool has_corner = !top.empty() && top[0][0].empty();
    const std::size_t first =
        has_corner || (!top.empty() && is_named(top[0][0], "source src from")) ? 1 : 0;
    if (options.header.value_or(has_corner)) static_cast<void>(table.next());
    Endpoints endpoints(options, reading.range, file);
    Listing listing;
    const Row sources = table.next() ? table.row() : Row();
    if (!table.next() || table.row().filled() != sources.filled())
        table.place().fail("an array of edges has two rows of one length; name another --format");
    for (std::size_t column = first; column < sources.filled(); ++column) {
        const Id from = endpoints.id_of(table, sources, column);
        listing.add(from, endpoints.id_of(table, column));
    }
    if (table.next())
        table.place().fail("an array of edges has only two rows; name another --format");
    listing.labels = std::move(endpoints).finish(listing.pairs, file);
    return listing;
}

}  // namespace alga::detail
