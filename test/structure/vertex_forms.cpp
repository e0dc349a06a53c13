// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/harness.hpp"
#include <boost/graph/mader/extend_packing.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/structure.hpp>
#include <boost/graph/mader/t_path_packing.hpp>

using namespace mader_test;
using boost::mader_arrivals;
using boost::mader_options;

namespace
{

bool meets_all(const std::vector< listed_path >& all, std::uint32_t set)
{
    return std::all_of(all.begin(), all.end(),
        [&](listed_path path)
        { return ((path.ends | path.inner) & set) != 0; });
}

mader_options at_most(std::size_t max_paths, mader_options options = {})
{
    options.max_paths = max_paths;
    return options;
}

} // namespace

BOOST_AUTO_TEST_SUITE(vertex_forms)

BOOST_AUTO_TEST_CASE(t_paths_match_brute_force)
{
    on_small_problems(500,
        [](const problem& p, const graph& g, const mader_options& options,
            dice&)
        {
            const auto marks = terminal_marks(p);
            const auto packing
                = boost::t_path_packing(g, marks.data(), options);
            BOOST_REQUIRE_EQUAL(
                packing.size(), brute_force(with_a_block_each(p)));
            const auto block = boost::make_t_path_block_map(
                marks.data(), get(boost::vertex_index, g));
            BOOST_REQUIRE(boost::verify_s_path_packing(
                g, block, packing.paths(), packing.certificate()));
        });
}

BOOST_AUTO_TEST_CASE(equal_integer_marks_are_not_one_block)
{
    const std::vector< int > marks = { 1, 1, 0, 0 };
    const auto packing = boost::t_path_packing(star().to_graph(), marks.data());
    BOOST_REQUIRE_EQUAL(packing.size(), 1U);
    BOOST_CHECK_EQUAL(ends_of(packing.paths()), bit(0) | bit(1));
}

BOOST_AUTO_TEST_CASE(hitting_sets_meet_every_path_and_are_minimal)
{
    on_small_problems(700,
        [](const problem& p, const graph& g, const mader_options& options,
            dice& d)
        {
            const auto found
                = boost::s_path_hitting_set(g, p.block.data(), options);
            require_proved(p, g, found.packing);
            BOOST_REQUIRE_LE(found.vertices.value().size(), 2 * brute_force(p));
            std::uint32_t set = 0;
            for (const std::size_t v : *found.vertices)
                set |= bit(v);
            const auto all = all_paths(p);
            BOOST_REQUIRE(meets_all(all, set));
            for (const std::size_t v : *found.vertices)
                BOOST_REQUIRE(!meets_all(all, set ^ bit(v)));

            set ^= bit(d.below(p.size())) | bit(d.below(p.size()));
            BOOST_REQUIRE_EQUAL(
                boost::is_s_path_hitting_set(g, p.block.data(), members(set)),
                meets_all(all, set));
        });
}

BOOST_AUTO_TEST_CASE(k_plus_one_paths_or_two_k_vertices)
{
    on_small_problems(300,
        [](const problem& p, const graph& g, const mader_options& options,
            dice& d)
        {
            const std::size_t k = d.below(3);
            const auto found = boost::s_path_hitting_set(
                g, p.block.data(), at_most(k + 1, options));
            BOOST_REQUIRE_EQUAL(
                found.packing.size(), (std::min)(k + 1, brute_force(p)));
            if (found.packing.size() <= k)
                BOOST_REQUIRE_LE(found.vertices.value().size(), 2 * k);
        });
}

BOOST_AUTO_TEST_CASE(structure_matches_its_definition)
{
    on_small_problems(250,
        [](const problem& p, const graph& g, const mader_options& options,
            dice&)
        {
            const auto structure
                = boost::s_path_structure(g, p.block.data(), options);
            require_proved(p, g, structure.packing());
            std::uint32_t always = UINT32_MAX;
            for (const std::uint32_t base : all_bases(p))
                always &= base;

            for (std::size_t v = 0; v < p.size(); ++v)
            {
                const mader_arrivals arrivals = get(structure.arrival_map(), v);
                const boost::optional< int > region
                    = get(structure.region_map(), v);
                BOOST_REQUIRE_EQUAL(get(structure.always_covered_map(), v),
                    (always & bit(v)) != 0);
                if (p.block[v] >= 0)
                {
                    BOOST_REQUIRE(arrivals
                        == (always & bit(v) ? mader_arrivals::no_block
                                            : mader_arrivals::one_block));
                    continue;
                }
                // A terminal hung on v gains a path if another block arrives
                // there.
                problem hung = p;
                hung.edges.emplace_back(v, p.size());
                hung.block.push_back(0);
                for (const int b : { 0, 1, 2, region.value_or(99) })
                {
                    hung.block.back() = b;
                    BOOST_REQUIRE_EQUAL(
                        most_vertex_disjoint(hung) > structure.packing().size(),
                        arrivals == mader_arrivals::several_blocks
                            || (arrivals == mader_arrivals::one_block
                                && region.value() != b));
                }
            }
        });
}

BOOST_AUTO_TEST_CASE(structure_is_the_certificate_and_ignores_the_route)
{
    for (std::size_t seed = 0; seed < runs(500); ++seed)
    {
        dice d(seed);
        problem p = random_problem(d, 40);
        const auto first
            = boost::s_path_structure(p.to_graph(), p.block.data());
        std::vector< int > places(p.size(), -1);
        for (const std::size_t v : first.packing().certificate().cut())
            places[v] = -2;
        for (const auto& region : first.packing().certificate().regions())
            for (const std::size_t v : region.vertices)
                places[v] = region.block;

        d.shuffle(p.edges);
        const auto second = boost::s_path_structure(
            p.to_graph(), p.block.data(), both_engines()[seed % 2]);
        for (std::size_t v = 0; v < p.size(); ++v)
        {
            BOOST_REQUIRE_EQUAL(second.cut_map()[v], places[v] == -2);
            BOOST_REQUIRE_EQUAL(
                second.region_map()[v].value_or(-1), (std::max)(places[v], -1));
            BOOST_REQUIRE(second.arrival_map()[v] == first.arrival_map()[v]);
        }
    }
}

BOOST_AUTO_TEST_CASE(maps_outlive_the_structure_and_need_a_full_run)
{
    const problem p = star();
    const graph g = p.to_graph();
    const auto arrivals
        = boost::s_path_structure(g, p.block.data()).arrival_map();
    BOOST_CHECK(arrivals[3] == mader_arrivals::no_block);
    BOOST_CHECK(arrivals[0] == mader_arrivals::one_block);
    BOOST_CHECK_THROW(
        boost::s_path_structure(g, p.block.data(), at_most(0)).cut_map(),
        std::logic_error);
}

BOOST_AUTO_TEST_CASE(warm_start_keeps_terminals_covered)
{
    on_small_problems(1000,
        [](const problem& p, const graph& g, const mader_options& options,
            dice& d)
        {
            const paths start = random_packing(p, d);
            const auto packing = boost::extend_s_path_packing(
                g, p.block.data(), start, options);
            require_proved(p, g, packing);
            BOOST_REQUIRE_EQUAL(packing.size(), brute_force(p));
            BOOST_REQUIRE_EQUAL(ends_of(start) & ~ends_of(packing.paths()), 0U);
            BOOST_REQUIRE_EQUAL(boost::extend_s_path_packing(g, p.block.data(),
                                    start, at_most(0, options))
                                    .size(),
                start.size());
        });
}

BOOST_AUTO_TEST_CASE(bad_start_gets_the_verifiers_message)
{
    const problem p = star();
    const graph g = p.to_graph();
    for (const paths& start : { paths { { 0, 1 } }, paths { { 0, 3 } },
             paths { { 0, 9 } }, paths(1), paths { { 0, 3, 1 }, { 2, 3, 1 } } })
        BOOST_CHECK_EXCEPTION(
            boost::extend_s_path_packing(g, p.block.data(), start),
            std::invalid_argument,
            says(boost::verify_s_path_packing(g, p.block.data(), start)
                     .message()));
}

BOOST_AUTO_TEST_SUITE_END()
