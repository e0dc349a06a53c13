// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "audit.hpp"

#include <boost/test/unit_test.hpp>
#include <support/runs.hpp>

using namespace mader_test;

namespace
{

template < class Problem >
void require_passes(
    const audit_result& found, std::size_t seed, const Problem& p)
{
    BOOST_REQUIRE_MESSAGE(
        found.broken.empty(), found.broken << ", seed " << seed << ": " << p);
}

void audit_random_problems(order how, std::size_t count)
{
    audit_buffers buffers;
    for (std::size_t seed = 0; seed < runs(count); ++seed)
    {
        dice d(4 * seed + static_cast< std::size_t >(how));
        const problem p = random_problem(d, 48);
        const bool is_warm = d.chance(75);
        require_passes(
            audit(plain_subject(p, is_warm ? random_packing(p, d) : paths()),
                how, d, buffers),
            seed, p);

        const labelled_problem q = random_labelled_problem(d, 32);
        require_passes(
            audit(labelled_subject(q, is_warm ? &d : nullptr), how, d, buffers),
            seed, q);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(invariant)

BOOST_AUTO_TEST_CASE(under_the_engines_scheduler)
{
    audit_random_problems(order::engine, 6000);
}

BOOST_AUTO_TEST_CASE(after_the_starts)
{
    audit_random_problems(order::engine_after_starts, 3000);
}

BOOST_AUTO_TEST_CASE(on_larger_graphs)
{
    audit_buffers buffers;
    audit_buffers labelled_buffers;
    for (std::size_t seed = 0; seed < runs(600); ++seed)
    {
        dice d(seed);
        const problem p
            = d.chance(50) ? random_problem(d, 200) : random_map(d, 14);
        require_passes(audit(plain_subject(p, random_packing(p, d)),
                           order::engine, d, buffers),
            seed, p);

        const labelled_problem q = twisted(unshifted(p), d);
        require_passes(
            audit(labelled_subject(q, &d), order::engine, d, labelled_buffers),
            seed, q);
    }
}

BOOST_AUTO_TEST_CASE(in_random_orders)
{
    audit_random_problems(order::random, 3000);
}

BOOST_AUTO_TEST_CASE(nearly_depth_first)
{
    audit_random_problems(order::nearly_depth_first, 3000);
}

BOOST_AUTO_TEST_SUITE_END()
