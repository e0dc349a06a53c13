// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/harness.hpp"

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/mader/delta_matroid.hpp>
#include <boost/graph/mader_s_path_packing.hpp>
#include <map>
#include <set>

using namespace mader_test;
using boost::mader_options;

namespace
{

namespace impl = boost::detail::mader;
namespace field = impl::mersenne;

std::set< std::uint32_t > feasible_sets(const problem& p)
{
    std::set< std::uint32_t > sets;
    for_each_family(all_paths(p), share_a_vertex,
        [&](listed_path used, std::size_t) { sets.insert(used.ends); });
    return sets;
}

/// The most of `wanted` in a feasible set that lies within `allowed`.
std::size_t most_of(std::uint32_t wanted, std::uint32_t allowed,
    const std::set< std::uint32_t >& feasible)
{
    std::size_t most = 0;
    for (const std::uint32_t set : feasible)
        if ((set & ~allowed) == 0)
            most = (std::max)(most, count(set & wanted));
    return most;
}

std::uint32_t some_terminals(const problem& p, dice& d, std::size_t percent)
{
    std::uint32_t set = 0;
    for (std::size_t v = 0; v < p.size(); ++v)
        set |= p.block[v] >= 0 && d.chance(percent) ? bit(v) : 0;
    return set;
}

struct outside
{
    std::uint32_t set = 0;
    bool operator()(std::size_t v) const { return (set & bit(v)) == 0; }
};

} // namespace

BOOST_AUTO_TEST_SUITE(delta_matroid)

BOOST_AUTO_TEST_CASE(constrained_packing_covers_all_that_it_can)
{
    on_small_problems(700,
        [](const problem& p, const graph& g, const mader_options& options,
            dice& d)
        {
            const std::uint32_t avoid = some_terminals(p, d, 25);
            const std::uint32_t cover = some_terminals(p, d, 60) & ~avoid;
            const auto found = boost::constrained_s_path_packing(
                g, p.block.data(), members(cover), members(avoid), options);

            const std::uint32_t ends = ends_of(found.packing.paths());
            BOOST_REQUIRE(found.uncovered == members(cover & ~ends));
            BOOST_REQUIRE_EQUAL(
                count(cover & ends), most_of(cover, ~avoid, feasible_sets(p)));
            const auto verdict = boost::verify_s_path_packing(
                boost::make_filtered_graph(
                    g, boost::keep_all(), outside { avoid }),
                p.block.data(), found.packing.paths(),
                found.packing.certificate());
            BOOST_REQUIRE_MESSAGE(verdict, verdict.message());
        });
}

BOOST_AUTO_TEST_CASE(matrix_agrees_with_brute_force_on_every_set)
{
    for (std::size_t seed = 0; seed < runs(500); ++seed)
    {
        dice d(seed);
        const problem p = small_multigraph(d, 11, 18);
        const auto feasible = feasible_sets(p);
        const auto matroid
            = boost::s_path_delta_matroid(p.to_graph(), p.block.data(), seed);
        const std::uint32_t all = some_terminals(p, d, 100);
        BOOST_REQUIRE(matroid.terminals() == members(all));
        BOOST_REQUIRE_EQUAL(matroid.rank(), 2 * brute_force(p));
        BOOST_REQUIRE(matroid.is_feasible({}));
        for (std::uint32_t set = all; set != 0; set = (set - 1) & all)
        {
            auto list = members(set);
            list.push_back(list.front());
            d.shuffle(list);
            BOOST_REQUIRE_MESSAGE(
                matroid.is_feasible(list) == (feasible.count(set) != 0)
                    && matroid.rank(list) == most_of(set, set, feasible),
                p << " with the set " << set);
        }
    }
}

/// With entries of 1 and -1 alone, cancellation is common. Were the diagonal
/// drawn as such, so would zero pivots be.
BOOST_AUTO_TEST_CASE(bad_luck_only_lowers_a_rank)
{
    std::size_t lowered = 0;
    for (std::size_t seed = 0; seed < runs(1500); ++seed)
    {
        dice d(seed);
        const problem p = small_multigraph(d, 11, 18);
        const impl::instance in = p.to_instance();
        const impl::matrix_rows rows(in);
        const impl::triangle matrix = impl::represent(
            in, rows, [&] { return d.chance(50) ? 1 : field::negate(1); });

        const std::uint32_t set = some_terminals(p, d, 70);
        std::vector< std::size_t > positions;
        for (const std::size_t v : members(set))
            positions.push_back(rows.position[impl::vertex_id(v)]);
        const std::size_t rank = impl::principal_rank(matrix, positions);
        const std::size_t truth = most_of(set, set, feasible_sets(p));
        BOOST_REQUIRE_LE(rank, truth);
        lowered += rank < truth;
    }
    BOOST_CHECK_GT(lowered, 0U);
}

BOOST_AUTO_TEST_CASE(rank_confirms_both_engines_on_larger_graphs)
{
    for (std::size_t seed = 0; seed < runs(60); ++seed)
    {
        dice d(seed);
        const problem p
            = seed % 3 == 0 ? random_map(d, 16) : random_problem(d, 300);
        const graph g = p.to_graph();
        const auto matroid
            = boost::s_path_delta_matroid(g, p.block.data(), seed);
        std::vector< std::size_t > sides[2];
        for (const std::size_t t : matroid.terminals())
            sides[d.chance(30)].push_back(t);
        for (const mader_options& options : both_engines())
        {
            const auto packing
                = boost::mader_s_path_packing(g, p.block.data(), options);
            BOOST_REQUIRE_EQUAL(matroid.rank(), 2 * packing.size());
            std::vector< std::size_t > ends;
            for (const auto& path : packing.paths())
                ends.insert(ends.end(), { path.front(), path.back() });
            BOOST_REQUIRE(matroid.is_feasible(ends));

            const auto within = boost::constrained_s_path_packing(
                g, p.block.data(), sides[0], sides[1], options);
            BOOST_REQUIRE_EQUAL(
                matroid.rank(sides[0]), 2 * within.packing.size());
        }
    }
}

BOOST_AUTO_TEST_CASE(products_agree_with_doubling_and_adding)
{
    impl::random_residues draw(1);
    const impl::residue top = field::modulus - 1;
    for (std::size_t round = 0; round < 200; ++round)
    {
        const impl::residue x = round < 2 ? top : draw();
        const impl::residue y = round < 1 ? top : draw();
        impl::residue product = 0;
        for (unsigned bit = 61; bit-- != 0;)
            product = (2 * product + (y >> bit & 1U) * x) % field::modulus;
        BOOST_REQUIRE_EQUAL(field::multiply(x, y), product);
        BOOST_REQUIRE(round != 0 || product == 1);
        BOOST_REQUIRE_EQUAL(
            field::multiply(product, field::inverse(product)), 1U);
    }
}

BOOST_AUTO_TEST_CASE(a_seed_fixes_the_matrix)
{
    const problem p = star();
    const graph g = p.to_graph();
    const auto matroid = boost::s_path_delta_matroid(g, p.block.data(), 7);
    // The three edges and the pivot are drawn in this order.
    std::mt19937_64 bits(7);
    const impl::residue drawn[]
        = { bits() >> 3, bits() >> 3, bits() >> 3, bits() >> 3 };
    BOOST_CHECK_EQUAL(matroid.entry(1, 0),
        field::multiply(field::multiply(drawn[0], drawn[1]), drawn[3]));
    BOOST_CHECK_EQUAL(
        matroid.entry(0, 1) + matroid.entry(1, 0), matroid.modulus());
    BOOST_CHECK_EQUAL(matroid.entry(2, 2), 0U);
    BOOST_CHECK_NE(matroid.entry(1, 0),
        boost::s_path_delta_matroid(g, p.block.data(), 8).entry(1, 0));
    BOOST_CHECK_THROW(matroid.entry(0, 3), std::out_of_range);
    BOOST_CHECK_EQUAL(
        boost::s_path_delta_matroid(graph(), p.block.data()).rank(), 0U);
}

BOOST_AUTO_TEST_CASE(index_map_comes_by_position_or_by_name)
{
    using list_graph = boost::adjacency_list< boost::listS, boost::listS,
        boost::undirectedS >;
    using vertex = list_graph::vertex_descriptor;
    list_graph g;
    std::map< vertex, int > numbers;
    std::vector< vertex > v;
    for (int i = 0; i < 3; ++i)
    {
        v.push_back(add_vertex(g));
        numbers[v.back()] = 2 - i;
    }
    add_edge(v[0], v[1], g);
    add_edge(v[1], v[2], g);
    const auto index = boost::make_assoc_property_map(numbers);
    const auto named = boost::vertex_index_map(index);
    const mader_options options;
    for (const auto& matroid :
        { boost::s_path_delta_matroid(g, index, 1, {}, index),
            boost::s_path_delta_matroid(g, index, 1, options, named),
            boost::s_path_delta_matroid(g, index, options, index),
            boost::s_path_delta_matroid(g, index, 1, named),
            boost::s_path_delta_matroid(g, index, named) })
    {
        BOOST_CHECK(matroid.terminals().front() == v[2]);
        BOOST_CHECK(matroid.is_feasible({ v[0], v[1] }));
        BOOST_CHECK(!matroid.is_feasible({ v[0], v[2] }));
    }
}

BOOST_AUTO_TEST_CASE(memory_limit_is_obeyed_to_the_byte)
{
    problem p = grid(6, 6);
    p.block.front() = 0;
    p.block.back() = 1;
    const graph g = p.to_graph();
    mader_options options;
    options.memory_limit = 0;
    const auto is_refused = [&]
    {
        try
        {
            return boost::s_path_delta_matroid(g, p.block.data(), options)
                       .rank()
                != 2;
        }
        catch (const boost::mader_memory_limit_exceeded& e)
        {
            BOOST_CHECK_EQUAL(e.limit(), options.memory_limit);
            BOOST_CHECK_EQUAL(
                std::string(e.what()).find("s_path_delta_matroid needs "), 0U);
            options.memory_limit = static_cast< std::size_t >(e.need());
            return true;
        }
    };
    BOOST_CHECK(is_refused());
    BOOST_CHECK_GT(options.memory_limit--, 8U * 36 * 35 / 2);
    BOOST_CHECK(is_refused());
    BOOST_CHECK(!is_refused());

    // A matrix of this order would take 160 GB.
    const std::vector< int > block(200000, 0);
    BOOST_CHECK_THROW(
        boost::s_path_delta_matroid(graph(block.size()), block.data()),
        boost::mader_memory_limit_exceeded);
}

BOOST_AUTO_TEST_CASE(bad_sets_are_named)
{
    const problem p = star();
    const graph g = p.to_graph();
    const int* const block = p.block.data();
    BOOST_CHECK_EXCEPTION(
        boost::constrained_s_path_packing(g, block, { 0, 1 }, { 2, 1 }),
        std::invalid_argument,
        says(
            "the set to avoid has vertex 1, which is in the set to cover too"));
    BOOST_CHECK_EXCEPTION(
        boost::constrained_s_path_packing(g, block, {}, { 3 }),
        std::invalid_argument,
        says("the set to avoid has vertex 3, which is not a terminal"));
    BOOST_CHECK_EXCEPTION(
        boost::constrained_s_path_packing(g, block, { 9 }, {}),
        std::invalid_argument,
        says("the set to cover has vertex 9, which is not in the graph"));
    const auto matroid = boost::s_path_delta_matroid(g, block);
    BOOST_CHECK_EXCEPTION(matroid.is_feasible({ 3 }), std::invalid_argument,
        says("the set has vertex 3, which is not a terminal"));
    BOOST_CHECK_EXCEPTION(matroid.rank({ 0, 9 }), std::invalid_argument,
        says("the set has vertex 9, which is not a terminal"));
}

BOOST_AUTO_TEST_SUITE_END()
