#pragma once

#include "cli/progress.hpp"
#include "cli/request.hpp"

#include <alga/io/weighted.hpp>

namespace alga::cli {

/// The commands that print a report on the graph alone.
void answer(const Request& request, const AnyGraphFile& file, Progress& progress);

/// The searches for colourings, cliques and independent sets.
void solve(const Request& request, const AnyGraphFile& file, Progress& progress);

/// The commands that take a number for each vertex.
void report_values(const Request& request, const AnyGraphFile& file, Progress& progress);

/// The commands that write a graph: convert, sparsify, transitive-reduction and draw.
void convert(const Request& request, const AnyGraphFile& file, Progress& progress);
void convert(const Request& request, const AnyWeightedFile& file, Progress& progress);

/// PageRank and communities, where every edge counts once.
void rank_or_cluster(const Request& request, const AnyGraphFile& file, Progress& progress);

/// Every command that was given weights.
void run_with_weights(const Request& request, const AnyWeightedFile& file, Progress& progress);

}  // namespace alga::cli
