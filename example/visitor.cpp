// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <iostream>
#include <utility>
#include <vector>

// tag::visitor[]
struct narrator : boost::default_mader_visitor
{
    template < class Graph >
    void start_phase(const boost::mader_phase& phase, const Graph&)
    {
        std::cout << "phase " << phase.number << '\n';
    }

    template < class Graph >
    void augment(const boost::mader_augmentation< Graph >& a, const Graph& g)
    {
        std::cout << "size " << a.size << " covers " << a.source << " and "
                  << a.target << ':';
        for (const auto& e : a.removed)
            std::cout << " -(" << source(e, g) << ',' << target(e, g) << ')';
        for (const auto& e : a.added)
            std::cout << " +(" << source(e, g) << ',' << target(e, g) << ')';
        std::cout << '\n';
        size = a.size;
    }

    bool should_stop() const { return size == 2; }

    std::size_t size = 0;
};
// end::visitor[]

int main()
{
    // The short path from 0 to 1 is found first, and stands in the way.
    const std::vector< std::pair< int, int > > edges
        = { { 0, 4 }, { 4, 1 }, { 0, 5 }, { 5, 6 }, { 6, 3 }, { 2, 7 },
              { 7, 8 }, { 8, 1 }, { 2, 9 }, { 9, 4 }, { 3, 10 }, { 10, 4 } };
    const boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >
        g(edges.begin(), edges.end(), 11);
    const std::vector< int > block = { 0, 1, 0, 1, -1, -1, -1, -1, -1, -1, -1 };

    // tag::call[]
    const auto packing
        = boost::mader_s_path_packing(g, block.data(), narrator());
    // end::call[]
    std::cout << packing.size() << " paths\n";
}
