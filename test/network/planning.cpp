// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "exhaustion.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <stdexcept>

// One-way edges, routes that must share, and all pairs.

using namespace mader_test;
using boost::mader_disjoint;
using boost::mader_fault;
using boost::mader_goal;

namespace
{

query two_ends(std::size_t from, std::size_t to,
    mader_disjoint disjoint = mader_disjoint::open)
{
    query q;
    q.add_sink(to);
    q.add_source(from);
    q.disjoint = disjoint;
    return q;
}

/// Two diamonds, 0 to 3 and 4 to 7, and the bridge 3-4.
problem bridged_diamonds()
{
    return { std::vector< int >(8, -1),
        { { 0, 1 }, { 0, 2 }, { 1, 3 }, { 2, 3 }, { 3, 4 }, { 4, 5 }, { 4, 6 },
            { 5, 7 }, { 6, 7 } } };
}

/// Returns whether the paths had to share.
template < class Graph > bool require_least_sharing(mix m, dice& d)
{
    m.min_paths = d.between(1, 3);
    const auto g = to_road_map< Graph >(m.p);
    auto net = boost::make_mader_network(g);
    query q = m.pose(net, g, static_cast< mader_goal >(d.below(3)));
    q.max_paths = m.min_paths + d.below(2);
    q.greedy_start = d.chance(80);
    follower seen;
    const auto found = net.solve(q, std::ref(seen));
    require_sound(m, g, net, q, found, seen);
    exhaustion truth(m, q.max_paths);
    const std::size_t allowed = truth.least.size() - 1;
    if (allowed == 0 || allowed >= m.min_paths)
    {
        BOOST_REQUIRE_EQUAL(found.size(), allowed);
        BOOST_REQUIRE(
            found.shared().edges.empty() && found.shared().vertices.empty());
        return false;
    }
    cost spent {};
    require_valid(m, g, found, &spent);
    BOOST_REQUIRE(found.size() == m.min_paths && found.is_shortest()
        && !found.is_maximum());
    BOOST_REQUIRE(spent == truth.cheapest(m.min_paths));

    // One path taken so many times passes only if it costs no more.
    const std::vector< decltype(found.paths()[0].edges()) > same(
        m.min_paths, found.paths()[0].edges());
    cost repeated { { 0, 0, 0 } };
    const auto times = static_cast< std::int64_t >(m.min_paths);
    for (const auto e : same[0])
    {
        repeated[0] += times - (std::min)(times, m.edge_capacity(g[e]));
        repeated[2] += times * m.edge_length(g[e]);
    }
    for (const std::size_t v : found.paths()[0])
    {
        repeated[1] += times - (std::min)(times, m.vertex_capacity(v));
        repeated[2] += times * m.vertex_length(v);
    }
    BOOST_REQUIRE(net.verify(q, same));
    BOOST_REQUIRE_EQUAL(
        bool(net.verify_shortest(q, same, found.length_proof())),
        repeated == spent);
    return true;
}

/// Wherever the search stops, its paths are sound, and can be repaired.
template < class Graph > void require_proved(mix m, dice& d)
{
    vary(m, d, d.chance(50) ? 3 : 1000000);
    m.min_paths = d.chance(50) ? 0 : d.below(12);
    const auto g = to_road_map< Graph >(m.p);
    auto net = boost::make_mader_network(g);
    query q = m.pose(
        net, g, d.chance(50) ? mader_goal::most : mader_goal::shortest);
    q.max_paths = 1000000000;
    follower whole;
    const auto best = net.solve(q, std::ref(whole));
    require_sound(m, g, net, q, best, whole);
    BOOST_REQUIRE(best.is_maximum() || best.size() == q.max_paths
        || (best.size() == m.min_paths && best.is_shortest()));

    follower hasty;
    hasty.questions = d.below(SIZE_MAX - whole.questions + 1);
    const auto part = net.solve(q, std::ref(hasty));
    require_sound(m, g, net, q, part, hasty);
    BOOST_REQUIRE_EQUAL(net.repair(q, part).size(), best.size());
}

template < class Graph > void require_all_pairs(const mix& m, dice& d)
{
    const auto g = to_road_map< Graph >(m.p);
    auto net = boost::make_mader_network(g);
    m.pose(net, g);
    std::vector< std::size_t > sites;
    for (std::size_t v = 0; v < m.p.size(); ++v)
        if (d.chance(70))
            sites.push_back(v);
    d.shuffle(sites);
    std::vector< std::vector< std::size_t > > expected(sites.size());
    try
    {
        for (std::size_t i = 0; i < sites.size(); ++i)
            for (const std::size_t to : sites)
                expected[i].push_back(sites[i] == to
                        ? 0
                        : net.solve(two_ends(sites[i], to, m.disjoint)).size());
    }
    catch (const std::domain_error&)
    {
        BOOST_REQUIRE_THROW(
            net.all_pairs(sites, m.disjoint), std::domain_error);
        return;
    }
    BOOST_REQUIRE(net.all_pairs(sites, m.disjoint) == expected);
}

} // namespace

BOOST_AUTO_TEST_SUITE(planning)

BOOST_AUTO_TEST_CASE(paths_follow_the_arcs)
{
    const auto g = to_road_map< street_map >(bridged_diamonds());
    auto net = boost::make_mader_network(g);
    BOOST_TEST(net.solve(two_ends(0, 3)).size() == 2U);
    const auto back = net.solve(two_ends(3, 0));
    BOOST_TEST((back.empty() && back.is_maximum()));

    const auto fault_of
        = [&](std::size_t from, std::size_t to, const paths& claimed)
    { return net.verify(two_ends(from, to), claimed).fault(); };
    BOOST_TEST((fault_of(0, 3, { { 0, 1, 3 } }) == mader_fault::no_fault));
    BOOST_TEST(
        (fault_of(3, 0, { { 3, 1, 0 } }) == mader_fault::wrong_direction));
    BOOST_TEST(
        (fault_of(3, 0, { { 0, 1, 3 } }) == mader_fault::wrong_direction));
    BOOST_TEST((net.verify(two_ends(0, 3), paths(), back.certificate()).fault()
        != mader_fault::no_fault));
}

BOOST_AUTO_TEST_CASE(other_kinds_of_directed_graph_serve)
{
    const problem p = bridged_diamonds();
    const boost::compressed_sparse_row_graph< boost::bidirectionalS > rows(
        boost::edges_are_unsorted_multi_pass, p.edges.begin(), p.edges.end(),
        p.size());
    auto net = boost::make_mader_network(rows);
    const auto found = net.solve(two_ends(0, 7));
    BOOST_TEST_REQUIRE(found.size() == 1U);
    net.close_edge(found.paths()[0].edges()[2]);
    BOOST_TEST(net.repair(two_ends(0, 7), found).empty());
}

BOOST_AUTO_TEST_CASE(bad_questions_are_refused)
{
    const auto g = to_road_map< street_map >(bridged_diamonds());
    auto net = boost::make_mader_network(g);
    query q;
    q.add_terminal(4, 2);
    BOOST_CHECK_THROW(net.solve(q), std::invalid_argument);
    q = two_ends(0, 3, mader_disjoint::vertex);
    BOOST_CHECK_THROW(net.structure(q, net.solve(q)), std::invalid_argument);
    q.min_paths = 2;
    q.max_paths = 1;
    BOOST_CHECK_THROW(net.solve(q), std::invalid_argument);
    BOOST_CHECK_THROW(
        net.all_pairs({ 1, 2, 1 }, q.disjoint), std::invalid_argument);
    BOOST_CHECK_THROW(
        net.all_pairs({ 1, 8 }, q.disjoint), std::invalid_argument);

    const road_map roads = to_road_map(bridged_diamonds());
    q.max_paths = 2;
    q.add_terminal(4, 2);
    BOOST_CHECK_THROW(
        boost::make_mader_network(roads).solve(q), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(two_routes_share_only_the_bridge)
{
    const road_map g = to_road_map(bridged_diamonds());
    network net = boost::make_mader_network(g);
    query q = two_ends(0, 7);
    q.min_paths = 2;
    const result found = net.solve(q);
    BOOST_TEST((found.size() == 2U && found.length() == 10));
    BOOST_TEST(
        (found.shared().vertices == std::vector< std::size_t > { 3, 4 }));
    BOOST_TEST_REQUIRE(found.shared().edges.size() == 1U);
    BOOST_TEST(g[found.shared().edges[0]] == 4U);

    // Only so many paths may share, and they are no maximum packing.
    BOOST_TEST(
        !net.verify(q, found.paths(), net.solve(two_ends(0, 7)).certificate()));
    q.min_paths = 1;
    BOOST_TEST((
        net.verify(q, found.paths()).fault() == mader_fault::needless_sharing));
}

BOOST_AUTO_TEST_CASE(sharing_outweighs_any_length)
{
    // The way round the edge 1-2 is through 4.
    const problem p { std::vector< int >(5, -1),
        { { 0, 1 }, { 1, 2 }, { 2, 3 }, { 1, 4 }, { 4, 2 } } };
    const road_map g = to_road_map(p);
    const std::vector< double > lengths { 1e-300, 1e-300, 1e-300, 1e300,
        1e300 };
    auto net = boost::make_mader_network< double >(g);
    net.set_edge_lengths(by_edge(lengths, g));
    query q = two_ends(0, 3);
    q.min_paths = 2;
    const auto found = net.solve(q);
    BOOST_TEST((found.shared().edges.size() == 2U && found.length() == 2e300));
    BOOST_TEST(bool(net.verify(q, found)));
}

BOOST_AUTO_TEST_CASE(the_sharing_is_the_least_by_brute_force)
{
    std::size_t shared = 0;
    for (std::size_t seed = 0; seed < runs(1500); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const mix m = small_mix(d);
        shared += require_least_sharing< road_map >(
            with_two_blocks(m, d, false), d);
        shared += require_least_sharing< street_map >(
            with_two_blocks(m, d, true), d);
    }
    BOOST_TEST(shared > runs(1500) / 4);
}

BOOST_AUTO_TEST_CASE(larger_questions_are_proved)
{
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const mix m(
            d.chance(50) ? random_problem(d, 60) : random_map(d, 12, 2));
        if (m.p.size() < 2)
            continue;
        require_proved< road_map >(with_two_blocks(m, d, false), d);
        require_proved< street_map >(with_two_blocks(m, d, true), d);
    }
}

BOOST_AUTO_TEST_CASE(all_pairs_agree_with_each_pair)
{
    for (std::size_t seed = 0; seed < runs(600); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(random_problem(d, 12));
        vary(m, d, 3);
        require_all_pairs< road_map >(m, d);
        if (seed % 4 == 0)
            require_all_pairs< street_map >(m, d);
    }
}

BOOST_AUTO_TEST_CASE(all_pairs_of_a_ring_take_a_flow_for_each_site)
{
    problem ring { std::vector< int >(50, -1), {} };
    std::vector< std::size_t > sites;
    for (std::size_t v = 0; v < ring.size(); ++v)
    {
        ring.edges.emplace_back(v, (v + 1) % ring.size());
        sites.push_back(v);
    }
    struct phase_counter : boost::default_mader_visitor
    {
        std::size_t phases = 0;
        std::size_t enough = SIZE_MAX;
        void start_phase(const boost::mader_phase&, const road_map&)
        {
            ++phases;
        }
        bool should_stop() const { return phases >= enough; }
    } seen;
    const road_map g = to_road_map(ring);
    network net = boost::make_mader_network(g);
    BOOST_TEST(net.all_pairs(sites, mader_disjoint::open, std::ref(seen))[7][31]
        == 2U);
    BOOST_TEST(seen.phases == 49U);
    seen.enough = 60;
    BOOST_TEST(
        net.all_pairs(sites, mader_disjoint::open, std::ref(seen)).empty());
}

BOOST_AUTO_TEST_SUITE_END()
