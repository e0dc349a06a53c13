// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_READ_REGIONS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_READ_REGIONS_HPP

#include <boost/graph/mader/detail/capacities/trails/trail_forest.hpp>

#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// The base of the largest blossom in `tree`, or `none`.
inline node_id largest_blossom(trail_forest& forest, tree_id tree)
{
    id_vector< node_id, std::uint32_t > members(forest.size(), 0);
    node_id best = node_id::none;
    for (const node_id x : forest.nodes())
        if (forest[x].tree == tree && forest[x].is_wild)
        {
            const node_id base = forest.base(x);
            ++members[base];
            if (best == node_id::none || members[base] > members[best])
                best = base;
        }
    return best;
}

/// The certificate that a phase leaves when it finds no walk. A vertex is in
/// the region of the one block that arrives there.
///
/// If a tree is still `growing`, this is a guess: that all below its largest
/// blossom would turn wild.
inline placement read_regions(
    const capacitated_instance& problem, trail_forest& forest, tree_id growing)
{
    placement places(problem.block.size());
    for (const vertex_id v : places.ids())
        places[v] = region_of(problem.block[v]);
    const node_id flood = largest_blossom(forest, growing);
    id_vector< node_id, bool > is_flooded(forest.size(), false);
    for (const node_id x : forest.nodes())
    {
        const trail_node& node = forest[x];
        is_flooded[x] = x == flood
            || (node.parent != node_slot::none
                && is_flooded[owner(node.parent)]);
        if (!is_flooded[x])
            places[node.vertex]
                = node.is_wild ? place::nowhere : region_of(node.label);
    }
    return places;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
