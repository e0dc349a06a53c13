// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_SPLIT_NETWORK_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_SPLIT_NETWORK_HPP

#include <boost/graph/mader/detail/flow/flow_decomposition.hpp>
#include <boost/graph/mader/detail/flow/push_relabel.hpp>

#include <algorithm>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

constexpr flow_node source_node = flow_node(0);
constexpr flow_node sink_node = flow_node(1);

/// The flow network of two blocks. A vertex with a limit is two nodes, its
/// entrance and its exit. All sources have one entrance, and all sinks one
/// exit.
struct split_network
{
    explicit split_network(const capacitated_instance& problem)
    {
        for (const vertex_id v : problem.graph.vertices())
        {
            const flow_node own = problem.is_terminal(v)
                ? flow_node(number(problem.block[v]))
                : flow_node(size++);
            const flow_node other
                = problem.capacity(v) == unlimited ? own : flow_node(size++);
            entrance.add(problem.is_sink(v) ? other : own);
            exit.add(problem.is_sink(v) ? own : other);
            pairs.push_back_if(
                { entrance[v], exit[v], problem.capacity(v), arc_id::none },
                own != other);
        }
        pairs.reserve(pairs.size() + 2 * problem.graph.edge_count());
        for (const edge_id e : problem.graph.edges())
        {
            // One more than its ends can carry is as good as no limit, and
            // sends less excess astray.
            const amount limit = (std::min)(problem.capacity(e),
                (std::min)(problem.room_at_ends(e), unlimited - 1) + 1);
            for (const arc_id a : { upward(e), reversed(upward(e)) })
            {
                const step way = problem.graph.step_along(a);
                pairs.push_back_if(
                    { exit[way.source], entrance[way.target], limit, a },
                    limit != 0 && problem.may_carry(way));
            }
        }
    }

    std::uint32_t size = 2;
    id_vector< vertex_id, flow_node > entrance;
    id_vector< vertex_id, flow_node > exit;
    buffer< step_pair > pairs;
};

/// A maximum flow from block 0 to block 1 under any capacities, unless it is
/// beyond the run's limit or the run stops. It reads the whole graph.
inline counted_solution solve_by_preflow(const capacitated_instance& problem,
    const split_network& network, progress& run)
{
    push_relabel flow(network.size, network.pairs);
    flow.excess(source_node) = push_relabel::plenty();
    flow.excess(sink_node) = -push_relabel::plenty();
    const bool is_maximum = flow.run(run);
    const wide_int value = flow.excess(sink_node) + push_relabel::plenty();
    const auto size = amount((std::min)(value, wide_int(run.max_paths())));
    counted_solution answer { paths_within(problem, flow.list_flow(), size),
        is_maximum && size == value };
    if (!answer.is_maximum)
        return answer;

    // The certificate is a minimum cut.
    placement& places = answer.proof.places;
    for (const vertex_id v : problem.graph.vertices())
        places.add(flow.reaches_deficit(network.entrance[v])
                ? region_of(block_id(1))
                : flow.reaches_deficit(network.exit[v])
                ? place::cut
                : region_of(block_id(0)));
    for (const edge_id id : problem.graph.edges())
    {
        const step e = problem.graph.step_along(upward(id));
        const place v = places[e.source];
        const place w = places[e.target];
        if (is_region(v) && is_region(w)
            && !problem.agree(e, block_of(v), block_of(w)))
            answer.proof.edges.emplace_back(id, place::cut);
    }
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
