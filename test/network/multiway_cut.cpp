// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mix.hpp"
#include "support/harness.hpp"

#include <boost/graph/mader/multiway_cut.hpp>

#include <numeric>

using namespace mader_test;

namespace
{

problem without_adjacent_blocks(problem p)
{
    const auto joins_terminals = [&](const auto& e)
    { return p.block[e.first] >= 0 && p.block[e.second] >= 0; };
    p.edges.erase(
        std::remove_if(p.edges.begin(), p.edges.end(), joins_terminals),
        p.edges.end());
    return p;
}

/// Whether every S-path has a total of at least `least`, by Floyd and Warshall.
bool covers(const problem& p, const numbers& value, std::int64_t least)
{
    const std::size_t n = p.size();
    std::vector< numbers > inner(n, numbers(n, least));
    for (const auto& e : p.edges)
        inner[e.first][e.second] = inner[e.second][e.first] = 0;
    for (std::size_t via = 0; via < n; ++via)
        for (std::size_t i = 0; i < n * n && p.block[via] < 0; ++i)
            inner[i / n][i % n] = (std::min)(inner[i / n][i % n],
                inner[i / n][via] + value[via] + inner[via][i % n]);
    for (std::size_t i = 0; i < n * n; ++i)
        if (p.block[i / n] >= 0 && p.block[i % n] > p.block[i / n]
            && inner[i / n][i % n] < least)
            return false;
    return true;
}

std::int64_t weight_of(const numbers& value, const numbers& weight)
{
    return std::inner_product(
        value.begin(), value.end(), weight.begin(), std::int64_t(0));
}

std::int64_t lightest_cut(const problem& p, const numbers& weight)
{
    std::int64_t least = no_limit;
    numbers is_cut(p.size());
    for (std::size_t set = 0; set >> p.size() == 0; ++set)
    {
        for (std::size_t v = 0; v < p.size(); ++v)
            is_cut[v] = (set >> v & 1U) != 0;
        if (weight_of(is_cut, weight) < least && covers(p, is_cut, 1))
            least = weight_of(is_cut, weight);
    }
    return least;
}

} // namespace

BOOST_AUTO_TEST_SUITE(multiway_cuts)

BOOST_AUTO_TEST_CASE(they_keep_their_guarantee_against_brute_force)
{
    for (std::size_t seed = 0; seed < runs(600); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        problem p = { std::vector< int >(10, -1), {} };
        const std::size_t blocks = d.between(2, 4);
        for (std::size_t v = 0; v < 4; ++v)
            p.block[v] = static_cast< int >(v % blocks);
        for (std::size_t left = d.between(6, 22); left != 0; --left)
            p.edges.emplace_back(d.below(10), d.below(10));
        p = without_adjacent_blocks(p);
        const numbers weight = random_numbers(
            d, p.size(), d.below(2), d.chance(50) ? 2 : 1000000);
        const road_map g = to_road_map(p);
        const auto cut = boost::multiway_cut(g, p.block.data(), weight.data());

        numbers twice(p.size());
        for (const std::size_t v : cut.ones)
            twice[v] = 2;
        for (const std::size_t v : cut.halves)
            twice[v] = 1;
        BOOST_REQUIRE(covers(p, twice, 2));
        BOOST_REQUIRE_EQUAL(static_cast< double >(weight_of(twice, weight)),
            2 * cut.lower_bound);

        numbers is_cut(p.size());
        for (const std::size_t v : cut.vertices.value())
            is_cut[v] = 1;
        BOOST_REQUIRE(covers(p, is_cut, 1));
        BOOST_REQUIRE_EQUAL(
            std::uint64_t(weight_of(is_cut, weight)), cut.weight);
        BOOST_REQUIRE_LE(
            cut.lower_bound, static_cast< double >(lightest_cut(p, weight)));
        BOOST_REQUIRE_LE(static_cast< double >(cut.weight * blocks),
            static_cast< double >(2 * blocks - 2) * cut.lower_bound);
        for (const std::size_t v : *cut.vertices)
        {
            numbers fewer = is_cut;
            fewer[v] = 0;
            BOOST_REQUIRE(!covers(p, fewer, 1));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_ring_has_three_halves)
{
    const problem p = { { 0, 1, 2, -1, -1, -1 },
        { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 3, 4 }, { 4, 5 }, { 5, 3 } } };
    const road_map g = to_road_map(p);
    follower seen;
    const auto cut = boost::multiway_cut(
        g, p.block.data(), boost::visitor(std::ref(seen)));
    BOOST_TEST((cut.weight == 2U && cut.lower_bound == 1.5
        && cut.halves.size() == 3U && seen.size == 3U));
    boost::mader_options few;
    few.max_paths = 1;
    BOOST_TEST(!boost::multiway_cut(g, p.block.data(), few).vertices);
    const numbers fixed = { 0, 0, 0, no_limit, no_limit, 1 };
    BOOST_CHECK_THROW(boost::multiway_cut(g, p.block.data(), fixed.data()),
        std::domain_error);
}

BOOST_AUTO_TEST_CASE(adjacent_blocks_are_named)
{
    const problem p = { { -1, 0, 1 }, { { 0, 1 }, { 2, 1 } } };
    BOOST_CHECK_EXCEPTION(boost::multiway_cut(to_road_map(p), p.block.data()),
        std::invalid_argument,
        says("no cut separates the terminals 1 and 2, which are adjacent and "
             "in different blocks"));
}

BOOST_AUTO_TEST_CASE(a_huge_bound_is_rounded_down)
{
    const road_map g = to_road_map({ { 0, -1, 1 }, { { 0, 1 }, { 1, 2 } } });
    const int block[] = { 0, -1, 1 };
    const std::int64_t weight[] = { 0, (std::int64_t(1) << 55) + 7, 0 };
    const auto cut = boost::multiway_cut(g, &block[0], &weight[0]);
    BOOST_TEST(cut.weight == static_cast< std::uint64_t >(weight[1]));
    BOOST_TEST(static_cast< std::int64_t >(cut.lower_bound) == weight[1] - 7);
}

BOOST_AUTO_TEST_SUITE_END()
