// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_WORKSPACE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_WORKSPACE_HPP

#include <boost/graph/mader/detail/graph/compressed_graph.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

/// What lets a step cost only what it touches: it keeps its data by position in
/// these subsets. One step uses them at a time, and resets them first.
struct workspace
{
    id_subset< vertex_id > vertices;
    id_subset< edge_id > edges;

    /// For taking a flow apart, while its search holds the other two.
    id_subset< vertex_id > flow_vertices;

    void reset(const compressed_graph& g)
    {
        vertices.reset(g.vertex_count());
        edges.reset(g.edge_count());
    }
};

/// The arc of the edge `e` that points as `a` does.
constexpr arc_id renumbered(arc_id a, edge_id e)
{
    return static_cast< arc_id >(2 * number(e) + number(a) % 2);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
