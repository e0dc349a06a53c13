// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Both engines are to grow their initial forest by BGL's own search. Here that
// search is wrapped before the library sees it, which is why this is a program
// of its own.

#include <boost/graph/breadth_first_search.hpp>

#include <cstddef>
#include <set>
#include <utility>

namespace
{
bool is_traversing = false;
std::size_t tree_edges = 0;
} // namespace

namespace boost
{

template < class Graph, class Source, class Queue, class Visitor,
    class Colours >
void watched_visit(const Graph& g, Source first, Source last, Queue& queue,
    Visitor vis, Colours colours)
{
    struct counter : Visitor
    {
        explicit counter(Visitor inner)
            : Visitor(std::move(inner))
        {
        }
        void tree_edge(typename graph_traits< Graph >::edge_descriptor e,
            const Graph& searched)
        {
            ++tree_edges;
            Visitor::tree_edge(e, searched);
        }
    };
    is_traversing = true;
    tree_edges = 0;
    breadth_first_visit(g, first, last, queue, counter(vis), colours);
    is_traversing = false;
}

} // namespace boost

// NOLINTNEXTLINE(readability-identifier-naming)
#define breadth_first_visit watched_visit

#include "support/problem.hpp"

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>

using namespace mader_test;

BOOST_AUTO_TEST_CASE(each_forest_edge_is_a_tree_edge_of_the_traversal)
{
    struct listener : boost::default_mader_visitor
    {
        std::size_t edges = 0;
        void forest_edge(graph::edge_descriptor, const graph&)
        {
            BOOST_REQUIRE(is_traversing);
            BOOST_REQUIRE_EQUAL(++edges, tree_edges);
        }
    };
    problem p = grid(9, 9);
    p.block.front() = 0;
    p.block.back() = 1;
    for (const boost::mader_options& options : both_engines())
    {
        listener heard;
        boost::mader_s_path_packing(
            p.to_graph(), p.block.data(), options, std::ref(heard));
        BOOST_TEST(2 * heard.edges > p.size());
    }
}

// A forest that was grown only for show would not hold the first path.
BOOST_AUTO_TEST_CASE(the_default_engine_takes_its_first_path_from_that_forest)
{
    struct listener : boost::default_mader_visitor
    {
        std::set< graph::edge_descriptor > forest;
        std::size_t bridges = 0;
        void forest_edge(graph::edge_descriptor e, const graph&)
        {
            forest.insert(e);
        }
        void augment(const boost::mader_augmentation< graph >& a, const graph&)
        {
            for (const auto& e : a.added)
                bridges += 1 - forest.count(e);
        }
    };
    problem p = grid(30, 30);
    p.block[0] = 0;
    p.block[93] = 1;
    listener heard;
    boost::mader_s_path_packing(p.to_graph(), p.block.data(), std::ref(heard));
    BOOST_TEST(heard.bridges == 1U);
    // The trees stop where they touch.
    BOOST_TEST(heard.forest.size() < p.size() / 10);
}
