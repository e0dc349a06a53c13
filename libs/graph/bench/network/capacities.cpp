// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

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
    for (const int blocks : { 3, 4 })
        for (const workload& w : towns(edges, blocks))
        {
            const road_map g = to_road_map(w);
            road_network net = boost::make_mader_network(g);
            const query q = query_of(w, g, mader_disjoint::edge);
            const auto time = [&]
            {
                return time_apart(long_limit,
                    [&] { return net.solve(q).distinct_paths().size(); });
            };
            const timing unit = time();
            net.set_edge_capacities(
                by_edge(random_numbers(w.edges.size(), 100, 100000), g));
            const timing real = time();
            net.set_edge_capacities(
                by_edge(random_numbers(w.edges.size(), 100000, 100000000), g));
            const std::string name
                = w.name + ", " + std::to_string(blocks) + " blocks";
            print_times({ "Edge capacities to 100,000", "capacity 1", name },
                real, unit);
            print_times({ "Edge capacities to 100,000,000",
                            "capacities to 100,000", name },
                time(), real);
        }
}

void time_two_blocks(std::size_t edges)
{
    for (const bool are_on_edges : { true, false })
        for (workload& w : towns(edges, 2))
        {
            w.name += are_on_edges ? ", edges" : ", vertices";
            const road_map g = to_road_map(w);
            road_network net = boost::make_mader_network(g);
            const numbers capacities = random_numbers(
                are_on_edges ? w.edges.size() : w.size(), 100, 100000);
            are_on_edges ? net.set_edge_capacities(by_edge(capacities, g))
                         : net.set_vertex_capacities(capacities.data());
            net.set_edge_lengths(by_edge(w.length, g));
            query q = query_of(w, g,
                are_on_edges ? mader_disjoint::edge : mader_disjoint::vertex);
            const flow_problem problem = { w, capacities, are_on_edges };
            const timing most
                = time_apart(time_limit, [&] { return net.solve(q).size(); });
            const rival flow = best_of(max_flows(problem), w);
            print_race("Capacities, two blocks", w, most, flow);
            q.goal = boost::mader_goal::shortest;
            const std::size_t size = (most.timed_out ? flow.time : most).answer;
            print_race("Capacities, two blocks, shortest", w,
                time_apart(time_limit, [&] { return net.solve(q).length(); }),
                best_of(min_cost_flows(problem, size), w));
        }
}

void check_against_cbc(std::size_t edges)
{
    generator random(1);
    for (const workload& town :
        { scatter(holed_grid(edges * 2 / 3, random), 10, 3, random),
            scatter(random_graph(edges * 2 / 3, random), 10, 4, random) })
        for (const bool limits_vertices : { false, true })
        {
            workload w = town;
            w.name += limits_vertices ? ", both" : ", edges";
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
            const auto cbc = [&](const workload&, double limit)
            { return cbc_with_capacities(w, limits, limit); };
            print_race("Capacities, 3–4 blocks", w,
                time_apart(time_limit, [&] { return net.solve(q).size(); }),
                best_of({ { "CBC", cbc } }, w));
        }
}

} // namespace mader_bench
