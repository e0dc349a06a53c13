// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "harness.hpp"
#include <bitset>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/mader_s_path_packing.hpp>
#include <limits>

using namespace mader_test;
using boost::mader_options;

namespace
{

std::size_t count(std::uint32_t set) { return std::bitset< 32 >(set).count(); }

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

BOOST_AUTO_TEST_CASE(cover_proof_accepts_exactly_the_best_packings)
{
    namespace impl = boost::detail::mader;
    for (std::size_t seed = 0; seed < runs(2000); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 60);
        const graph g = p.to_graph();
        const auto any = boost::mader_s_path_packing(g, p.block.data());
        std::vector< std::size_t > wanted;
        impl::priorities priority(p.size(), 0);
        for (std::size_t v = 0; v < p.size(); ++v)
            if (p.block[v] >= 0 && d.chance(50))
            {
                wanted.push_back(v);
                priority[impl::make_id< impl::vertex_id >(v)] = 1;
            }
        std::size_t missed = wanted.size();
        for (const auto& path : any.paths())
            for (const std::size_t v : { path.front(), path.back() })
                missed -= priority[impl::make_id< impl::vertex_id >(v)];

        const auto prove = [&]
        {
            impl::require_best_cover(p.to_instance(), priority,
                impl::import_paths(
                    impl::make_view(g, get(boost::vertex_index, g)),
                    any.paths()));
        };
        if (missed
            == boost::covering_s_path_packing(g, p.block.data(), wanted)
                   .uncovered.size())
            BOOST_REQUIRE_NO_THROW(prove());
        else
            BOOST_REQUIRE_THROW(prove(), std::logic_error);
    }
}

BOOST_AUTO_TEST_CASE(bad_sets_and_weights_are_named)
{
    const problem p = star();
    const graph g = p.to_graph();
    BOOST_CHECK_EXCEPTION(
        boost::covering_s_path_packing(g, p.block.data(), members(bit(3))),
        std::invalid_argument,
        says("the set to cover has vertex 3, which is not a terminal"));
    BOOST_CHECK_EXCEPTION(
        boost::is_s_path_hitting_set(g, p.block.data(), members(bit(9))),
        std::invalid_argument,
        says("the hitting set has a vertex that is not in the graph"));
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

BOOST_AUTO_TEST_SUITE_END()
