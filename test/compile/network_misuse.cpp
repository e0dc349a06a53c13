// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader/network.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

// This compiles as it stands, and each macro makes one mistake.

struct site
{
    int block;
};
struct road
{
    int minutes;
    double metres;
};
using graph = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, site, road >;

void measure(const graph& g)
{
    auto net = boost::make_mader_network(g);
    net.set_edge_lengths(get(&road::minutes, g));
#if defined(MISUSE_KEYS)
    net.set_edge_lengths(get(&site::block, g));
#elif defined(MISUSE_FLOATING)
    net.set_edge_lengths(get(&road::metres, g));
#elif defined(MISUSE_TEMPORARY)
    boost::make_mader_network(graph());
#elif defined(MISUSE_SOLVE_INDEX)
    net.solve(boost::mader_query< std::size_t >(),
        boost::vertex_index_map(get(boost::vertex_index, g)));
#elif defined(MISUSE_WEIGHT_MAP)
    boost::mader_s_path_packing(
        g, get(&site::block, g), boost::weight_map(get(&road::minutes, g)));
#endif
}
