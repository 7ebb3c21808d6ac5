#pragma once

#include "io/format_table.hpp"

// What each format's file gives to the table of formats.

namespace alga::detail {

[[nodiscard]] bool is_alga(const Glimpse& glimpse);

[[nodiscard]] bool is_dimacs_binary(const Glimpse& glimpse);
[[nodiscard]] Listing read_dimacs_binary(Input input, const Reading& reading);
void write_dimacs_binary(const Writing& graph, Output& out);

[[nodiscard]] bool is_matrix_market(const Glimpse& glimpse);
[[nodiscard]] Listing read_matrix_market(Input input, const Reading& reading);
void write_matrix_market(const Writing& graph, Output& out);

[[nodiscard]] bool is_dimacs(const Glimpse& glimpse);
[[nodiscard]] Listing read_dimacs(Input input, const Reading& reading);
void write_dimacs(const Writing& graph, Output& out);

[[nodiscard]] bool is_graphml(const Glimpse& glimpse);
[[nodiscard]] Listing read_graphml(Input input, const Reading& reading);
void write_graphml(const Writing& graph, Output& out);

[[nodiscard]] bool is_gml(const Glimpse& glimpse);
[[nodiscard]] Listing read_gml(Input input, const Reading& reading);

[[nodiscard]] bool is_graph6(const Glimpse& glimpse);
[[nodiscard]] Listing read_graph6(Input input, const Reading& reading);
void write_graph6(const Writing& graph, Output& out);

[[nodiscard]] bool is_sparse6(const Glimpse& glimpse);
[[nodiscard]] Listing read_sparse6(Input input, const Reading& reading);

[[nodiscard]] bool is_digraph6(const Glimpse& glimpse);
[[nodiscard]] Listing read_digraph6(Input input, const Reading& reading);
void write_digraph6(const Writing& graph, Output& out);

[[nodiscard]] bool is_metis(const Glimpse& glimpse);
[[nodiscard]] Listing read_metis(Input input, const Reading& reading);
void write_metis(const Writing& graph, Output& out);

[[nodiscard]] bool is_adjacency_matrix(const Glimpse& glimpse);
[[nodiscard]] Listing read_adjacency_matrix(Input input, const Reading& reading);

[[nodiscard]] bool is_adjacency_list(const Glimpse& glimpse);
[[nodiscard]] Listing read_adjacency_list(Input input, const Reading& reading);

[[nodiscard]] bool is_edge_array(const Glimpse& glimpse);
[[nodiscard]] Listing read_edge_array(Input input, const Reading& reading);

[[nodiscard]] bool is_steinlib(const Glimpse& glimpse);
[[nodiscard]] Listing read_steinlib(Input input, const Reading& reading);

[[nodiscard]] bool is_group_lines(const Glimpse& glimpse);
[[nodiscard]] Listing read_group_lines(Input input, const Reading& reading);

[[nodiscard]] bool is_gmt(const Glimpse& glimpse);
[[nodiscard]] Listing read_gmt(Input input, const Reading& reading);

[[nodiscard]] bool is_hmetis(const Glimpse& glimpse);
[[nodiscard]] Listing read_hmetis(Input input, const Reading& reading);

[[nodiscard]] bool is_bed(const Glimpse& glimpse);
[[nodiscard]] Listing read_bed(Input input, const Reading& reading);

[[nodiscard]] bool is_gff(const Glimpse& glimpse);
[[nodiscard]] Listing read_gff(Input input, const Reading& reading);

[[nodiscard]] Listing read_edge_table(Input input, const Reading& reading);
void write_edge_table(const Writing& graph, Output& out);

void write_dot(const Writing& graph, Output& out);

// Tables that a flag gives another meaning.
[[nodiscard]] Listing read_membership_table(Input input, const Reading& reading);
[[nodiscard]] Listing read_interval_table(Input input, const Reading& reading);

/// Throws, with a way round, for a file in a format that alga knows and does not read.
void reject_foreign(const Glimpse& glimpse);

}  // namespace alga::detail
