// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_FOREIGN_HPP
#define MADER_FORMATS_FOREIGN_HPP

#include "formats/common/opening.hpp"

// The marks of formats that are refused, and would otherwise pass for edge
// lists. Other kinds of XML and JSON are refused by the readers of those.

namespace mader
{

bool marks_gdf(const opening_line& line);
bool marks_gfa(const opening_line& line);
bool marks_graph6(const opening_line& line);
bool marks_graphs_jl(const opening_line& line);
bool marks_harwell_boeing(const opening_line& line);
bool marks_leda(const opening_line& line);
bool marks_lgl(const opening_line& line);
bool marks_mermaid(const opening_line& line);
bool marks_multiline_adjacency(const opening_line& line);
bool marks_rdf(const opening_line& line);
bool marks_sif(const opening_line& line);
bool marks_tgf(const opening_line& line);
bool marks_tsplib(const opening_line& line);
bool marks_tulip(const opening_line& line);
bool marks_ucinet(const opening_line& line);
bool marks_vna(const opening_line& line);
bool marks_yaml(const opening_line& line);

} // namespace mader

#endif
