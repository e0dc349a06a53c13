// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/harness.hpp"

#include <boost/graph/mader/delta_matroid.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/mader/structure.hpp>
#include <boost/graph/mader_s_path_packing.hpp>
#include <functional>
#include <limits>
#include <map>
#include <set>

using namespace mader_test;
using boost::mader_options;

namespace
{

namespace impl = boost::detail::mader;

std::vector< std::size_t > random_weights(const problem& p, dice& d)
{
    const std::size_t spread = d.chance(50) ? 1000 : d.between(2, 6);
    std::vector< std::size_t > weight(p.size());
    for (std::size_t& w : weight)
        w = d.below(spread);
    return weight;
}

/// The weights of a heaviest base. The Mader matroid is that of the rows of the
/// delta-matroid's matrix, so this needs no search.
std::multiset< std::size_t > greedy_weights(
    const problem& p, const std::vector< std::size_t >& weight)
{
    namespace field = impl::mersenne;
    const auto matrix
        = boost::s_path_delta_matroid(p.to_graph(), p.block.data());
    const std::size_t k = matrix.terminals().size();
    std::multimap< std::size_t, impl::residues, std::greater<> > rows;
    for (std::size_t i = 0; i < k; ++i)
    {
        auto& row = rows.emplace(weight[matrix.terminals()[i]], k)->second;
        for (std::size_t j = 0; j < k; ++j)
            row[j] = matrix.entry(i, j);
    }

    std::multiset< std::size_t > taken;
    for (auto top = rows.begin(); top != rows.end(); ++top)
    {
        const impl::residues& row = top->second;
        const auto pivot = static_cast< std::size_t >(
            std::max_element(row.begin(), row.end()) - row.begin());
        if (row[pivot] == 0)
            continue;
        taken.insert(top->first);
        for (auto other = std::next(top); other != rows.end(); ++other)
        {
            const impl::residue factor = other->second[pivot];
            for (std::size_t j = 0; j < k; ++j)
                other->second[j] = field::subtract(
                    field::multiply(other->second[j], row[pivot]),
                    field::multiply(row[j], factor));
        }
    }
    return taken;
}

paths plain_paths(const problem& p)
{
    const auto packing
        = boost::mader_s_path_packing(p.to_graph(), p.block.data());
    paths all;
    for (const auto& path : packing.paths())
        all.emplace_back(path.begin(), path.end());
    return all;
}

impl::priorities random_priorities(const problem& p, dice& d)
{
    impl::priorities priority(p.size());
    for (impl::priority_level& x : priority)
        x = static_cast< impl::priority_level >(d.below(3));
    return priority;
}

bool is_heaviest(const problem& p, const impl::priorities& priority,
    const impl::path_list& maximum)
{
    std::uint32_t own = 0;
    for (const auto& path : maximum)
        own += priority[path.front()] + priority[path.back()];
    for (const std::uint32_t base : all_bases(p))
    {
        std::uint32_t total = 0;
        for (const std::size_t v : members(base))
            total += priority[impl::vertex_id(v)];
        if (total > own)
            return false;
    }
    return true;
}

/// Moves one vertex at random, so that the proof is still well formed.
void spoil(const impl::instance& in, impl::zone_certificate& proof, dice& d)
{
    const auto v = impl::vertex_id(d.below(in.block.size()));
    proof.level[v] = static_cast< impl::priority_level >(d.below(3));
    if (proof.level[v] == 0 && d.chance(50))
        proof.places[v] = impl::place::cut;
    else if (in.is_terminal(v) || d.chance(30))
        proof.places[v] = impl::region_of(in.block[v]);
    else
        proof.places[v] = impl::place(d.below(3));
}

/// Lets the search run, and stops at the first question after it.
struct stop_before_swaps : boost::default_mader_visitor
{
    std::size_t questions = 0;
    std::size_t allowed = SIZE_MAX;

    bool should_stop() { return ++questions > allowed; }
};

} // namespace

BOOST_AUTO_TEST_SUITE(matroid)

BOOST_AUTO_TEST_CASE(weighted_packing_covers_a_heaviest_base)
{
    on_small_problems(1500,
        [](const problem& p, const graph& g, const mader_options& options,
            dice& d)
        {
            std::vector< int > weight;
            const std::size_t spread = d.between(1, 30);
            for (std::size_t v = 0; v < p.size(); ++v)
                weight.push_back(static_cast< int >(d.below(spread)) - 5);
            const auto total = [&](std::uint32_t set)
            {
                int sum = 0;
                for (const std::size_t v : members(set))
                    sum += weight[v];
                return sum;
            };
            const auto packing = boost::weighted_s_path_packing(
                g, p.block.data(), weight.data(), options);
            require_proved(p, g, packing);
            for (const std::uint32_t base : all_bases(p))
                BOOST_REQUIRE_GE(total(ends_of(packing.paths())), total(base));
        });
}

BOOST_AUTO_TEST_CASE(covering_reaches_the_rank)
{
    on_small_problems(1000,
        [](const problem& p, const graph& g, const mader_options& options,
            dice& d)
        {
            std::uint32_t wanted = 0;
            for (std::size_t v = 0; v < p.size(); ++v)
                wanted |= p.block[v] >= 0 && d.chance(50) ? bit(v) : 0;
            std::size_t rank = 0;
            for (const std::uint32_t base : all_bases(p))
                rank = (std::max)(rank, count(base & wanted));

            const auto found = boost::covering_s_path_packing(
                g, p.block.data(), members(wanted), options);
            require_proved(p, g, found.packing);
            BOOST_REQUIRE(found.uncovered
                == members(wanted & ~ends_of(found.packing.paths())));
            BOOST_REQUIRE_EQUAL(found.uncovered.size(), count(wanted) - rank);
            BOOST_REQUIRE_EQUAL(found.covers_all(), rank == count(wanted));
        });
}

BOOST_AUTO_TEST_CASE(weights_are_those_of_the_greedy_algorithm)
{
    for (std::size_t seed = 0; seed < runs(300); ++seed)
    {
        dice d(seed);
        const problem p
            = seed % 4 == 0 ? random_map(d, 10) : random_problem(d, 80);
        const graph g = p.to_graph();
        const auto weight = random_weights(p, d);
        const auto packing
            = boost::weighted_s_path_packing(g, p.block.data(), weight.data());
        require_proved(p, g, packing);

        std::multiset< std::size_t > found;
        for (const auto& path : packing.paths())
            found.insert({ weight[path.front()], weight[path.back()] });
        BOOST_REQUIRE_MESSAGE(found == greedy_weights(p, weight), p);
    }
}

BOOST_AUTO_TEST_CASE(ties_leave_the_plain_packing_alone)
{
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 60);
        const graph g = p.to_graph();
        const auto plain = boost::mader_s_path_packing(g, p.block.data());
        // The packing is a heaviest, though not the only one.
        std::vector< std::size_t > weight(p.size(), 1);
        std::set< std::size_t > ends;
        for (const auto& path : plain.paths())
            ends.insert({ path.front(), path.back() });
        const auto structure = boost::s_path_structure(g, p.block.data());
        for (const std::size_t t : ends)
            weight[t] = structure.always_covered_map()[t] ? 0 : 1;

        const auto packing
            = boost::weighted_s_path_packing(g, p.block.data(), weight.data());
        for (const auto& path : packing.paths())
            BOOST_REQUIRE(ends.count(path.front()) && ends.count(path.back()));
    }
}

/// A proof is made for other weights and then spoilt, so some are sound by
/// chance and most are not.
BOOST_AUTO_TEST_CASE(no_proof_passes_a_packing_that_is_too_light)
{
    std::size_t passed = 0;
    std::size_t too_light = 0;
    for (std::size_t seed = 0; seed < runs(3000); ++seed)
    {
        dice d(seed);
        const problem p = small_multigraph(d, 11, 18);
        const impl::instance in = p.to_instance();
        const impl::path_list maximum = to_path_list(plain_paths(p));
        const impl::priorities priority = random_priorities(p, d);
        const bool is_best = is_heaviest(p, priority, maximum);
        too_light += !is_best;

        impl::observer nobody;
        impl::progress run(nobody);
        const auto proof_for = [&](const impl::priorities& order)
        { return impl::find_heaviest(in, order, maximum, run).proof; };
        BOOST_REQUIRE_EQUAL(is_best,
            impl::proves_heaviest(in, priority, maximum, proof_for(priority)));
        auto proof = proof_for(random_priorities(p, d));
        for (std::size_t left = 40; left > 0; --left)
        {
            spoil(in, proof, d);
            const bool passes
                = impl::proves_heaviest(in, priority, maximum, proof);
            BOOST_REQUIRE_MESSAGE(is_best || !passes, p);
            passed += passes;
        }
    }
    BOOST_CHECK_GT(passed, runs(100));
    BOOST_CHECK_GT(too_light, runs(50));
}

BOOST_AUTO_TEST_CASE(bad_sets_and_weights_are_named)
{
    const problem p = star();
    const graph g = p.to_graph();
    BOOST_CHECK_EXCEPTION(
        boost::covering_s_path_packing(g, p.block.data(), { 3 }),
        std::invalid_argument,
        says("the set to cover has vertex 3, which is not a terminal"));
    BOOST_CHECK_EXCEPTION(
        boost::is_s_path_hitting_set(g, p.block.data(), members(bit(9))),
        std::invalid_argument,
        says("the hitting set has vertex 9, which is not in the graph"));
    const std::vector< double > weight
        = { 1, std::numeric_limits< double >::quiet_NaN(), 2, 0 };
    BOOST_CHECK_EXCEPTION(
        boost::weighted_s_path_packing(g, p.block.data(), weight.data()),
        std::invalid_argument, says("the weight of vertex 1 is not a number"));
}

BOOST_AUTO_TEST_CASE(stop_during_the_swaps_is_an_early_stop)
{
    const problem p = star();
    const graph g = p.to_graph();
    stop_before_swaps vis;
    const auto plain
        = boost::mader_s_path_packing(g, p.block.data(), {}, std::ref(vis));
    vis.allowed = std::exchange(vis.questions, 0);

    const auto wanted = members(7 & ~ends_of(plain.paths()));
    const auto found = boost::covering_s_path_packing(
        g, p.block.data(), wanted, {}, std::ref(vis));
    BOOST_CHECK_EQUAL(found.packing.size(), 1U);
    BOOST_CHECK(!found.packing.is_maximum() && found.uncovered == wanted);
}

BOOST_AUTO_TEST_CASE(every_stop_leaves_a_valid_packing)
{
    dice d(1);
    problem p = grid(40, 40);
    for (std::size_t y = 0; y < 40; ++y)
    {
        p.block[40 * y] = 0;
        p.block[40 * y + 39] = y % 4 == 0 ? 1 + (y > 20) : -1;
    }
    const graph g = p.to_graph();
    const auto weight = random_weights(p, d);
    stop_before_swaps vis;
    boost::mader_s_path_packing(g, p.block.data(), {}, std::ref(vis));
    std::size_t stops = 0;
    for (vis.allowed = vis.questions;; ++vis.allowed)
    {
        vis.questions = 0;
        const auto packing = boost::weighted_s_path_packing(
            g, p.block.data(), weight.data(), {}, std::ref(vis));
        BOOST_REQUIRE_EQUAL(packing.size(), 10U);
        BOOST_REQUIRE(
            boost::verify_s_path_packing(g, p.block.data(), packing.paths()));
        BOOST_REQUIRE_LE(vis.questions, vis.allowed + 1);
        // A stop that comes with the last path may come too late.
        stops += !packing.is_maximum();
        if (vis.questions <= vis.allowed)
        {
            require_proved(p, g, packing);
            break;
        }
    }
    BOOST_CHECK_GT(stops, 2U);
}

BOOST_AUTO_TEST_SUITE_END()
