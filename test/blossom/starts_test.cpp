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
    for (std::size_t i = 0; i != packing.size(); ++i)
    {
        const auto path = packing.paths()[i];
        BOOST_REQUIRE(path.front() < path.back());
        BOOST_REQUIRE(i == 0 || packing.paths()[i - 1].front() < path.front());
    }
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

bool is_crowded(const problem& p)
{
    const instance in = p.to_instance();
    observer nobody;
    progress run(nobody);
    greedy_packing packing(in, {});
    terminal_pairing(in, packing).run();
    return greedy_forest(in, packing, run).run();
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

BOOST_AUTO_TEST_SUITE(starts)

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

BOOST_AUTO_TEST_CASE(a_push_relabel_that_gives_up_leaves_a_packing)
{
    std::size_t unfinished = 0;
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const instance in = random_map(d, 30, 2).to_instance();
        observer nobody;
        progress run(nobody);
        const solution answer
            = two_block_solver(in, greedy_packing(in, {}), run, d.below(3))
                  .run();
        require_sound(in, answer);
        BOOST_REQUIRE(answer.paths.size() == run.size());
        unfinished += !answer.is_maximum;
    }
    BOOST_TEST(unfinished > runs(200) / 2);
}

BOOST_AUTO_TEST_CASE(joined_halves_give_a_packing_and_nearly_a_maximum_one)
{
    std::size_t found = 0;
    std::size_t possible = 0;
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 11);
        const instance in = p.to_instance();
        observer nobody;
        progress run(nobody);
        path_list halves;
        for (const vertex_id v : in.graph.vertices())
            if (in.is_terminal(v))
                halves.push_back(std::vector< vertex_id > { v });
        const path_list made = half_path_joiner(in, halves, run).run();
        BOOST_REQUIRE_MESSAGE(
            !check_paths(in, made, disjoint_loads(in)).is_fault(), p);
        found += made.size();
        possible += brute_force(p);
    }
    BOOST_TEST(found <= possible);
    BOOST_TEST(100 * found >= 97 * possible);
}

// Under 3% of the paths are missing.
BOOST_AUTO_TEST_CASE(few_paths_are_left_to_the_phases)
{
    std::size_t found = 0;
    std::size_t possible = 0;
    for (std::size_t seed = 0; seed < full_runs(200); ++seed)
    {
        dice d(seed);
        const instance in = random_map(d, 40).to_instance();
        observer nobody;
        progress run(nobody);
        const isolating_cuts cuts(in, covered_by(in, {}), run);
        const path_list made
            = half_path_joiner(cuts.kernel(), cuts.halves(), run).run();
        BOOST_REQUIRE(
            !check_paths(cuts.kernel(), made, disjoint_loads(cuts.kernel()))
                 .is_fault());
        found += made.size();
        possible += solve_by_blossoms(in, {}, run).paths.size();
    }
    BOOST_TEST(1000 * found >= 970 * possible);
}

BOOST_AUTO_TEST_CASE(the_kernel_has_the_same_maximum)
{
    std::size_t with_tails = 0;
    for (std::size_t seed = 0; seed < full_runs(3000); ++seed)
    {
        dice d(seed);
        const problem p
            = seed % 4 == 0 ? random_map(d, 12) : random_problem(d, 30);
        const instance in = p.to_instance();
        observer nobody;
        progress run(nobody);
        const isolating_cuts cuts(in, covered_by(in, {}), run);
        BOOST_REQUIRE(cuts.is_found());
        const solution inner = solve_by_blossoms(cuts.kernel(), {}, run);
        const solution whole = cuts.lift(inner);
        BOOST_REQUIRE_MESSAGE(
            !check_paths(in, whole.paths, disjoint_loads(in)).is_fault(), p);
        BOOST_REQUIRE_MESSAGE(
            !check_certificate(in, whole.proof, inner.paths.size()).is_fault(),
            p);
        require_sound(in, whole);
        with_tails += path_list_access::items(whole.paths).size()
            > path_list_access::items(inner.paths).size();
    }
    BOOST_TEST(with_tails > full_runs(3000) / 10);
}

BOOST_AUTO_TEST_CASE(far_blocks_keep_clear_of_a_warm_start)
{
    for (std::size_t seed = 0; seed < runs(2000); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 11);
        const instance in = p.to_instance();
        const paths start = some_start(p, d);
        problem rest = p;
        for (const auto& path : start)
            for (auto& e : rest.edges)
                if (std::count(path.begin(), path.end(), e.first)
                        + std::count(path.begin(), path.end(), e.second)
                    != 0)
                    e.second = e.first;
        observer nobody;
        path_list all = to_path_list(start);
        progress run(nobody, all.size());
        const path_list more = solve_far_blocks(in, all, run).paths;
        BOOST_REQUIRE_MESSAGE(more.size() == brute_force(rest), p);
        for (const auto& path : more)
            all.push_back(path);
        BOOST_REQUIRE_MESSAGE(
            !check_paths(in, all, disjoint_loads(in)).is_fault(), p);
    }
}

// Each block has five terminals, and two gates to a corner of a grid.
BOOST_AUTO_TEST_CASE(the_kernel_begins_at_the_gates)
{
    const std::size_t side = 20;
    problem p = grid(side, side);
    for (const std::size_t corner :
        { std::size_t(0), side - 1, side * side - 1 })
    {
        const int b = static_cast< int >(corner);
        const std::size_t gate = p.size();
        p.block.insert(p.block.end(), { -1, -1, b, b, b, b, b });
        for (std::size_t t = gate + 2; t != p.size(); ++t)
            p.edges.insert(p.edges.end(), { { gate, t }, { gate + 1, t } });
        for (std::size_t i = 0; i != 4; ++i)
            p.edges.emplace_back(gate + i % 2, corner == 0 ? i : corner - i);
    }
    const instance in = p.to_instance();
    observer nobody;
    progress run(nobody);
    const isolating_cuts cuts(in, covered_by(in, {}), run);
    const auto& block = cuts.kernel().block;
    BOOST_TEST(block.size() == side * side + 6);
    BOOST_TEST(std::count(block.begin(), block.end(), block_id::none)
        == static_cast< std::ptrdiff_t >(side * side));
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

BOOST_AUTO_TEST_CASE(large_trees_or_crossings_alone_are_not_crowded)
{
    dice d(1);
    problem p = grid(300, 300);
    // Few terminals have large trees, and many would cross each other's paths.
    for (const std::size_t one_in : { 300U, 10U, 2U })
    {
        for (int& b : p.block)
            b = d.below(one_in) == 0 ? static_cast< int >(d.below(3)) : -1;
        BOOST_TEST(!is_crowded(p), "one in " << one_in);
    }
}

BOOST_AUTO_TEST_CASE(bands_are_crowded_though_their_cheap_paths_are_short)
{
    dice d(1);
    problem p = grid(200, 200);
    for (std::size_t v = 0; v != p.block.size(); ++v)
        if (d.chance(10))
            p.block[v] = static_cast< int >(3 * v / p.block.size());
    BOOST_TEST(is_crowded(p));
}

BOOST_AUTO_TEST_CASE(the_last_block_with_free_terminals_is_not_crowded)
{
    problem p = one_side(30, 3);
    std::fill_n(p.block.begin(), 30, 0);
    p.block[870] = 1;
    p.block[899] = 2;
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

// Nobody hears of paths one by one here, so a stop keeps the most that there
// have been.
BOOST_AUTO_TEST_CASE(a_stop_while_halves_are_joined_keeps_their_paths)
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
