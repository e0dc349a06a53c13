// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_NETWORK_ROADS_HPP
#define MADER_BENCH_NETWORK_ROADS_HPP

#include "../common/far_apart.hpp"
#include "../peers/peers.hpp"

#include <boost/graph/mader/network.hpp>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// What the sections on the network share.

namespace mader_bench
{

/// Each edge holds its position in the workload's list.
using road_map = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, std::size_t >;
using numbers = std::vector< std::int64_t >;
using road_network
    = decltype(boost::make_mader_network(std::declval< const road_map& >()));
using query = boost::mader_query< std::size_t >;

inline road_map to_road_map(const workload& w)
{
    road_map g(w.size());
    for (std::size_t i = 0; i < w.edges.size(); ++i)
        add_edge(w.edges[i].first, w.edges[i].second, i, g);
    return g;
}

inline auto by_edge(const numbers& values, const road_map& g)
{
    return boost::make_iterator_property_map(
        values.data(), get(boost::edge_bundle, g));
}

inline numbers random_numbers(
    std::size_t count, std::uint64_t low, std::uint64_t high)
{
    generator random(count);
    numbers values(count);
    for (std::int64_t& x : values)
        x = static_cast< std::int64_t >(low + random() % (high - low + 1));
    return values;
}

inline query query_of(
    const workload& w, const road_map& g, boost::mader_disjoint disjoint)
{
    query q;
    q.add_terminals(g, w.block.data());
    q.disjoint = disjoint;
    return q;
}

// The sections.
void time_near_ends(std::size_t size);
void time_shortest_pairs(const std::vector< workload >& graphs);
void time_cities(std::size_t size);
void time_flowers(const std::vector< workload >& graphs);
void time_whole_graphs(std::size_t size);
void time_many_blocks(std::size_t edges);
void time_two_blocks(std::size_t edges);
void check_against_cbc(std::size_t edges);
void time_hubs(std::size_t size);
void time_cliffs(std::size_t edges);

/// The peers. Each builds its graph once, and times its solves alone.

/// The sum of the lengths of up to two shortest edge-disjoint routes, over all
/// pairs. If `w` is not `directed`, each edge is two arcs.
timing lemon_suurballe(const workload& w, bool directed,
    const std::vector< edge >& pairs, double limit);

/// The sum of the most edge-disjoint routes, where each edge of `w` is an arc.
timing lemon_route_counts(
    const workload& w, const std::vector< edge >& pairs, double limit);

/// A flow from block 0 to block 1. The capacities are on the edges, or else on
/// the vertices.
struct flow_problem
{
    const workload& w;
    const numbers& capacities;
    bool are_on_edges;
};

/// LEMON's `Preflow` and BGL's two flows.
std::vector< peer > max_flows(const flow_problem& problem);

/// LEMON's `NetworkSimplex` and `CostScaling`, which are told the flow's size.
std::vector< peer > min_cost_flows(
    const flow_problem& problem, std::size_t size);

} // namespace mader_bench

#endif
