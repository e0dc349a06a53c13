// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// How time and memory grow on the families that are hardest for lengths and
// capacities.

#include "../common/heap_meter.hpp"
#include "roads.hpp"

#include <cmath>

namespace mader_bench
{

using boost::mader_disjoint;
using boost::mader_goal;

/// Any of nine orders of magnitude.
std::int64_t wide_length(generator& random)
{
    return std::llround(
        std::pow(10, 9 * std::uniform_real_distribution< double >()(random)));
}

workload random_tree(std::size_t n, generator& random)
{
    workload w("tree", n);
    for (std::size_t v = 1; v != n; ++v)
        w.add_edge(v, random() % v);
    return w;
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
        w.add_edge(hub, other, wide_length(random));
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
    return time_apart(long_limit, [&] { return net.solve(q).size(); });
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
    return time_apart(long_limit, [&] { return net.solve(q).size(); });
}

void time_hubs(std::size_t size)
{
    const auto print = [&](const char* name, auto time)
    {
        generator random(1);
        const timing small = time(size, random);
        print_times({ "Growth, lengths and capacities", smaller_graph, name },
            time(16 * size, random), small);
    };
    print("shortest, power law",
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
        { return time_unlimited(random_tree(n, random), 3, 100, random); });
}

namespace
{

/// A chain whose vertices each join one of ten hubs.
workload chain_with_hubs(std::size_t edges, generator& random)
{
    workload w("chain with hubs", edges / 2);
    for (std::size_t v = 10; v + 1 < w.size(); ++v)
    {
        w.add_edge(v, v + 1);
        w.add_edge(v, random() % 10);
    }
    return w;
}

/// A holed grid whose streets are each in one to three pieces.
workload roads(std::size_t edges, generator& random)
{
    const workload streets = holed_grid(edges / 3, random);
    workload w("roads", streets.size());
    for (const edge& street : streets.edges)
    {
        std::size_t end = street.first;
        for (auto bends = random() % 3; bends != 0; --bends)
        {
            w.add_edge(end, w.size());
            end = w.add_vertex(-1);
        }
        w.add_edge(end, street.second);
    }
    return w;
}

workload dense_random(std::size_t edges, generator& random)
{
    workload w("random", edges / 3);
    while (w.edges.size() != edges)
    {
        const std::size_t v = random() % w.size();
        w.add_edge(v, random() % w.size());
    }
    return w;
}

workload preferential(std::size_t edges, generator& random)
{
    return preferential_attachment(edges / 2, random);
}

workload grid(std::size_t edges, generator& random)
{
    return full_grid(edges / 2, random);
}

/// A twentieth of the vertices are terminals, in blocks of consecutive numbers.
template < int Blocks > workload in_zones(workload w, generator& random)
{
    for (std::size_t v = 0; v != w.size(); ++v)
        if (random() % 20 == 0)
            w.block[v] = static_cast< int >(v * Blocks / w.size());
    return w;
}

workload each_a_block(workload w, generator& random)
{
    return scatter(std::move(w), 5, own_blocks, random);
}

workload in_three_blocks(workload w, generator& random)
{
    return scatter(std::move(w), 1, 3, random);
}

template < std::size_t Sides > workload at_sides(workload w, generator&)
{
    return on_sides(std::move(w), Sides);
}

/// Twelve blocks lie apart along a grid's top and bottom.
workload along_the_rim(workload w, generator&)
{
    const std::size_t side = square_side(w.size());
    for (std::size_t i = 0; i != side; ++i)
    {
        const auto stretch = static_cast< int >(12 * i / side);
        w.block[stretch % 2 == 0 ? i : w.size() - side + i] = stretch;
    }
    return w;
}

/// Lengths and capacities are from 1 to 1,000, unless the lengths are wide:
/// then they span nine orders.
enum class maps
{
    lengths,
    wide_lengths,
    edge_capacities,
    all_capacities
};

struct cliff
{
    const char* name;
    workload (*make_graph)(std::size_t edges, generator&);
    workload (*add_terminals)(workload, generator&);
    mader_disjoint disjoint;
    mader_goal goal;
    maps given;
};

struct time_and_memory
{
    timing time;
    double peak_bytes;
};

time_and_memory measure(const cliff& c, std::size_t edges)
{
    generator random(1);
    const workload w = c.add_terminals(c.make_graph(edges, random), random);
    const road_map g = to_road_map(w);
    road_network net = boost::make_mader_network(g);
    numbers lengths = random_numbers(w.edges.size(), 1, 1000);
    if (c.given == maps::wide_lengths)
        for (std::int64_t& x : lengths)
            x = wide_length(random);
    net.set_edge_lengths(by_edge(lengths, g));
    // The count is the seed, so these differ from the lengths.
    const numbers capacities = random_numbers(w.edges.size() + 1, 1, 1000);
    if (c.given >= maps::edge_capacities)
        net.set_edge_capacities(by_edge(capacities, g));
    if (c.given == maps::all_capacities)
        net.set_vertex_capacities(random_numbers(w.size(), 1, 1000).data());
    query q = query_of(w, g, c.disjoint);
    q.goal = c.goal;
    return isolated(
        [&]
        {
            const heap_meter heap;
            const timing time
                = time_within(long_limit, [&] { return net.solve(q).size(); });
            return time_and_memory { time, static_cast< double >(heap.peak()) };
        })
        .value_or(time_and_memory { { long_limit, long_limit, 0, true }, 0 });
}

} // namespace

void time_cliffs(std::size_t edges)
{
    constexpr auto by_vertices = mader_disjoint::vertex;
    constexpr auto by_edges = mader_disjoint::edge;
    constexpr auto near = mader_goal::near_shortest;
    const cliff cliffs[] = {
        { "short, hubs, 4 blocks", chain_with_hubs, in_zones< 4 >, by_vertices,
            near, maps::lengths },
        { "shortest, wide lengths, 4 blocks", dense_random, in_zones< 4 >,
            by_vertices, mader_goal::shortest, maps::wide_lengths },
        { "short edge-disjoint T-paths, preferential", preferential,
            each_a_block, by_edges, near, maps::lengths },
        { "short edge-disjoint, hubs, 4 blocks", chain_with_hubs, in_zones< 4 >,
            by_edges, near, maps::lengths },
        { "shortest edge-disjoint T-paths, hubs", chain_with_hubs, each_a_block,
            by_edges, mader_goal::shortest, maps::lengths },
        { "shortest edge-disjoint, hubs, 2 blocks", chain_with_hubs,
            in_zones< 2 >, by_edges, near, maps::lengths },
        { "roads, edge capacities, 3 blocks", roads, in_three_blocks, by_edges,
            mader_goal::most, maps::edge_capacities },
        { "roads, both capacities, 3 blocks", roads, in_three_blocks, by_edges,
            mader_goal::most, maps::all_capacities },
        { "short T-paths, tree, edge capacities", random_tree, each_a_block,
            by_edges, near, maps::edge_capacities },
        { "flow across a grid, paths unread", grid, at_sides< 2 >, by_edges,
            mader_goal::most, maps::edge_capacities },
        { "shortest flow across a grid", grid, at_sides< 2 >, by_edges, near,
            maps::edge_capacities },
        { "3 sides of a grid, both capacities, paths unread", grid,
            at_sides< 3 >, by_edges, mader_goal::most, maps::all_capacities },
        { "12 blocks round a grid, paths unread", grid, along_the_rim, by_edges,
            mader_goal::most, maps::edge_capacities },
    };
    for (const cliff& c : cliffs)
    {
        const time_and_memory small = measure(c, edges / 10);
        const time_and_memory large = measure(c, edges);
        const std::string size = " to " + std::to_string(edges) + " edges";
        print_times(
            { "Growth of time" + size, "that at a tenth of the size", c.name },
            large.time, small.time);
        if (!large.time.timed_out)
            print_amounts({ "Growth of peak memory" + size,
                              "that at a tenth of the size", c.name },
                "MB", large.peak_bytes / 1e6, small.peak_bytes / 1e6);
    }
}

} // namespace mader_bench
