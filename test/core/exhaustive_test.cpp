// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>
#include <support/brute_force.hpp>
#include <support/runs.hpp>

using namespace mader_test;

namespace
{

void check_against_brute_force(const problem& p)
{
    const graph g = p.to_graph();
    const std::size_t maximum = brute_force(p);
    for (const auto& options : both_engines())
    {
        const auto packing
            = boost::mader_s_path_packing(g, p.block.data(), options);
        if (packing.size() != maximum || !packing.is_maximum()
            || !boost::verify_s_path_packing(
                g, p.block.data(), packing.paths(), packing.certificate()))
            BOOST_FAIL("wrong answer for " << p);
    }
}

/// Every assignment up to the names of vertices and blocks: non-terminals
/// first, then blocks of falling size. The graphs are all tried, so nothing is
/// missed.
std::vector< std::vector< int > > all_assignments(std::size_t n)
{
    std::vector< std::vector< int > > found;
    for (std::size_t free = 0; free <= n; ++free)
        found.emplace_back(free, -1);
    for (std::size_t i = 0; i < found.size(); ++i)
    {
        const std::vector< int > start = found[i];
        const int last = start.empty() ? -1 : start.back();
        const auto largest = last < 0 ? n
                                      : static_cast< std::size_t >(std::count(
                                          start.begin(), start.end(), last));
        for (std::size_t size = 1; size <= largest && start.size() + size <= n;
             ++size)
        {
            found.push_back(start);
            found.back().resize(start.size() + size, last + 1);
        }
    }
    found.erase(std::remove_if(found.begin(), found.end(),
                    [&](const auto& a) { return a.size() != n; }),
        found.end());
    return found;
}

std::size_t check_all_problems(std::size_t n)
{
    edge_list complete;
    for (std::size_t v = 0; v < n; ++v)
        for (std::size_t u = 0; u < v; ++u)
            complete.emplace_back(u, v);
    std::size_t count = 0;
    for (const auto& blocks : all_assignments(n))
        for (std::size_t set = 0; set < std::size_t(1) << complete.size();
             ++set, ++count)
        {
            problem p { blocks, {} };
            for (std::size_t i = 0; i < complete.size(); ++i)
                if (set >> i & 1)
                    p.edges.push_back(complete[i]);
            check_against_brute_force(p);
        }
    return count;
}

} // namespace

BOOST_AUTO_TEST_SUITE(exhaustive)

BOOST_AUTO_TEST_CASE(brute_force_knows_small_answers)
{
    BOOST_TEST(brute_force({ { 0, -1, 1 }, { { 0, 1 }, { 1, 2 } } }) == 1U);
    BOOST_TEST(brute_force({ { 0, -1, 0 }, { { 0, 1 }, { 1, 2 } } }) == 0U);
    BOOST_TEST(brute_force({ { -1, 0, 1, 2, 3 },
                   { { 0, 1 }, { 0, 2 }, { 0, 3 }, { 0, 4 } } })
        == 1U);
    BOOST_TEST(brute_force({ { 0, 1, 0, 1 }, { { 0, 1 }, { 1, 2 }, { 2, 3 } } })
        == 2U);
}

BOOST_AUTO_TEST_CASE(every_problem_up_to_five_vertices)
{
    // Sums of partition numbers, times the number of graphs.
    const std::size_t expected[]
        = { 1, 2, 4UL * 2, 7UL * 8, 12UL * 64, 19UL * 1024, 30UL * 32768 };
    const std::size_t largest = runs(1) >= 10 ? 6 : 5;
    for (std::size_t n = 0; n <= largest; ++n)
        BOOST_TEST(check_all_problems(n) == expected[n]);
}

BOOST_AUTO_TEST_CASE(random_multigraphs)
{
    for (std::size_t seed = 0; seed < runs(2000); ++seed)
    {
        dice d(seed);
        BOOST_REQUIRE_NO_THROW(
            check_against_brute_force(random_problem(d, 12)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
