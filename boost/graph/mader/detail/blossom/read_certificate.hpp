// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_READ_CERTIFICATE_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_READ_CERTIFICATE_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/blossom/slot_packing.hpp>
#include <boost/graph/mader/detail/instance.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

inline place place_of(const search_node& x, const slot_packing& packing)
{
    if (x.arrivals != 0)
        return x.arrivals == 1 ? region_of(x.label) : place::nowhere;
    // A node without an arrival is on a path, and has an odd slot.
    if (!packing.is_inner(x.vertex) || x.state[0] == x.state[1])
        return place::cut;
    const unsigned unreached = x.state[0] == slot_state::unreached ? 0 : 1;
    return region_of(packing.colour(slot_of(x.vertex, unreached)));
}

/// The certificate that a phase leaves when it ends without an augmentation.
inline placement read_certificate(const instance& problem,
    const slot_packing& packing, const search_forest& forest)
{
    placement places(problem.graph.vertex_count());
    // Of the vertices not reached, a terminal is in its block's region and any
    // other is nowhere.
    for (const vertex_id v : places.ids())
        places[v] = region_of(problem.block[v]);
    for (const node_id x : forest.nodes())
        places[forest[x].vertex] = place_of(forest[x], packing);
    return places;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
