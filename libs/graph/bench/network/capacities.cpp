// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "../peers/peers.hpp"
#include "roads.hpp"

namespace mader_bench
{

using boost::mader_disjoint;

/// Like a town's roads: a holed grid with about so many edges.
std::vector< workload > towns(std::size_t edges, int blocks)
{
    generator random(1);
    std::vector< workload > all
        = { far_apart(holed_grid(edges * 2 / 3, random), blocks, random),
              scatter(holed_grid(edges * 2 / 3, random), 1, blocks, random),
              scatter(random_graph(edges * 2 / 3, random), 1, blocks, random) };
    for (workload& w : all)
        w.length = random_numbers(w.edges.size(), 1, 1000);
    return all;
}

void time_many_blocks(std::size_t edges)
{
    open_table("Capacities of 100 to 100,000 on the edges",
        { "Graph", "Distinct paths", "ms", "Against capacity 1",
            "1,000 times the capacities, against this" });
    for (const int blocks : { 3, 4 })
        for (const workload& w : towns(edges, blocks))
        {
            const road_map g = to_road_map(w);
            road_network net = boost::make_mader_network(g);
            const query q = query_of(w, g, mader_disjoint::edge);
            const auto time = [&]
            {
                return time_best(
                    [&] { return net.solve(q).distinct_paths().size(); }, 0.5);
            };
            const timing unit = time();
            net.set_edge_capacities(
                by_edge(random_numbers(w.edges.size(), 100, 100000), g));
            const timing real = time();
            net.set_edge_capacities(
                by_edge(random_numbers(w.edges.size(), 100000, 100000000), g));
            print_row(w.name + " (" + std::to_string(blocks) + " blocks)",
                { static_cast< double >(real.answer), 1000 * real.best,
                    real.best / unit.best, time().best / real.best });
        }
    close_table();
}

void time_two_blocks(std::size_t edges)
{
    open_table("Two blocks, with capacities of 100 to 100,000, against the "
               "best flow solver",
        { "Graph, and where the capacities are", "Most paths, ms",
            "Times as fast", "Shortest, ms", "Times as fast" });
    for (const workload& w : towns(edges, 2))
        for (const bool are_on_edges : { true, false })
        {
            const road_map g = to_road_map(w);
            road_network net = boost::make_mader_network(g);
            const numbers capacities = random_numbers(
                are_on_edges ? w.edges.size() : w.size(), 100, 100000);
            are_on_edges ? net.set_edge_capacities(by_edge(capacities, g))
                         : net.set_vertex_capacities(capacities.data());
            net.set_edge_lengths(by_edge(w.length, g));
            query q = query_of(w, g,
                are_on_edges ? mader_disjoint::edge : mader_disjoint::vertex);
            const timing most
                = time_best([&] { return net.solve(q).size(); }, 0.5);
            q.goal = boost::mader_goal::shortest;
            const timing shortest
                = time_best([&] { return net.solve(q).length(); }, 0.5);
            const timing max_flow
                = best_max_flow({ w, capacities, are_on_edges });
            const timing min_cost = best_min_cost_flow(
                { w, capacities, are_on_edges }, most.answer);
            require_same(most, max_flow, w.name);
            require_same(shortest, min_cost, w.name);
            const std::string name
                = w.name + (are_on_edges ? ", edges" : ", vertices");
            plot("Capacities, two blocks", name, max_flow.best / most.best);
            plot("Capacities, two blocks, shortest", name,
                min_cost.best / shortest.best);
            print_row(name,
                { 1000 * most.best, max_flow.best / most.best,
                    1000 * shortest.best, min_cost.best / shortest.best });
        }
    close_table();
}

void check_against_cbc(std::size_t edges)
{
    open_table(
        "Capacities of 100 to 100,000, against an integer program under CBC",
        { "Graph, and where the capacities are", "Paths", "ms",
            "Times as fast" });
    generator random(1);
    for (const workload& w :
        { scatter(holed_grid(edges * 2 / 3, random), 10, 3, random),
            scatter(random_graph(edges * 2 / 3, random), 10, 4, random) })
        for (const bool limits_vertices : { false, true })
        {
            const capacities limits { limits_vertices
                    ? random_numbers(w.size(), 100, 100000)
                    : numbers(w.size(), INT32_MAX),
                random_numbers(w.edges.size(), 100, 100000) };
            const road_map g = to_road_map(w);
            road_network net = boost::make_mader_network(g);
            net.set_edge_capacities(by_edge(limits.of_edges, g));
            if (limits_vertices)
                net.set_vertex_capacities(limits.of_vertices.data());
            const query q = query_of(w, g, mader_disjoint::edge);
            const timing ours
                = time_best([&] { return net.solve(q).size(); }, 0.5);
            const auto theirs
                = isolated([&] { return cbc_with_capacities(w, limits, 10); });
            if (!theirs)
                continue;
            require_same(ours, *theirs, w.name);
            const std::string name = w.name
                + (limits_vertices ? ", edges and vertices" : ", edges");
            plot("Capacities, three or four blocks, against CBC", name,
                theirs->best / ours.best);
            print_row(name,
                { static_cast< double >(ours.answer), 1000 * ours.best,
                    theirs->best / ours.best });
        }
    close_table();
}

/// Degrees follow a power law, and lengths span nine orders.
workload power_law(std::size_t n, generator& random)
{
    workload w("power law", n);
    std::uniform_real_distribution< double > share;
    while (w.edges.size() != 2 * n)
    {
        const auto hub = static_cast< std::size_t >(
            static_cast< double >(n) * std::pow(share(random), 5));
        const std::size_t other = random() % n;
        w.add_edge(hub, other, std::llround(std::pow(10, 9 * share(random))));
    }
    return w;
}

/// `share` is the percentage of the terminals that may be covered.
timing time_lengths(const workload& w, std::size_t share)
{
    const road_map g = to_road_map(w);
    road_network net = boost::make_mader_network(g);
    if (!w.length.empty())
        net.set_edge_lengths(by_edge(w.length, g));
    query q = query_of(w, g, mader_disjoint::vertex);
    q.goal = boost::mader_goal::shortest;
    q.max_paths = q.terminals().size() * share / 200 + 1;
    return time_best([&] { return net.solve(q).size(); }, 0.5);
}

/// The leaves are the terminals. So many percent of the others have no limit.
timing time_unlimited(
    workload w, unsigned blocks, unsigned percent, generator& random)
{
    const road_map g = to_road_map(w);
    numbers capacities(w.size(), 1);
    for (std::size_t v = 0; v != w.size(); ++v)
        if (degree(v, g) == 1)
            w.block[v] = static_cast< int >(random() % blocks);
        else if (random() % 100 < percent)
            capacities[v] = INT64_MAX;
    road_network net = boost::make_mader_network(g);
    net.set_vertex_capacities(capacities.data());
    const query q = query_of(w, g, mader_disjoint::vertex);
    return time_best([&] { return net.solve(q).size(); }, 0.5);
}

void time_hubs(std::size_t size)
{
    open_table("Hubs and limits: sixteen times the size",
        { "Family", "Small, ms", "Large, ms", "Growth" });
    const auto print = [&](const char* name, auto time)
    {
        generator random(1);
        const double small = time(size, random).best;
        const double large = time(16 * size, random).best;
        print_row(name, { 1000 * small, 1000 * large, large / small });
    };
    print("shortest, power law, lengths over nine orders",
        [](std::size_t n, generator& random) {
            return time_lengths(
                scatter(power_law(n, random), 10, 2, random), 100);
        });
    print("shortest, grid with a hub",
        [](std::size_t n, generator& random)
        {
            workload w = scatter(full_grid(n, random), 10, 2, random);
            w.block[0] = -1;
            for (std::size_t v = 1; v < w.size(); v += 10)
                w.add_edge(0, v);
            return time_lengths(w, 100);
        });
    print("shortest, grid, half of the paths",
        [](std::size_t n, generator& random)
        {
            workload w = scatter(full_grid(n, random), 10, 2, random);
            w.length = random_numbers(w.edges.size(), 1, 1000);
            return time_lengths(w, 50);
        });
    print("power law, half without a limit",
        [](std::size_t n, generator& random)
        { return time_unlimited(power_law(n, random), 2, 50, random); });
    print("random tree without limits",
        [](std::size_t n, generator& random)
        {
            workload w("tree", n);
            for (std::size_t v = 1; v != n; ++v)
                w.add_edge(v, random() % v);
            return time_unlimited(w, 3, 100, random);
        });
    close_table();
}

} // namespace mader_bench
