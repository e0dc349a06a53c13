// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_SPLIT_ROUNDS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_SPLIT_ROUNDS_HPP

#include <boost/graph/mader/detail/flow/flow_sum.hpp>
#include <boost/graph/mader/detail/flow/shortest_flow.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Splits the blocks into two sides, as `seed` says, and reroutes the paths
/// between the sides as a flow of least length. The others stay in their room.
/// It takes any capacities. If the run stops, nothing changes.
inline counted_paths reroute_across_split(const capacitated_instance& problem,
    const edge_measure& length_of, const counted_paths& paths, std::size_t seed,
    progress& run, workspace& space)
{
    // Up to six blocks, the splits come in turn.
    const std::size_t last
        = (std::min)(problem.block_count, std::size_t(6)) - 1;
    const std::size_t split = 1 + seed % ((1U << last) - 1);
    capacitated_instance sides = problem;
    sides.block_count = 2;
    for (const vertex_id t : problem.terminals)
    {
        const std::uint32_t b = number(problem.block[t]);
        sides.block[t]
            = block_id((b <= last ? split >> b : scramble(seed, b)) % 2);
    }

    const compressed_graph& arcs = problem.graph;
    flow_sum result(problem);
    paths.for_each(
        [&](arc_range path, amount count)
        {
            if (sides.block[arcs.tail(path.front())]
                == sides.block[arcs.head(path.back())])
                result.add(path, count);
        },
        &run);
    if (run.poll())
        return paths;
    sides = with_room_left(std::move(sides), result.steps());

    std::vector< std::int64_t > unused;
    progress flow(run, 0, paths.total() - result.total());
    counted_solution found;
    solve_shortest_flow(sides, length_of, true, found, flow, space, unused);
    result.add_all(found.paths, &run);
    return run.stopped() ? paths : result.paths();
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
