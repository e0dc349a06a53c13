// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// tag::all[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <iostream>

int main()
{
    // tag::call[]
    using namespace boost;
    adjacency_list< vecS, vecS, undirectedS > g;
    const unsigned edges[][2]
        = { { 0, 4 }, { 1, 4 }, { 2, 4 }, { 2, 5 }, { 3, 5 } };
    for (const auto& e : edges)
        add_edge(e[0], e[1], g);
    const int block[] = { 0, 1, 1, 2, -1, -1 }; // -1: not a terminal

    const auto packing = mader_s_path_packing(g, &block[0]);
    for (const auto& path : packing.paths())
        std::cout << path.front() << " to " << path.back() << '\n';
    // end::call[]
}
// end::all[]
