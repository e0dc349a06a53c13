// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The sunflower step of the quadratic kernel for feedback vertex set.
//
// Can b vertices meet every cycle? If b + 1 cycles share only the vertex x,
// then x must be one of the b. Otherwise at most 2b other vertices meet every
// cycle through x, and the kernel uses them to lower the degree of x.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/t_path_packing.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;

// tag::sunflower[]
struct all_but
{
    std::size_t x;
    bool operator()(std::size_t v) const { return v != x; }
};

// In a simple graph, a cycle through x is x and a path between two neighbours.
void sunflower(const graph& g, std::size_t x, std::size_t budget)
{
    std::vector< char > is_neighbour(num_vertices(g), false);
    for (auto v : boost::make_iterator_range(adjacent_vertices(x, g)))
        is_neighbour[v] = true;

    boost::mader_options options;
    options.max_paths = budget + 1;
    const auto found = boost::s_path_hitting_set(
        boost::make_filtered_graph(g, boost::keep_all(), all_but { x }),
        boost::make_t_path_block_map(
            is_neighbour.data(), get(boost::vertex_index, g)),
        options);

    std::cout << "budget " << budget << ": ";
    if (found.packing.size() > budget)
    {
        std::cout << "every solution has " << x << ", whose petals are";
        for (const auto& petal : found.packing.paths())
            std::cout << ' ' << petal.front() << ".." << petal.back();
    }
    else
    {
        std::cout << "every cycle through " << x << " meets one of";
        for (auto v : *found.vertices)
            std::cout << ' ' << v;
    }
    std::cout << '\n';
}
// end::sunflower[]

int main()
{
    // Among the neighbours of 0 are an edge, a triangle, and three leaves of 9.
    const std::vector< std::pair< std::size_t, std::size_t > > edges
        = { { 1, 2 }, { 3, 4 }, { 4, 5 }, { 5, 3 }, { 6, 9 }, { 7, 9 },
              { 8, 9 } };
    graph g(edges.begin(), edges.end(), 10);
    for (std::size_t v = 1; v <= 8; ++v)
        add_edge(0, v, g);

    sunflower(g, 0, 2);
    sunflower(g, 0, 3);
}
