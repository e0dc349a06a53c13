// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "district.hpp"
#include "mix.hpp"

#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>

#include <thread>

using namespace mader_test;
using boost::mader_disjoint;
using boost::mader_goal;

namespace
{

constexpr std::size_t side = 60;

/// So many vertices have no edge. As terminals they change no answer, but make
/// the question a large one.
constexpr std::size_t idle = 400;

problem town(dice& d)
{
    problem p = grid(side, side);
    d.shuffle(p.edges);
    p.edges.resize(p.edges.size() * d.between(60, 100) / 100);
    for (std::size_t left = d.below(100); left != 0; --left)
        p.edges.emplace_back(d.below(1 + d.below(p.size())), d.below(p.size()));
    p.block.resize(p.size() + idle, -1);
    return p;
}

void place_terminals(problem& p, dice& d)
{
    std::fill(p.block.begin(), p.block.end(), -1);
    const std::size_t corner = d.below(side - 5) * side + d.below(side - 5);
    const std::size_t blocks = d.chance(50) ? 2 : 5;
    for (std::size_t i = d.between(2, 6); i != 0; --i)
        p.block[corner + d.below(5) * side + d.below(5)]
            = static_cast< int >(i % blocks);
}

std::size_t listed(const result& found)
{
    std::size_t count = found.certificate().cut().size()
        + found.certificate().unplaced().size();
    for (const auto& region : found.certificate().regions())
        count += region.vertices.size();
    return count;
}

paths courses_of(const result& found)
{
    paths courses;
    for (const auto& path : found.paths())
        courses.emplace_back(path.begin(), path.end());
    return courses;
}

} // namespace

BOOST_AUTO_TEST_SUITE(small_questions)

BOOST_AUTO_TEST_CASE(they_agree_with_a_search_of_the_whole_graph)
{
    std::size_t small = 0;
    std::size_t all = 0;
    for (std::size_t seed = 0; seed < runs(40); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(town(d));
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        result earlier;
        for (std::size_t left = 3; left != 0; --left, ++all)
        {
            vary(m, d, 3);
            place_terminals(m.p, d);
            query q = m.pose(
                net, g, d.chance(75) ? mader_goal::most : mader_goal::shortest);
            q.max_paths = 12;
            follower seen;
            const result found = earlier
                = net.repair(q, earlier, std::ref(seen));
            require_sound(m, g, net, q, found, seen);
            small += listed(found) < m.p.size() / 8;
            if (found.is_maximum())
            {
                network cut_off = net;
                const auto hit = net.hitting_set(q, found);
                for (const std::size_t v : hit.vertices)
                    cut_off.close_vertex(v);
                for (const road e : hit.edges)
                    cut_off.close_edge(e);
                BOOST_REQUIRE(cut_off.solve(q).empty());
            }

            for (std::size_t v = side * side; v != m.p.size(); ++v)
                q.add_terminal(v, 9);
            const result whole = net.solve(q);
            BOOST_REQUIRE_EQUAL(found.size(), whole.size());
            BOOST_REQUIRE(
                q.goal == mader_goal::most || found.length() == whole.length());
        }
    }
    BOOST_TEST(2 * small > all);
}

// The other verifiers read the whole graph, so they check the contraction too.
BOOST_AUTO_TEST_CASE(their_certificates_hold_on_the_whole_graph)
{
    for (std::size_t seed = 0; seed < runs(60); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(town(d));
        place_terminals(m.p, d);
        m.disjoint = static_cast< mader_disjoint >(seed % 3);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const result found = net.solve(m.pose(net, g));
        const int* const block = m.p.block.data();
        const auto verdict = seed % 3 == 0 ? boost::verify_s_path_packing(
                                 g, block, found.paths(), found.certificate())
            : seed % 3 == 1 ? boost::verify_openly_disjoint_s_path_packing(
                  g, block, found.paths(), found.certificate())
                            : boost::verify_edge_disjoint_s_path_packing(
                                g, block, found.paths(), found.certificate());
        BOOST_REQUIRE_MESSAGE(verdict, verdict.message());
    }
}

BOOST_AUTO_TEST_CASE(their_answers_do_not_grow_with_the_graph)
{
    for (const int blocks : { 2, 3 })
        for (const mader_disjoint disjoint : { mader_disjoint::vertex,
                 mader_disjoint::open, mader_disjoint::edge })
        {
            std::vector< std::size_t > sizes;
            for (const std::size_t width : { 200U, 300U })
            {
                const road_map g = to_road_map(grid(width, width));
                query q;
                for (int b = 0; b != blocks; ++b)
                    q.add_terminal(width / 2 * (width + 1)
                            + 2 * static_cast< std::size_t >(b),
                        b);
                q.disjoint = disjoint;
                q.goal = mader_goal::shortest;
                const result found = boost::make_mader_network(g).solve(q);
                BOOST_TEST((found.is_maximum() && found.is_shortest()));
                sizes.push_back(listed(found) + found.length_proof().size());
            }
            BOOST_TEST(sizes[0] == sizes[1]);
        }
}

BOOST_AUTO_TEST_CASE(large_capacities_are_shortened_nearby)
{
    for (std::size_t seed = 0; seed < runs(4); ++seed)
    {
        dice d(seed);
        mix m(grid(200, 200));
        std::fill(m.p.block.begin(), m.p.block.end(), -1);
        for (const std::size_t b : { 0U, 1U, 2U })
            m.p.block[20100 + 3 * b] = static_cast< int >(b);
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 900, 1000);
        m.edge_lengths = random_numbers(d, m.p.edges.size(), 1, 9);
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        const query q = m.pose(net, g, mader_goal::near_shortest);
        follower seen;
        const result found = net.solve(q, std::ref(seen));
        require_sound(m, g, net, q, found, seen);
        BOOST_TEST(found.is_maximum());
        BOOST_TEST(100 * found.length() <= 110 * found.length_bound());
        BOOST_TEST(seen.rounds.back().length < seen.rounds.front().length);
    }
}

BOOST_AUTO_TEST_CASE(a_result_is_first_read_on_several_threads)
{
    dice d(1);
    const mix m(district(d, 40, 3, 100));
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    const query q = m.pose(net, g);
    const auto read_all = [](const result& found)
    {
        return std::vector< std::size_t > { found.paths().back().size(),
            found.paths().back().edges().size(),
            found.certificate().regions().size(),
            found.bottleneck().vertices.size(), std::size_t(found.length()) };
    };
    const result shared = net.solve(q);
    std::vector< std::vector< std::size_t > > read(4);
    std::vector< std::thread > threads;
    threads.reserve(read.size());
    for (auto& own : read)
        threads.emplace_back([&, slot = &own] { *slot = read_all(shared); });
    for (std::thread& each : threads)
        each.join();
    for (const auto& own : read)
        BOOST_TEST(own == read_all(net.solve(q)));
}

BOOST_AUTO_TEST_CASE(copies_answer_on_several_threads)
{
    dice d(1);
    mix m(town(d));
    m.edge_lengths = random_numbers(d, m.p.edges.size(), 1, 50);
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    std::vector< query > queries;
    for (std::size_t i = 0; i != 24; ++i)
    {
        place_terminals(m.p, d);
        m.disjoint = static_cast< mader_disjoint >(i % 3);
        queries.push_back(m.pose(
            net, g, i % 2 == 0 ? mader_goal::most : mader_goal::near_shortest));
    }

    // Each copy has closures of its own.
    const auto answer_all = [&](network own)
    {
        std::vector< paths > answers;
        for (const query& q : queries)
        {
            const result first = own.solve(q);
            if (!first.empty())
                own.close_edge(first.paths()[0].edges().front());
            answers.push_back(courses_of(own.repair(q, first)));
        }
        return answers;
    };
    std::vector< std::vector< paths > > answers(3);
    std::vector< std::thread > threads;
    threads.reserve(answers.size());
    for (auto& own : answers)
        threads.emplace_back([&, slot = &own] { *slot = answer_all(net); });
    for (std::thread& each : threads)
        each.join();
    for (const auto& own : answers)
        BOOST_TEST((own == answer_all(net)));
}

BOOST_AUTO_TEST_SUITE_END()
