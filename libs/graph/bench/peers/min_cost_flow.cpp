// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "peers.hpp"
#include "split_network.hpp"

#include <lemon/cost_scaling.h>
#include <lemon/maps.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

namespace mader_bench
{
namespace
{

using lemon::SmartDigraph;

template < class Solver >
timing time_min_cost_flow(const workload& w, std::size_t paths, double limit)
{
    const auto node = [](std::size_t v)
    { return SmartDigraph::nodeFromId(static_cast< int >(v)); };
    const network net(w);
    SmartDigraph g;
    SmartDigraph::ArcMap< long long > cost(g);
    for (std::size_t v = 0; v < net.arcs.size(); ++v)
        g.addNode();
    for (std::size_t i = 0; i < net.arcs.edges.size(); ++i)
    {
        const edge e = net.arcs.edges[i];
        cost.set(g.addArc(node(e.first), node(e.second)), net.arcs.length[i]);
    }
    return time_within(limit,
        [&]
        {
            Solver flow(g);
            flow.upperMap(lemon::ConstMap< SmartDigraph::Arc, int >(1))
                .costMap(cost)
                .stSupply(node(net.source), node(net.sink),
                    static_cast< int >(paths));
            if (flow.run() != Solver::OPTIMAL)
                throw std::runtime_error("LEMON finds fewer paths");
            return static_cast< std::size_t >(flow.totalCost());
        });
}

} // namespace

std::vector< peer > lemon_min_cost_flows(std::size_t paths)
{
    const auto told = [=](auto time)
    {
        return [=](const workload& w, double limit)
        { return time(w, paths, limit); };
    };
    using scaling = lemon::CostScaling< SmartDigraph, int, long long >;
    using simplex = lemon::NetworkSimplex< SmartDigraph, int, long long >;
    return { { "CostScaling", told(time_min_cost_flow< scaling >) },
        { "NetworkSimplex", told(time_min_cost_flow< simplex >) } };
}

} // namespace mader_bench
