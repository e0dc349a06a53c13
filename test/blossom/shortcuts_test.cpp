// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/mader/detail/blossom/engine.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>
#include <boost/test/unit_test.hpp>
#include <support/brute_force.hpp>
#include <support/runs.hpp>

// The shortcuts change no size, so these tests count the work that they save.

using namespace mader_test;
using namespace boost::detail::mader;

namespace
{

struct phase_counter : observer
{

    phase_counter()
        : observer(on::phase)
    {
    }

    void start_phase(const boost::mader_phase&) override { ++phases; }

    std::size_t phases = 0;
};

/// Solves by phases alone, checks the answer, and counts the arrivals.
struct counted_run
{
    explicit counted_run(const problem& p, const paths& start = {})
    {
        const instance in = p.to_instance();
        phase_counter events;
        progress run(events, to_path_list(start).size());
        slot_packing packing(in, to_path_list(start));
        blossom_search search(p.size(), packing, run);
        solution answer
            = run_phases(in, reduction_map(p.size(), reduction_status::open),
                packing, search, run);
        BOOST_REQUIRE(answer.is_maximum);
        require_sound(in, answer);
        size = answer.paths.size();
        reached = search.forest().work();
        phases = events.phases;
    }

    std::size_t size;
    std::size_t phases;
    std::size_t reached;
};

/// `p` without the vertices whose status is decided.
problem open_part(problem p, const reduction_map& statuses)
{
    const auto is_decided = [&](std::size_t v)
    { return statuses[vertex_id(v)] != reduction_status::open; };
    for (auto& e : p.edges)
        if (is_decided(e.first) || is_decided(e.second))
            e.second = e.first;
    return p;
}

} // namespace

BOOST_AUTO_TEST_SUITE(shortcuts)

BOOST_AUTO_TEST_CASE(a_lone_root_does_not_flood_the_graph)
{
    problem p = grid(100, 100);
    p.block[0] = 0;
    p.block[2] = 1;
    p.block[5050] = 2;
    const counted_run run(p);
    BOOST_TEST(run.size == 1U);
    BOOST_TEST(run.reached < p.size() / 10);
}

// Three terminals share one way out, and only one path can use it. Were the
// root that took it to sleep where it is, the other would flood in its place.
BOOST_AUTO_TEST_CASE(nor_does_a_root_behind_the_same_exit)
{
    problem p = grid(100, 100);
    p.block[101] = 0;
    const std::size_t exit = p.size();
    p.block.insert(p.block.end(), { -1, 1, 2, 3 });
    p.edges.insert(p.edges.end(),
        { { exit, 0 }, { exit, exit + 1 }, { exit, exit + 2 },
            { exit, exit + 3 } });
    const counted_run run(p, { { exit + 1, exit, 0, 1, 101 } });
    BOOST_TEST(run.size == 1U);
    BOOST_TEST(run.reached < p.size() / 10);
}

BOOST_AUTO_TEST_CASE(nor_do_the_roots_of_a_dominant_block)
{
    problem p = grid(100, 100);
    p.block[0] = 0;
    for (const std::size_t v : { 2U, 2020U, 5050U, 8080U })
        p.block[v] = 1;
    const counted_run run(p);
    BOOST_TEST(run.size == 1U);
    BOOST_TEST(run.reached < p.size() / 5);
}

// Two roots meet across an open grid, on which every vertex could have two
// arrivals.
BOOST_AUTO_TEST_CASE(trees_that_need_no_blossom_close_few)
{
    problem p = grid(100, 100);
    paths start;
    for (std::size_t v = 202; v < 9800; v += 7)
        if (v % 100 != 99)
        {
            p.block[v] = static_cast< int >(v);
            p.block[v + 1] = static_cast< int >(v + 1);
            start.push_back({ v, v + 1 });
        }
    p.block.front() = 0;
    p.block.back() = 1;
    const counted_run run(p, start);
    BOOST_TEST(run.size == start.size() + 1);
    BOOST_TEST(run.reached < 5 * p.size() / 4);
}

// Block 2 has all the free terminals, and is not dominant: they can take over
// both ends of the path from 0 to 1.
BOOST_AUTO_TEST_CASE(roots_of_one_block_may_still_augment)
{
    problem p = grid(100, 100);
    p.block[5050] = 0;
    p.block[5052] = 1;
    p.block[0] = p.block[9999] = 2;
    BOOST_TEST(counted_run(p).size == 2U);
}

// Served in order, the teeth would need a phase for every few of them.
BOOST_AUTO_TEST_CASE(roots_along_one_long_path_halve_it)
{
    const std::size_t spine = 4000;
    problem p = grid(spine, 1);
    p.block.front() = 0;
    p.block.back() = 1;
    paths start = { { 0 } };
    for (std::size_t v = 1; v < spine; ++v)
    {
        start[0].push_back(v);
        p.edges.emplace_back(v, p.size());
        p.block.push_back(static_cast< int >(v % 3));
    }
    BOOST_TEST(counted_run(p, start).phases < 40U);
}

BOOST_AUTO_TEST_CASE(the_degree_one_rule_loses_no_path)
{
    std::size_t decided = 0;
    for (std::size_t seed = 0; seed < runs(2000); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 10);
        const instance in = p.to_instance();
        greedy_packing packing(in, {});
        const reduction_map statuses = terminal_pairing(in, packing).run();
        const auto cut = static_cast< std::size_t >(std::count(
            statuses.begin(), statuses.end(), reduction_status::cut));
        BOOST_REQUIRE_MESSAGE(
            cut + brute_force(open_part(p, statuses)) == brute_force(p), p);
        decided += cut;
    }
    BOOST_TEST(decided > runs(2000) / 50);
}

BOOST_AUTO_TEST_CASE(no_hint_lowers_a_bound)
{
    for (std::size_t seed = 0; seed < runs(5000); ++seed)
    {
        dice d(seed);
        const instance in = random_problem(d, 20).to_instance();
        placement places;
        id_vector< vertex_id, bool > hint;
        for (const block_id b : in.block)
        {
            const place other
                = d.chance(50) ? place::nowhere : place(d.below(3));
            places.add(d.chance(15)       ? place::cut
                    : b == block_id::none ? other
                                          : region_of(b));
            hint.add(d.chance(30));
        }
        BOOST_REQUIRE((certificate_bound(in, { places, hint })
            >= certificate_bound(in, { places })));
    }
}

BOOST_AUTO_TEST_SUITE_END()
