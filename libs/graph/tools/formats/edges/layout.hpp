// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_EDGES_LAYOUT_HPP
#define MADER_FORMATS_EDGES_LAYOUT_HPP

#include "formats/common/draft.hpp"
#include "formats/common/headed_table.hpp"

namespace mader
{

constexpr const char* shape_advice
    = "Choose the ends with --columns, as in --columns 1,2. If names have "
      "spaces, they need quotes or another --separator. A list of neighbours "
      "needs --format adjacency, and a matrix --format matrix. For the first "
      "two columns as they stand, pass --format edges";

// Finds an edge list's title, its header and the columns of its ends.
void find_edge_layout(headed_table& file, const draft& graph);

// A row wrongly passed over loses an edge. So once the graph is read, this
// fails if the title, or a header that may be an edge, names one of its
// vertices. Any other such edge could matter only if its ends were terminals,
// and then those would be refused. It also fails if the first edge may be
// counts.
void check_header(const headed_table& file, const draft& graph);

// The rule takes a table's first two columns for want of any better. Whether
// the first rows, taken together, show that those are unlikely to be its ends.
bool is_another_table(const headed_table& file, const draft& graph);

} // namespace mader

#endif
