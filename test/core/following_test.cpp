// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What a visitor needs in order to follow the search step by step.

#include "support/random_problem.hpp"
#include "support/runs.hpp"

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/graph/visitors.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <set>
#include <vector>

using namespace mader_test;

namespace
{

boost::mader_options step_by_step()
{
    boost::mader_options options;
    options.greedy_start = false;
    return options;
}

template < class Edges >
void require_walk(
    const Edges& walk, std::size_t from, std::size_t to, const graph& g)
{
    BOOST_REQUIRE(!walk.empty());
    for (const auto& e : walk)
        BOOST_REQUIRE_EQUAL(source(e, g), std::exchange(from, target(e, g)));
    BOOST_REQUIRE_EQUAL(from, to);
}

/// Checks that each event rests on those before it in its phase.
struct sceptic : boost::default_mader_visitor
{
    using edge = graph::edge_descriptor;

    void start_phase(const boost::mader_phase&, const graph&)
    {
        is_in_phase = true;
        reached.clear();
        examined.clear();
    }
    void finish_phase(const boost::mader_phase&, const graph&)
    {
        is_in_phase = false;
    }
    void start_vertex(std::size_t v, const graph&)
    {
        BOOST_REQUIRE(is_in_phase && reached.insert(v).second);
    }
    void examine_edge(edge e, const graph& g)
    {
        BOOST_REQUIRE(is_in_phase && reached.count(source(e, g)) != 0);
        examined.insert(e);
    }
    void tree_edge(edge e, const graph& g)
    {
        BOOST_REQUIRE(
            examined.count(e) != 0 && reached.count(source(e, g)) != 0);
        reached.insert(target(e, g));
    }
    void blossom(const boost::mader_blossom< graph >& b, const graph& g)
    {
        const std::vector< edge > cycle = b.cycle();
        require_walk(cycle, b.base, b.base, g);
        std::set< std::size_t > members;
        for (const edge e : cycle)
        {
            BOOST_REQUIRE(examined.count(e) != 0);
            members.insert(target(e, g));
        }
        BOOST_REQUIRE(
            members.count(b.source) != 0 && members.count(b.target) != 0);
        for (const std::size_t v : b.arrivals)
            BOOST_REQUIRE(members.count(v) != 0);
        ++blossoms;
    }
    void augment(const boost::mader_augmentation< graph >& a, const graph& g)
    {
        BOOST_REQUIRE(is_in_phase);
        require_walk(a.walk, a.source, a.target, g);
        for (const edge e : a.walk)
            BOOST_REQUIRE(examined.count(e) != 0);
        // The rest of what is removed is a cycle that the walk has cut off.
        for (const edge e : a.removed)
            takes_back += std::count(a.walk.begin(), a.walk.end(), e) != 0;
        ++size;
    }

    bool is_in_phase = false;
    std::set< std::size_t > reached;
    std::set< edge > examined;
    std::size_t size = 0;
    std::size_t blossoms = 0;
    std::size_t takes_back = 0;
};

struct walk_lengths
{
    using event_filter = boost::on_augment;
    void operator()(
        const boost::mader_augmentation< graph >& a, const graph&) const
    {
        lengths->push_back(a.walk.size());
    }
    std::vector< std::size_t >* lengths;
};

} // namespace

BOOST_AUTO_TEST_SUITE(following)

BOOST_AUTO_TEST_CASE(without_a_greedy_start_every_path_comes_from_a_phase)
{
    std::size_t blossoms = 0;
    std::size_t takes_back = 0;
    for (std::size_t seed = 0; seed < runs(1500); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const problem p = random_problem(d, 40);
        const graph g = p.to_graph();
        sceptic events;
        const auto packing = boost::mader_s_path_packing(
            g, p.block.data(), step_by_step(), std::ref(events));
        BOOST_REQUIRE(packing.is_maximum() && events.size == packing.size());
        BOOST_REQUIRE_EQUAL(packing.size(),
            boost::mader_s_path_packing(g, p.block.data()).size());
        blossoms += events.blossoms;
        takes_back += events.takes_back;
    }
    BOOST_TEST(blossoms > runs(1500) / 2);
    BOOST_TEST(takes_back > runs(1500) / 20);
}

BOOST_AUTO_TEST_CASE(any_walk_runs_from_the_source_to_the_target)
{
    struct walk_check : boost::default_mader_visitor
    {
        std::size_t walks = 0;
        void augment(
            const boost::mader_augmentation< graph >& a, const graph& g)
        {
            if (a.walk.empty())
                return;
            require_walk(a.walk, a.source, a.target, g);
            ++walks;
        }
    };
    walk_check events;
    std::size_t size = 0;
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const problem p = random_map(d, 20);
        size += boost::mader_s_path_packing(
            p.to_graph(), p.block.data(), std::ref(events))
                    .size();
    }
    BOOST_TEST(10 * events.walks > 9 * size);
}

BOOST_AUTO_TEST_CASE(event_lists_take_the_visitors_of_bgl)
{
    // The trees of 0 and 5 meet between 2 and 3.
    problem p = grid(6, 1);
    p.block.front() = 0;
    p.block.back() = 1;
    std::vector< std::size_t > parent(6, 9);
    std::vector< std::size_t > lengths;
    boost::mader_s_path_packing(p.to_graph(), p.block.data(), step_by_step(),
        boost::make_mader_visitor(std::make_pair(
            boost::record_predecessors(parent.data(), boost::on_tree_edge()),
            walk_lengths { &lengths })));
    BOOST_TEST(parent == std::vector< std::size_t >({ 9, 0, 1, 4, 5, 9 }));
    BOOST_TEST(lengths == std::vector< std::size_t >({ 5 }));

    using impl_on = boost::detail::mader::on;
    using only_walks = boost::mader_visitor< walk_lengths >;
    const unsigned wanted
        = boost::detail::mader::visitor_events< only_walks, graph >::wanted();
    BOOST_TEST(wanted == unsigned(impl_on::change));
}

BOOST_AUTO_TEST_SUITE_END()
