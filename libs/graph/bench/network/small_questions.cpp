// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "roads.hpp"

#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <algorithm>
#include <array>

namespace mader_bench
{

using boost::mader_disjoint;

/// Pairs of vertices in the largest component. The second is a random one of
/// those within so many steps of the first.
std::vector< edge > random_pairs(
    const workload& w, std::size_t count, std::size_t steps)
{
    const graph g = w.to_graph();
    const std::vector< std::size_t > all = spread(g, { busiest_vertex(g) });
    generator random(2);
    std::vector< edge > pairs;
    while (pairs.size() != count)
    {
        std::vector< std::size_t > near = { all[random() % all.size()] };
        std::vector< std::size_t > distance(w.size(), SIZE_MAX);
        distance[near[0]] = 0;
        for (std::size_t next = 0;
             next != near.size() && distance[near[next]] != steps; ++next)
            for (const std::size_t v :
                boost::make_iterator_range(adjacent_vertices(near[next], g)))
                if (distance[v] == SIZE_MAX)
                {
                    distance[v] = distance[near[next]] + 1;
                    near.push_back(v);
                }
        pairs.emplace_back(near[0], near[1 + random() % (near.size() - 1)]);
    }
    return pairs;
}

/// Answers with the sum of the lengths, or under the goal `most` of the sizes.
template < class Network >
timing time_pairs(Network& net, query q, const std::vector< edge >& pairs)
{
    return time_apart(time_limit,
        [&]
        {
            std::int64_t total = 0;
            for (const edge& ends : pairs)
            {
                q.clear_terminals();
                q.add_source(ends.first);
                q.add_sink(ends.second);
                const auto found = net.solve(q);
                total += q.goal == boost::mader_goal::most
                    ? static_cast< std::int64_t >(found.size())
                    : found.length();
            }
            return total;
        });
}

void time_near_ends(std::size_t size)
{
    std::vector< timing > times[2];
    for (const std::size_t n : { size / 16, size })
    {
        generator random(1);
        const workload w = full_grid(n, random);
        const road_map g = to_road_map(w);
        road_network net = boost::make_mader_network(g);
        const std::vector< edge > pairs = random_pairs(w, 50, 12);
        query q;
        for (const mader_disjoint disjoint :
            { mader_disjoint::open, mader_disjoint::edge })
        {
            q.disjoint = disjoint;
            times[disjoint == mader_disjoint::edge].push_back(
                time_pairs(net, q, pairs));
        }
    }
    for (const bool by_edges : { false, true })
        print_times({ "50 pairs of near ends on a grid", smaller_graph,
                        by_edges ? "edge-disjoint" : "openly disjoint" },
            times[by_edges][1], times[by_edges][0]);
}

/// Each time is that of 20 pairs of ends.
void time_shortest_pairs(const std::vector< workload >& graphs)
{
    for (workload w : graphs)
    {
        if (w.length.empty())
            w.length = random_numbers(w.edges.size(), 1, 1000);
        const road_map g = to_road_map(w);
        road_network net = boost::make_mader_network(g);
        net.set_edge_lengths(by_edge(w.length, g));
        query q;
        q.disjoint = mader_disjoint::edge;
        q.goal = boost::mader_goal::shortest;
        q.max_paths = 2;
        for (const bool are_near : { true, false })
        {
            const std::vector< edge > pairs
                = random_pairs(w, 20, are_near ? 12 : w.size());
            const auto suurballe = [&](const workload&, double limit)
            { return lemon_suurballe(w, false, pairs, limit); };
            print_race(
                are_near ? "Two routes, near ends" : "Two routes, any ends", w,
                time_pairs(net, q, pairs),
                best_of({ { "Suurballe", suurballe } }, w));
        }
    }
}

/// A holed grid in which a fifth of the streets are one-way, and the others two
/// arcs.
void time_cities(std::size_t size)
{
    for (const std::size_t n : { size / 100, size / 10, size })
    {
        generator random(1);
        const workload streets = holed_grid(n, random);
        workload w("city of " + std::to_string(n), streets.size());
        for (const edge& e : streets.edges)
        {
            const auto metres
                = static_cast< std::int64_t >(1 + random() % 1000);
            const auto kind = random() % 10;
            if (kind != 0)
                w.add_edge(e.first, e.second, metres);
            if (kind != 1)
                w.add_edge(e.second, e.first, metres);
        }
        boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
            boost::no_property, std::int64_t >
            g(w.size());
        for (std::size_t i = 0; i != w.edges.size(); ++i)
            add_edge(w.edges[i].first, w.edges[i].second, w.length[i], g);
        auto net = boost::make_mader_network(g);
        net.set_edge_lengths(get(boost::edge_bundle, g));
        for (const bool are_near : { true, false })
        {
            const std::vector< edge > pairs
                = random_pairs(w, 50, are_near ? 12 : w.size());
            const std::string ends = are_near ? ", near ends" : ", any ends";
            query q;
            q.disjoint = mader_disjoint::edge;
            const auto preflow = [&](const workload&, double limit)
            { return lemon_route_counts(w, pairs, limit); };
            print_race("One-way, count" + ends, w, time_pairs(net, q, pairs),
                best_of({ { "Preflow", preflow } }, w));
            q.goal = boost::mader_goal::shortest;
            q.max_paths = 2;
            const auto suurballe = [&](const workload&, double limit)
            { return lemon_suurballe(w, true, pairs, limit); };
            print_race("One-way, two routes" + ends, w,
                time_pairs(net, q, pairs),
                best_of({ { "Suurballe", suurballe } }, w));
        }
    }
}

void time_flowers(const std::vector< workload >& graphs)
{
    for (const workload& w : graphs)
    {
        const road_map g = to_road_map(w);
        road_network net = boost::make_mader_network(g);
        const std::size_t count = (std::min)(w.size(), std::size_t(2000));
        const timing all = time_apart(long_limit,
            [&]
            {
                std::size_t petals = 0;
                for (std::size_t i = 0; i != count; ++i)
                {
                    const std::size_t x = i * w.size() / count;
                    query q;
                    for (const std::size_t v :
                        boost::make_iterator_range(adjacent_vertices(x, g)))
                        q.add_terminal(v, static_cast< int >(v));
                    net.close_vertex(x);
                    petals += net.solve(q).size();
                    net.reopen_vertex(x);
                }
                return petals;
            });
        print_times({ "T-paths among the neighbours of " + std::to_string(count)
                            + " vertices in turn",
                        one_search, w.name },
            all, time_search(w.to_graph()));
    }
}

/// The median and the greatest time to repair the failure of a vertex or an
/// edge of some path.
std::array< double, 2 > time_repairs(road_network& net, const query& q)
{
    const auto earlier = net.solve(q);
    generator random(3);
    std::vector< double > times;
    for (std::size_t i = 0; i != 9; ++i)
    {
        const auto path = earlier.paths()[random() % earlier.size()];
        const auto e = path.edges()[static_cast< std::ptrdiff_t >(
            random() % path.edges().size())];
        const std::size_t v
            = path[static_cast< std::ptrdiff_t >(random() % path.size())];
        i % 2 == 0 ? net.close_edge(e) : net.close_vertex(v);
        times.push_back(
            time_once([&] { return net.repair(q, earlier).size(); }).best);
        i % 2 == 0 ? net.reopen_edge(e) : net.reopen_vertex(v);
    }
    std::sort(times.begin(), times.end());
    return { times[times.size() / 2], times.back() };
}

void time_whole_graphs(std::size_t size)
{
    generator random(1);
    for (const workload& w : { scatter(full_grid(size, random), 1, 3, random),
             scatter(full_grid(size, random), 10, 3, random),
             scatter(random_graph(size, random), 10, 3, random),
             scatter(holed_grid(size, random), 10, 2, random),
             far_apart(holed_grid(size / 4, random), 4, random) })
    {
        const road_map g = to_road_map(w);
        road_network net = boost::make_mader_network(g);
        const auto race
            = [&](const char* name, mader_disjoint disjoint, auto call)
        {
            const query q = query_of(w, g, disjoint);
            const timing ours
                = time_apart(long_limit, [&] { return net.solve(q).size(); });
            const timing function
                = time_apart(long_limit, [&] { return call().size(); });
            require_same(ours, function, w.name);
            print_times(
                { "solve", "the function", w.name + name }, ours, function);
            const auto repairs = isolated(
                [&]
                {
                    set_deadline(long_limit);
                    return time_repairs(net, q);
                });
            for (const std::size_t i : { 0U, 1U })
            {
                const double seconds = repairs ? (*repairs)[i] : long_limit;
                print_times({ i == 0 ? "repair, median of nine"
                                     : "repair, worst of nine",
                                "solve", w.name + name },
                    { seconds, seconds, 0, !repairs }, ours);
            }
        };
        race(", vertex", mader_disjoint::vertex,
            [&] { return boost::mader_s_path_packing(g, w.block.data()); });
        race(", open", mader_disjoint::open,
            [&] {
                return boost::openly_disjoint_s_path_packing(g, w.block.data());
            });
        race(", edge", mader_disjoint::edge,
            [&]
            { return boost::edge_disjoint_s_path_packing(g, w.block.data()); });
    }
}

} // namespace mader_bench
