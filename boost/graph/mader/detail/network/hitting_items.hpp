// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_HITTING_ITEMS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_HITTING_ITEMS_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/structure/hitting_set.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Vertices and edges that meet every S-path: what a tight certificate counts,
/// less all that can be spared. Their capacity is at most twice its bound.
inline bottleneck find_hitting_items(const capacitated_instance& problem,
    const certificate& proof, workspace& space)
{
    bottleneck items;
    if (!proof.is_whole)
    {
        const contracted_certificate local(problem, proof, space);
        items = find_hitting_items(local.part.problem(), local.proof, space);
        lift(local.part, items);
        return items;
    }
    certificate_bound(problem, proof, &items);
    blame_narrow_ends(problem, items);

    // These are a minimum cut, which has nothing to spare.
    if (problem.is_directed)
        return items;

    // Each edge that is a candidate becomes a vertex.
    instance divided { {}, problem.block, problem.block_count };
    id_vector< edge_id, vertex_id > middle(
        problem.graph.edge_count(), vertex_id::none);
    std::vector< vertex_id > candidates;
    for (const counted_item& x : items)
        if (!x.is_spare && x.edge == edge_id::none)
            candidates.push_back(x.vertex);
        else if (!x.is_spare && middle[x.edge] == vertex_id::none)
            candidates.push_back(
                middle[x.edge] = divided.block.add(block_id::none));
    edge_list edges;
    for (const edge_id e : problem.graph.edges())
    {
        vertex_pair ends = problem.graph.ends(e);
        if (middle[e] != vertex_id::none)
            edges.add({ std::exchange(ends.source, middle[e]), middle[e] });
        if (problem.width(e) != 0)
            edges.add(ends);
    }
    divided.graph = { divided.block.size(), std::move(edges) };

    const std::vector< vertex_id > needed = minimal_subset(divided, candidates);
    items.keep_if(
        [&](const counted_item& x)
        {
            return std::binary_search(needed.begin(), needed.end(),
                x.edge == edge_id::none ? x.vertex : middle[x.edge]);
        });
    return items;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
