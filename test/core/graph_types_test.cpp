// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "solves.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <string>

using namespace boost;
using namespace mader_test;

namespace
{

struct all_but
{
    std::size_t hidden = 0;
    bool operator()(std::size_t v) const { return v != hidden; }
};

} // namespace

BOOST_AUTO_TEST_SUITE(graph_types)

BOOST_AUTO_TEST_CASE(matrix)
{
    const problem p = sample();
    adjacency_matrix< undirectedS > g(p.size());
    for (const auto& e : p.edges)
        add_edge(e.first, e.second, g);
    check_solves(g, p.block.data(), 3);
}

BOOST_AUTO_TEST_CASE(undirected_graph_class)
{
    const problem p = sample();
    undirected_graph< int > g;
    std::vector< void* > made;
    for (const int b : p.block)
        made.push_back(g.add_vertex(b));
    for (const auto& e : p.edges)
        g.add_edge(made[e.first], made[e.second]);
    check_solves(g, get(vertex_bundle, g), 3);
}

BOOST_AUTO_TEST_CASE(subgraphs)
{
    using base = adjacency_list< vecS, vecS, undirectedS,
        property< vertex_color_t, int >, property< edge_index_t, int > >;
    const problem p = sample();
    subgraph< base > root(p.size());
    for (std::size_t v = 0; v < p.size(); ++v)
        put(vertex_color, root, v, p.block[v]);
    for (const auto& e : p.edges)
        add_edge(e.first, e.second, root);
    check_solves(root, get(vertex_color, root), 3);

    subgraph< base >& child = root.create_subgraph();
    for (const std::size_t v : { 11U, 10U, 7U, 6U, 5U, 2U, 1U })
        add_vertex(v, child);
    check_solves(child, get(vertex_color, child), 2);
}

BOOST_AUTO_TEST_CASE(labeled)
{
    const problem p = sample();
    labeled_graph< mader_test::graph, std::string > g;
    for (std::size_t v = 0; v < p.size(); ++v)
        g.add_vertex(std::to_string(v));
    for (const auto& e : p.edges)
        add_edge_by_label(std::to_string(e.first), std::to_string(e.second), g);
    check_solves(g, p.block.data(), 3);
}

BOOST_AUTO_TEST_CASE(filtered_with_a_gap_in_its_indices)
{
    const problem p = sample();
    const auto whole = p.to_graph();
    using filtered = filtered_graph< mader_test::graph, keep_all, all_but >;
    for (const std::size_t hidden : { 0U, 7U, 11U })
        check_solves(filtered(whole, {}, { hidden }), p.block.data(), 2);

    const auto verdict = verify_s_path_packing(
        filtered(whole, {}, { 7 }), p.block.data(), paths { { 0, 7, 1 } });
    BOOST_TEST((verdict.fault() == mader_fault::unknown_vertex));
}

BOOST_AUTO_TEST_CASE(grid_through_a_symmetric_view)
{
    using cell = graph_traits< grid_graph< 2 > >::vertex_descriptor;
    const grid_graph< 2 > grid(cell { { 6, 4 } });
    const auto sides = make_function_property_map< cell >(
        [](const cell& c) { return c[0] == 0 ? 0
                                : c[0] == 5  ? 1
                                             : -1; });
    check_solves(make_symmetric_graph(grid), sides, 4);
}

BOOST_AUTO_TEST_CASE(sparse_rows_through_a_symmetric_view)
{
    using rows = compressed_sparse_row_graph< directedS >;
    const problem p = sample();
    edge_list arcs = p.edges;
    for (const auto& e : p.edges)
        arcs.emplace_back(e.second, e.first);
    const auto build = [&]
    {
        return rows(
            edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), p.size());
    };
    const rows sound = build();
    check_solves(make_symmetric_graph(sound), p.block.data(), 3);

    arcs.push_back(arcs.front());
    const rows with_repeated_arc = build();
    check_solves(make_symmetric_graph(with_repeated_arc), p.block.data(), 3);

    arcs.emplace_back(3, 5);
    const rows one_way = build();
    BOOST_CHECK_EXCEPTION(
        mader_s_path_packing(make_symmetric_graph(one_way), p.block.data()),
        bad_graph, mentions { "from vertex 3 to vertex 5 but none back" });
}

BOOST_AUTO_TEST_CASE(empty_graph_loops_and_parallel_edges)
{
    check_solves(mader_test::graph(), static_cast< const int* >(nullptr), 0);
    const problem p = { { 0, -1, 1, 0, 1, -1 },
        { { 0, 0 }, { 0, 1 }, { 1, 0 }, { 1, 1 }, { 1, 2 }, { 2, 1 }, { 3, 4 },
            { 3, 4 } } };
    check_solves(p.to_graph(), p.block.data(), 2);
}

BOOST_AUTO_TEST_SUITE_END()
