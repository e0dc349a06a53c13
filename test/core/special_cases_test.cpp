// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <boost/test/unit_test.hpp>
#include <support/max_flow.hpp>
#include <support/random_problem.hpp>
#include <support/runs.hpp>

using namespace mader_test;

BOOST_AUTO_TEST_SUITE(special_cases)

BOOST_AUTO_TEST_CASE(all_terminals_give_a_maximum_matching)
{
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        dice d(seed);
        problem p = random_problem(d, seed % 10 == 0 ? 2000 : 100);
        std::iota(p.block.begin(), p.block.end(), 0);
        const graph g = p.to_graph();
        std::vector< std::size_t > mate(p.size());
        boost::edmonds_maximum_cardinality_matching(g, mate.data());
        BOOST_TEST(boost::mader_s_path_packing(g, p.block.data()).size()
                == boost::matching_size(g, mate.data()),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(two_blocks_give_a_maximum_flow)
{
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        dice d(seed);
        problem p = random_problem(d, seed % 10 == 0 ? 1000 : 100);
        // Vertex v is entered at 2v and left at 2v + 1.
        const std::size_t source = 2 * p.size();
        const std::size_t sink = source + 1;
        edge_list arcs;
        for (std::size_t v = 0; v < p.size(); ++v)
        {
            p.block[v] %= 2;
            arcs.emplace_back(2 * v, 2 * v + 1);
            if (p.block[v] == 0)
                arcs.emplace_back(source, 2 * v);
            if (p.block[v] == 1)
                arcs.emplace_back(2 * v + 1, sink);
        }
        for (const auto& e : p.edges)
        {
            arcs.emplace_back(2 * e.first + 1, 2 * e.second);
            arcs.emplace_back(2 * e.second + 1, 2 * e.first);
        }
        BOOST_TEST(
            boost::mader_s_path_packing(p.to_graph(), p.block.data()).size()
                == unit_max_flow(arcs, source, sink),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_SUITE_END()
