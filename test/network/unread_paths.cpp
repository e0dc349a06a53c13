// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Flows that are checked and measured as flows, and list their paths only when
// those are read.

#include "district.hpp"

#include <boost/graph/mader/detail/flow/multiflow.hpp>

using namespace mader_test;
using boost::mader_disjoint;

namespace
{

/// It also stops once the shortening has begun, and does not count that
/// question.
struct until_shortening : timer
{
    bool has_shortened = false;
    bool should_stop() { return has_shortened || timer::should_stop(); }
    void shorten(const boost::mader_shortening&, const road_map&)
    {
        has_shortened = true;
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(unread_paths)

BOOST_AUTO_TEST_CASE(a_flow_lists_its_paths_after_its_network_has_changed)
{
    for (std::size_t seed = 0; seed < runs(40); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const bool has_two = seed % 2 == 0;
        mix m(district(d, 16, has_two ? 2 : d.between(3, 12), 80));
        m.disjoint = mader_disjoint::edge;
        if (has_two)
            vary(m, d, 1000);
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 0, 1000);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        query q = m.pose(net, g);
        q.max_paths = d.chance(50) ? SIZE_MAX : d.below(5000);
        const result listed = solve_followed(m, g, net, q);
        const result unread = net.solve(q);
        BOOST_REQUIRE_EQUAL(unread.size(), listed.size());

        mix other(m.p);
        d.shuffle(other.p.block);
        net.solve(other.pose(net, g));
        BOOST_REQUIRE(
            require_valid(m, g, unread) == require_valid(m, g, listed));
    }
}

BOOST_AUTO_TEST_CASE(a_shortest_flow_is_measured_without_its_paths)
{
    for (std::size_t seed = 0; seed < runs(20); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(district(d, 16, 2, 80));
        m.vertex_capacities = random_numbers(d, m.p.size(), 1, 1000, 50);
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 0, 1000);
        m.vertex_lengths = random_numbers(d, m.p.size(), 0, 9);
        m.edge_lengths = random_numbers(d, m.p.edges.size(), 0, 9);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const query q = m.pose(net, g, boost::mader_goal::shortest);
        const result whole = net.solve(q);
        require_valid(m, g, whole);

        // Tenths are rounded, differently in each order.
        const auto tenths = [](const numbers& lengths)
        {
            std::vector< double > values;
            for (const std::int64_t x : lengths)
                values.push_back(static_cast< double >(x) / 10);
            return values;
        };
        auto real = boost::make_mader_network< double >(g);
        m.pose(real, g);
        real.set_edge_lengths(by_edge(tenths(m.edge_lengths), g));
        std::vector< double > of_vertices = tenths(m.vertex_lengths);
        real.set_vertex_lengths(of_vertices.data());
        const auto found = real.solve(q);
        BOOST_REQUIRE_CLOSE(
            10 * found.length(), static_cast< double >(whole.length()), 1e-9);
        BOOST_REQUIRE(real.verify(q, found));
        for (double& x : of_vertices)
            x *= 1 + 1e-8;
        real.set_vertex_lengths(of_vertices.data());
        BOOST_REQUIRE(
            real.verify(q, found).fault() == boost::mader_fault::wrong_length);
    }
}

BOOST_AUTO_TEST_CASE(without_capacities_a_length_must_match_to_the_last_bit)
{
    const mix m(problem { { 0, 1 }, { { 0, 1 } } });
    const road_map g = to_road_map(m.p);
    auto net = boost::make_mader_network< double >(g);
    const query q = m.pose(net, g, boost::mader_goal::shortest);
    std::vector< double > lengths = { 1 };
    net.set_edge_lengths(by_edge(lengths, g));
    const auto found = net.solve(q);
    BOOST_TEST(bool(net.verify(q, found)));
    lengths[0] += std::numeric_limits< double >::epsilon();
    net.set_edge_lengths(by_edge(lengths, g));
    BOOST_TEST(
        (net.verify(q, found).fault() == boost::mader_fault::wrong_length));
}

// The path 0 - 1 - 2, whose arcs 0 and 2 lead from the source to the sink.
BOOST_AUTO_TEST_CASE(a_preflow_is_checked_without_its_paths)
{
    namespace impl = boost::detail::mader;
    impl::capacitated_instance line;
    static_cast< impl::instance& >(line)
        = problem { { 0, -1, 1 }, { { 0, 1 }, { 1, 2 } } }.to_instance(true);
    const auto size
        = [&](impl::amount edges, impl::amount vertices,
              const std::vector< std::pair< unsigned, impl::amount > >& flow)
    {
        line.edge_capacities
            = std::make_shared< impl::capacity_map< impl::edge_id > >(2, edges);
        line.vertex_capacities
            = std::make_shared< impl::capacity_map< impl::vertex_id > >(
                3, vertices);
        impl::counted_paths steps;
        for (const auto& along : flow)
            steps.add_step(impl::arc_id(along.first), along.second);
        return static_cast< int >(
            impl::checked_size(line, { &steps, &steps + 1 }));
    };
    BOOST_TEST(size(5, 5, { { 0, 5 }, { 2, 3 } }) == 3);
    BOOST_TEST(size(5, 5, { { 0, 3 }, { 2, 3 }, { 3, 1 } }) == 2);
    BOOST_CHECK_THROW(size(5, 5, { { 0, 2 }, { 2, 3 } }), std::logic_error);
    BOOST_CHECK_THROW(size(4, 5, { { 0, 5 }, { 2, 3 } }), std::logic_error);
    BOOST_CHECK_THROW(size(5, 4, { { 0, 5 }, { 2, 3 } }), std::logic_error);
    BOOST_CHECK_THROW(
        size(5, 9, { { 0, 3 }, { 0, 3 }, { 2, 3 } }), std::logic_error);
}

// A star with the centre 3, whose arcs 0, 2 and 4 lead in from the three
// blocks.
BOOST_AUTO_TEST_CASE(a_multiflow_is_checked_without_its_paths)
{
    namespace impl = boost::detail::mader;
    impl::capacitated_instance star;
    static_cast< impl::instance& >(star) = problem { { 0, 1, 2, -1 },
        { { 0, 3 }, { 1, 3 }, { 2, 3 } } }.to_instance(true);
    star.disjoint = mader_disjoint::edge;
    star.edge_capacities
        = std::make_shared< impl::capacity_map< impl::edge_id > >(3, 4);
    using flow = std::vector< std::pair< unsigned, impl::amount > >;
    const auto size = [&](const std::vector< flow >& given)
    {
        std::vector< impl::counted_paths > flows(given.size());
        for (std::size_t i = 0; i != given.size(); ++i)
            for (const auto& along : given[i])
                flows[i].add_step(impl::arc_id(along.first), along.second);
        return impl::amount(impl::checked_size(star, impl::range_of(flows)));
    };
    const flow into_first = { { 1, 4 }, { 2, 2 }, { 4, 2 } };
    BOOST_TEST(size({ into_first, { { 2, 2 }, { 5, 2 } } }) == 6U);
    BOOST_TEST(size({ { { 0, 2 }, { 1, 2 } } }) == 0U);
    BOOST_CHECK_THROW(
        size({ into_first, { { 2, 3 }, { 5, 3 } } }), std::logic_error);
    BOOST_CHECK_THROW(
        size({ into_first, { { 2, 1 }, { 5, 2 } } }), std::logic_error);
}

// Without `augment`, the paths are first taken apart for the sake of their
// length.
BOOST_AUTO_TEST_CASE(a_stop_while_a_flow_is_listed_loses_no_path)
{
    for (const std::size_t blocks : { 3U, 5U })
    {
        dice d(blocks);
        // Small parts of the graph would be listed at once.
        mix m(district(d, blocks == 3 ? 60 : 90, blocks, 200));
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 1000, 100000);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const query q = m.pose(net, g, boost::mader_goal::near_shortest);
        until_shortening patient;
        net.solve(q, std::ref(patient));
        BOOST_REQUIRE(patient.has_shortened);

        // The listing asks the last questions before the shortening begins.
        for (std::size_t back = 1; back != 6; ++back)
        {
            until_shortening hasty;
            hasty.questions = patient.asked - back;
            const result part = net.solve(q, std::ref(hasty));
            BOOST_REQUIRE(part.is_maximum() && !hasty.has_shortened);
            require_valid(m, g, part);
            BOOST_REQUIRE(net.verify(q, part));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_length_that_overflows_after_a_stop_gets_a_verdict)
{
    dice d(1);
    mix m(district(d, 20, 3, 40));
    m.disjoint = mader_disjoint::edge;
    m.edge_capacities = random_numbers(d, m.p.edges.size(), 1000, 100000);
    m.edge_lengths.assign(m.p.edges.size(), std::int64_t(1) << 55U);
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    const query q = m.pose(net, g, boost::mader_goal::near_shortest);
    result part;
    for (std::size_t questions = 0; part.size() == 0; ++questions)
    {
        until_shortening hasty;
        hasty.questions = questions;
        part = net.solve(q, std::ref(hasty));
    }
    BOOST_CHECK_THROW(part.length(), std::overflow_error);
    BOOST_TEST(
        (net.verify(q, part).fault() == boost::mader_fault::wrong_length));
}

// The parts are too large to be listed at once, at several levels.
BOOST_AUTO_TEST_CASE(the_flows_of_many_blocks_are_joined_when_they_are_read)
{
    for (std::size_t seed = 0; seed < runs(4); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(district(d, 100, d.between(9, 20), 200));
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 0, 1000);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const query q = m.pose(net, g);
        const result found = net.solve(q);
        BOOST_REQUIRE(found.is_maximum());
        require_valid(m, g, found);
        BOOST_REQUIRE(net.verify(q, found));
    }
}

BOOST_AUTO_TEST_CASE(a_flow_is_kept_only_if_it_is_read_by_index)
{
    namespace impl = boost::detail::mader;
    int listings = 0;
    const auto list = [&](const auto& visit, impl::progress*)
    {
        ++listings;
        const std::vector< impl::arc_id > path(1);
        visit(impl::range_of(path), 3);
        visit(impl::range_of(path), 1);
    };
    const impl::counted_paths flow(2, list);
    BOOST_TEST(flow.total() == 2U);
    BOOST_TEST(listings == 0);
    flow.for_each(
        [](impl::arc_range, impl::amount count) { BOOST_TEST(count == 2U); });
    BOOST_TEST(listings == 1);
    BOOST_TEST(flow.count(0) == 2U);
    BOOST_TEST(flow.size() == 1U);
    BOOST_TEST(listings == 2);
    BOOST_CHECK_THROW(impl::counted_paths(5, list).first(), std::logic_error);
}

BOOST_AUTO_TEST_SUITE_END()
