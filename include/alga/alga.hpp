#pragma once

// This header includes all of alga except <alga/interop/...>, which needs other libraries.
//
// In the comments of all headers, n and m are the numbers of vertices and edges, a is the number of
// listed anti-edges (pairs that are not edges), z is the number of zeroes in a matrix, and alpha is
// the inverse Ackermann function. A vertex's "row" is its successors.
//
// A graph has an "expression", whose "nodes" are vertices, overlays and connects, and a
// "structure", which holds its edges as listed pairs, groups, intervals or the complement of those.
// Most transitive closures have no structure. The letter s is the size of the expression or
// structure, and "near-linear" means O(s) apart from logarithmic factors. A weighted graph has a
// "description" instead, which `Weighted` explains. docs/api.md says more about costs.

#include <alga/algorithm/all_pairs.hpp>
#include <alga/algorithm/components.hpp>
#include <alga/algorithm/matching.hpp>
#include <alga/algorithm/pagerank.hpp>
#include <alga/algorithm/ready_queue.hpp>
#include <alga/algorithm/schedule.hpp>
#include <alga/algorithm/search.hpp>
#include <alga/algorithm/sparsify.hpp>
#include <alga/algorithm/topological_sort.hpp>
#include <alga/algorithm/triangles.hpp>
#include <alga/algorithm/two_colouring.hpp>
#include <alga/circuit/construction.hpp>
#include <alga/circuit/dense_operator.hpp>
#include <alga/circuit/multiply.hpp>
#include <alga/circuit/range_query.hpp>
#include <alga/circuit/semigroups.hpp>
#include <alga/compress.hpp>
#include <alga/construct/biclique_except.hpp>
#include <alga/construct/from_complement.hpp>
#include <alga/construct/from_edges.hpp>
#include <alga/construct/from_groups.hpp>
#include <alga/construct/from_intervals.hpp>
#include <alga/error.hpp>
#include <alga/graph/edit_vertices.hpp>
#include <alga/graph/families.hpp>
#include <alga/graph/fold.hpp>
#include <alga/graph/graph.hpp>
#include <alga/graph/overlay_semigroup.hpp>
#include <alga/graph/print.hpp>
#include <alga/graph/product.hpp>
#include <alga/graph/transform.hpp>
#include <alga/graph/vertex.hpp>
#include <alga/interrupt.hpp>
#include <alga/io.hpp>
#include <alga/memory.hpp>
#include <alga/pipes.hpp>
#include <alga/query/adjacency_map.hpp>
#include <alga/query/aggregate.hpp>
#include <alga/query/compare.hpp>
#include <alga/query/count.hpp>
#include <alga/query/lists.hpp>
#include <alga/query/neighbours.hpp>
#include <alga/query/shared_groups.hpp>
#include <alga/query/vertex_map.hpp>
#include <alga/relation/closure.hpp>
#include <alga/relation/complement.hpp>
#include <alga/relation/join_vertex.hpp>
#include <alga/relation/remove_edges.hpp>
#include <alga/relation/set_operations.hpp>
#include <alga/relation/simplify.hpp>
#include <alga/relation/subgraph.hpp>
#include <alga/relation/transitive_reduction.hpp>
#include <alga/solve/clique.hpp>
#include <alga/solve/colouring.hpp>
#include <alga/solve/search_options.hpp>
#include <alga/threads.hpp>
#include <alga/weighted.hpp>
