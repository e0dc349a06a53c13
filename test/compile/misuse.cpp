// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <vector>

// This compiles as it stands, and each macro makes one mistake.

#ifdef MISUSE_DIRECTED
using direction = boost::bidirectionalS;
#else
using direction = boost::undirectedS;
#endif

#ifdef MISUSE_NO_INDEX
using vertex_list = boost::listS;
#else
using vertex_list = boost::vecS;
#endif

#if defined(MISUSE_BOOL)
using block = bool;
#elif defined(MISUSE_DOUBLE)
using block = double;
#else
using block = int;
#endif

struct site
{
    block owner;
};
using graph
    = boost::adjacency_list< boost::vecS, vertex_list, direction, site >;

struct listener : boost::default_mader_visitor
{
#ifdef MISUSE_EVENT
    template < class Graph > void start_phase(boost::mader_phase&, const Graph&)
#else
    template < class Graph > void start_phase(boost::mader_phase, const Graph&)
#endif
    {
    }
};

std::size_t count_paths(const graph& g)
{
#ifdef MISUSE_CONTAINER
    const std::vector< block > blocks(num_vertices(g));
#else
    const auto blocks = get(&site::owner, g);
#endif
    return boost::mader_s_path_packing(
        boost::make_filtered_graph(g, boost::keep_all()), blocks, listener())
        .size();
}

void give_optional_arguments(const graph& g)
{
    const auto blocks = get(&site::owner, g);
#if defined(MISUSE_CAPACITY_MAP)
    boost::mader_s_path_packing(g, blocks, boost::capacity_map(blocks));
#elif defined(MISUSE_PREDECESSOR_MAP)
    boost::mader_s_path_packing(
        g, blocks, boost::visitor(listener()).predecessor_map(blocks));
#elif defined(MISUSE_COLOR_MAP)
    boost::mader_s_path_packing(g, blocks, boost::color_map(blocks));
#elif defined(MISUSE_VISITOR)
    boost::mader_s_path_packing(g, blocks, site());
#elif defined(MISUSE_MISPLACED_INDEX)
    boost::mader_s_path_packing(g, blocks, get(boost::vertex_index, g));
#else
    static_cast< void >(blocks);
#endif
}

// A list of vertices whose user has taught BGL where its index is.

struct numbered
{
    std::size_t index;
};
using taught_graph = boost::adjacency_list< boost::vecS, boost::listS,
    boost::undirectedS, numbered >;

namespace boost
{
template <>
struct property_map< taught_graph, vertex_index_t >
    : property_map< taught_graph, std::size_t numbered::* >
{
};
} // namespace boost

auto get(boost::vertex_index_t, const taught_graph& g)
{
    return get(&numbered::index, g);
}

std::size_t count_paths(const taught_graph& g)
{
    return boost::mader_s_path_packing(g, get(&numbered::index, g)).size();
}
