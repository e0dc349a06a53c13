// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "exhaustion.hpp"

#include <stdexcept>

using namespace mader_test;
using boost::mader_goal;

namespace
{

std::size_t block_count(std::vector< int > blocks)
{
    blocks.push_back(-1);
    std::sort(blocks.begin(), blocks.end());
    return static_cast< std::size_t >(
               std::unique(blocks.begin(), blocks.end()) - blocks.begin())
        - 1;
}

/// Without what the hitting set lists, there is no path.
template < class Graph, class Network, class Result >
void require_hit(
    mix m, const Graph& g, Network& net, const query& q, const Result& found)
{
    const auto hit = net.hitting_set(q, found);
    std::int64_t capacity = 0;
    for (const auto e : hit.edges)
        BOOST_REQUIRE_LE(
            capacity += (std::min)(m.edge_capacity(g[e]), no_limit / 2),
            no_limit / 4);
    for (const std::size_t v : hit.vertices)
        capacity += m.vertex_capacity(v);
    BOOST_REQUIRE_LE(capacity, 2 * static_cast< std::int64_t >(found.size()));
    for (const auto e : hit.edges)
        m.closed_edges[g[e]] = true;
    for (const std::size_t v : hit.vertices)
        m.closed_vertices[v] = true;
    BOOST_REQUIRE_EQUAL(exhaustion(m, 1).least.size(), 1U);
}

/// More capacity gains no path, if none of it is at the bottleneck.
template < class Graph, class Result >
void require_narrow(const mix& m, const Graph& g, const Result& found)
{
    mix wider = m;
    wider.disjoint = boost::mader_disjoint::vertex;
    wider.vertex_capacities.clear();
    wider.edge_capacities.clear();
    const auto widened
        = [](std::int64_t c) { return c == 0 || c == no_limit ? c : c + 1; };
    for (std::size_t v = 0; v < m.p.size(); ++v)
        wider.vertex_capacities.push_back(widened(m.vertex_capacity(v)));
    for (std::size_t e = 0; e < m.p.edges.size(); ++e)
        wider.edge_capacities.push_back(widened(m.edge_capacity(e)));
    for (const std::size_t v : found.bottleneck().vertices)
        wider.vertex_capacities[v] = m.vertex_capacity(v);
    for (const auto e : found.bottleneck().edges)
        wider.edge_capacities[g[e]] = m.edge_capacity(g[e]);
    BOOST_REQUIRE_EQUAL(
        exhaustion(wider, found.size() + 1).least.size(), found.size() + 1);
}

/// Repairs `earlier`, and compares with brute force.
template < class Graph, class Network, class Result >
Result require_best(
    const mix& m, const Graph& g, Network& net, dice& d, const Result& earlier)
{
    query q = m.pose(net, g, static_cast< mader_goal >(d.below(3)));
    q.engine = both_engines()[d.chance(10)].engine;
    q.greedy_start = d.chance(80);
    q.max_paths = d.chance(25) ? d.below(5) : SIZE_MAX;
    const exhaustion truth(m, q.max_paths);
    if (truth.is_unbounded && q.max_paths == SIZE_MAX)
    {
        BOOST_REQUIRE_THROW(net.repair(q, earlier), std::domain_error);
        return earlier;
    }
    follower seen;
    Result found = net.repair(q, earlier, std::ref(seen));
    require_sound(m, g, net, q, found, seen);
    BOOST_REQUIRE_EQUAL(found.size(), truth.least.size() - 1);
    BOOST_REQUIRE_EQUAL(found.is_maximum(), found.size() < q.max_paths);
    BOOST_REQUIRE_LE(found.length_bound(), truth.least.back());
    BOOST_REQUIRE(!found.is_shortest() || found.length() == truth.least.back());
    if (q.goal != mader_goal::most)
        BOOST_REQUIRE(found.is_shortest()
            || (q.goal == mader_goal::near_shortest
                && block_count(m.p.block) > 2
                && 100 * found.length() <= 105 * found.length_bound()));
    if (found.is_maximum())
    {
        BOOST_REQUIRE(net.verify(q, found.paths(), found.certificate()));
        require_hit(m, g, net, q, found);
        if (found.size() <= 3)
            require_narrow(m, g, found);
    }
    return found;
}

/// Whatever its places, a certificate's bound must hold, or it would prove
/// nothing.
template < class Graph > void require_upper_bound(const mix& m, dice& d)
{
    const auto g = to_road_map< Graph >(m.p);
    auto net = boost::make_mader_network(g);
    const query q = m.pose(net, g);
    const auto any_block = [&] { return static_cast< int >(d.below(4)); };
    typename decltype(net.solve(q))::certificate_type guess;
    for (std::size_t v = 0; v < m.p.size(); ++v)
        if (d.chance(10))
            guess.add_cut_vertex(v);
        else if (m.p.block[v] >= 0 || d.chance(40))
            guess.add_region(m.p.block[v] >= 0 ? m.p.block[v] : any_block(),
                paths::value_type { v });
        else if (d.chance(50))
            guess.add_unplaced_vertex(v);
    if (d.chance(50))
        guess.set_rest(any_block());
    for (const auto e : boost::make_iterator_range(edges(g)))
        if (source(e, g) != target(e, g) && d.chance(40))
            d.chance(30) ? guess.add_cut_edge(e)
                         : guess.add_region_edge(any_block(), e);
    const exhaustion truth(m, SIZE_MAX);
    BOOST_REQUIRE_GE(net.verify(q, paths(), guess).bound().value(),
        truth.is_unbounded ? SIZE_MAX - 1 : truth.least.size() - 1);
}

} // namespace

BOOST_AUTO_TEST_SUITE(mixes)

BOOST_AUTO_TEST_CASE(they_match_brute_force_before_and_after_a_change)
{
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m = small_mix(d);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const result before = require_best(m, g, net, d, result());
        vary(m, d, 3, 25);
        deal_terminals(m.p, d, d.chance(50) ? 0 : 20);
        require_best(m, g, net, d, before);
    }
}

BOOST_AUTO_TEST_CASE(a_repair_tells_of_paths_that_change_their_parallel_edge)
{
    mix m({ { 0, 1, 2 }, { { 0, 1 }, { 0, 1 } } });
    m.vertex_capacities = { 2, 2, 2 };
    m.edge_capacities = { 1, 1 };
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    const result before = net.solve(m.pose(net, g));
    m.edge_capacities.clear();
    query q = m.pose(net, g);
    q.greedy_start = false;
    follower seen;
    const result after = net.repair(q, before, std::ref(seen));
    require_sound(m, g, net, q, after, seen);
    BOOST_TEST((after.size() == 2U && after.distinct_paths().size() == 1U));
}

BOOST_AUTO_TEST_CASE(directed_ones_match_brute_force_too)
{
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m = with_two_blocks(small_mix(d), d, true);
        const auto g = to_road_map< street_map >(m.p);
        auto net = boost::make_mader_network(g);
        const auto before
            = require_best(m, g, net, d, decltype(net)::result_type<>());
        vary(m, d, 3, 25);
        for (int& b : m.p.block)
            b = d.chance(15) ? static_cast< int >(d.below(3)) - 1 : b;
        require_best(m, g, net, d, before);
    }
}

BOOST_AUTO_TEST_CASE(larger_ones_are_proved_wherever_they_stop)
{
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(d.chance(50) ? random_problem(d, 40)
                           : random_map(d, 8, d.between(2, 5)));
        const auto goal
            = d.chance(50) ? mader_goal::most : mader_goal::near_shortest;
        vary(m, d, d.chance(50) ? 3 : 1000000);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, goal);
        q.max_paths = 1000000000;
        follower whole;
        const result best = net.solve(q, std::ref(whole));
        require_sound(m, g, net, q, best, whole);
        BOOST_REQUIRE_EQUAL(best.is_maximum(), best.size() < q.max_paths);
        BOOST_REQUIRE(best.paths().empty()
            || best.paths().back() == best.distinct_paths().back());

        follower hasty;
        if (d.chance(50))
            hasty.enough = d.between(1, best.size() + 1);
        else
            hasty.questions = d.below(SIZE_MAX - whole.questions + 1);
        const result part = net.solve(q, std::ref(hasty));
        require_sound(m, g, net, q, part, hasty);
        if (m.vertex_capacities.empty() && m.edge_capacities.empty()
            && hasty.enough != SIZE_MAX)
            BOOST_REQUIRE_EQUAL(
                part.size(), (std::min)(hasty.enough, best.size()));

        follower again;
        const result repaired = net.repair(q, part, std::ref(again));
        require_sound(m, g, net, q, repaired, again);
        BOOST_REQUIRE_EQUAL(repaired.size(), best.size());
    }
}

BOOST_AUTO_TEST_CASE(every_certificate_is_an_upper_bound)
{
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        dice d(seed);
        const mix m = small_mix(d);
        require_upper_bound< road_map >(m, d);
        require_upper_bound< street_map >(with_two_blocks(m, d, true), d);
    }
}

BOOST_AUTO_TEST_CASE(no_proof_makes_a_longer_packing_shortest)
{
    std::size_t refused = 0;
    for (std::size_t seed = 0; seed < full_runs(1500); ++seed)
    {
        dice d(seed);
        const mix m = small_mix(d);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g);
        q.max_paths = d.between(1, 4);
        const result any = net.solve(q);
        q.goal = mader_goal::shortest;
        const result best = net.solve(q);
        BOOST_REQUIRE(
            net.verify_shortest(q, best.paths(), best.length_proof()));
        boost::mader_length_proof proof = best.length_proof();
        for (std::size_t left = 20; left != 0 && any.length() > best.length();
             --left, ++refused)
        {
            BOOST_REQUIRE(net.verify_shortest(q, any.paths(), proof).fault()
                == boost::mader_fault::length_not_proved);
            proof = best.length_proof();
            proof.resize(d.chance(80) ? proof.size() + proof.empty()
                                      : d.between(1, proof.size() + 5));
            std::int64_t& word = proof[d.below(proof.size())];
            word = d.chance(10) ? (d.chance(50) ? INT64_MIN : INT64_MAX)
                                : word / 2 * 2
                    + static_cast< std::int64_t >(d.below(200)) - 100;
        }
    }
    BOOST_TEST(refused > full_runs(1500));
}

BOOST_AUTO_TEST_SUITE_END()
