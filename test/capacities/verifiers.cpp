// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/oracles.hpp"
#include "support/runs.hpp"
#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/test/unit_test.hpp>

using namespace mader_test;
using edge_type = boost::graph_traits< graph >::edge_descriptor;

BOOST_AUTO_TEST_SUITE(verifiers)

// Whatever the places, the bound must hold, or a certificate would prove
// nothing.
BOOST_AUTO_TEST_CASE(every_certificate_is_an_upper_bound)
{
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        dice d(seed);
        const problem p = small_multigraph(d, 7, 11);
        const graph g = p.to_graph();
        boost::mader_certificate< std::size_t, int > guess;
        for (std::size_t v = 0; v < p.size(); ++v)
            if (d.chance(10))
                guess.add_cut_vertex(v);
            else if (p.block[v] >= 0 || d.chance(50))
                guess.add_region(p.block[v] >= 0
                        ? p.block[v]
                        : static_cast< int >(d.below(3)),
                    paths::value_type { v });
        BOOST_REQUIRE_GE(boost::verify_openly_disjoint_s_path_packing(
                             g, p.block.data(), paths(), guess)
                             .bound()
                             .value(),
            most_openly_disjoint(p));
        BOOST_REQUIRE_GE(
            boost::verify_edge_disjoint_s_path_packing(g, p.block.data(),
                std::vector< std::vector< edge_type > >(), guess)
                .bound()
                .value(),
            most_edge_disjoint(p));
    }
}

BOOST_AUTO_TEST_CASE(open_verifier_names_the_fault)
{
    const problem p = { { 0, 1, -1, 0, -1 },
        { { 0, 1 }, { 1, 0 }, { 0, 2 }, { 2, 1 }, { 2, 3 }, { 4, 1 } } };
    const graph g = p.to_graph();
    const auto on = [&](const paths& given)
    {
        return boost::verify_openly_disjoint_s_path_packing(
            g, p.block.data(), given)
            .message();
    };
    BOOST_CHECK_EQUAL(on({ { 0, 1 }, { 1, 0 }, { 0, 2, 1 } }),
        "the paths form a packing of size 3");
    BOOST_CHECK_EQUAL(on({ { 0, 1 }, { 1, 0 }, { 1, 0 } }),
        "path 2 uses an edge from vertex 1 to vertex 0, which is already used");
    BOOST_CHECK_EQUAL(on({ { 0, 1 }, { 3, 1 } }),
        "path 1 steps from vertex 3 to vertex 1, but no edge joins them");
    BOOST_CHECK_EQUAL(on({ { 0, 4, 1 } }),
        "path 0 steps from vertex 0 to vertex 4, but no edge joins them");
    BOOST_CHECK_EQUAL(on({ { 1, 4, 0 } }),
        "path 0 steps from vertex 4 to vertex 0, but no edge joins them");
    BOOST_CHECK_EQUAL(on({ { 0, 2, 1 }, { 3, 2, 1 } }),
        "path 1 uses vertex 2, which is already used");
    BOOST_CHECK_EQUAL(on({ { 0, 2, 3 } }),
        "path 0 joins vertex 0 and vertex 3, which are in the same block");
    BOOST_CHECK_EQUAL(on({ { 3, 2, 0, 1 } }),
        "path 0 passes through vertex 0, which is a terminal");
    BOOST_CHECK_EQUAL(
        on({ { 0, 2 } }), "path 0 ends at vertex 2, which is not a terminal");
    BOOST_CHECK_EQUAL(
        on({ { 0, 7 } }), "path 0 has vertex 7, which is not in the graph");
    BOOST_CHECK_EQUAL(
        boost::verify_openly_disjoint_s_path_packing(g, p.block.data(), paths(),
            boost::mader_certificate< std::size_t, int >())
            .message(),
        "the certificate has the terminal 0 neither in the cut nor in the "
        "region of its block");
}

BOOST_AUTO_TEST_CASE(edge_verifier_names_the_fault)
{
    const std::vector< int > block = { 0, 1, -1, -1 };
    graph g(4);
    const auto join
        = [&](std::size_t v, std::size_t w) { return add_edge(v, w, g).first; };
    const edge_type a = join(0, 2), b = join(2, 1), c = join(0, 2),
                    d = join(2, 1);
    const edge_type out = join(2, 3), back = join(3, 2), loop = join(2, 2);
    const auto on = [&](const std::vector< std::vector< edge_type > >& given)
    {
        return boost::verify_edge_disjoint_s_path_packing(
            g, block.data(), given)
            .message([](std::size_t v) { return "stuv"[v]; });
    };
    BOOST_CHECK_EQUAL(
        on({ { a, b }, { c, d } }), "the paths form a packing of size 2");
    BOOST_CHECK_EQUAL(on({ { a, b }, { c, b } }),
        "path 1 uses an edge from vertex u to vertex t, which is already used");
    BOOST_CHECK_EQUAL(on({ { a, out, b } }),
        "path 0 arrives at vertex v, but its next edge leaves vertex u");
    BOOST_CHECK_EQUAL(on({ { a, out, back, b } }),
        "path 0 uses vertex u, which is already used");
    BOOST_CHECK_EQUAL(on({ { a, loop, b } }),
        "path 0 has a loop, or an edge that is not in the graph");
    BOOST_CHECK_EQUAL(
        on({ { a } }), "path 0 ends at vertex u, which is not a terminal");
    BOOST_CHECK_EQUAL(on({ {} }), "path 0 has fewer than two vertices");

    const auto fault = [&](const std::vector< std::vector< edge_type > >& given)
    {
        return boost::verify_edge_disjoint_s_path_packing(
            g, block.data(), given)
            .fault();
    };
    BOOST_CHECK(
        fault({ { a, b }, { c, b } }) == boost::mader_fault::reused_edge);
    BOOST_CHECK(fault({ { a, out, b } }) == boost::mader_fault::broken_path);
    BOOST_CHECK(fault({ { a, loop, b } }) == boost::mader_fault::unknown_edge);
}

BOOST_AUTO_TEST_SUITE_END()
