#pragma once

#include "io/bytes/line_reader.hpp"
#include "io/listing.hpp"

#include <optional>

// One reader per format that lists pairs. Text arrives unpacked and decoded.

namespace alga::detail {

/// Edge lists, CSV and TSV. Sets `format` to the one that the separator shows.
[[nodiscard]] Listing read_edge_table(LineReader lines, const ReadOptions& options,
                                      std::optional<LabelRange> range, Format& format);

[[nodiscard]] Listing read_dimacs(LineReader lines, const ReadOptions& options);
[[nodiscard]] Listing read_dimacs_binary(Input bytes, const ReadOptions& options);
[[nodiscard]] Listing read_matrix_market(LineReader lines, const ReadOptions& options);

}  // namespace alga::detail
