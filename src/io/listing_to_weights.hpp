#pragma once

#include "io/listing.hpp"

#include <alga/io/weighted.hpp>

namespace alga::detail {

/// The listed edges with their weights, or the projection of the listed groups.
[[nodiscard]] Weights weights_of_listing(Listing listing, LabelArray labels,
                                         const WeightOptions& options, LabelSpeller spell,
                                         const Place& file);

}  // namespace alga::detail
