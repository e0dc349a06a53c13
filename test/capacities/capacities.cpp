// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "capacity_oracles.hpp"
#include "support/harness.hpp"
#include <boost/graph/mader/capacities.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <climits>
#include <functional>
#include <map>
#include <numeric>

using namespace mader_test;
using boost::mader_fault;
using boost::mader_options;

namespace
{

using found_packing = boost::mader_packing< std::size_t, int >;

found_packing solve(
    const problem& p, const capacities& c, mader_options options = {})
{
    const graph g = p.to_graph();
    found_packing found = boost::capacitated_s_path_packing(
        g, p.block.data(), c.data(), options);
    const auto verdict = found.is_maximum()
        ? boost::verify_capacitated_s_path_packing(
            g, p.block.data(), c.data(), found.paths(), found.certificate())
        : boost::verify_capacitated_s_path_packing(
            g, p.block.data(), c.data(), found.paths());
    BOOST_REQUIRE_MESSAGE(verdict, verdict.message());
    return found;
}

capacities random_capacities(const problem& p, dice& d, std::size_t most)
{
    const std::size_t least = d.chance(50) ? 0 : d.between(1, most);
    const std::size_t small_share = d.chance(50) ? 0 : d.below(80);
    capacities c(p.size());
    for (std::uint64_t& x : c)
        x = d.chance(small_share) ? 1 : d.between(least, most);
    return c;
}

using edge_counts = std::map< std::pair< std::size_t, std::size_t >, int >;

void count_edge(edge_counts& counts, std::size_t v, std::size_t w, int change)
{
    const std::pair< std::size_t, std::size_t > e = std::minmax(v, w);
    BOOST_REQUIRE_GE(counts[e] += change, 0);
    if (counts[e] == 0)
        counts.erase(e);
}

/// Follows the packing by its events, and stops after `polls` questions.
struct follower : boost::default_mader_visitor
{
    const capacities* capacity = nullptr;
    std::size_t polls = SIZE_MAX;
    std::size_t size = 0;
    std::size_t phases = 0;
    edge_counts edges;

    void forest_edge(graph::edge_descriptor e, const graph& g) const
    {
        BOOST_REQUIRE((*capacity)[source(e, g)] && (*capacity)[target(e, g)]);
    }
    void start_phase(const boost::mader_phase& phase, const graph&)
    {
        BOOST_REQUIRE_EQUAL(phase.number, ++phases);
        BOOST_REQUIRE_EQUAL(phase.size, size);
    }
    void blossom(const boost::mader_blossom< graph >& b, const graph& g) const
    {
        BOOST_REQUIRE(
            b.source == b.target || edge(b.source, b.target, g).second);
    }
    void augment(const boost::mader_augmentation< graph >& a, const graph& g)
    {
        BOOST_REQUIRE_EQUAL(a.size, ++size);
        for (const auto& e : a.removed)
            count_edge(edges, source(e, g), target(e, g), -1);
        for (const auto& e : a.added)
            count_edge(edges, source(e, g), target(e, g), 1);
    }
    bool should_stop()
    {
        BOOST_REQUIRE_NE(polls, 0U);
        return --polls == 0;
    }
};

/// `hubs` in a row, with `leaves` terminals on the first and on the last.
problem hubs_with_leaves(std::size_t hubs, std::size_t leaves)
{
    problem p = grid(hubs, 1);
    for (std::size_t i = 0; i < 2 * leaves; ++i)
    {
        p.edges.emplace_back(p.size(), i % 2 * (hubs - 1));
        p.block.push_back(static_cast< int >(i % 2));
    }
    return p;
}

} // namespace

BOOST_AUTO_TEST_SUITE(vertex_capacities)

BOOST_AUTO_TEST_CASE(the_most_paths_meet_the_least_bound)
{
    for (std::size_t seed = 0; seed < runs(400); ++seed)
    {
        dice d(seed);
        const problem p = small_multigraph(d, 7, 8);
        const capacities c = random_capacities(p, d, 3);
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            const std::size_t most = most_that_fit(all_paths(p), 0, c);
            std::vector< int > where;
            BOOST_REQUIRE_EQUAL(least_bound(p, c, where), most);
            for (const mader_options& options : both_engines())
                BOOST_REQUIRE_EQUAL(solve(p, c, options).size(), most);
        }
    }
}

BOOST_AUTO_TEST_CASE(sizes_match_a_graph_of_all_the_copies)
{
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        dice d(seed);
        const problem p
            = d.chance(80) ? random_problem(d, 30) : random_map(d, 7);
        const capacities c = random_capacities(p, d, d.between(2, 16));
        const problem q = with_all_copies(p, c);
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            BOOST_REQUIRE_EQUAL(solve(p, c).size(),
                boost::mader_s_path_packing(q.to_graph(), q.block.data())
                    .size());
        }
    }
}

BOOST_AUTO_TEST_CASE(large_capacities_and_hubs_are_proved)
{
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        problem p = random_problem(d, 80);
        capacities c = random_capacities(p, d, d.between(2, 100));
        for (std::size_t hub = d.below(3); hub-- > 0;)
        {
            for (std::size_t v = 0; v < p.size(); ++v)
                if (d.chance(60))
                    p.edges.emplace_back(v, p.size());
            p.block.push_back(d.chance(70) ? -1 : 0);
            c.push_back(d.chance(50) ? UINT64_MAX : d.below(500));
        }
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            BOOST_REQUIRE(solve(p, c).is_maximum());
        }
    }
}

BOOST_AUTO_TEST_CASE(unlimited_inner_vertices_leave_only_the_terminals)
{
    for (std::size_t seed = 0; seed < runs(40); ++seed)
    {
        dice d(seed);
        problem p = grid(d.between(2, 30), 3);
        capacities c(p.size(), UINT64_MAX);
        std::vector< std::size_t > ends(d.between(2, 4), 0);
        const std::size_t inner = p.size();
        for (std::size_t left = d.below(150); left > 0; --left)
        {
            const std::size_t b = d.below(ends.size());
            p.edges.emplace_back(p.size(), b * (inner - 1) / ends.size());
            p.block.push_back(static_cast< int >(b));
            c.push_back(d.between(1, 1 + seed % 3));
            ends[b] += c.back();
        }
        const std::size_t all
            = std::accumulate(ends.begin(), ends.end(), std::size_t(0));
        const std::size_t most = *std::max_element(ends.begin(), ends.end());
        BOOST_REQUIRE_EQUAL(
            solve(p, c).size(), (std::min)(all / 2, all - most));
    }
}

// Paths between far ends would be quadratic in all, and soon past the limit.
BOOST_AUTO_TEST_CASE(an_unlimited_road_joins_terminals_that_are_near)
{
    const std::size_t length = 3000;
    problem p = grid(length, 1);
    capacities c(p.size(), UINT64_MAX);
    dice d(1);
    for (std::size_t i = 0; i != length; ++i)
    {
        p.edges.emplace_back(p.size(), d.below(length));
        p.block.push_back(static_cast< int >(d.below(3)));
        c.push_back(d.between(1, 20));
    }
    const found_packing found = solve(p, c);
    std::size_t vertices = 0;
    for (const auto& path : found.paths())
        vertices += path.size();
    BOOST_CHECK_LT(vertices, found.size() * length / 100);
}

BOOST_AUTO_TEST_CASE(events_add_up_to_the_result_wherever_the_run_stops)
{
    for (std::size_t seed = 0; seed < runs(400); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 25);
        const graph g = p.to_graph();
        mader_options options = both_engines()[d.chance(25)];
        const bool is_blossom = options.engine == boost::mader_engine::blossom;
        capacities c = random_capacities(p, d, is_blossom ? 20 : 4);
        for (std::size_t v = 0; seed % 4 == 0 && v < p.size(); ++v)
            if (p.block[v] < 0)
                c[v] = INT_MAX;
        const std::size_t most = solve(p, c).size();
        follower seen;
        seen.capacity = &c;
        if (d.chance(30))
            options.max_paths = d.below(most + 2);
        else if (d.chance(40))
            seen.polls = d.between(1, 2 * most + 2);

        const found_packing found = boost::capacitated_s_path_packing(
            g, p.block.data(), c.data(), options, std::ref(seen));
        edge_counts edges;
        for (const auto& path : found.paths())
            for (const std::size_t* v = path.begin() + 1; v != path.end(); ++v)
                count_edge(edges, v[-1], v[0], 1);
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            BOOST_REQUIRE(edges == seen.edges);
            BOOST_REQUIRE_EQUAL(found.size(), seen.size);
            if (seen.polls == 0)
                continue;
            BOOST_REQUIRE_EQUAL(
                found.size(), (std::min)(most, options.max_paths));
            BOOST_REQUIRE_EQUAL(found.is_maximum(), most < options.max_paths);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_triangle_packs_three_halves)
{
    const problem p = { { 0, 1, 2 }, { { 0, 1 }, { 1, 2 }, { 2, 0 } } };
    const graph g = p.to_graph();
    const auto half = boost::half_integral_s_path_packing(g, p.block.data());
    BOOST_CHECK_EQUAL(half.size(), 3U);
    BOOST_CHECK(boost::verify_half_integral_s_path_packing(
        g, p.block.data(), half.paths(), half.certificate()));
    BOOST_CHECK(boost::verify_half_integral_s_path_packing(g, p.block.data(),
                    paths(3, { 0, 1 }), get(boost::vertex_index, g))
                    .fault()
        == mader_fault::overfull_vertex);
}

BOOST_AUTO_TEST_CASE(hubs_carry_what_they_can)
{
    for (const std::size_t hubs : { 1U, 2U, 3U })
        for (const std::uint64_t each : capacities { 700, INT_MAX, UINT64_MAX })
        {
            const problem p = hubs_with_leaves(hubs, 2000);
            capacities c(p.size(), 1);
            std::fill_n(c.begin(), hubs, each);
            BOOST_CHECK_EQUAL(solve(p, c).size(), each == 700 ? 700U : 2000U);
        }
}

BOOST_AUTO_TEST_CASE(the_maximum_of_a_narrow_type_is_no_limit)
{
    const problem p { { 0, 0, 1, 1, -1 },
        { { 0, 4 }, { 1, 4 }, { 2, 4 }, { 3, 4 } } };
    for (const std::uint8_t hub : { std::uint8_t(254), std::uint8_t(255) })
    {
        const std::vector< std::uint8_t > capacity
            = { 200, 200, 200, 200, hub };
        BOOST_CHECK_EQUAL(boost::capacitated_s_path_packing(
                              p.to_graph(), p.block.data(), capacity.data())
                              .size(),
            hub == 255 ? 400U : 254U);
    }
}

BOOST_AUTO_TEST_CASE(bad_capacities_are_named)
{
    const problem p = star();
    const std::vector< int > negative = { 1, 1, -1, 1 };
    BOOST_CHECK_EXCEPTION(boost::capacitated_s_path_packing(
                              p.to_graph(), p.block.data(), negative.data()),
        std::invalid_argument, says("the capacity of vertex 2 is negative"));

    const capacities huge(4, UINT64_MAX);
    BOOST_CHECK_EXCEPTION(solve(p, huge), std::length_error,
        says("the capacities are too large: the paths would have more than "
             "33554432 vertices in all; lower the capacities, limit the number "
             "of paths, or ask a mader_network, which counts each distinct "
             "path (--counts in the mader command)"));
    mader_options few;
    few.max_paths = 1000;
    BOOST_CHECK_EQUAL(solve(p, huge, few).size(), 1000U);
    BOOST_CHECK_EQUAL(solve(p, { UINT64_MAX, 0, 0, UINT64_MAX }).size(), 0U);

    mader_options cramped = both_engines()[1];
    cramped.memory_limit = 10;
    BOOST_CHECK_THROW(solve(p, capacities(4, 101), cramped),
        boost::mader_memory_limit_exceeded);
}

BOOST_AUTO_TEST_CASE(the_verifier_names_each_fault)
{
    problem p = star();
    p.block.push_back(-1);
    p.edges.emplace_back(3, 4);
    const graph g = p.to_graph();
    capacities c = { 2, 1, 1, 5, 5 };
    const auto check = [&](const paths& list, const auto&... certificate)
    {
        return boost::verify_capacitated_s_path_packing(
            g, p.block.data(), c.data(), list, certificate...);
    };
    const paths two = { { 0, 3, 1 }, { 0, 3, 2 } };
    const found_packing best = solve(p, c);
    BOOST_CHECK(check(two, best.certificate()));
    BOOST_CHECK_EQUAL(check({ two[0], two[0] }).message(),
        "path 1 uses vertex 1, whose capacity is already used up");
    BOOST_CHECK(
        check({ { 0, 3, 4, 3, 1 } }).fault() == mader_fault::reused_vertex);
    BOOST_CHECK(check({ { 0, 4, 1 } }).fault() == mader_fault::missing_edge);
    BOOST_CHECK(check({ two[0] }, best.certificate()).fault()
        == mader_fault::bound_not_met);

    // These would add up to 2 again, if the sum wrapped round.
    c = { UINT64_MAX, UINT64_MAX, 6, 5, 5 };
    BOOST_CHECK(
        check(two, best.certificate()).fault() == mader_fault::bound_not_met);
}

BOOST_AUTO_TEST_SUITE_END()
