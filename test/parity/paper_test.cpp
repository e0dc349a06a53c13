// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "auditor.hpp"
#include "options.hpp"
#include "support/brute_force.hpp"
#include "support/runs.hpp"

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>

#include <functional>

using namespace mader_test;
namespace detail = boost::detail::mader;
namespace parity = detail::parity;

namespace
{

/// The size that the parity engine finds, with every step audited.
std::size_t audited_size(const problem& p, census& seen)
{
    auditor audit(p, seen);
    try
    {
        const auto packing = boost::mader_s_path_packing(
            p.to_graph(), p.block.data(), by_parity(), std::ref(audit));
        BOOST_REQUIRE(packing.is_maximum());
        BOOST_REQUIRE_EQUAL(packing.size(), audit.paths());
    }
    catch (const std::logic_error& fault)
    {
        BOOST_FAIL(fault.what() << ": " << p);
    }
    return audit.paths();
}

std::size_t blossom_size(const problem& p)
{
    return boost::mader_s_path_packing(p.to_graph(), p.block.data()).size();
}

void check_every_step_is_reached(census& seen)
{
    using kind = boost::mader_parity_blossom_kind;
    for (const kind k : { kind::degenerate, kind::budding, kind::merging })
        BOOST_TEST(seen.blossoms[k] > 0U);
    BOOST_TEST(seen.row_transforms > 0U);
    BOOST_TEST(seen.column_transforms > 0U);
    BOOST_TEST(seen.buds_that_are_transforms > 0U);
    BOOST_TEST(seen.transforms_on_augmenting_paths > 0U);
}

/// Any prime above the number of blocks will do, and any distinct thetas. So a
/// small graph can try a large field, with thetas from all over it.
void audit_in_field(std::uint32_t q)
{
    census seen;
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 40);
        const graph g = p.to_graph();
        const auto view = detail::make_view(g, get(boost::vertex_index, g));
        const detail::instance whole = p.to_instance();
        auditor audit(p, seen);
        detail::visitor_bridge< std::decay_t< decltype(view) >, auditor >
            events(view, audit);
        detail::progress run(events);

        auto parts = parity::plan_components(whole, SIZE_MAX);
        for (parity::component& part : parts)
        {
            part.field.order = q;
            for (const detail::vertex_id t : part.terminals)
                part.block[t]
                    = detail::block_id(q - 1 - part.theta(t) * (q / 9));
        }
        const auto found = parity::solve_components(
            parts, parity::initial_forest(whole, {}, run), run);
        BOOST_REQUIRE_MESSAGE(found.size() == blossom_size(p), p);
    }
    check_every_step_is_reached(seen);
}

} // namespace

BOOST_AUTO_TEST_SUITE(paper)

BOOST_AUTO_TEST_CASE(both_engines_and_brute_force_agree)
{
    census seen;
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 11);
        const std::size_t most = brute_force(p);
        BOOST_REQUIRE_MESSAGE(audited_size(p, seen) == most, p);
        BOOST_REQUIRE_MESSAGE(blossom_size(p) == most, p);
    }
    check_every_step_is_reached(seen);
}

BOOST_AUTO_TEST_CASE(matrices_of_several_stripes)
{
    census seen;
    for (std::size_t seed = 0; seed < runs(100); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 150);
        BOOST_REQUIRE_MESSAGE(audited_size(p, seen) == blossom_size(p), p);
    }
    check_every_step_is_reached(seen);
}

BOOST_AUTO_TEST_CASE(largest_field_of_one_byte) { audit_in_field(251); }
BOOST_AUTO_TEST_CASE(largest_field_of_two_bytes) { audit_in_field(65521); }
BOOST_AUTO_TEST_CASE(largest_field_of_four_bytes)
{
    audit_in_field(2147483647);
}

/// Once 0 - 1 - 2 is a path, the twins of 1 have coordinates on both twins of
/// its edges. Algorithm 3 as printed loses some, and with them the rows of the
/// edge from 1 to 3.
BOOST_AUTO_TEST_CASE(algorithm_3_misprint)
{
    const problem p = { { 0, -1, 1, 2 }, { { 0, 1 }, { 1, 2 }, { 1, 3 } } };
    census seen;
    BOOST_TEST(audited_size(p, seen) == 1U);
    BOOST_TEST(seen.matrices == 2U);
}

/// The search path of a transform reverses a path on which another transform
/// stands for the twin of its first tip. The rule of 1986 looks for that twin.
BOOST_AUTO_TEST_CASE(transform_path_misprint)
{
    const problem p
        = { { 3, 0, -1, 1 }, { { 1, 2 }, { 0, 3 }, { 1, 0 }, { 2, 3 } } };
    census seen;
    BOOST_TEST(audited_size(p, seen) == 1U);
    BOOST_TEST(seen.blossoms[boost::mader_parity_blossom_kind::budding] > 0U);
}

BOOST_AUTO_TEST_SUITE_END()
