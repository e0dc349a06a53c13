// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "roads.hpp"

#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>

#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>
#include <lemon/suurballe.h>

#include <algorithm>
#include <numeric>

namespace mader_bench
{
namespace
{

struct flow_arc
{
    int tail;
    int head;
    long long capacity;
    long long cost;
};

/// LEMON's quickest graph type.
struct digraph
{
    using type = lemon::StaticDigraph;
    using map = type::ArcMap< long long >;

    digraph(int nodes, std::vector< flow_arc > arcs)
    {
        std::stable_sort(arcs.begin(), arcs.end(),
            [](const flow_arc& a, const flow_arc& b)
            { return a.tail < b.tail; });
        std::vector< std::pair< int, int > > ends;
        ends.reserve(arcs.size());
        for (const flow_arc& a : arcs)
            ends.emplace_back(a.tail, a.head);
        g.build(nodes, ends.begin(), ends.end());
        for (std::size_t i = 0; i != arcs.size(); ++i)
        {
            capacity[type::arc(static_cast< int >(i))] = arcs[i].capacity;
            cost[type::arc(static_cast< int >(i))] = arcs[i].cost;
        }
    }

    type g;
    map capacity { g };
    map cost { g };
};

/// The source is node 0 and the sink node 1.
std::vector< flow_arc > list_arcs(const flow_problem& problem, int& nodes)
{
    const workload& w = problem.w;
    const long long plenty = std::accumulate(
        problem.capacities.begin(), problem.capacities.end(), 1LL);
    const int width = problem.are_on_edges ? 1 : 2;
    const auto entrance
        = [&](std::size_t v) { return 2 + width * static_cast< int >(v); };
    const auto exit = [&](std::size_t v) { return entrance(v) + width - 1; };
    nodes = entrance(w.size());
    std::vector< flow_arc > arcs;
    for (std::size_t v = 0; v != w.size(); ++v)
    {
        if (!problem.are_on_edges)
            arcs.push_back({ entrance(v), exit(v), problem.capacities[v], 0 });
        if (w.block[v] >= 0)
            arcs.push_back({ w.block[v] == 0 ? 0 : exit(v),
                w.block[v] == 0 ? entrance(v) : 1, plenty, 0 });
    }
    for (std::size_t i = 0; i != w.edges.size(); ++i)
        for (const auto& [u, v] :
            { w.edges[i], edge(w.edges[i].second, w.edges[i].first) })
            if (w.block[u] != 1 && w.block[v] != 0)
                arcs.push_back({ exit(u), entrance(v),
                    problem.are_on_edges ? problem.capacities[i] : plenty,
                    w.length_of(i) });
    return arcs;
}

using bgl_traits = boost::adjacency_list_traits< boost::vecS, boost::vecS,
    boost::directedS >;
using bgl_network
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::property< boost::vertex_color_t, boost::default_color_type,
            boost::property< boost::vertex_distance_t, long,
                boost::property< boost::vertex_predecessor_t,
                    bgl_traits::edge_descriptor > > >,
        boost::property< boost::edge_capacity_t, long long,
            boost::property< boost::edge_residual_capacity_t, long long,
                boost::property< boost::edge_reverse_t,
                    bgl_traits::edge_descriptor > > > >;

template < class Solve >
timing time_bgl_flow(const flow_problem& problem, double limit, Solve solve)
{
    int nodes = 0;
    const std::vector< flow_arc > arcs = list_arcs(problem, nodes);
    bgl_network g(static_cast< std::size_t >(nodes));
    for (const flow_arc& a : arcs)
    {
        const auto forth = add_edge(a.tail, a.head, a.capacity, g).first;
        const auto back = add_edge(a.head, a.tail, 0LL, g).first;
        put(boost::edge_reverse, g, forth, back);
        put(boost::edge_reverse, g, back, forth);
    }
    return time_within(limit, [&] { return solve(g); });
}

template < class Solver >
timing time_min_cost_flow(
    const flow_problem& problem, std::size_t size, double limit)
{
    int nodes = 0;
    std::vector< flow_arc > arcs = list_arcs(problem, nodes);
    const digraph d(nodes, std::move(arcs));
    return time_within(limit,
        [&]
        {
            Solver flow(d.g);
            flow.upperMap(d.capacity)
                .costMap(d.cost)
                .stSupply(digraph::type::node(0), digraph::type::node(1),
                    static_cast< long long >(size));
            return flow.run() == Solver::OPTIMAL ? flow.totalCost() : 0;
        });
}

timing time_preflow(const flow_problem& problem, double limit)
{
    int nodes = 0;
    std::vector< flow_arc > arcs = list_arcs(problem, nodes);
    const digraph d(nodes, std::move(arcs));
    return time_within(limit,
        [&]
        {
            lemon::Preflow< digraph::type, digraph::map > flow(d.g, d.capacity,
                digraph::type::node(0), digraph::type::node(1));
            flow.run();
            return flow.flowValue();
        });
}

std::vector< flow_arc > unit_arcs(const workload& w, bool directed)
{
    std::vector< flow_arc > arcs;
    for (std::size_t i = 0; i != w.edges.size(); ++i)
    {
        const auto u = static_cast< int >(w.edges[i].first);
        const auto v = static_cast< int >(w.edges[i].second);
        arcs.push_back({ u, v, 1, w.length[i] });
        if (!directed)
            arcs.push_back({ v, u, 1, w.length[i] });
    }
    return arcs;
}

} // namespace

timing lemon_route_counts(
    const workload& w, const std::vector< edge >& pairs, double limit)
{
    const digraph d(static_cast< int >(w.size()), unit_arcs(w, true));
    lemon::Preflow< digraph::type, digraph::map > flow(
        d.g, d.capacity, digraph::type::node(0), digraph::type::node(1));

    // Its first phase is enough for the count, though it gives no routes.
    return time_within(limit,
        [&]
        {
            long long total = 0;
            for (const edge& ends : pairs)
            {
                flow.source(digraph::type::node(static_cast< int >(ends.first)))
                    .target(
                        digraph::type::node(static_cast< int >(ends.second)))
                    .runMinCut();
                total += flow.flowValue();
            }
            return total;
        });
}

timing lemon_suurballe(const workload& w, bool directed,
    const std::vector< edge >& pairs, double limit)
{
    const digraph d(static_cast< int >(w.size()), unit_arcs(w, directed));
    lemon::Suurballe< digraph::type, digraph::map > routes(d.g, d.cost);

    // Its own totalLength() reads every arc, which would be unfair.
    return time_within(limit,
        [&]
        {
            long long total = 0;
            for (const edge& ends : pairs)
                for (int i = routes.run(
                         digraph::type::node(static_cast< int >(ends.first)),
                         digraph::type::node(static_cast< int >(ends.second)),
                         2);
                     i-- != 0;)
                    for (int j = 0; j != routes.path(i).length(); ++j)
                        total += d.cost[routes.path(i).nth(j)];
            return total;
        });
}

std::vector< peer > max_flows(const flow_problem& problem)
{
    const auto bgl = [=](auto solve)
    {
        return [=](const workload&, double limit)
        { return time_bgl_flow(problem, limit, solve); };
    };
    return { { "BK",
                 bgl([](bgl_network& g)
                     { return boost::boykov_kolmogorov_max_flow(g, 0, 1); }) },
        { "Preflow",
            [=](const workload&, double limit)
            { return time_preflow(problem, limit); } },
        { "push-relabel",
            bgl([](bgl_network& g)
                { return boost::push_relabel_max_flow(g, 0, 1); }) } };
}

std::vector< peer > min_cost_flows(
    const flow_problem& problem, std::size_t size)
{
    const auto told = [=](auto time)
    {
        return [=](const workload&, double limit)
        { return time(problem, size, limit); };
    };
    using scaling = lemon::CostScaling< digraph::type, long long >;
    using simplex = lemon::NetworkSimplex< digraph::type, long long >;
    return { { "CostScaling", told(time_min_cost_flow< scaling >) },
        { "NetworkSimplex", told(time_min_cost_flow< simplex >) } };
}

} // namespace mader_bench
