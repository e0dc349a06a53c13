// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Questions that are too large for brute force, and reach the methods for many
// paths.

#include "district.hpp"

#include <boost/graph/mader/detail/flow/multiflow.hpp>
#include <boost/graph/mader/detail/scaling/binding_capacities.hpp>

using namespace mader_test;
using boost::mader_disjoint;

namespace
{

/// Divides about half the edges, some of them more than once.
problem with_bends(problem p, dice& d)
{
    for (std::size_t i = 0; i != p.edges.size(); ++i)
        if (d.chance(40))
        {
            const std::size_t end = std::exchange(p.edges[i].second, p.size());
            p.edges.emplace_back(p.size(), end);
            p.block.push_back(-1);
        }
    return p;
}

std::size_t size_on_copies(const mix& m)
{
    problem copies;
    std::vector< std::size_t > first(1, 0);
    for (std::size_t v = 0; v != m.p.size(); ++v)
    {
        first.push_back(
            first[v] + static_cast< std::size_t >(m.vertex_capacities[v]));
        copies.block.resize(first.back(), m.p.block[v]);
    }
    for (const auto& e : m.p.edges)
        for (std::size_t x = first[e.first]; x != first[e.first + 1]; ++x)
            for (std::size_t y = first[e.second]; y != first[e.second + 1]; ++y)
                copies.edges.emplace_back(x, y);
    const road_map g = to_road_map(copies);
    network net = boost::make_mader_network(g);
    return net.solve(mix(copies).pose(net, g)).size();
}

} // namespace

BOOST_AUTO_TEST_SUITE(large_answers)

// A limit at a vertex, though it never binds, rules out the method of flows.
BOOST_AUTO_TEST_CASE(flows_and_copies_agree_on_edge_capacities)
{
    for (std::size_t seed = 0; seed < runs(150); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(district(d, d.between(3, 8), d.between(3, 9), d.between(3, 14)));
        m.disjoint = mader_disjoint::edge;
        const std::size_t most = std::size_t(1) << d.between(1, 20);
        m.edge_capacities = random_numbers(d, m.p.edges.size(),
            d.chance(25) ? most - 1 : 0, most, d.chance(50) ? 0 : 10);
        m.closed_vertices[d.below(m.p.size())] = true;
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g);
        q.max_paths = d.chance(75) ? 1000 * most : d.below(4 * most);
        const result by_flows = solve_followed(m, g, net, q);

        m.vertex_capacities.assign(
            m.p.size(), static_cast< std::int64_t >(1001 * most));
        m.pose(net, g);
        BOOST_REQUIRE_EQUAL(
            by_flows.size(), solve_followed(m, g, net, q).size());
    }
}

// Trails find the last paths of many of these, in steps that a stop abandons.
BOOST_AUTO_TEST_CASE(a_multiflow_may_be_stopped_at_every_question)
{
    for (std::size_t seed = 0; seed < runs(12); ++seed)
    {
        dice d(seed);
        mix m(district(d, 5, d.between(3, 5), 8));
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 1, 4);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const query q = m.pose(net, g);
        for (std::size_t questions = 0;; ++questions)
        {
            BOOST_TEST_INFO_SCOPE(
                "seed " << seed << ", question " << questions);
            follower hasty;
            hasty.questions = questions;
            const result part = net.solve(q, std::ref(hasty));
            require_sound(m, g, net, q, part, hasty);
            if (!hasty.has_stopped)
                break;
        }
    }
}

BOOST_AUTO_TEST_CASE(dense_layers_take_few_phases)
{
    const std::size_t width = 40;
    mix m({ std::vector< int >(9 * width, -1), {} });
    for (std::size_t v = 0; v != 8 * width; ++v)
        for (std::size_t w = 0; w != width; ++w)
            m.p.edges.emplace_back(v, (v / width + 1) * width + w);
    for (std::size_t i = 0; i != width; ++i)
    {
        m.p.block[i] = 0;
        m.p.block[8 * width + i] = 2 * i < width ? 1 : 2;
    }
    m.closed_edges.resize(m.p.edges.size());
    m.disjoint = mader_disjoint::edge;
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    const query q = m.pose(net, g);
    follower seen;
    const result found = net.solve(q, std::ref(seen));
    require_sound(m, g, net, q, found, seen);
    BOOST_TEST((found.is_maximum() && found.size() == width * width));
    BOOST_TEST(seen.phases <= 8U);
}

// The trails would hide a fault of the flows, at the cost of time alone.
BOOST_AUTO_TEST_CASE(flows_alone_solve_even_capacities_and_most_others)
{
    namespace impl = boost::detail::mader;
    std::size_t unproved[2] = {};
    for (std::size_t seed = 0; seed < runs(600); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const std::size_t blocks = d.between(3, 12);
        impl::capacitated_instance roads
            = as_roads(district(d, 10, blocks, 30));
        const bool is_even = seed % 3 == 0;

        // These have many cuts that are only just wider than the least.
        const bool is_narrow = seed % 3 == 1;
        auto widths = std::make_shared< impl::capacity_map< impl::edge_id > >(
            roads.graph.edge_count());
        for (auto& width : *widths)
            width = is_even ? 2 * d.below(4) : d.below(is_narrow ? 8 : 1000000);
        roads.edge_capacities = widths;

        impl::observer nobody;
        impl::progress run(nobody);
        impl::workspace space;
        impl::counted_solution answer;
        BOOST_REQUIRE(impl::multiflow(roads, run).solve(answer));
        BOOST_REQUIRE(!impl::check_paths(
            roads, answer.paths, impl::capacity_loads(roads, space))
                           .is_fault());
        BOOST_REQUIRE(answer.is_maximum || !is_even);
        unproved[is_narrow] += !answer.is_maximum;
    }
    BOOST_TEST(20 * unproved[0] < runs(200));
    BOOST_TEST(4 * unproved[1] < runs(200));
}

BOOST_AUTO_TEST_CASE(a_common_factor_of_the_capacities_scales_the_halves)
{
    for (std::size_t seed = 0; seed < runs(60); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(district(d, 6, d.between(3, 5), 9));
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const numbers base = random_numbers(d, m.p.size(), 1, d.between(1, 4));
        const auto size_at = [&](std::size_t factor)
        {
            m.vertex_capacities = base;
            for (std::int64_t& c : m.vertex_capacities)
                c *= static_cast< std::int64_t >(factor);
            return solve_followed(m, g, net, m.pose(net, g)).size();
        };
        const std::size_t half = d.between(1, 100000);
        BOOST_REQUIRE_EQUAL(size_at(2 * half), half * size_at(2));
        BOOST_REQUIRE_GE(size_at(2 * half + 1), half * size_at(2) + size_at(1));
    }
}

// Each bit leaves variants of the paths, which must not multiply. They are 0.6
// times the edges on average, and 1.1 times at worst.
BOOST_AUTO_TEST_CASE(fifty_bits_leave_few_distinct_paths)
{
    for (std::size_t seed = 0; seed < runs(5); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(district(d, 10, d.between(3, 5), 30));
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        m.vertex_capacities = random_numbers(d, m.p.size(), 1, 1 << 25);
        for (std::int64_t& c : m.vertex_capacities)
            c *= static_cast< std::int64_t >(d.between(1 << 24, 1 << 25));
        const result found = solve_followed(m, g, net, m.pose(net, g));
        BOOST_REQUIRE_GT(found.size(), 0U);
        BOOST_REQUIRE_LE(
            found.distinct_paths().size(), m.p.edges.size() * 3 / 2);
    }
}

// A tree that took several neighbours of a hub in one turn would hold up
// theirs.
BOOST_AUTO_TEST_CASE(the_hubs_of_a_wheel_serve_many_paths_in_a_phase)
{
    const std::size_t hubs = 4;
    const std::size_t spokes = 6000;
    problem p = { std::vector< int >(hubs, -1), {} };
    for (std::size_t i = 0; i != spokes; ++i)
    {
        const std::size_t rim = p.size();
        p.block.insert(
            p.block.end(), { -1, static_cast< int >(3 * i / spokes) });
        p.edges.insert(p.edges.end(),
            { { rim, rim + 1 }, { rim, i % hubs },
                { rim, hubs + (i + 1) % spokes * 2 } });
    }
    mix m(p);
    m.vertex_capacities.assign(p.size(), 1);
    std::fill_n(m.vertex_capacities.begin(), hubs, spokes / 12);
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    follower seen;
    BOOST_CHECK_GE(
        net.solve(m.pose(net, g), std::ref(seen)).size(), spokes / 3);
    BOOST_CHECK_LE(seen.phases, 10U);
}

// The reference is the plain problem on every copy of every vertex.
BOOST_AUTO_TEST_CASE(contracting_non_binding_vertices_changes_no_size)
{
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(with_bends(district(d, d.between(3, 8), d.between(3, 5), 16), d));
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        m.vertex_capacities = random_numbers(d, m.p.size(), 1, d.between(1, 4));
        const result earlier = net.solve(m.pose(net, g));
        const std::size_t share = d.between(10, 90);
        for (std::int64_t& c : m.vertex_capacities)
            if (d.chance(share))
                c += static_cast< std::int64_t >(d.below(10));
        const result found = solve_followed(
            m, g, net, m.pose(net, g), seed % 2 == 0 ? earlier : result());
        BOOST_REQUIRE_EQUAL(found.size(), size_on_copies(m));
    }
}

BOOST_AUTO_TEST_CASE(neighbours_take_no_detour_through_what_is_contracted)
{
    mix m({ { 0, 1, 2, -1 }, { { 0, 3 }, { 3, 1 }, { 0, 1 } } });
    m.vertex_capacities = { 2, 2, 1, 3 };
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    const result found = solve_followed(m, g, net, m.pose(net, g));
    BOOST_TEST((found.size() == 2U && found.length() == 2));
}

BOOST_AUTO_TEST_CASE(the_shortest_of_parallel_roads_is_taken)
{
    for (const std::size_t shortest : { 0U, 1U, 2U })
    {
        problem p { { 0, 1, 2 }, {} };
        for (const std::size_t way : { 0U, 1U, 2U })
        {
            std::size_t last = 0;
            for (std::size_t left = way == shortest ? 2 : 9 + way; left != 0;
                 --left)
            {
                p.edges.emplace_back(last, p.size());
                last = p.size();
                p.block.push_back(-1);
            }
            p.edges.emplace_back(last, 1);
        }
        mix m(p);
        m.vertex_capacities.assign(m.p.size(), 100);
        m.vertex_capacities[0] = m.vertex_capacities[1] = 5;
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const result found = solve_followed(m, g, net, m.pose(net, g));
        BOOST_TEST((found.size() == 5U && found.length() == 15));
    }
}

// Once the edge from 3 to 4 is wide, the way round by 5 is a loop in their
// tree.
BOOST_AUTO_TEST_CASE(paths_that_come_out_equal_are_listed_once)
{
    mix m({ { 0, 1, 2, -1, -1, -1 },
        { { 0, 3 }, { 3, 4 }, { 4, 1 }, { 3, 5 }, { 5, 4 } } });
    m.vertex_capacities = { 2, 2, 1, 100, 100, 1 };
    m.edge_capacities = { 100, 1, 100, 100, 100 };
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    const result earlier = net.solve(m.pose(net, g));
    BOOST_TEST(earlier.distinct_paths().size() == 2U);
    m.vertex_capacities[0] = m.vertex_capacities[1] = 3;
    m.edge_capacities[1] = 100;
    const result found = solve_followed(m, g, net, m.pose(net, g), earlier);
    BOOST_TEST((found.size() == 3U && found.distinct_paths().size() == 1U));
}

// Vertices 1, 2 and 3 are a road between the terminals 0 and 4.
BOOST_AUTO_TEST_CASE(only_the_narrowest_vertices_of_a_road_are_binding)
{
    namespace impl = boost::detail::mader;
    const impl::instance line = problem {
        { 0, -1, -1, -1, 1 }, { { 0, 1 }, { 1, 2 }, { 2, 3 }, { 3, 4 } }
    }.to_instance();
    using amounts = std::vector< impl::amount >;
    const auto binding = [&](const amounts& given)
    {
        impl::capacity_map< impl::vertex_id > capacity;
        for (const impl::amount c : given)
            capacity.add(c);
        capacity = impl::binding_capacities(line, capacity);
        return amounts(capacity.begin(), capacity.end());
    };
    const impl::amount none = impl::unlimited;
    BOOST_TEST(binding({ 9, 5, 7, 3, 9 }) == amounts({ 9, none, none, 3, 9 }));
    BOOST_TEST(binding({ 9, 3, 7, 3, 9 }) == amounts({ 9, 3, none, 3, 9 }));
    BOOST_TEST(binding({ 9, 3, 3, 3, 9 }) == amounts({ 9, 3, 3, 3, 9 }));
    BOOST_TEST(
        binding({ 2, 3, 3, 3, 9 }) == amounts({ 2, none, none, none, 9 }));
}

BOOST_AUTO_TEST_CASE(many_repairs_need_no_search_of_the_whole_graph)
{
    struct work_counter : follower
    {
        std::size_t edges = 0;
        void examine_edge(road, const road_map&) { ++edges; }
        void forest_edge(road, const road_map&) { ++edges; }
    };
    std::size_t local = 0;
    for (std::size_t seed = 0; seed < full_runs(24); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(district(d, 70, d.between(2, 4), 400));
        m.disjoint = static_cast< mader_disjoint >(seed % 3);
        if (seed % 4 == 0)
            m.vertex_capacities = random_numbers(d, m.p.size(), 1, 3);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const query q = m.pose(net, g);
        const result earlier = net.solve(q);
        const auto path = earlier.paths()[d.below(earlier.size())];
        if (d.chance(50))
            m.closed_edges
                [g[path.edges().begin()[d.below(path.edges().size())]]]
                = true;
        else
            m.closed_vertices[path.begin()[d.below(path.size())]] = true;
        m.pose(net, g);

        work_counter seen;
        const result found = net.repair(q, earlier, std::ref(seen));
        require_sound(m, g, net, q, found, seen);
        BOOST_REQUIRE(
            found.is_maximum() && found.size() == net.solve(q).size());
        local += seen.edges < m.p.size() / 8
            && found.certificate().cut() == earlier.certificate().cut();

        // Another network knows the result only by its descriptors.
        network other = boost::make_mader_network(g);
        BOOST_REQUIRE_EQUAL(
            solve_followed(m, g, other, m.pose(other, g), earlier).size(),
            found.size());
    }
    BOOST_TEST(3 * local > full_runs(24));
}

BOOST_AUTO_TEST_SUITE_END()
