// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Shortest packings that are too large for brute force.

#include "district.hpp"

#include <map>

using namespace mader_test;
using boost::mader_disjoint;
using boost::mader_goal;

namespace
{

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

/// A grid whose left and right sides are the blocks.
mix across_a_grid(dice& d, std::size_t width)
{
    mix m(grid(width, width));
    for (std::size_t row = 0; row != width; ++row)
    {
        m.p.block[row * width] = 0;
        m.p.block[row * width + width - 1] = 1;
    }
    m.disjoint = mader_disjoint::edge;
    m.edge_capacities = random_numbers(d, m.p.edges.size(), 1, 1000);
    m.edge_lengths = random_numbers(d, m.p.edges.size(), 1, 1000);
    return m;
}

} // namespace

BOOST_AUTO_TEST_SUITE(large_lengths)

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

// Most of these reach the rough stage. The prices of each are checked.
BOOST_AUTO_TEST_CASE(a_flow_that_has_far_to_go_is_the_shortest)
{
    for (std::size_t seed = 0; seed < runs(10); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m = across_a_grid(d, 50);
        if (d.chance(30))
            m.vertex_capacities = random_numbers(d, m.p.size(), 500, 2000);
        for (std::int64_t& length : m.edge_lengths)
            length = seed % 5 == 1
                ? length % 3
                : length << (seed % 5 == 2 ? d.below(18) : 0);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, mader_goal::shortest);
        q.max_paths = d.chance(70) ? SIZE_MAX : 14000;
        timer patient;
        const result found = net.solve(q, std::ref(patient));
        require_valid(m, g, found);
        BOOST_REQUIRE(found.is_shortest() && net.verify(q, found));

        auto real = boost::make_mader_network< double >(g);
        m.pose(real, g);
        BOOST_REQUIRE_EQUAL(
            real.solve(q).length(), static_cast< double >(found.length()));

        timer hasty;
        hasty.questions = d.below(patient.asked);
        const result part = net.solve(q, std::ref(hasty));
        BOOST_REQUIRE(!part.is_shortest() && net.verify(q, part));
    }
}

// Exact phases alone ask twice as often as this allows.
BOOST_AUTO_TEST_CASE(a_flow_that_has_far_to_go_takes_few_phases)
{
    dice d(1);
    const mix m = across_a_grid(d, 100);
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    timer work;
    BOOST_TEST(net.solve(m.pose(net, g, mader_goal::shortest), std::ref(work))
                   .is_shortest());
    BOOST_TEST(work.asked < 2300U);
}

// The visitor checks that no bound exceeds a length.
BOOST_AUTO_TEST_CASE(the_bound_is_close_under_large_capacities)
{
    for (std::size_t seed = 0; seed < runs(12); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const std::size_t blocks = seed % 4 == 3 ? 60 : d.between(3, 6);
        mix m(with_hubs(district(d, 14, blocks, 60), d, 3, seed % 2 * 150));
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 1000, 100000);
        if (seed % 3 == 1)
            m.vertex_capacities = random_numbers(d, m.p.size(), 1000, 100000);
        m.edge_lengths = random_numbers(d, m.p.edges.size(), 1, 1000);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, mader_goal::near_shortest);
        if (seed % 3 == 2)
            q.max_paths = 200000;
        const result found = solve_followed(m, g, net, q);
        BOOST_TEST(100 * found.length() <= 110 * found.length_bound());
    }
}

// A million copies of the shortest packing fit a million times the capacities.
BOOST_AUTO_TEST_CASE(the_bound_holds_for_many_copies_of_the_shortest_packing)
{
    const std::int64_t copies = 1000000;
    std::size_t met = 0;
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(district(d, d.between(3, 5), d.between(3, 5), 7));
        vary(m, d, 3);
        m.vertex_capacities = random_numbers(d, m.p.size(), 1, 3, 25);
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 0, 3);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, mader_goal::shortest);
        const result least = net.solve(q);

        for (numbers* list : { &m.vertex_capacities, &m.edge_capacities })
            for (std::int64_t& c : *list)
                c *= c == no_limit ? 1 : copies;
        q = m.pose(net, g, mader_goal::near_shortest);
        q.max_paths = least.size() * copies + d.below(2);
        const result found = solve_followed(m, g, net, q);
        if (found.size() != least.size() * copies)
            continue;
        BOOST_REQUIRE_LE(found.length_bound(), least.length() * copies);
        met += !found.is_shortest()
            && found.length_bound() == least.length() * copies;
    }
    BOOST_TEST(met >= runs(300) / 4);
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

// Without shortcuts, augmenting paths find them all.
BOOST_AUTO_TEST_CASE(the_flow_on_the_whole_is_as_short_as_augmenting_paths)
{
    std::size_t on_the_whole = 0;
    const auto compare = [&](const mix& m, const auto& g, std::size_t max_paths)
    {
        auto net = boost::make_mader_network(g);
        query q = m.pose(net, g, mader_goal::shortest);
        q.max_paths = max_paths;
        follower seen;
        const auto found = net.solve(q, std::ref(seen));
        require_sound(m, g, net, q, found, seen);
        require_valid(m, g, net.solve(q));
        q.greedy_start = false;
        const auto by_paths = net.solve(q);
        BOOST_REQUIRE(found.is_shortest() && found.size() == by_paths.size());
        BOOST_REQUIRE_EQUAL(found.length(), by_paths.length());
        on_the_whole += seen.phases == 2;

        // A limit that just admits all the paths lets the flow use their cut.
        q.greedy_start = true;
        q.max_paths = found.size();
        const auto limited = net.solve(q);
        require_valid(m, g, limited);
        BOOST_REQUIRE(!limited.is_maximum() && limited.size() == found.size());
        BOOST_REQUIRE_EQUAL(limited.length(), found.length());
    };
    for (std::size_t seed = 0; seed < runs(60); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(with_hubs(district(d, 24, 2, 200), d, 2, 400));
        if (seed % 3 != 0)
            vary(m, d, 1000);
        m.edge_lengths
            = random_numbers(d, m.p.edges.size(), 0, d.chance(25) ? 1 : 1000);
        m.is_directed = seed % 4 == 1;
        const std::size_t max_paths = d.chance(75) ? 1000000 : d.below(200);
        m.is_directed ? compare(m, to_road_map< street_map >(m.p), max_paths)
                      : compare(m, to_road_map(m.p), max_paths);
    }
    BOOST_TEST(3 * on_the_whole > runs(60));
}

// Both flows count in 64 bits while they can. The factors straddle that, and
// the longest edges are on no shortest path.
BOOST_AUTO_TEST_CASE(a_factor_on_all_lengths_changes_no_choice)
{
    for (std::size_t seed = 0; seed < runs(6); ++seed)
    {
        dice d(seed);
        mix m(district(d, 24, 2, seed % 2 == 0 ? 4 : 200));
        m.edge_lengths = random_numbers(d, m.p.edges.size(), 0, 100);
        const std::size_t edges = m.p.edges.size();
        if (seed % 3 == 0)
        {
            m.p.edges.push_back(m.p.edges.front());
            m.closed_edges.push_back(false);
            m.edge_lengths.push_back(INT64_MAX);
        }
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        std::int64_t least
            = net.solve(m.pose(net, g, mader_goal::shortest)).length();
        for (std::int64_t most = (std::max)(least, std::int64_t(100));
             most < INT64_MAX / 4; most *= 4)
        {
            least *= 4;
            for (std::size_t e = 0; e != edges; ++e)
                m.edge_lengths[e] *= 4;
            BOOST_TEST_INFO_SCOPE("seed " << seed << ", length " << least);
            const result found
                = net.solve(m.pose(net, g, mader_goal::shortest));
            BOOST_REQUIRE(found.is_shortest());
            BOOST_REQUIRE_EQUAL(found.length(), least);
        }
    }
}

// The first packing takes the huge edge, so it is shortened in two units. What
// the coarse one proves must not outlast a stop in the fine one.
BOOST_AUTO_TEST_CASE(a_stop_in_a_finer_unit_proves_nothing)
{
    const std::size_t side = 90;
    dice d(1);
    road_map g(side * side);
    std::map< road_map::edge_descriptor, double > lengths;
    for (std::size_t v = 0; v != side * side; ++v)
        for (const std::size_t w : { v + 1, v + side })
            if (w < side * side && (w != v + 1 || w % side != 0))
                lengths[add_edge(v, w, g).first]
                    = static_cast< double >(d.between(1, 100));
    lengths[add_edge(0, 3, g).first] = 1e30;
    auto net = boost::make_mader_network< double >(g);
    net.set_edge_lengths(boost::make_assoc_property_map(lengths));
    query q;
    q.add_terminal(0, 0);
    q.add_terminal(3, 1);
    q.add_terminal(3 * side, 2);
    q.goal = mader_goal::shortest;
    const double least = net.solve(q).length();

    for (std::size_t questions = 0;; ++questions)
    {
        timer hasty;
        hasty.questions = questions;
        const auto part = net.solve(q, std::ref(hasty));
        BOOST_REQUIRE(net.verify(q, part));
        BOOST_REQUIRE(part.length_bound() <= least);
        if (!hasty.has_stopped())
            break;
    }
}

// A preflow puts 2^64 - 1 on an edge without a limit.
BOOST_AUTO_TEST_CASE(a_total_is_capped_at_any_load)
{
    namespace impl = boost::detail::mader;
    impl::counted_paths steps;
    steps.add_step(impl::arc_id(0), 1);
    steps.add_step(impl::arc_id(2), impl::unlimited);
    const auto huge = [](impl::edge_id) { return impl::wide_int(1) << 90U; };
    BOOST_TEST((impl::capped_total(huge, steps) == impl::too_many_paths));
}

// A wide edge to a dead end changes no path, but keeps a hub in one piece.
BOOST_AUTO_TEST_CASE(switching_a_hub_changes_no_length)
{
    const auto shortest = [](const mix& m, std::size_t max_paths)
    {
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, mader_goal::shortest);
        q.max_paths = max_paths;
        const result found = solve_followed(m, g, net, q);
        BOOST_REQUIRE(found.is_shortest());
        return found;
    };
    for (std::size_t seed = 0; seed < runs(8); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(with_hubs(
            district(d, 10, d.between(3, 40), 80), d, 1, d.between(40, 120)));
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities
            = random_numbers(d, m.p.edges.size(), 1, 1 + seed % 2);
        m.edge_lengths = random_numbers(d, m.p.edges.size(), 1, 100);
        const std::size_t max_paths = d.chance(75) ? SIZE_MAX : 60;
        const result switched = shortest(m, max_paths);

        m.p.edges.emplace_back(m.p.size() - 1, m.p.size());
        m.p.block.push_back(-1);
        m.closed_vertices.push_back(false);
        m.closed_edges.push_back(false);
        m.edge_capacities.push_back(13);
        m.edge_lengths.push_back(1);
        const result whole = shortest(m, max_paths);
        BOOST_REQUIRE_EQUAL(switched.length(), whole.length());
        BOOST_REQUIRE_GT(
            switched.length_proof().size(), whole.length_proof().size());
    }
}

// Every pairing must have a way through the hub's network, also when it is
// full.
BOOST_AUTO_TEST_CASE(a_star_of_any_degree_is_solved_in_little_memory)
{
    for (const std::size_t degree : { 26U, 27U, 33U, 100U, 402U, 3001U })
    {
        problem star;
        for (std::size_t v = 0; v != degree; ++v)
        {
            star.block.push_back(
                static_cast< int >(2 * v < degree - 1 ? 0 : 1 + v % 2));
            star.edges.emplace_back(v, degree);
        }
        star.block.push_back(-1);
        mix m(star);
        m.disjoint = mader_disjoint::edge;
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, mader_goal::shortest);
        q.memory_limit = 1;
        const result found = solve_followed(m, g, net, q);
        BOOST_TEST(found.is_shortest());
        BOOST_TEST(found.size() == degree / 2);
    }
}

// Labels that reach round a hub's price would be mended a few paths at a time.
BOOST_AUTO_TEST_CASE(a_chain_with_hubs_takes_few_rounds)
{
    dice d(1);
    problem chain;
    for (std::size_t v = 0; v != 4000; ++v)
    {
        chain.block.push_back(d.chance(5) ? static_cast< int >(v / 1000) : -1);
        chain.edges.emplace_back(v, v - (v != 0));
    }
    mix m(with_hubs(chain, d, 10, 4000));
    m.edge_lengths = random_numbers(d, m.p.edges.size(), 1, 1000);
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    follower seen;
    BOOST_TEST(net.solve(m.pose(net, g, mader_goal::shortest), std::ref(seen))
                   .is_shortest());
    BOOST_TEST(seen.rounds.size() < 20U);
}

// A flow sends one and a half paths through a claw, and so avoids the long
// ones. Then only the matching can raise the bound.
BOOST_AUTO_TEST_CASE(paths_through_busy_hubs_are_within_five_percent)
{
    for (const std::size_t claws : { 0U, 60U })
    {
        dice d(claws);
        mix m(with_hubs(district(d, 30, 4, 400), d, 2, 2000));
        m.disjoint = mader_disjoint::edge;
        m.edge_lengths = random_numbers(d, m.p.edges.size(), 1, 100);
        for (std::size_t i = 0; i != claws; ++i)
        {
            const std::size_t centre = m.p.size();
            m.p.block.insert(m.p.block.end(), { -1, 0, 1, 2 });
            for (const std::size_t leg : { 1U, 2U, 3U })
            {
                m.p.edges.emplace_back(centre, centre + leg);
                m.edge_lengths.push_back(i % 2 == 0 ? 1 : 10000);
            }
        }
        m.closed_vertices.resize(m.p.size());
        m.closed_edges.resize(m.p.edges.size());
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const result found = solve_followed(
            m, g, net, m.pose(net, g, mader_goal::near_shortest));
        BOOST_TEST(found.size() > 256U);
        BOOST_TEST(20 * found.length() <= 21 * found.length_bound());
    }
}

BOOST_AUTO_TEST_SUITE_END()
