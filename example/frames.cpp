// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Writes a Graphviz graph for each step of a search. This draws them all, as
// frames.gv.svg, frames.gv.2.svg and so on:
//
//     example_frames > frames.gv && neato -Tsvg -O frames.gv

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <iostream>
#include <set>
#include <string>
#include <vector>

struct site
{
    char name;
    int block;
    const char* position;
};
using graph = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, site >;
using edge_set = std::set< graph::edge_descriptor >;

// The packing is thick, the trees are green, and what is `marked` is orange.
void draw(const graph& g, const std::string& title, const edge_set& packing,
    const edge_set& trees, const edge_set& marked)
{
    const char* const fill[] = { "white", "lightblue", "pink", "khaki" };
    std::cout << "graph {\n  label=\"" << title
              << "\"; bgcolor=white; node [shape=circle, style=filled, "
                 "width=0.4, fixedsize=true]\n ";
    for (const auto v : boost::make_iterator_range(vertices(g)))
        std::cout << ' ' << g[v].name << " [pos=\"" << g[v].position
                  << "!\", fillcolor=" << fill[g[v].block + 1] << ']';
    std::cout << "\n ";
    for (const auto e : boost::make_iterator_range(edges(g)))
    {
        const char* const colour = marked.count(e) ? "darkorange"
            : trees.count(e)                       ? "forestgreen"
            : packing.count(e)                     ? "black"
                                                   : "gray";
        std::cout << ' ' << g[source(e, g)].name << "--" << g[target(e, g)].name
                  << " [color=" << colour
                  << ", penwidth=" << (packing.count(e) ? 6 : 2) << ']';
    }
    std::cout << "\n}\n";
}

// tag::visitor[]
struct film : boost::default_mader_visitor
{
    edge_set packing, trees;

    void start_phase(const boost::mader_phase& phase, const graph& g)
    {
        trees.clear();
        draw(g, "phase " + std::to_string(phase.number), packing, trees, {});
    }

    void tree_edge(graph::edge_descriptor e, const graph& g)
    {
        trees.insert(e);
        draw(g, std::string("a tree reaches ") + g[target(e, g)].name, packing,
            trees, {});
    }

    void blossom(const boost::mader_blossom< graph >& b, const graph& g)
    {
        const auto cycle = b.cycle();
        draw(g, std::string("a blossom with the base ") + g[b.base].name,
            packing, trees, { cycle.begin(), cycle.end() });
    }

    void augment(const boost::mader_augmentation< graph >& a, const graph& g)
    {
        draw(g, "an augmenting walk", packing, trees,
            { a.walk.begin(), a.walk.end() });
        for (const auto e : a.removed)
            packing.erase(e);
        packing.insert(a.added.begin(), a.added.end());
        draw(g, "paths: " + std::to_string(a.size), packing, {}, {});
    }
};
// end::visitor[]

int main()
{
    graph g;
    for (const site& each : std::vector< site > { { 'a', 0, "2.1,0.9" },
             { 'b', 1, "1.1,1.6" }, { 'c', 2, "0.1,0.9" }, { 'd', -1, "0.5,0" },
             { 'e', -1, "1.7,0" }, { 'f', -1, "2.1,1.9" }, { 'g', -1, "3,1.6" },
             { 'h', -1, "3.1,0.8" }, { 'i', 0, "2.9,0" } })
        add_vertex(each, g);
    for (const std::string ends :
        { "ab", "bc", "cd", "de", "ea", "bf", "fg", "gh", "hi" })
        add_edge(std::size_t(ends[0] - 'a'), std::size_t(ends[1] - 'a'), g);

    // tag::call[]
    boost::mader_options options;
    options.greedy_start = false;
    boost::mader_s_path_packing(g, get(&site::block, g), options, film());
    // end::call[]
}
