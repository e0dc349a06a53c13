// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_HARNESS_HPP
#define MADER_TEST_SUPPORT_HARNESS_HPP

#include "oracles.hpp"
#include "support/runs.hpp"
#include <bitset>
#include <boost/graph/mader/verify.hpp>
#include <boost/test/unit_test.hpp>
#include <exception>
#include <string>
#include <vector>

// What the tests of the vertex-disjoint problems share.

namespace mader_test
{

/// Calls `test(p, g, options, dice)` on small multigraphs, under both engines.
template < class Test > void on_small_problems(std::size_t count, Test test)
{
    for (std::size_t seed = 0; seed < runs(count); ++seed)
        for (const boost::mader_options& options : both_engines())
        {
            dice d(seed);
            const problem p = small_multigraph(d, 11, 18);
            BOOST_TEST_CONTEXT(p) { test(p, p.to_graph(), options, d); }
        }
}

template < class Packing >
void require_proved(const problem& p, const graph& g, const Packing& packing)
{
    BOOST_REQUIRE(packing.is_maximum());
    const auto verdict = boost::verify_s_path_packing(
        g, p.block.data(), packing.paths(), packing.certificate());
    BOOST_REQUIRE_MESSAGE(verdict, verdict.message());
}

inline std::size_t count(std::uint32_t set)
{
    return std::bitset< 32 >(set).count();
}

inline auto says(const std::string& text)
{
    return [text](const std::exception& e) { return e.what() == text; };
}

/// Terminals 0, 1 and 2 on the centre 3.
inline problem star()
{
    return { { 0, 1, 2, -1 }, { { 0, 3 }, { 1, 3 }, { 2, 3 } } };
}

} // namespace mader_test

#endif
