// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "roads.hpp"

namespace mader_bench
{
namespace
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
            print_row(w.name + (are_on_edges ? ", edges" : ", vertices"),
                { 1000 * most.best, max_flow.best / most.best,
                    1000 * shortest.best, min_cost.best / shortest.best });
        }
    close_table();
}

} // namespace

void time_capacities(std::size_t size)
{
    time_many_blocks(size / 50);
    time_two_blocks(size / 50);
}

} // namespace mader_bench
