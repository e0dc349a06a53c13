// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_GRAPH_FILE_HPP
#define MADER_READERS_GRAPH_FILE_HPP

#include "readers/input.hpp"
#include "readers/instance.hpp"
#include "readers/table.hpp"

#include <optional>

namespace mader
{

enum class graph_format
{
    edge_list,
    stp,
    dimacs,
    metis,
    graphml,
    dot
};

struct graph_options
{
    std::optional< graph_format > format;
    table_options table; // for an edge list
};

// Decides by the content where that is unmistakable, and then by the
// extension of the input's name.
graph_format detect_format(const input& in);

instance read_graph(const input& in, const graph_options& options);

} // namespace mader

#endif
