// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <iostream>
#include <map>

// tag::trait[]
enum class team
{
    nobody,
    red,
    blue
};

namespace boost
{
template <> struct mader_block_traits< team >
{
    static bool is_terminal(team t) { return t != team::nobody; }
};
} // namespace boost
// end::trait[]

std::size_t across_a_grid()
{
    // tag::grid[]
    using cell
        = boost::graph_traits< boost::grid_graph< 2 > >::vertex_descriptor;
    const boost::grid_graph< 2 > grid(cell { { 30, 20 } });
    const auto side = boost::make_function_property_map< cell >(
        [](const cell& c) {
            return c[0] == 0 ? team::red
                : c[0] == 29 ? team::blue
                             : team::nobody;
        });

    const auto packing
        = boost::mader_s_path_packing(boost::make_symmetric_graph(grid), side);
    // end::grid[]
    return packing.size();
}

std::size_t without_a_built_in_index()
{
    // tag::index[]
    struct node
    {
        int index;
        team block;
    };
    boost::adjacency_list< boost::listS, boost::listS, boost::undirectedS,
        node >
        g;
    add_edge(
        add_vertex({ 0, team::red }, g), add_vertex({ 1, team::blue }, g), g);

    const auto packing = boost::mader_s_path_packing(g, get(&node::block, g),
        boost::default_mader_visitor(), get(&node::index, g));
    // end::index[]
    return packing.size();
}

std::size_t along_one_way_streets()
{
    boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS > streets;
    add_edge(0, 1, streets);
    add_edge(2, 1, streets);

    // tag::directed[]
    // With setS, two opposite arcs become one edge. With vecS they stay two.
    boost::adjacency_list< boost::setS, boost::vecS, boost::undirectedS > g(
        num_vertices(streets));
    for (const auto arc : boost::make_iterator_range(edges(streets)))
        add_edge(source(arc, streets), target(arc, streets), g);
    // end::directed[]

    // tag::sparse[]
    // A vertex that is missing is no terminal.
    std::map< std::size_t, int > owners = { { 0, 7 }, { 2, 8 } };
    const auto packing = boost::mader_s_path_packing(
        g, boost::make_assoc_property_map(owners));
    // end::sparse[]
    return packing.size();
}

int main()
{
    std::cout << "grid: " << across_a_grid() << '\n';
    std::cout << "lists: " << without_a_built_in_index() << '\n';
    std::cout << "streets: " << along_one_way_streets() << '\n';
}
