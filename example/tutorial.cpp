// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader/network.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <iostream>
#include <string>
#include <vector>

// tag::graph[]
struct site
{
    std::string name;
    std::string owner; // empty for a junction, which is no terminal
};
using graph = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, site >;

graph make_graph()
{
    graph g;
    const auto hub = add_vertex({ "hub", "" }, g);
    const auto relay = add_vertex({ "relay", "" }, g);
    add_edge(hub, relay, g);
    add_edge(add_vertex({ "mill", "red" }, g), hub, g);
    add_edge(add_vertex({ "dock", "blue" }, g), hub, g);
    add_edge(add_vertex({ "farm", "green" }, g), hub, g);
    add_edge(add_vertex({ "mine", "red" }, g), hub, g);
    add_edge(add_vertex({ "fort", "blue" }, g), relay, g);
    add_edge(add_vertex({ "quay", "green" }, g), relay, g);
    return g;
}
// end::graph[]

// tag::visitor[]
struct reporter : boost::default_mader_visitor
{
    void augment(const boost::mader_augmentation< graph >& a, const graph& g)
    {
        std::cout << "covered " << g[a.source].name << " and "
                  << g[a.target].name << '\n';
    }
};
// end::visitor[]

int main()
{
    // tag::solve[]
    const graph g = make_graph();
    const auto owner = get(&site::owner, g);
    const auto packing = boost::mader_s_path_packing(g, owner);

    for (const auto& path : packing.paths())
    {
        std::cout << "path:";
        for (const auto v : path)
            std::cout << ' ' << g[v].name;
        std::cout << '\n';
    }
    // end::solve[]

    // tag::certificate[]
    for (const auto v : packing.certificate().cut())
        std::cout << "cut: " << g[v].name << '\n';
    for (const auto& region : packing.certificate().regions())
        std::cout << "region " << region.block << ": " << region.vertices.size()
                  << " vertices\n";
    // end::certificate[]

    // tag::verify[]
    std::cout << boost::verify_s_path_packing(
        g, owner, packing.paths(), packing.certificate())
                     .message()
              << '\n';

    const std::vector< std::vector< std::size_t > > guess = { { 2, 0, 5 } };
    const auto verdict = boost::verify_s_path_packing(g, owner, guess);
    if (!verdict)
        std::cout << verdict.message([&](auto v) { return g[v].name; }) << '\n';
    // end::verify[]

    // tag::options[]
    boost::mader_options options;
    options.engine = boost::mader_engine::matroid_parity;
    options.max_paths = 1;
    const auto one = boost::mader_s_path_packing(g, owner, options);
    std::cout << one.size() << " path, "
              << (one.is_maximum() ? "maximum" : "stopped early") << '\n';
    // end::options[]

    // tag::watch[]
    boost::mader_s_path_packing(g, owner, reporter());
    // end::watch[]

    // tag::network[]
    auto net = boost::make_mader_network(g);
    boost::mader_query< std::size_t, std::string > q;
    q.add_terminals(g, owner);
    q.disjoint = boost::mader_disjoint::edge;
    std::cout << net.solve(q).size() << " paths share no edge\n";

    net.close_vertex(1); // the relay
    std::cout << net.solve(q).size() << " without the relay\n";
    // end::network[]
}
