// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "audit.hpp"
#include "rule_cases.hpp"

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>

using namespace mader_test;

namespace
{

/// Audits the case from its start and from random packings, in many orders.
void check_case(const rule_case& c)
{
    audit_buffers buffers;
    for (std::size_t seed = 0; seed < 3000; ++seed)
    {
        dice d(seed);
        const auto how = static_cast< order >(seed % 3);
        const problem twin = shuffled(c.p, d);
        std::size_t sizes[2] = {};
        const std::string broken
            = audit(c.p, c.start, how, d, buffers, &sizes[0])
            + audit(twin, random_packing(twin, d), how, d, buffers, &sizes[1]);
        BOOST_REQUIRE_MESSAGE(broken.empty(), broken << ", seed " << seed);
        BOOST_REQUIRE(sizes[0] == c.maximum && sizes[1] == c.maximum);
        BOOST_REQUIRE(
            boost::mader_s_path_packing(twin.to_graph(), twin.block.data())
                .size()
            == c.maximum);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(rules)

BOOST_AUTO_TEST_CASE(each_has_a_case_that_needs_it)
{
    for (const rule_case& c : rule_cases())
        BOOST_TEST_CONTEXT(c.rule << ": " << c.p) { check_case(c); }
}

BOOST_AUTO_TEST_SUITE_END()
