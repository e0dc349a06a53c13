// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/mader/detail/blossom/engine.hpp>
#include <boost/graph/mader/detail/check/check.hpp>
#include <boost/test/unit_test.hpp>
#include <support/brute_force.hpp>
#include <support/runs.hpp>

// The shortcuts change no size, so these tests count the work that they save.

using namespace mader_test;
using namespace boost::detail::mader;

namespace
{

/// Solves by phases alone, checks the answer, and counts the vertices reached.
struct counted_run
{
    struct counting_search : blossom_search
    {
        using blossom_search::blossom_search;

        void clear()
        {
            reached += forest().size();
            ++starts;
            blossom_search::clear();
        }

        std::size_t reached = 0;
        std::size_t starts = 0;
    };

    explicit counted_run(const problem& p)
    {
        const instance in = p.to_instance();
        observer nobody;
        progress run(in, {}, SIZE_MAX, nobody);
        slot_packing packing(in, {});
        counting_search search(p.size(), packing, run);
        solution answer = run_phases(
            in, fate_map(p.size(), fate::open), packing, search, run);
        answer.paths = packing.paths();
        BOOST_REQUIRE(answer.is_maximum);
        require_sound(in, answer);
        size = answer.paths.size();
        starts = search.starts;
        reached = search.reached + search.forest().size();
    }

    std::size_t size;
    std::size_t starts;
    std::size_t reached;
};

/// A grid of non-terminals.
problem grid(std::size_t width, std::size_t height)
{
    problem p;
    p.block.assign(width * height, -1);
    for (std::size_t v = 0; v < p.size(); ++v)
    {
        if (v % width + 1 < width)
            p.edges.emplace_back(v, v + 1);
        if (v + width < p.size())
            p.edges.emplace_back(v, v + width);
    }
    return p;
}

/// `p` without the vertices whose fate is decided.
problem open_part(problem p, const fate_map& fates)
{
    const auto is_decided = [&](std::size_t v)
    { return fates[make_id< vertex_id >(v)] != fate::open; };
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

BOOST_AUTO_TEST_CASE(nor_do_the_roots_of_a_dominant_block)
{
    problem p = grid(100, 100);
    p.block[0] = 0;
    for (const std::size_t v : { 2, 2020, 5050, 8080 })
        p.block[v] = 1;
    const counted_run run(p);
    BOOST_TEST(run.size == 1U);
    BOOST_TEST(run.reached < p.size() / 5);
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

BOOST_AUTO_TEST_CASE(trees_far_from_the_augmentations_rest)
{
    problem p = grid(60, 1000);
    dice d(1);
    for (std::size_t v = 0; v < p.size(); ++v)
        if (d.chance(10))
            p.block[v] = v < p.size() / 2 ? 0 : 1;
    const counted_run run(p);
    BOOST_TEST(run.starts >= 4U);
    BOOST_TEST(run.reached < 3 * p.size());
}

BOOST_AUTO_TEST_CASE(the_degree_one_rule_loses_no_path)
{
    std::size_t decided = 0;
    for (std::size_t seed = 0; seed < runs(2000); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 10);
        const instance in = p.to_instance();
        observer nobody;
        progress run(in, {}, SIZE_MAX, nobody);
        slot_packing packing(in, {});
        const fate_map fates = terminal_pairing(in, packing, run).run();
        const auto cut = static_cast< std::size_t >(
            std::count(fates.begin(), fates.end(), fate::cut));
        BOOST_REQUIRE_MESSAGE(
            cut + brute_force(open_part(p, fates)) == brute_force(p), p);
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
                = d.chance(50) ? place::nowhere : make_id< place >(d.below(3));
            places.add(d.chance(15)       ? place::cut
                    : b == block_id::none ? other
                                          : region_of(b));
            hint.add(d.chance(30));
        }
        BOOST_REQUIRE(certificate_bound(in.graph, places, hint)
            >= certificate_bound(in.graph, places, {}));
    }
}

BOOST_AUTO_TEST_SUITE_END()
