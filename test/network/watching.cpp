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

using namespace mader_test;

namespace
{

/// A time limit, counted in questions.
struct timer : boost::default_mader_visitor
{
    std::size_t questions = SIZE_MAX;
    bool should_stop() { return questions-- == 0; }
};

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
        unwatched.questions = watched.questions
            = (SIZE_MAX - patient.questions) * tenths / 10;
        in_hand = solve(std::ref(unwatched));
        BOOST_TEST(solve(std::ref(watched)) == in_hand);
        BOOST_TEST(watched.size == in_hand);
    }
    BOOST_TEST(8 * in_hand > most);
}

} // namespace

BOOST_AUTO_TEST_SUITE(watching)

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
