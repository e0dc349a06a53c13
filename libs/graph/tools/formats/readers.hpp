// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_READERS_HPP
#define MADER_FORMATS_READERS_HPP

#include "formats/common/draft.hpp"
#include "formats/common/opening.hpp"

// What each format gives to its row in formats.cpp. A reader takes decoded
// text, runs in linear time, and throws input_error for a bad file.

namespace mader
{

using reader = draft(const input& in, const graph_options& options);

reader read_adjacency_list;
reader read_adjacency_matrix;
reader read_dimacs;
reader read_dot;
reader read_edge_list;
reader read_gml;
reader read_graphml;
reader read_konect;
reader read_lgf;
reader read_matrix_market;
reader read_metis;
reader read_node_link;
reader read_pajek;
reader read_sndlib;
reader read_stp;
reader read_tntp;

bool marks_adjacency_list(const opening_line& line);
bool marks_dimacs(const opening_line& line);
bool marks_dot(const opening_line& line);
bool marks_gml(const opening_line& line);
bool marks_graphml(const opening_line& line);
bool marks_konect(const opening_line& line);
bool marks_lgf(const opening_line& line);
bool marks_matrix_market(const opening_line& line);
bool marks_node_link(const opening_line& line);
bool marks_pajek(const opening_line& line);
bool marks_sndlib(const opening_line& line);
bool marks_stp(const opening_line& line);
bool marks_tntp(const opening_line& line);

// METIS has no mark, and is told from an edge list by its checks.
bool is_valid_metis(const input& in);

} // namespace mader

#endif
