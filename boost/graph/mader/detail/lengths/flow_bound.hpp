// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_FLOW_BOUND_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_FLOW_BOUND_HPP

#include <boost/graph/mader/detail/capacities/growing_ball.hpp>
#include <boost/graph/mader/detail/capacities/subproblem.hpp>
#include <boost/graph/mader/detail/lengths/double_cover.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

/// No packing as large as `paths` is shorter than this, under capacities of any
/// size. If the run stops, it may be zero.
///
/// The zones start as the regions of `proof`, so that the flow meets the same
/// cuts as the paths. A bound in a ball holds on the whole, and is as high
/// unless the flow uses the outside.
inline wide_int bound_by_flows(const capacitated_instance& problem,
    const edge_measure& length_of, const counted_paths& paths,
    certificate proof, progress& run, workspace& space)
{
    proof.make_whole(problem.block.size());
    proof.places.resize(problem.block.size(), place::nowhere);
    for (growing_ball ball(problem, problem.terminals, space);;)
    {
        if (!ball.grow(paths))
        {
            space.reset(problem.graph);
            space.vertices.insert_all(problem.graph.vertices());
        }
        const subproblem part(problem, space);
        block_labels zones = part.problem().block;
        for (const vertex_id v : space.vertices.members().ids())
            if (zones[v] == block_id::none
                && is_region(proof.places[part.origin(v)]))
                zones[v] = block_of(proof.places[part.origin(v)]);
        double_cover cover(part.problem(), std::move(zones));
        counted_paths flow;
        // The first flow finds the tolls at the cuts, and the next two move the
        // borders. A further round takes half as long again, and narrows the
        // gap by a third. One fewer can make it four times as wide.
        const wide_int mean
            = capped_total(length_of, paths, 94) / paths.total();
        for (const int eighths : { 0, 6, 1, 0 })
        {
            if (run.poll())
                return 0;
            flow = cover.solve([&](edge_id e)
                { return length_of(part.origin(e)); },
                paths.total(), mean * eighths / 8, run);
        }
        if (!part.uses_outside(flow))
            return cover.bound();
    }
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
