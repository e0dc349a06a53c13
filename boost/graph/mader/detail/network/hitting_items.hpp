// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_HITTING_ITEMS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_HITTING_ITEMS_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/capacities/row_builder.hpp>
#include <boost/graph/mader/detail/structure/hitting.hpp>

#include <algorithm>
#include <iterator>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Vertices and edges that meet every S-path: what a tight certificate counts,
/// less all that can be spared. Their capacity is at most twice its bound.
inline vertices_and_edges find_hitting_items(
    const capacitated_instance& problem, const capacity_certificate& proof,
    workspace& space)
{
    if (!proof.is_whole)
    {
        const contracted_certificate local(problem, proof, space);
        vertices_and_edges items
            = find_hitting_items(local.part.problem(), local.proof, space);
        lift(local.part, items);
        return items;
    }
    const bottleneck found = find_bottleneck(problem, proof);

    // Each edge that is counted becomes a vertex.
    const std::size_t n = problem.block.size();
    id_vector< edge_number, vertex_id > middle(
        problem.arcs().size(), vertex_id::none);
    for (std::size_t i = 0; i != found.counted.edges.size(); ++i)
        middle[found.counted.edges[i]] = make_id< vertex_id >(n + i);
    instance divided { {}, problem.block, problem.block_count };
    divided.block.resize(n + found.counted.edges.size(), block_id::none);
    divided.graph = row_builder::build(divided.block.size(),
        [&](row_builder& rows)
        {
            for (const edge_number e : problem.arcs().all())
                if (problem.width(e) != 0)
                {
                    const vertex_pair ends = problem.ends(e);
                    rows.join(ends.source,
                        middle[e] == vertex_id::none ? ends.target : middle[e]);
                    if (middle[e] != vertex_id::none)
                        rows.join(middle[e], ends.target);
                }
        });

    id_vector< vertex_id, bool > is_spare(divided.block.size(), false);
    for (const vertex_id v : found.spare.vertices)
        is_spare[v] = true;
    for (const edge_number e : found.spare.edges)
        is_spare[middle[e]] = true;
    std::vector< vertex_id > candidates;
    for (const edge_number e : found.counted.edges)
        if (!is_spare[middle[e]])
            candidates.push_back(middle[e]);

    // The cut is listed first, and is the last to be given up.
    std::copy_if(found.counted.vertices.rbegin(), found.counted.vertices.rend(),
        std::back_inserter(candidates),
        [&](vertex_id v) { return !is_spare[v]; });
    vertices_and_edges items;
    for (const vertex_id x : minimal_subset(divided, candidates))
        if (number(x) < n)
            items.vertices.push_back(x);
        else
            items.edges.push_back(found.counted.edges[number(x) - n]);
    return items;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
