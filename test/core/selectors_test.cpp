// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "solves.hpp"

#include <boost/mpl/list.hpp>
#include <support/random_problem.hpp>

using namespace boost;
using namespace mader_test;

namespace
{

struct vertex_data
{
    int block = -1;
    int index = 0;
};

template < class OutEdges, class Vertices, class Edges = listS >
using list_graph = adjacency_list< OutEdges, Vertices, undirectedS, vertex_data,
    no_property, no_property, Edges >;

template < class Graph > Graph build(const problem& p)
{
    Graph g;
    std::vector< typename Graph::vertex_descriptor > made;
    for (std::size_t v = 0; v < p.size(); ++v)
        made.push_back(
            add_vertex(vertex_data { p.block[v], static_cast< int >(v) }, g));
    for (const auto& e : p.edges)
        add_edge(made[e.first], made[e.second], g);
    return g;
}

// Every out-edge, vertex and edge-list selector stands here at least once.
using graphs = mpl::list< list_graph< vecS, vecS, vecS >,
    list_graph< listS, listS >, list_graph< setS, setS >,
    list_graph< multisetS, hash_setS >, list_graph< hash_setS, multisetS >,
    list_graph< hash_multisetS, vecS > >;

} // namespace

BOOST_AUTO_TEST_SUITE(selectors)

BOOST_AUTO_TEST_CASE_TEMPLATE(adjacency_lists, Graph, graphs)
{
    const auto g = build< Graph >(sample());
    check_solves(
        g, get(&vertex_data::block, g), get(&vertex_data::index, g), 3);
}

BOOST_AUTO_TEST_CASE(addresses_do_not_change_the_answer)
{
    using set_graph = list_graph< setS, setS >;
    const auto indices = [](const set_graph& g)
    {
        std::vector< int > flat;
        for (const auto& path :
            mader_s_path_packing(g, get(&vertex_data::block, g),
                vertex_index_map(get(&vertex_data::index, g)))
                .paths())
            for (void* v : path)
                flat.push_back(g[v].index);
        return flat;
    };
    for (std::size_t seed = 0; seed < 50; ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 40);
        // Making the vertices in the opposite order gives them other addresses.
        problem reversed { { p.block.rbegin(), p.block.rend() }, {} };
        for (const auto& e : p.edges)
            reversed.edges.emplace_back(
                p.size() - 1 - e.first, p.size() - 1 - e.second);
        auto twin = build< set_graph >(reversed);
        for (void* v : make_iterator_range(vertices(twin)))
            twin[v].index = static_cast< int >(p.size()) - 1 - twin[v].index;
        BOOST_TEST(indices(build< set_graph >(p)) == indices(twin));
    }
}

BOOST_AUTO_TEST_SUITE_END()
