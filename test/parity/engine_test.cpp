// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "options.hpp"
#include "support/random_problem.hpp"
#include "support/runs.hpp"

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <fstream>
#include <functional>
#include <iostream>
#include <set>
#include <string>

using namespace mader_test;
namespace detail = boost::detail::mader;

namespace
{

/// Records the fields, and counts the searches.
struct field_log : boost::default_mader_visitor
{
    std::vector< std::uint32_t > orders;
    std::size_t phases = 0;
    std::size_t forest_edges = 0;

    void forest_edge(graph::edge_descriptor, const graph&) { ++forest_edges; }
    void start_phase(const boost::mader_phase&, const graph&) { ++phases; }
    void parity_component(
        const boost::mader_parity_component< graph >& part, const graph&)
    {
        orders.push_back(part.field_order);
    }
};

auto solve(
    const problem& p, const boost::mader_options& options, field_log& log)
{
    return boost::mader_s_path_packing(
        p.to_graph(), p.block.data(), options, std::ref(log));
}

auto solve(const problem& p, const boost::mader_options& options = by_parity())
{
    field_log log;
    return solve(p, options, log);
}

/// Appends a component that is a path, whose vertices have these blocks.
void add_chain(problem& p, const std::vector< int >& blocks)
{
    for (std::size_t i = 1; i < blocks.size(); ++i)
        p.edges.emplace_back(p.size() + i - 1, p.size() + i);
    p.block.insert(p.block.end(), blocks.begin(), blocks.end());
}

std::vector< int > distinct_blocks(std::size_t count)
{
    std::vector< int > blocks(count);
    std::iota(blocks.begin(), blocks.end(), 0);
    return blocks;
}

std::uintmax_t need_of(const problem& p)
{
    boost::mader_options options = by_parity();
    options.memory_limit = 0;
    try
    {
        solve(p, options);
    }
    catch (const boost::mader_memory_limit_exceeded& refusal)
    {
        return refusal.need();
    }
    return 0;
}

std::set< detail::vertex_id > ends_of(const detail::path_list& packing)
{
    std::set< detail::vertex_id > ends;
    for (const auto& path : packing)
        ends.insert({ path.front(), path.back() });
    return ends;
}

/// An STP file, with each terminal a block by itself.
problem read_steiner_problem(std::istream& in)
{
    problem p;
    std::size_t u = 0;
    std::size_t v = 0;
    for (std::string word; in >> word;)
        if (word == "Nodes" && in >> u)
            p.block.assign(u, -1);
        else if (word == "E" && in >> u >> v)
            p.edges.emplace_back(u - 1, v - 1);
        else if (word == "T" && in >> u)
            p.block.at(u - 1) = static_cast< int >(u);
    return p;
}

} // namespace

BOOST_AUTO_TEST_SUITE(engine)

BOOST_AUTO_TEST_CASE(agrees_with_the_blossom_search_on_larger_graphs)
{
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 300);
        BOOST_REQUIRE_MESSAGE(solve(p).size() == solve(p, {}).size(), p);
    }
}

BOOST_AUTO_TEST_CASE(nothing_to_solve_needs_no_memory)
{
    problem p;
    BOOST_TEST(solve(p).is_maximum());
    add_chain(p, { 0, -1, 0 });
    add_chain(p, { -1, -1 });
    add_chain(p, { 1 });
    BOOST_TEST(solve(p).size() == 0U);
    BOOST_TEST(need_of(p) == 0U);
}

BOOST_AUTO_TEST_CASE(each_component_has_its_own_field)
{
    problem p;
    add_chain(p, { 7, -1, 900 });
    add_chain(p, { 5, 5 });
    add_chain(p, distinct_blocks(251));
    add_chain(p, { 900, 3, 7, 3 });
    field_log log;
    BOOST_TEST(solve(p, by_parity(), log).size() == 1U + 125 + 2);
    BOOST_TEST(log.orders == std::vector< std::uint32_t >({ 3, 257, 5 }),
        boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(thousands_of_blocks)
{
    // The terminals hang on a small core, so the paths are few and contested.
    const std::size_t core = 30;
    dice d(1);
    problem p;
    add_chain(p, std::vector< int >(core, -1));
    for (int b = 0; b < 2000; ++b)
    {
        p.edges.emplace_back(p.size(), d.below(core));
        p.block.push_back(b);
    }
    for (int i = 0; i < 20; ++i)
        p.edges.emplace_back(d.below(p.size()), d.below(p.size()));

    field_log log;
    BOOST_TEST(solve(p, by_parity(), log).size() == solve(p, {}).size());
    BOOST_TEST(log.orders.at(0) == 2003U);
}

BOOST_AUTO_TEST_CASE(very_many_components)
{
    problem p;
    for (int i = 0; i < 20000; ++i)
        add_chain(p, { 2 * i, -1, 2 * i + 1 });
    BOOST_TEST(solve(p).size() == 20000U);
}

BOOST_AUTO_TEST_CASE(an_augmenting_path_through_the_whole_graph)
{
    // Start from every second edge of a chain of terminals, the wrong half.
    const std::size_t n = 6000;
    problem p;
    std::vector< int > blocks(n);
    paths start;
    for (std::size_t v = 1; v < n; v += 2)
    {
        blocks[v] = 1;
        if (v + 1 < n)
            start.push_back({ v, v + 1 });
    }
    add_chain(p, blocks);
    detail::observer nobody;
    BOOST_TEST(
        detail::solve(p.to_instance(), to_path_list(start), by_parity(), nobody)
            .paths.size()
        == n / 2);
}

BOOST_AUTO_TEST_CASE(the_memory_limit_is_exact_and_per_component)
{
    problem small;
    add_chain(small, distinct_blocks(4));
    problem both = small;
    add_chain(both, distinct_blocks(100));
    problem twice = both;
    add_chain(twice, distinct_blocks(100));
    BOOST_TEST(need_of(small) < need_of(both));
    BOOST_TEST(need_of(twice) == need_of(both));

    boost::mader_options options = by_parity();
    options.memory_limit = static_cast< std::size_t >(need_of(both));
    BOOST_TEST(solve(both, options).size() == 52U);

    // The first component fits, but is not begun.
    --options.memory_limit;
    field_log log;
    BOOST_CHECK_THROW(
        solve(both, options, log), boost::mader_memory_limit_exceeded);
    BOOST_TEST(log.phases == 0U);
}

BOOST_AUTO_TEST_CASE(the_default_limit_refuses_with_advice)
{
    problem p;
    add_chain(p, distinct_blocks(70000));
    add_chain(p, { 0, -1, 1 });
    field_log log;
    try
    {
        solve(p, by_parity(), log);
        BOOST_ERROR("the limit was ignored");
    }
    catch (const boost::mader_memory_limit_exceeded& refusal)
    {
        BOOST_TEST(refusal.limit() == by_parity().memory_limit);
        // D alone starts as 2m rows of n entries, of three bytes each.
        BOOST_TEST(refusal.need() > std::uintmax_t(2) * 69999 * 70000 * 3);
        const std::string message = refusal.what();
        for (const std::string& part :
            { std::to_string(refusal.need()), std::to_string(refusal.limit()),
                std::string("default engine") })
            BOOST_TEST(message.find(part) != std::string::npos);
    }
    BOOST_TEST(log.forest_edges == 0U);
}

BOOST_AUTO_TEST_CASE(warm_starts_keep_their_terminals_covered)
{
    for (std::size_t seed = 0; seed < runs(1500); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 40);
        const detail::instance whole = p.to_instance();
        const detail::path_list start = to_path_list(random_packing(p, d));
        const std::size_t most = solve(p, {}).size();

        boost::mader_options options = by_parity();
        if (d.chance(50))
            options.max_paths = d.below(most + 2);
        detail::observer nobody;
        const detail::solution answer
            = detail::solve(whole, start, options, nobody);

        BOOST_REQUIRE_MESSAGE(answer.paths.size()
                == (std::max)(
                    start.size(), (std::min)(most, options.max_paths)),
            p);
        BOOST_REQUIRE(answer.is_maximum == (options.max_paths > most));
        const auto before = ends_of(start);
        const auto after = ends_of(answer.paths);
        BOOST_REQUIRE(std::includes(
            after.begin(), after.end(), before.begin(), before.end()));
    }
}

BOOST_AUTO_TEST_CASE(a_real_graph_of_5556_vertices_fits_the_default_limit)
{
    const char* const corpus = std::getenv("MADER_CORPUS");
    if (!corpus || !*corpus)
    {
        std::cout << "track3-121 is skipped: MADER_CORPUS names no folder\n";
        return;
    }
    std::ifstream file(corpus + std::string("/pace2018/track3-121.gr"));
    BOOST_REQUIRE(file.is_open());
    // A block per terminal gives the widest entries, and so the largest need.
    const problem p = read_steiner_problem(file);
    BOOST_TEST(p.size() == 5556U);
    BOOST_TEST(need_of(p) <= by_parity().memory_limit);

    boost::mader_options options = by_parity();
    options.max_paths = runs(20);
    BOOST_TEST(solve(p, options).size()
        == (std::min)(options.max_paths, std::size_t(285)));
}

BOOST_AUTO_TEST_SUITE_END()
