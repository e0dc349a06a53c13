// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "audit.hpp"

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>

// Each case here fails when the rule that it is named after is taken out.

using namespace mader_test;

namespace
{

/// Audits `p` from `start` and from random packings, in many orders.
void check_case(const problem& p, const paths& start, std::size_t maximum)
{
    for (std::size_t seed = 0; seed < 3000; ++seed)
    {
        dice d(seed);
        const auto how = static_cast< order >(seed % 3);
        const problem twin = shuffled(p, d);
        std::size_t sizes[2] = {};
        const std::string broken = audit(p, start, how, d, &sizes[0])
            + audit(twin, random_packing(twin, d), how, d, &sizes[1]);
        BOOST_REQUIRE_MESSAGE(broken.empty(), broken << ", seed " << seed);
        BOOST_REQUIRE(sizes[0] == maximum && sizes[1] == maximum);
        BOOST_REQUIRE(
            boost::mader_s_path_packing(twin.to_graph(), twin.block.data())
                .size()
            == maximum);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(rules)

BOOST_AUTO_TEST_CASE(r1_first_before_second)
{
    check_case({ { 0, 1, 2, 2, -1, 3 },
                   { { 4, 0 }, { 4, 2 }, { 4, 5 }, { 2, 5 }, { 1, 0 }, { 3, 1 },
                       { 3, 4 } } },
        { { 2, 4, 5 } }, 2);
}

// A version that queued the second arrival first gave a wrong answer here.
BOOST_AUTO_TEST_CASE(r1_first_before_second_in_the_result)
{
    check_case(
        { { 3, 1, -1, 2, -1, 3, -1, -1, -1, -1, 0, -1, -1, -1, 1, 3, 1, -1 },
            { { 2, 8 }, { 0, 9 }, { 10, 11 }, { 7, 4 }, { 8, 5 }, { 6, 3 },
                { 13, 2 }, { 1, 8 }, { 16, 7 }, { 11, 14 }, { 17, 13 },
                { 8, 10 }, { 12, 1 }, { 3, 2 }, { 2, 15 }, { 9, 12 }, { 8, 0 },
                { 11, 5 }, { 4, 17 }, { 15, 6 }, { 2, 11 } } },
        {}, 4);
}

BOOST_AUTO_TEST_CASE(r2_twin_tips)
{
    check_case({ { 0, 1, -1, 2 }, { { 2, 3 }, { 1, 0 }, { 2, 1 }, { 0, 2 } } },
        { { 0, 2, 1 } }, 1);
}

BOOST_AUTO_TEST_CASE(r3_two_arrivals_at_once)
{
    check_case({ { 2, -1, -1, 0, 0, 1, -1, 3 },
                   { { 7, 1 }, { 3, 6 }, { 1, 4 }, { 0, 1 }, { 2, 5 }, { 6, 2 },
                       { 0, 5 }, { 4, 7 }, { 1, 6 } } },
        {}, 2);
}

BOOST_AUTO_TEST_CASE(r4_settling)
{
    check_case({ { 0, -1, 2, 1 }, { { 2, 3 }, { 0, 1 }, { 3, 0 }, { 2, 1 } } },
        { { 0, 1, 2 } }, 1);
}

BOOST_AUTO_TEST_CASE(r5_join_with_the_siblings_parent)
{
    check_case({ { -1, 4, 3, 0, 1, 1, 2 },
                   { { 1, 0 }, { 0, 4 }, { 0, 2 }, { 4, 3 }, { 5, 6 }, { 6, 3 },
                       { 0, 5 } } },
        {}, 3);
}

BOOST_AUTO_TEST_CASE(r6_freezing_spreads)
{
    check_case({ { 0, 1, 1, 3, 2, 4, -1, 0 },
                   { { 4, 0 }, { 6, 1 }, { 3, 6 }, { 6, 2 }, { 1, 4 }, { 0, 2 },
                       { 5, 7 }, { 6, 7 } } },
        { { 0, 4 } }, 3);
}

BOOST_AUTO_TEST_SUITE_END()
