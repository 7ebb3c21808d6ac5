#pragma once

#include "cli/progress.hpp"
#include "cli/request.hpp"

#include <alga/io/read.hpp>

namespace alga::cli {

/// The commands that print a report on the graph alone.
void answer(const Request& request, const AnyGraphFile& file, Progress& progress);

/// The searches for colourings, cliques and independent sets.
void solve(const Request& request, const AnyGraphFile& file, Progress& progress);

/// The commands that give or take a number for each vertex.
void report_values(const Request& request, const AnyGraphFile& file, Progress& progress);

/// The commands that write a graph: convert, sparsify, transitive-reduction and draw.
void convert(const Request& request, const AnyGraphFile& file, Progress& progress);

}  // namespace alga::cli
