// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_FLOW_BOUND_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_FLOW_BOUND_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/capacities/growing_ball.hpp>
#include <boost/graph/mader/detail/flow/shortest_flow.hpp>
#include <boost/graph/mader/detail/lengths/slot_graph.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

// A bound on the length, for capacities of any size. The paths that end in one
// block are a flow from there to all others, and each path is in two such
// flows.

/// The largest flow from one block, at its least cost. With x paths fewer, a
/// flow costs at least x times the `rise` of its prices less.
struct block_flow
{
    wide_int rise = 0;
    wide_int cost = 0;
    counted_paths paths;
};

/// Finds it, with at most `size` paths, and checks its cut and its prices.
/// After a stop it is empty.
inline block_flow flow_from(block_id b, capacitated_instance problem,
    const edge_measure& length_of, amount size, progress& run, workspace& space)
{
    problem.block_count = 2;
    for (const vertex_id t : problem.terminals)
        problem.block[t] = block_id(problem.block[t] != b);
    std::vector< std::int64_t > prices;
    progress flow(run, 0, size);
    counted_solution found;
    solve_shortest_flow(problem, length_of, true, found, flow, space, prices);
    if (run.stopped())
        return {};

    require_packing(problem, found.paths, space);
    bottleneck unused;
    if (flow.size() != size)
        require_no_fault(check_listed(
            problem, found.proof, found.paths.total(), space, unused));
    price_check< wide_int > check(problem, length_of, space);
    require_shortest(check.proves(found.paths, range_of(prices)));
    return { check.rise(), capped_total(length_of, found.paths, 94),
        found.paths };
}

/// The same in a ball, whose outside is one more sink. That can only lower the
/// bound, and does not unless a path goes there. So many blocks cost little
/// more than a few.
inline block_flow nearby_flow_from(const buffer< vertex_id >& terminals,
    const capacitated_instance& problem, const edge_measure& length_of,
    amount size, progress& run, workspace& space)
{
    const block_id b = problem.block[terminals[0]];
    for (growing_ball ball(problem, terminals, space); ball.grow({});)
    {
        const subproblem part(problem, space);
        capacitated_instance local = part.problem();
        local.add_terminal(part.outside(), block_id(problem.block_count));
        block_flow flow = flow_from(
            b, local, [&](edge_id e) { return length_of(part.origin(e)); },
            size, run, space);
        if (!part.uses_outside(flow.paths.pieces())
            || local.graph.edge_count() * problem.block_count
                > 16 * problem.graph.edge_count())
            return flow;
    }
    return flow_from(b, problem, length_of, size, run, space);
}

/// No packing of `size` paths is shorter than this. If the run stops, it is
/// zero.
///
/// Such a packing has so many fewer ends than the largest flows have paths. At
/// worst, it does without the dearest.
inline wide_int bound_by_flows(const capacitated_instance& problem,
    const edge_measure& length_of, amount size, progress& run, workspace& space)
{
    std::vector< buffer< vertex_id > > blocks(problem.block_count);
    for (const vertex_id t : problem.terminals)
        blocks[number(problem.block[t])].push_back(t);
    std::vector< std::pair< wide_int, wide_int > > rise_and_cost;
    wide_int fewer = -2 * wide_int(size);
    for (const auto& terminals : blocks)
    {
        const block_flow flow
            = nearby_flow_from(terminals, problem, length_of, size, run, space);
        if (run.stopped())
            return 0;
        rise_and_cost.emplace_back(
            (std::max)(flow.rise, wide_int(1)), flow.cost);
        fewer += flow.paths.total();
    }
    std::sort(rise_and_cost.rbegin(), rise_and_cost.rend());
    wide_int twice = 0;
    for (const auto& block : rise_and_cost)
    {
        // A block counts nothing once it has given up all that it can.
        const wide_int given_up = (std::min)(fewer, block.second / block.first);
        fewer -= given_up;
        twice += fewer == 0 ? block.second - given_up * block.first : 0;
    }
    return twice / 2;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
