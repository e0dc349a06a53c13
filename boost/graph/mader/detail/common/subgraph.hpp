// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_COMMON_SUBGRAPH_HPP
#define BOOST_GRAPH_MADER_DETAIL_COMMON_SUBGRAPH_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// `g` with only the edges for which the symmetric `is_kept(v, w)` holds. Ids,
/// and the order within rows, stay as they are.
template < class IsKept >
compact_graph keep_edges(const compact_graph& g, IsKept is_kept)
{
    std::vector< std::uint32_t > starts = { 0 };
    starts.reserve(g.vertex_count() + 1);
    std::vector< vertex_id > neighbours;
    neighbours.reserve(2 * g.edge_count());
    for (const vertex_id v : g.vertices())
    {
        for (const vertex_id w : g.neighbours(v))
            if (is_kept(v, w))
                neighbours.push_back(w);
        starts.push_back(static_cast< std::uint32_t >(neighbours.size()));
    }
    return { std::move(starts), std::move(neighbours) };
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
