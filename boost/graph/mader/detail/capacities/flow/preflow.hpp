// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_PREFLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_PREFLOW_HPP

#include <boost/graph/mader/detail/capacities/flow/split_network.hpp>

#include <algorithm>
#include <functional>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A maximum flow from block 0 to block 1 under any capacities, unless it has
/// `limit` paths or the run stops. It reads the whole graph. A source starts
/// with its capacity as its excess, and a sink with as much of a deficit.
inline counted_solution solve_by_preflow(const capacitated_instance& problem,
    amount limit, path_run& run, workspace& space)
{
    const split_network network(problem);
    push_relabel flow(network.size(), std::cref(network));
    for (const vertex_id t : problem.terminals)
        flow.excess(network.entrance(t)) = network.is_source(t)
            ? wide_int(problem.capacity(t))
            : -wide_int(problem.capacity(t));

    counted_solution answer;
    answer.is_maximum = flow.run(limit, run);
    if (answer.is_maximum)
        answer.certificate = network.certificate(
            [&](flow_node x) { return flow.reaches_deficit(x); });
    network.for_each_path([&](auto visit)
        { flow.for_each_flow(std::cref(network), visit); },
        space,
        [&](const std::vector< arc_id >& path, amount count)
        {
            wide_int& surplus = flow.excess(
                network.entrance(problem.arcs().head(path.back())));
            const amount refused = surplus > 0
                ? static_cast< amount >((std::min)(surplus, wide_int(count)))
                : 0;
            surplus -= refused;
            answer.paths.add(path,
                (std::min)(count - refused, limit - answer.paths.total()));
        });
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
