// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_CAPACITATED_SIMPLEX_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_CAPACITATED_SIMPLEX_FLOW_HPP

#include <boost/graph/mader/detail/capacities/flow/split_network.hpp>
#include <boost/graph/mader/detail/lengths/capacitated/network_simplex.hpp>
#include <boost/graph/mader/detail/lengths/capacitated/scaled_lengths.hpp>

#include <functional>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Calls for the prices of a vertex's entrance and exit.
using price_visitor = std::function< void(vertex_id, wide_int, wide_int) >;

/// The shortest packing of the most paths, up to `limit`, from block 0 to
/// block 1. It reads the whole graph, and its time does not depend on the
/// number of paths.
///
/// The flow returns from the sinks to the sources at a gain that outweighs all
/// lengths. So the prices also show a minimum cut. Four times that `gain` fits
/// in a `Cost`.
template < class Cost >
counted_solution solve_by_simplex(const capacitated_instance& problem,
    const edge_measure& length_of, Cost gain, amount limit, path_run& run,
    workspace& space, const price_visitor& visit_prices)
{
    const split_network network(problem);
    const flow_node sinks = flow_node(0);
    const flow_node sources = flow_node(1);
    const auto node = [](flow_node x)
    { return make_id< flow_node >(number(x) + std::size_t(2)); };

    struct named_arc
    {
        flow_node tail, head;
        amount room;
        arc_id name;
    };
    std::vector< named_arc > arcs;
    network(
        [&](flow_node x, flow_node y, amount room, amount room_back, arc_id a)
        {
            if (room != 0)
                arcs.push_back({ node(x), node(y), room, a });
            if (room_back != 0)
                arcs.push_back({ node(y), node(x), room_back, reversed(a) });
        });
    for (const vertex_id t : problem.terminals)
        if (problem.capacity(t) != 0)
            arcs.push_back(
                { network.is_source(t) ? sources : node(network.entrance(t)),
                    network.is_source(t) ? node(network.entrance(t)) : sinks,
                    problem.capacity(t), arc_id::none });

    // A block of neighbouring arcs would seldom hold a good one, so they are
    // dealt out. That saves a third of the time on a large grid.
    const std::size_t stride = 3;
    const auto for_each_dealt = [&](auto visit)
    {
        for (std::size_t first = 0; first != stride; ++first)
            for (std::size_t i = first; i < arcs.size(); i += stride)
                visit(arcs[i]);
    };
    network_simplex< Cost > simplex(network.size() + 2);
    for_each_dealt(
        [&](const named_arc& a)
        {
            simplex.add_arc(a.tail, a.head, a.room,
                a.name == arc_id::none
                    ? 0
                    : static_cast< Cost >(length_of(edge_under(a.name))));
        });
    if (limit != 0)
        simplex.add_arc(sinks, sources, limit, -gain);
    const bool is_done = simplex.run(2 * gain, run);

    const std::vector< amount > flows = simplex.flows();
    const amount* flow = flows.data();
    for_each_dealt([&](named_arc& a) { a.room = *flow++; });
    counted_solution answer;
    network.for_each_path(
        [&](auto visit)
        {
            for (const named_arc& a : arcs)
                if (a.name != arc_id::none && a.room != 0)
                    visit(a.name, a.room);
        },
        space,
        [&](const std::vector< arc_id >& path, amount count)
        { answer.paths.add(path, count); });
    answer.is_maximum = is_done && answer.paths.total() < limit;
    if (answer.is_maximum)
        answer.certificate = network.certificate(
            [&](flow_node x) { return simplex.price(node(x)) > -gain / 2; });
    for (const vertex_id v : problem.graph().vertices())
        visit_prices(v,
            simplex.price(
                network.is_source(v) ? sources : node(network.entrance(v))),
            simplex.price(network.is_sink(v) ? sinks : node(network.exit(v))));
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
