// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mix.hpp"

#include <boost/graph/mader/capacities.hpp>
#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/mader/nonzero_paths.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <set>
#include <vector>

using namespace mader_test;

namespace
{

/// A follower that takes a start for granted.
struct timed_follower : follower
{
    void start_phase(const boost::mader_phase&, const road_map&) { }
};

template < class Solve > void check_same_size_when_watched(Solve solve)
{
    timer patient;
    const std::size_t most = solve(std::ref(patient));
    std::size_t in_hand = 0;
    for (const std::size_t tenths : { 1U, 3U, 6U })
    {
        timer unwatched;
        timed_follower watched;
        unwatched.questions = watched.questions = patient.asked * tenths / 10;
        in_hand = solve(std::ref(unwatched));
        BOOST_TEST(solve(std::ref(watched)) == in_hand);
        BOOST_TEST(watched.size == in_hand);
    }
    BOOST_TEST(8 * in_hand > most);
}

/// What the phase events say.
struct phase_log : boost::default_mader_visitor
{
    std::vector< std::size_t > sizes;
    void start_phase(const boost::mader_phase& phase, const road_map&)
    {
        sizes.push_back(phase.size);
    }
    void finish_phase(const boost::mader_phase& phase, const road_map&)
    {
        sizes.push_back(phase.size);
    }
};

/// The same, with other events beside them.
struct full_log : phase_log
{
    std::size_t size = 0;
    /// The paths that came in no phase, or with no walk.
    std::size_t unexplained = 0;
    std::size_t tree_edges = 0;

    void tree_edge(road, const road_map&) { ++tree_edges; }
    void blossom(const boost::mader_blossom< road_map >&, const road_map&) { }
    void augment(
        const boost::mader_augmentation< road_map >& a, const road_map& g)
    {
        size = a.size;
        unexplained += sizes.size() % 2 == 0 || a.walk.empty();
        std::size_t at = a.source;
        for (const road e : a.walk)
            BOOST_REQUIRE_EQUAL(source(e, g), std::exchange(at, target(e, g)));
        BOOST_REQUIRE(a.walk.empty() || at == a.target);
    }
    void finish_phase(const boost::mader_phase& phase, const road_map& g)
    {
        BOOST_REQUIRE_EQUAL(phase.size, size);
        phase_log::finish_phase(phase, g);
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(watching)

BOOST_AUTO_TEST_CASE(no_event_depends_on_the_others)
{
    for (std::size_t seed = 0; seed < runs(600); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(seed % 5 == 0 ? random_map(d, 14) : random_problem(d, 25));
        m.disjoint = static_cast< boost::mader_disjoint >(seed % 3);
        if (d.chance(30))
            m.vertex_capacities = random_numbers(d, m.p.size(), 0, 6);
        if (d.chance(30))
            m.edge_capacities = random_numbers(d, m.p.edges.size(), 0, 6);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g, static_cast< boost::mader_goal >(d.below(2)));
        q.greedy_start = d.chance(50);

        phase_log few;
        full_log all;
        const result found = net.solve(q, boost::visitor(std::ref(all)));
        BOOST_REQUIRE_EQUAL(net.solve(q, std::ref(few)).size(), found.size());
        BOOST_REQUIRE(few.sizes == all.sizes);
        BOOST_REQUIRE_EQUAL(all.size, found.size());
        BOOST_REQUIRE(q.greedy_start || all.unexplained == 0);
    }
}

BOOST_AUTO_TEST_CASE(trails_and_small_flows_are_heard_as_they_are_found)
{
    problem p = grid(12, 12);
    p.block[13] = 0;
    p.block[130] = 1;
    const road_map g = to_road_map(p);
    const auto check = [&](std::size_t size)
    {
        full_log heard;
        BOOST_TEST(boost::edge_disjoint_s_path_packing(
                       g, p.block.data(), std::ref(heard))
                       .size()
            == size);
        BOOST_TEST((heard.size == size && heard.unexplained == 0U));
        BOOST_TEST(heard.tree_edges > 20U);
    };
    check(4);
    p.block[22] = 2;
    check(6);
}

BOOST_AUTO_TEST_CASE(it_costs_no_paths)
{
    const std::size_t width = 120;
    problem p = grid(width, width);
    dice d(1);
    d.shuffle(p.edges);
    p.edges.resize(p.edges.size() * 3 / 4);
    std::vector< char > is_terminal(p.size());
    for (std::size_t v = 0; v < p.size(); ++v)
    {
        p.block[v] = v % width == 0  ? 0
            : v % width == width - 1 ? 1
            : v < width              ? 2
                                     : -1;
        is_terminal[v] = static_cast< char >(p.block[v] >= 0);
    }
    const road_map g = to_road_map(p);
    const int* const block = p.block.data();
    check_same_size_when_watched([&](auto vis)
        { return boost::mader_s_path_packing(g, block, vis).size(); });
    check_same_size_when_watched(
        [&](auto vis) {
            return boost::openly_disjoint_s_path_packing(g, block, vis).size();
        });
    check_same_size_when_watched([&](auto vis)
        { return boost::edge_disjoint_s_path_packing(g, block, vis).size(); });
    check_same_size_when_watched([&](auto vis)
        { return boost::half_integral_s_path_packing(g, block, vis).size(); });
    check_same_size_when_watched([&](auto vis)
        { return boost::odd_path_packing(g, is_terminal.data(), vis).size(); });
}

BOOST_AUTO_TEST_CASE(a_replay_follows_the_weights)
{
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 30);
        const road_map g = to_road_map(p);
        const numbers weights = random_numbers(d, p.size(), 0, 9);
        follower seen;
        const auto packing = boost::weighted_s_path_packing(
            g, p.block.data(), weights.data(), std::ref(seen));
        std::multiset< std::pair< std::size_t, std::size_t > > replayed,
            returned;
        for (const auto& used : seen.load)
            for (std::uint64_t left = used.second; left != 0; --left)
                replayed.insert(std::minmax(
                    p.edges[used.first].first, p.edges[used.first].second));
        for (const auto& path : packing.paths())
            for (const std::size_t* v = path.begin() + 1; v != path.end(); ++v)
                returned.insert(std::minmax(v[-1], *v));
        BOOST_REQUIRE(replayed == returned);
    }
}

BOOST_AUTO_TEST_SUITE_END()
