// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_READ_CERTIFICATE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_READ_CERTIFICATE_HPP

#include <boost/graph/mader/detail/core/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/slot_packing.hpp>
#include <boost/graph/mader/detail/core/start/terminal_pairs.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

/// The search has not entered the *gap* of a path: the stretch between two
/// terminals or half-reached vertices. These ends go to the regions of their
/// colours.
template < class Packing >
place place_of(const search_node& x, const Packing& packing)
{
    if (x.arrivals != 0)
        return x.arrivals == 1 ? region_of(x.label) : place::nowhere;
    // A node without an arrival is on a path, and has an odd slot.
    if (!packing.is_inner(x.vertex) || x.state[0] == x.state[1])
        return place::cut;
    const unsigned unreached = x.state[0] == slot_state::unreached ? 0 : 1;
    return region_of(packing.colour(slot_of(x.vertex, unreached)));
}

/// Reads the certificate that a phase leaves when it ends without an
/// augmentation.
template < class Packing, class Solution >
void read_certificate(const instance& problem, const fate_map& fates,
    const Packing& packing, const search_forest& forest, Solution& answer)
{
    placement& places = answer.certificate;
    places.resize(fates.size());
    answer.odd_hint.resize(fates.size());
    for (const vertex_id v : places.ids())
    {
        places[v] = pick(
            fates[v] == fate::cut, place::cut, region_of(problem.block[v]));
        answer.odd_hint[v] = fates[v] == fate::spent;
    }
    for (const node_id x : forest.nodes())
    {
        if (forest[x].vertex == vertex_id::none)
            continue;
        places[forest[x].vertex] = place_of(forest[x], packing);
        answer.odd_hint[forest[x].vertex] = forest[x].arrivals == 1;
    }
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
