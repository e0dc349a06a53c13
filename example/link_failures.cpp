// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Which single link failures lower the number of routes between two sites?

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader/network.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;

// tag::failures[]
void report_weak_links(const graph& g, std::size_t from, std::size_t to)
{
    auto net = boost::make_mader_network(g);
    boost::mader_query< std::size_t > q;
    q.add_terminal(from, 0);
    q.add_terminal(to, 1);
    q.disjoint = boost::mader_disjoint::edge;

    const auto routes = net.solve(q);
    std::cout << routes.size() << " routes\n";

    // A link that no route uses can fail without harm.
    for (const auto& route : routes.paths())
        for (const auto& link : route.edges())
        {
            net.close_edge(link);
            if (net.repair(q, routes).size() < routes.size())
                std::cout << "one fewer without " << link << '\n';
            net.reopen_edge(link);
        }
}
// end::failures[]

int main()
{
    // Two cliques of four sites, joined by two links.
    const std::vector< std::pair< std::size_t, std::size_t > > links
        = { { 0, 1 }, { 0, 2 }, { 0, 3 }, { 1, 2 }, { 1, 3 }, { 2, 3 },
              { 2, 4 }, { 3, 5 }, { 4, 5 }, { 4, 6 }, { 4, 7 }, { 5, 6 },
              { 5, 7 }, { 6, 7 } };
    report_weak_links(graph(links.begin(), links.end(), 8), 0, 7);
}
