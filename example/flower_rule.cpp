// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The flower rule of the quadratic kernel for feedback vertex set.
//
// Can b vertices meet every cycle? If b + 1 cycles share only the vertex x,
// then x must be one of the b.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader/network.hpp>

#include <cstddef>
#include <iostream>

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;

// tag::flowers[]
// Takes the vertices that every solution has. `g` is a simple graph.
void apply_flower_rule(const graph& g, std::size_t budget)
{
    auto net = boost::make_mader_network(g);
    for (const auto x : boost::make_iterator_range(vertices(g)))
    {
        // A cycle through x is x and a path between two of its neighbours.
        boost::mader_query< std::size_t, std::size_t > q;
        for (const auto v : boost::make_iterator_range(adjacent_vertices(x, g)))
            q.add_terminal(v, v);
        q.max_paths = budget + 1;

        net.close_vertex(x);
        const auto petals = net.solve(q);
        if (petals.size() <= budget)
            net.reopen_vertex(x);
        else if (budget == 0)
        {
            std::cout << "there is no solution\n";
            return;
        }
        else
        {
            std::cout << "take " << x << ", with " << petals.size()
                      << " petals\n";
            --budget;
        }
    }
    std::cout << "the budget left is " << budget << '\n';
}
// end::flowers[]

int main()
{
    // Four triangles share the vertex 0, and three share 9.
    graph g;
    for (const std::size_t v : { 1U, 3U, 5U, 7U, 10U, 12U, 14U })
    {
        const std::size_t centre = v < 9 ? 0 : 9;
        add_edge(centre, v, g);
        add_edge(v, v + 1, g);
        add_edge(v + 1, centre, g);
    }
    add_edge(8, 10, g);
    apply_flower_rule(g, 3);
    apply_flower_rule(g, 1);
}
