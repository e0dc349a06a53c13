// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "solves.hpp"

#include <support/brute_force.hpp>
#include <support/runs.hpp>

using namespace mader_test;
using boost::mader_fault;

namespace
{

using vertex_list = std::vector< std::size_t >;
using certificate = boost::mader_certificate< std::size_t, int >;

/// A star with centre 4 and leaves 0 to 3, and the edge from 0 to 2.
problem star()
{
    return { { 0, 1, 0, 1, -1 },
        { { 4, 0 }, { 4, 1 }, { 4, 2 }, { 4, 3 }, { 0, 2 } } };
}

certificate make_certificate(const vertex_list& cut,
    const std::vector< std::pair< int, vertex_list > >& regions)
{
    certificate c;
    for (const std::size_t v : cut)
        c.add_cut_vertex(v);
    for (const auto& region : regions)
        c.add_region(region.first, region.second);
    return c;
}

void check_verdict(const boost::mader_verdict< std::size_t >& verdict,
    mader_fault fault, const std::string& message)
{
    BOOST_TEST(bool(verdict) == (fault == mader_fault::no_fault));
    BOOST_TEST((verdict.fault() == fault));
    BOOST_TEST(verdict.message() == message);
}

auto verify(const paths& packing)
{
    return boost::verify_s_path_packing(
        star().to_graph(), star().block.data(), packing);
}

auto verify(const paths& packing, const certificate& c)
{
    return boost::verify_s_path_packing(
        star().to_graph(), star().block.data(), packing, c);
}

} // namespace

BOOST_AUTO_TEST_SUITE(verifier)

BOOST_AUTO_TEST_CASE(broken_packings)
{
    check_verdict(verify({ { 0, 4, 1 } }), mader_fault::no_fault,
        "the paths form a packing of size 1");
    check_verdict(verify({ { 0, 5, 1 } }), mader_fault::unknown_vertex,
        "path 0 has vertex 5, which is not in the graph");
    check_verdict(verify({ { 0, 4, 1 }, {} }), mader_fault::short_path,
        "path 1 has fewer than two vertices");
    check_verdict(verify({ { 0 } }), mader_fault::short_path,
        "path 0 has fewer than two vertices");
    check_verdict(verify({ { 0, 4, 1 }, { 2, 4, 3 } }),
        mader_fault::reused_vertex,
        "path 1 uses vertex 4, which is already used");
    check_verdict(verify({ { 0, 4, 0 } }), mader_fault::reused_vertex,
        "path 0 uses vertex 0, which is already used");
    check_verdict(verify({ { 0, 1 } }), mader_fault::missing_edge,
        "path 0 steps from vertex 0 to vertex 1, but no edge joins them");
    check_verdict(verify({ { 0, 4 } }), mader_fault::end_not_terminal,
        "path 0 ends at vertex 4, which is not a terminal");
    check_verdict(verify({ { 4, 0 } }), mader_fault::end_not_terminal,
        "path 0 ends at vertex 4, which is not a terminal");
    check_verdict(verify({ { 2, 0, 4, 1 } }), mader_fault::terminal_inside_path,
        "path 0 passes through vertex 0, which is a terminal");
    check_verdict(verify({ { 1, 4, 3 } }), mader_fault::ends_in_one_block,
        "path 0 joins vertex 1 and vertex 3, which are in the same block");
}

BOOST_AUTO_TEST_CASE(broken_certificates)
{
    const paths one = { { 0, 4, 1 } };
    const std::pair< int, vertex_list > even = { 0, { 0, 2 } };
    const std::pair< int, vertex_list > odd = { 1, { 1, 3 } };
    const certificate sound = make_certificate({ 4 }, { even, odd });
    const std::string misplaced
        = " neither in the cut nor in the region of its block";

    check_verdict(verify(one, sound), mader_fault::no_fault,
        "the paths form a maximum packing of size 1");
    BOOST_TEST(bool(verify(
        one, make_certificate({ 4 }, { { 0, { 0 } }, odd, { 0, { 2 } } }))));
    check_verdict(verify({}, sound), mader_fault::bound_not_met,
        "the certificate gives the bound 1, but the packing has size 0");
    check_verdict(verify(one, make_certificate({}, { even, odd })),
        mader_fault::bound_not_met,
        "the certificate gives the bound 2, but the packing has size 1");
    check_verdict(verify(one, make_certificate({ 9 }, { even, odd })),
        mader_fault::unknown_vertex,
        "the certificate has vertex 9, which is not in the graph");
    check_verdict(verify(one, make_certificate({ 4, 4 }, { even, odd })),
        mader_fault::vertex_placed_twice,
        "the certificate lists vertex 4 twice");
    check_verdict(verify(one, make_certificate({ 4, 3 }, { even, odd })),
        mader_fault::vertex_placed_twice,
        "the certificate lists vertex 3 twice");
    check_verdict(
        verify(one, make_certificate({}, { even, odd, { -1, { 4 } } })),
        mader_fault::region_without_block,
        "the certificate has a region whose name is not a block");
    check_verdict(verify(one, make_certificate({ 4 }, { even })),
        mader_fault::misplaced_terminal,
        "the certificate has the terminal 1" + misplaced);
    check_verdict(
        verify(
            one, make_certificate({ 4 }, { { 0, { 0, 2, 3 } }, { 1, { 1 } } })),
        mader_fault::misplaced_terminal,
        "the certificate has the terminal 3" + misplaced);
    BOOST_TEST(
        (verify({ { 0, 1 } }, sound).fault() == mader_fault::missing_edge));
}

BOOST_AUTO_TEST_CASE(a_verdict_says_where)
{
    const auto verdict = verify({ { 0, 4, 1 }, { 2, 3 } });
    BOOST_TEST(verdict.path().value() == 1U);
    BOOST_TEST(verdict.vertex().value() == 2U);
    BOOST_TEST(verdict.other_vertex().value() == 3U);
    BOOST_TEST(verdict.message([](std::size_t v) { return "abcde"[v]; })
        == "path 1 steps from vertex c to vertex d, but no edge joins them");
}

BOOST_AUTO_TEST_CASE(no_certificate_gives_a_bound_below_the_maximum)
{
    for (std::size_t seed = 0; seed < runs(500); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 10);
        const std::size_t maximum = brute_force(p);
        for (int attempt = 0; attempt < 20; ++attempt)
        {
            certificate c;
            for (std::size_t v = 0; v < p.size(); ++v)
                if (d.chance(10))
                    c.add_cut_vertex(v);
                else if (p.block[v] >= 0 || d.chance(50))
                    c.add_region(p.block[v] >= 0
                            ? p.block[v]
                            : static_cast< int >(d.below(3)),
                        vertex_list { v });
            BOOST_REQUIRE(boost::verify_s_path_packing(
                              p.to_graph(), p.block.data(), paths(), c)
                              .bound()
                              .value()
                >= maximum);
        }
    }
}

BOOST_AUTO_TEST_CASE(an_engines_wrong_answer_is_thrown)
{
    using namespace boost::detail::mader;
    const instance in = star().to_instance();
    observer nobody;
    solution answer = solve(in, {}, no_options(), nobody);
    answer.paths = {};
    BOOST_CHECK_EXCEPTION(require_sound(in, answer), std::logic_error,
        mentions { "gives the bound 1" });
    BOOST_CHECK_EXCEPTION(
        certify(in, {}), std::logic_error, mentions { "can be augmented" });

    answer.is_maximum = false;
    answer.paths.push_back(
        std::vector< vertex_id > { vertex_id(0), vertex_id(1) });
    BOOST_CHECK_EXCEPTION(require_sound(in, answer), std::logic_error,
        mentions { "no edge joins them" });
}

BOOST_AUTO_TEST_SUITE_END()
