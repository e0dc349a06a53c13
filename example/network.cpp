// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader/multiway_cut.hpp>
#include <boost/graph/mader/network.hpp>

#include <cstddef>
#include <iostream>

// tag::graph[]
struct road
{
    int minutes;
    int vehicles; // an hour
};
using road_map = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, road >;

// The towns 0, 4 and 5, and the junctions 1, 2 and 3.
road_map make_roads()
{
    road_map g;
    add_edge(0, 1, { 1, 2000 }, g);
    add_edge(0, 2, { 4, 1500 }, g);
    add_edge(0, 3, { 6, 400 }, g);
    add_edge(1, 2, { 1, 600 }, g);
    add_edge(1, 5, { 4, 900 }, g);
    add_edge(2, 5, { 1, 1800 }, g);
    add_edge(3, 5, { 6, 700 }, g);
    add_edge(3, 4, { 2, 500 }, g);
    return g;
}
// end::graph[]

template < class Result > void print(const Result& result)
{
    for (const auto& path : result.distinct_paths())
    {
        std::cout << path.count() << " x";
        for (const auto v : path)
            std::cout << ' ' << v;
        std::cout << ", ";
    }
    std::cout << "length " << result.length() << '\n';
}

int main()
{
    const road_map g = make_roads();

    // tag::routes[]
    auto net = boost::make_mader_network(g);
    net.set_edge_lengths(get(&road::minutes, g));

    boost::mader_query< std::size_t > q;
    q.add_source(0);
    q.add_sink(5);
    q.disjoint = boost::mader_disjoint::open;
    q.goal = boost::mader_goal::shortest;
    q.max_paths = 2;

    auto routes = net.solve(q);
    // end::routes[]
    print(routes);

    // tag::repair[]
    const auto failed = routes.paths()[0].edges().front();
    net.close_edge(failed);
    routes = net.repair(q, routes);
    net.reopen_edge(failed);
    // end::repair[]
    print(routes);

    // tag::capacities[]
    net.set_edge_capacities(get(&road::vehicles, g));
    boost::mader_query< std::size_t > traffic;
    for (const int town : { 0, 4, 5 })
        traffic.add_terminal(static_cast< std::size_t >(town), town);
    traffic.disjoint = boost::mader_disjoint::edge;

    const auto flows = net.solve(traffic);
    std::cout << flows.size() << " vehicles, limited by";
    for (const auto& e : flows.bottleneck().edges)
        std::cout << ' ' << e;
    std::cout << '\n';
    // end::capacities[]
    net.set_edge_capacities();

    // tag::matching[]
    boost::mader_query< std::size_t > pairs;
    for (const auto v : boost::make_iterator_range(vertices(g)))
        pairs.add_terminal(v, static_cast< int >(v));
    pairs.goal = boost::mader_goal::shortest;
    print(net.solve(pairs));
    // end::matching[]

    // tag::cut[]
    const int block[] = { 0, -1, -1, -1, 1, 2 };
    const auto cut = boost::multiway_cut(g, &block[0]);
    std::cout << "cut";
    for (const auto v : *cut.vertices)
        std::cout << ' ' << v;
    std::cout << ", and none has under " << cut.lower_bound << '\n';
    // end::cut[]

    // tag::sharing[]
    q.clear_terminals();
    q.add_source(0);
    q.add_sink(4); // at the end of one road
    q.min_paths = 2;
    routes = net.solve(q);
    for (const auto& e : routes.shared().edges)
        std::cout << "both take " << e << ": ";
    print(routes);
    // end::sharing[]
}
