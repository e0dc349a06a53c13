// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/mader/extend_packing.hpp>
#include <boost/test/unit_test.hpp>
#include <core/replay.hpp>
#include <support/brute_force.hpp>
#include <support/random_problem.hpp>
#include <support/runs.hpp>

#include <algorithm>

using namespace mader_test;
using namespace boost::detail::mader;

namespace
{

problem with_two_blocks(problem p)
{
    for (int& b : p.block)
        b = b < 0 ? b : b % 2;
    return p;
}

/// Replays every event, and stops at the given poll.
struct witness : replay< graph >
{
    witness(
        const graph& g, const paths& start, std::size_t last_poll = SIZE_MAX)
        : replay< graph >(g, start)
        , polls_left(last_poll)
    {
    }

    void start_phase(const boost::mader_phase& p, const graph&)
    {
        BOOST_REQUIRE(p.number == ++phases && p.size == size());
    }
    void finish_phase(const boost::mader_phase& p, const graph&)
    {
        BOOST_REQUIRE(p.number == phases && p.size == size());
    }
    void augment(const boost::mader_augmentation< graph >& a, const graph& g)
    {
        BOOST_REQUIRE(!has_had_enough);
        replay< graph >::augment(a, g);
        has_had_enough = polls_left == 1;
    }
    bool should_stop() { return --polls_left == 0; }

    /// A stop in answer to a path allows no further one. Any other stop is
    /// followed by the packing in hand.
    bool has_had_enough = false;

    std::size_t phases = 0;
    std::size_t polls_left;
};

/// Solves with and without a witness, and then stops at a random moment.
/// Returns the maximum.
std::size_t check_events(const problem& p, const paths& start, dice& d)
{
    const graph g = p.to_graph();
    const int* const block = p.block.data();
    witness events(g, start);
    const auto packing
        = boost::extend_s_path_packing(g, block, start, std::ref(events));
    BOOST_REQUIRE(boost::verify_s_path_packing(
        g, block, packing.paths(), packing.certificate()));
    for (const paths& step : events.history())
        BOOST_REQUIRE(boost::verify_s_path_packing(g, block, step));
    BOOST_REQUIRE(events.ends_with(packing.paths()));
    BOOST_REQUIRE(packing.paths()
        == boost::extend_s_path_packing(g, block, start).paths());

    witness impatient(g, start, d.between(1, SIZE_MAX - events.polls_left));
    const auto stopped
        = boost::extend_s_path_packing(g, block, start, std::ref(impatient));
    BOOST_REQUIRE(
        !stopped.is_maximum() && impatient.ends_with(stopped.paths()));

    boost::mader_options options;
    options.max_paths = d.between(start.size(), packing.size());
    BOOST_REQUIRE(boost::extend_s_path_packing(g, block, start, options).size()
        == options.max_paths);
    return packing.size();
}

paths some_start(const problem& p, dice& d)
{
    paths start = d.chance(50) ? random_packing(p, d) : paths();
    start.resize(d.below(start.size() + 1));
    return start;
}

/// What the turns make of no cheap paths at all.
path_list after_turns(const instance& in, const paths& start)
{
    observer nobody;
    progress run(in, to_path_list(start), SIZE_MAX, nobody);
    draft packing(in, to_path_list(start));
    auction_turns(in, packing, run).run();
    return packing.paths();
}

bool is_crowded(const problem& p)
{
    const instance in = p.to_instance();
    observer nobody;
    progress run(in, {}, SIZE_MAX, nobody);
    draft packing(in, {});
    terminal_pairing(in, packing).run();
    return cheap_path_search(in, packing, run).run();
}

/// The blocks share the top row of a square grid, so the paths nest.
problem one_side(std::size_t side, std::size_t blocks)
{
    problem p = grid(side, side);
    for (std::size_t v = 0; v < side; ++v)
        p.block[v] = static_cast< int >(v * blocks / side);
    return p;
}

} // namespace

BOOST_AUTO_TEST_SUITE(auctions)

BOOST_AUTO_TEST_CASE(two_blocks_against_brute_force)
{
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        dice d(seed);
        const problem p = with_two_blocks(random_problem(d, 11));
        BOOST_TEST_CONTEXT("seed " << seed << ": " << p)
        BOOST_REQUIRE(check_events(p, some_start(p, d), d) == brute_force(p));
    }
}

BOOST_AUTO_TEST_CASE(two_blocks_on_maps)
{
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const problem p = random_map(d, 30, 2);
        BOOST_TEST_CONTEXT("seed " << seed)
        check_events(p, some_start(p, d), d);
    }
}

BOOST_AUTO_TEST_CASE(an_auction_that_gives_up_leaves_a_packing)
{
    std::size_t unfinished = 0;
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const instance in = random_map(d, 30, 2).to_instance();
        observer nobody;
        progress run(in, {}, SIZE_MAX, nobody);
        const solution answer
            = two_block_solver(in, draft(in, {}), run, d.below(3)).run();
        require_sound(in, answer);
        BOOST_REQUIRE(answer.paths.size() == run.size());
        unfinished += !answer.is_maximum;
    }
    BOOST_TEST(unfinished > runs(200) / 2);
}

BOOST_AUTO_TEST_CASE(turns_give_a_packing_and_nearly_a_maximum_one)
{
    std::size_t found = 0;
    std::size_t possible = 0;
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 11);
        const instance in = p.to_instance();
        const paths start = some_start(p, d);
        const path_list made = after_turns(in, start);
        BOOST_REQUIRE_MESSAGE(!check_paths(in, made).is_fault(), p);
        for (std::size_t i = 0; i < start.size(); ++i)
            BOOST_REQUIRE(made[i] == to_path_list(start)[i]);
        found += after_turns(in, {}).size();
        possible += brute_force(p);
    }
    BOOST_TEST(found <= possible);
    BOOST_TEST(100 * found >= 97 * possible);
}

BOOST_AUTO_TEST_CASE(more_blocks_on_maps)
{
    std::size_t crowded = 0;
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const problem p = random_map(d, 30);
        BOOST_TEST_CONTEXT("seed " << seed)
        check_events(p, some_start(p, d), d);
        crowded += is_crowded(p);
    }
    BOOST_TEST(crowded > runs(200) / 4);
}

BOOST_AUTO_TEST_CASE(scattered_blocks_are_not_crowded)
{
    dice d(1);
    problem p = grid(100, 100);
    for (int& b : p.block)
        b = d.chance(10) ? static_cast< int >(d.below(4)) : -1;
    BOOST_TEST(!is_crowded(p));
}

BOOST_AUTO_TEST_CASE(nested_paths_need_few_phases)
{
    struct counter : boost::default_mader_visitor
    {
        std::size_t phases = 0;
        void start_phase(const boost::mader_phase&, const graph&) { ++phases; }
    };
    for (const std::size_t blocks : { 2U, 3U })
    {
        const problem p = one_side(180, blocks);
        counter events;
        BOOST_TEST(boost::mader_s_path_packing(
                       p.to_graph(), p.block.data(), std::ref(events))
                       .size()
            == 90U);
        BOOST_TEST(events.phases <= 8U);
    }
}

// Nobody hears of paths one by one here, so a stop keeps those of the last
// turn.
BOOST_AUTO_TEST_CASE(a_stop_during_the_turns_keeps_their_paths)
{
    struct stopper : boost::default_mader_visitor
    {
        bool has_begun = false;
        void start_phase(const boost::mader_phase&, const graph&)
        {
            has_begun = true;
        }
        bool should_stop() const { return has_begun; }
    };
    const problem p = one_side(180, 3);
    const auto packing
        = boost::mader_s_path_packing(p.to_graph(), p.block.data(), stopper());
    BOOST_TEST(!packing.is_maximum());
    BOOST_TEST((packing.size() > 10U && packing.size() < 90U));
}

BOOST_AUTO_TEST_CASE(a_straightened_path_has_no_chord)
{
    // The path winds through a grid of 3 by 3, row by row.
    const instance in = grid(3, 3).to_instance();
    const path_list winding = to_path_list({ { 0, 1, 2, 5, 4, 3, 6, 7, 8 } });
    BOOST_TEST(
        (straighten(in.graph, winding) == to_path_list({ { 0, 3, 6, 7, 8 } })));
}

BOOST_AUTO_TEST_SUITE_END()
