// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Questions that are too large for brute force, and reach the methods for many
// paths.

#include "mix.hpp"

#include <boost/graph/mader/detail/capacities/flow/multiflow.hpp>

using namespace mader_test;
using boost::mader_disjoint;
using boost::mader_goal;

namespace
{

/// A holed grid with some long and some parallel edges, and scattered
/// terminals.
problem district(
    dice& d, std::size_t width, std::size_t blocks, std::size_t terminals)
{
    problem p = grid(width, width);
    d.shuffle(p.edges);
    p.edges.resize(p.edges.size() * d.between(60, 100) / 100);
    for (std::size_t left = d.below(2 * width); left != 0; --left)
        p.edges.push_back(d.chance(20)
                ? p.edges[d.below(p.edges.size())]
                : std::make_pair(
                    d.below(1 + d.below(p.size())), d.below(p.size())));
    std::fill(p.block.begin(), p.block.end(), -1);
    for (std::size_t i = 0; i != terminals; ++i)
        p.block[d.below(p.size())] = static_cast< int >(i % blocks);
    return p;
}

result solve_followed(const mix& m, const road_map& g, network& net,
    const query& q, const result& earlier = {})
{
    follower seen;
    const result found = net.repair(q, earlier, std::ref(seen));
    require_sound(m, g, net, q, found, seen);
    return found;
}

/// The size and length of the shortest packing between the blocks 0 and 1, by
/// Bellman and Ford's search.
std::pair< std::int64_t, std::int64_t > cheapest_flow(
    const mix& m, std::int64_t limit)
{
    struct step
    {
        std::size_t from, to;
        std::int64_t room, length;
    };
    std::vector< step > steps;
    const auto add = [&](std::size_t from, std::size_t to, std::int64_t room,
                         std::int64_t length)
    {
        steps.push_back({ from, to, room, length });
        steps.push_back({ to, from, 0, -length });
    };
    const std::size_t start = 2 * m.p.size();
    for (std::size_t v = 0; v != m.p.size(); ++v)
        add(m.p.block[v] == 0 ? start : 2 * v,
            m.p.block[v] == 1 ? start + 1 : 2 * v + 1, m.vertex_capacity(v),
            m.vertex_length(v));
    for (std::size_t e = 0; e != m.p.edges.size(); ++e)
    {
        add(2 * m.p.edges[e].first + 1, 2 * m.p.edges[e].second,
            m.edge_capacity(e), m.edge_length(e));
        add(2 * m.p.edges[e].second + 1, 2 * m.p.edges[e].first,
            m.edge_capacity(e), m.edge_length(e));
    }
    std::pair< std::int64_t, std::int64_t > total;
    while (total.first != limit)
    {
        numbers distance(start + 2, no_limit);
        std::vector< std::size_t > last(start + 2);
        distance[start] = 0;
        for (bool goes_on = true; std::exchange(goes_on, false);)
            for (std::size_t i = 0; i != steps.size(); ++i)
                if (steps[i].room != 0 && distance[steps[i].from] != no_limit
                    && distance[steps[i].from] + steps[i].length
                        < distance[steps[i].to])
                {
                    distance[steps[i].to]
                        = distance[steps[i].from] + steps[i].length;
                    last[steps[i].to] = i;
                    goes_on = true;
                }
        if (distance[start + 1] == no_limit)
            break;
        std::int64_t count = limit - total.first;
        for (std::size_t x = start + 1; x != start; x = steps[last[x]].from)
            count = (std::min)(count, steps[last[x]].room);
        for (std::size_t x = start + 1; x != start; x = steps[last[x]].from)
        {
            steps[last[x]].room -= count;
            steps[last[x] ^ 1U].room += count;
        }
        total = { total.first + count,
            total.second + count * distance[start + 1] };
    }
    return total;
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

// The copies would hide a fault of the flows, at the cost of time alone.
BOOST_AUTO_TEST_CASE(flows_alone_solve_even_capacities_and_most_others)
{
    namespace impl = boost::detail::mader;
    std::size_t unproved = 0;
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const std::size_t blocks = d.between(3, 12);
        const impl::instance plain = district(d, 10, blocks, 30).to_instance();
        impl::capacitated_instance roads;
        roads.edges = std::make_shared< impl::numbered_edges >(plain.graph);
        roads.block = plain.block;
        roads.block_count = plain.block_count;
        roads.disjoint = mader_disjoint::edge;
        for (const impl::vertex_id v : plain.block.ids())
            roads.terminals.push_back_if(v, plain.is_terminal(v));
        const bool is_even = seed % 2 == 0;
        auto widths
            = std::make_shared< impl::capacity_map< impl::edge_number > >(
                roads.arcs().size());
        for (auto& width : *widths)
            width = is_even ? 2 * d.below(4) : d.below(1000000);
        roads.edge_capacities = widths;

        impl::path_observer nobody;
        impl::path_run run(nobody, SIZE_MAX);
        impl::workspace space;
        impl::counted_solution answer;
        BOOST_REQUIRE(impl::multiflow(roads, run, space).solve(answer));
        BOOST_REQUIRE(
            !impl::check_paths(roads, answer.paths, space).is_fault());
        BOOST_REQUIRE(answer.is_maximum || !is_even);
        unproved += !answer.is_maximum;
    }
    BOOST_TEST(20 * unproved < runs(200));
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

// Each bit leaves variants of the paths, which must not multiply.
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
        BOOST_REQUIRE_LE(found.distinct_paths().size(), m.p.edges.size());
    }
}

// A tree that took several neighbours of a hub in one turn would hold up
// theirs.
BOOST_AUTO_TEST_CASE(the_hubs_of_a_wheel_serve_many_paths_in_a_phase)
{
    struct phase_counter : boost::default_mader_visitor
    {
        void start_phase(const boost::mader_phase&, const road_map&)
        {
            ++phases;
        }
        std::size_t phases = 0;
    };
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
    phase_counter seen;
    BOOST_CHECK_GE(
        net.solve(m.pose(net, g), std::ref(seen)).size(), spokes / 3);
    BOOST_CHECK_LE(seen.phases, 10U);
}

// With one terminal of a huge capacity and no edge, no vertex counts as ample.
BOOST_AUTO_TEST_CASE(contracting_ample_vertices_changes_no_size)
{
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        problem p = district(d, d.between(3, 9), d.between(2, 5), 16);
        p.block.push_back(0);
        mix m(p);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        m.vertex_capacities = random_numbers(d, p.size(), 1, 3);
        const result earlier = net.solve(m.pose(net, g));
        const std::size_t share = d.between(30, 120);
        for (std::size_t v = 0; v != p.size(); ++v)
            if (p.block[v] < 0 && d.chance(share))
                m.vertex_capacities[v] = 100;
        const std::size_t size = solve_followed(
            m, g, net, m.pose(net, g), seed % 2 == 0 ? earlier : result())
                                     .size();
        m.vertex_capacities.back() = 1000;
        BOOST_REQUIRE_EQUAL(
            solve_followed(m, g, net, m.pose(net, g)).size(), size);
    }
}

BOOST_AUTO_TEST_CASE(two_blocks_agree_with_a_minimum_cost_flow)
{
    for (std::size_t seed = 0; seed < runs(30); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(district(d, 16, 2, 80));
        vary(m, d, 1000);
        if (seed % 3 == 0)
            m.edge_capacities = random_numbers(d, m.p.edges.size(), 0, 1000);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, mader_goal::shortest);
        q.max_paths = d.chance(75) ? 1000000 : d.below(20000);
        const result found = solve_followed(m, g, net, q);
        const auto least
            = cheapest_flow(m, static_cast< std::int64_t >(q.max_paths));
        BOOST_REQUIRE(found.is_shortest() && found.length() == least.second);
        BOOST_REQUIRE_EQUAL(
            found.size(), static_cast< std::size_t >(least.first));

        // These are counted in 128 bits.
        auto real = boost::make_mader_network< double >(g);
        m.pose(real, g);
        BOOST_REQUIRE_EQUAL(
            real.solve(q).length(), static_cast< double >(least.second));
    }
}

BOOST_AUTO_TEST_CASE(every_split_of_four_blocks_is_tried)
{
    for (const std::int64_t longest :
        { std::int64_t(1000000), std::int64_t(1) << 62 })
    {
        mix m({ { 0, 1, 2, -1, 4 },
            { { 0, 1 }, { 2, 3 }, { 0, 3 }, { 4, 3 }, { 0, 4 }, { 2, 4 } } });
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities
            = { 2000000, 2000000, 6000000, 6000000, 2000000, 2000000 };
        m.edge_lengths = { 1, longest, 1, 1, 1, 1 };
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, mader_goal::near_shortest);
        q.max_paths = 6000000;
        BOOST_TEST(net.solve(q).length() == 6000000);
    }
}

BOOST_AUTO_TEST_CASE(a_low_memory_limit_still_verifies_a_near_shortest_result)
{
    mix m({ { 0, 1, 2, -1 }, { { 0, 3 }, { 1, 3 }, { 2, 3 } } });
    m.disjoint = mader_disjoint::edge;
    m.edge_capacities.assign(3, 20);
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    query q = m.pose(net, g, mader_goal::near_shortest);
    q.memory_limit = 1;
    BOOST_TEST(solve_followed(m, g, net, q).is_shortest());
}

// All paths want the hubs, and each sink lies at a distance of its own.
BOOST_AUTO_TEST_CASE(wide_lengths_round_hubs_are_proved)
{
    for (std::size_t seed = 0; seed < runs(4); ++seed)
    {
        dice d(seed);
        problem p;
        while (p.size() != 12000)
            p.block.push_back(
                d.chance(20) ? static_cast< int >(d.below(2)) : -1);
        while (p.edges.size() != 2 * p.size())
            p.edges.emplace_back(
                d.below(p.size() >> d.below(12)), d.below(p.size()));
        mix m(p);
        while (m.edge_lengths.size() != p.edges.size())
            m.edge_lengths.push_back(static_cast< std::int64_t >(
                d.between(1000, 2000) << d.below(28)));
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        BOOST_TEST(
            solve_followed(m, g, net, m.pose(net, g, mader_goal::shortest))
                .is_shortest());
    }
}

BOOST_AUTO_TEST_CASE(many_repairs_need_no_search_of_the_whole_graph)
{
    std::size_t without_phase = 0;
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

        follower seen;
        const result found = net.repair(q, earlier, std::ref(seen));
        require_sound(m, g, net, q, found, seen);
        BOOST_REQUIRE(
            found.is_maximum() && found.size() == net.solve(q).size());
        without_phase += seen.phases == 0;

        // Another network knows the result only by its descriptors.
        network other = boost::make_mader_network(g);
        BOOST_REQUIRE_EQUAL(
            solve_followed(m, g, other, m.pose(other, g), earlier).size(),
            found.size());
    }
    BOOST_TEST(3 * without_phase > full_runs(24));
}

BOOST_AUTO_TEST_SUITE_END()
