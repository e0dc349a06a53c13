// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_FORMATS_HPP
#define MADER_FORMATS_FORMATS_HPP

#include <string>
#include <string_view>
#include <vector>

namespace mader
{

class draft;

// A reader fills the draft from its input. It runs in linear time, and throws
// input_error for a bad file.
using reader = void(draft&);

reader read_adjacency_list, read_adjacency_matrix, read_dimacs, read_dot,
    read_edge_list, read_gml, read_graphml, read_konect, read_lgf,
    read_matrix_market, read_metis, read_node_link, read_pajek, read_sndlib,
    read_stp, read_tntp;

struct format
{
    std::string_view name; // for --format
    std::string_view title;
    std::string_view extensions; // separated by spaces
    reader* read;

    // A regular expression for the text from one of the first lines on, in
    // lower case. Of two formats that a line would mark, the earlier wins.
    const char* mark = nullptr;
};

const std::vector< format >& formats();

// The one that --format calls `name`, or null.
const format* find_format(std::string_view name);

// "edges, adjacency, ..."
std::string format_names();

// Formats that are not read, but whose files could pass for edge lists.
constexpr std::string_view foreign_extensions
    = "dl gdf gfa gw hgr leda lg lgl lgr mmd sif tgf tsp vna yaml yml";

} // namespace mader

#endif
