// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/harness.hpp"

#include <boost/graph/mader/capacities.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/graph/mader/path_edges.hpp>
#include <boost/graph/mader/symmetric_graph.hpp>

#include <set>
#include <stdexcept>

using namespace mader_test;

BOOST_AUTO_TEST_SUITE(path_edges)

BOOST_AUTO_TEST_CASE(they_follow_the_paths_and_none_comes_twice)
{
    on_small_problems(500,
        [](const problem& p, const graph& g,
            const boost::mader_options& options, dice& d)
        {
            // Some paths are turned, to use parallel edges from both ends.
            paths given;
            for (const auto& path : boost::openly_disjoint_s_path_packing(
                     g, p.block.data(), options)
                                        .paths())
            {
                given.emplace_back(path.begin(), path.end());
                if (d.chance(50))
                    std::reverse(given.back().begin(), given.back().end());
            }

            const auto found = boost::s_path_edges(g, given);
            BOOST_REQUIRE(found.size() == given.size());
            std::set< graph::edge_descriptor > used;
            for (std::size_t i = 0; i < given.size(); ++i)
            {
                std::vector< std::size_t > course = { given[i].front() };
                for (const auto& e : found[i])
                {
                    BOOST_REQUIRE(source(e, g) == course.back());
                    BOOST_REQUIRE(used.insert(e).second);
                    course.push_back(target(e, g));
                }
                BOOST_REQUIRE(course == given[i]);
            }
        });
}

BOOST_AUTO_TEST_CASE(a_step_without_an_edge_is_named)
{
    const graph g = star().to_graph();
    BOOST_CHECK_EXCEPTION(boost::s_path_edges(g, paths { { 0, 3 }, { 2, 1 } }),
        std::invalid_argument,
        says("path 1 steps from vertex 2 to vertex 1, but no edge joins them"));
    BOOST_CHECK_EXCEPTION(boost::s_path_edges(g, paths { { 0, 9 } }),
        std::invalid_argument,
        says("path 0 has vertex 9, which is not in the graph"));
}

BOOST_AUTO_TEST_CASE(an_arc_and_its_reverse_are_one_edge)
{
    const std::vector< std::vector< int > > lists = { { 1, 1 }, { 0, 0 } };
    const auto g = boost::make_symmetric_graph(lists);
    const std::vector< std::vector< int > > steps
        = { { 0, 1 }, { 1, 0 }, { 1, 0 } };
    const auto found = boost::s_path_edges(g, steps);
    BOOST_TEST(found.size() == 3U);
    BOOST_TEST(source(found[2].front(), g) == 1);
}

BOOST_AUTO_TEST_CASE(an_edge_serves_again_once_its_parallels_have)
{
    const problem p = { { 0, 1 }, { { 0, 1 }, { 0, 1 } } };
    const graph g = p.to_graph();
    const auto found = boost::s_path_edges(g,
        boost::capacitated_s_path_packing(
            g, p.block.data(), boost::static_property_map< int >(3))
            .paths());
    BOOST_REQUIRE(found.size() == 3U);
    BOOST_TEST((found[0].front() != found[1].front()
        && found[0].front() == found[2].front()));
}

BOOST_AUTO_TEST_SUITE_END()
