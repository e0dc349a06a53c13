// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/mader/short_paths.hpp>

#include "least_lengths.hpp"
#include "support/random_problem.hpp"
#include "support/runs.hpp"

#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <cstdint>
#include <limits>

using namespace mader_test;

namespace
{

using road_map = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, std::size_t >;
using road = road_map::edge_descriptor;

/// Records the lengths that it hears, and stops at a chosen question after the
/// first of them.
struct watcher : boost::default_mader_visitor
{
    std::size_t patience = SIZE_MAX;
    std::size_t questions = 0;
    std::vector< double > lengths;

    void shorten(const boost::mader_shortening& s, const road_map&)
    {
        BOOST_TEST(s.round == lengths.size());
        lengths.push_back(s.length);
    }
    bool should_stop() { return !lengths.empty() && questions++ == patience; }
};

/// Solves `p`, and checks all but that the length is small.
template < class T >
auto solve(const problem& p, const std::vector< T >& length, watcher& vis,
    const boost::mader_options& options = {})
{
    road_map g(p.size());
    for (std::size_t i = 0; i < p.edges.size(); ++i)
        add_edge(p.edges[i].first, p.edges[i].second, i, g);
    auto result = boost::short_s_path_packing(g, p.block.data(),
        boost::make_iterator_property_map(
            length.data(), get(boost::edge_bundle, g)),
        options, std::ref(vis));

    paths walked;
    decltype(result.length()) total = 0;
    for (const auto& path : result.paths())
    {
        walked.push_back({ source(path.front(), g) });
        for (const road e : path)
        {
            BOOST_REQUIRE(source(e, g) == walked.back().back());
            walked.back().push_back(target(e, g));
            total += length[g[e]];
        }
    }
    BOOST_REQUIRE(total == result.length());
    BOOST_REQUIRE(boost::verify_s_path_packing(g, p.block.data(), walked));
    if (result.size() < options.max_paths)
        BOOST_REQUIRE(boost::verify_s_path_packing(
            g, p.block.data(), walked, result.certificate()));
    return result;
}

template < class T >
auto solve(const problem& p, const std::vector< T >& length,
    const boost::mader_options& options = {})
{
    watcher vis;
    return solve(p, length, vis, options);
}

numbers random_lengths(const problem& p, dice& d)
{
    const std::size_t low = d.below(2);
    const std::size_t high = d.chance(50) ? d.between(1, 3) : 1000;
    numbers length(p.edges.size());
    for (auto& x : length)
        x = static_cast< std::int64_t >(d.between(low, high));
    return length;
}

problem with_two_blocks(problem p)
{
    for (int& b : p.block)
        b = b < 0 ? b : b % 2;
    return p;
}

/// Two terminals, joined by an edge and by a detour of two.
const problem triangle = { { 0, 1, -1 }, { { 0, 1 }, { 0, 2 }, { 2, 1 } } };
const problem two_edges = { { 0, 1, 0, 1 }, { { 0, 1 }, { 2, 3 } } };

auto says(const std::string& words)
{
    return [=](const std::exception& e)
    { return std::string(e.what()).find(words) != std::string::npos; };
}

} // namespace

BOOST_AUTO_TEST_SUITE(short_paths)

BOOST_AUTO_TEST_CASE(agrees_with_brute_force)
{
    std::size_t inexact = 0;
    const std::size_t count = runs(1500);
    for (std::size_t seed = 0; seed < count; ++seed)
    {
        dice d(seed);
        const bool has_two = d.chance(40);
        problem p = random_problem(d, 9);
        p = has_two ? with_two_blocks(p) : p;
        const numbers length = random_lengths(p, d);
        const numbers least = least_lengths(p, length);
        boost::mader_options options = both_engines()[d.chance(10)];
        if (d.chance(30))
            options.max_paths = d.below(4);

        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const auto result = solve(p, length, options);
        BOOST_REQUIRE_EQUAL(
            result.size(), (std::min)(least.size() - 1, options.max_paths));
        const bool is_least = result.length() == least[result.size()];
        BOOST_REQUIRE(is_least || !result.is_shortest());
        BOOST_REQUIRE(result.is_shortest() || !has_two);
        inexact += !is_least;
    }
    BOOST_TEST_MESSAGE(inexact << " of " << count << " are not the shortest");
    BOOST_TEST(inexact <= count / 100);
}

BOOST_AUTO_TEST_CASE(two_searches_and_two_types_agree_on_maps)
{
    for (std::size_t seed = 0; seed < runs(100); ++seed)
    {
        dice d(seed);
        const problem p = seed % 2 == 0
            ? random_map(d, 30, 2)
            : with_two_blocks(random_problem(d, 400));
        const numbers length = random_lengths(p, d);
        const auto whole = solve(p, length);
        BOOST_REQUIRE(whole.is_shortest());

        boost::mader_options limited;
        limited.max_paths = whole.size();
        BOOST_REQUIRE_EQUAL(solve(p, length, limited).length(), whole.length());

        std::vector< double > tenths;
        for (const std::int64_t x : length)
            tenths.push_back(static_cast< double >(x) / 10);
        const auto real = solve(p, tenths);
        BOOST_REQUIRE(real.is_shortest());
        BOOST_REQUIRE_EQUAL(std::llround(10 * real.length()), whole.length());
    }
}

BOOST_AUTO_TEST_CASE(a_stop_leaves_a_maximum_packing)
{
    for (std::size_t seed = 0; seed < runs(40); ++seed)
    {
        dice d(seed);
        const problem p = random_map(d, 25, d.between(2, 20));
        const numbers length = random_lengths(p, d);
        watcher patient;
        const auto whole = solve(p, length, patient);
        BOOST_REQUIRE(
            std::is_sorted(patient.lengths.rbegin(), patient.lengths.rend()));
        BOOST_REQUIRE(patient.lengths.back() == double(whole.length()));
        if (patient.questions == 0)
            continue;

        watcher hasty;
        hasty.patience = d.below((std::min)(patient.questions, seed + 1));
        const auto part = solve(p, length, hasty);
        BOOST_REQUIRE(part.is_maximum());
        BOOST_REQUIRE_EQUAL(hasty.questions, hasty.patience + 1);
        BOOST_REQUIRE(hasty.lengths.back() == double(part.length()));
        BOOST_REQUIRE(!part.is_shortest() || part.length() == whole.length());
    }
}

BOOST_AUTO_TEST_CASE(components_and_bounds_give_proofs)
{
    // Two paths each, where the shortest S-path is in no maximum packing.
    const problem apart = { { 0, 1, 0, 1, 2, 3, 2, 3 },
        { { 0, 1 }, { 1, 2 }, { 2, 3 }, { 4, 5 }, { 5, 6 }, { 6, 7 } } };
    const numbers length = { 5, 1, 5, 5, 1, 5 };
    BOOST_TEST(solve(apart, length).is_shortest());
    problem mixed = apart;
    mixed.block[0] = 2;
    BOOST_TEST(solve(mixed, length).is_shortest());

    const problem star = { { -1, 0, 1, 2 }, { { 0, 1 }, { 0, 2 }, { 0, 3 } } };
    const auto result = solve(star, numbers { 9, 2, 3 });
    BOOST_TEST(result.length() == 5);
    BOOST_TEST(result.is_shortest());
}

BOOST_AUTO_TEST_CASE(extreme_lengths)
{
    const auto expect = [](const auto& result, auto length)
    {
        BOOST_TEST(result.length() == length);
        BOOST_TEST(result.is_shortest());
    };
    expect(solve(triangle, numbers { INT64_MAX, 1, 2 }), 3);
    expect(solve(triangle, numbers { INT64_MAX, INT64_MAX, 1 }), INT64_MAX);
    expect(solve(two_edges, std::vector< std::uint8_t > { 255, 255 }), 510U);

    using reals = std::vector< double >;
    const double tiny = std::numeric_limits< double >::denorm_min();
    expect(solve(triangle, reals { 1e308, tiny, tiny }), 2 * tiny);
    expect(solve(triangle, reals { 1e308, 0, -0.0 }), 0);
    expect(solve(triangle, reals { 1e308, 1e308, 1e308 }), 1e308);

    // The first packing overflows, and the shortest does not.
    const problem square
        = { { 0, 1, 0, 1 }, { { 0, 1 }, { 2, 3 }, { 1, 2 }, { 3, 0 } } };
    expect(solve(square, numbers { INT64_MAX, INT64_MAX, 1, 2 }), 3);
    expect(solve(square, numbers { 1, 2, INT64_MAX, INT64_MAX }), 3);

    BOOST_CHECK_EXCEPTION(solve(two_edges, numbers { INT64_MAX, 1 }),
        std::overflow_error, says("total length"));
    BOOST_CHECK_EXCEPTION(solve(two_edges, reals { 1e308, 1e308 }),
        std::overflow_error, says("total length"));
    BOOST_CHECK_EXCEPTION(solve(triangle, numbers { 1, 1, -1 }),
        std::invalid_argument, says("vertices 1 and 2 is negative"));
    BOOST_CHECK_EXCEPTION(solve(triangle, reals { 1, std::nan(""), 1 }),
        std::invalid_argument, says("is NaN"));
    BOOST_CHECK_EXCEPTION(solve(triangle, reals { 1, HUGE_VAL, 1 }),
        std::invalid_argument, says("is infinite"));
}

BOOST_AUTO_TEST_CASE(lengths_follow_the_edges_of_a_list_graph)
{
    using list_map
        = boost::adjacency_list< boost::listS, boost::listS, boost::undirectedS,
            boost::property< boost::vertex_index_t, int, int >, float >;
    for (std::size_t seed = 0; seed < runs(20); ++seed)
    {
        dice d(seed);
        const problem p = random_map(d, 10, 2);
        const numbers length = random_lengths(p, d);
        list_map g;
        std::vector< list_map::vertex_descriptor > at;
        for (const int b : p.block)
        {
            const auto v = add_vertex(g);
            put(boost::vertex_index, g, v, static_cast< int >(at.size()));
            g[v] = b;
            at.push_back(v);
        }
        for (std::size_t i = 0; i < length.size(); ++i)
            add_edge(at[p.edges[i].first], at[p.edges[i].second],
                static_cast< float >(length[i]), g);
        const auto result = boost::short_s_path_packing(
            g, get(boost::vertex_bundle, g), get(boost::edge_bundle, g));
        BOOST_REQUIRE(result.length() == double(solve(p, length).length()));
    }
}

BOOST_AUTO_TEST_CASE(paths_between_any_blocks_trade_ends)
{
    // Rings of terminals, with two perfect matchings each. With three
    // blocks, no split of the blocks leads from one to the other.
    for (const std::size_t blocks : { 3U, 600U })
    {
        problem p;
        numbers length;
        for (std::size_t v = 0; v < 600; ++v)
        {
            p.block.push_back(static_cast< int >(v % blocks));
            p.edges.emplace_back(v, v / 6 * 6 + (v + 1) % 6);
            length.push_back((v + v / 6) % 2 == 0 ? 1 : 2);
        }
        watcher vis;
        BOOST_TEST(solve(p, length, vis).length() == 300);
        BOOST_TEST(vis.lengths.front() > 400);
    }
}

BOOST_AUTO_TEST_CASE(a_length_has_no_direction)
{
    const graph g = triangle.to_graph();
    const auto uphill
        = boost::make_function_property_map< graph::edge_descriptor >(
            [&](graph::edge_descriptor e) { return 1 + target(e, g); });
    BOOST_CHECK_EXCEPTION(
        boost::short_s_path_packing(g, triangle.block.data(), uphill),
        std::invalid_argument, says("depends on its direction"));
}

BOOST_AUTO_TEST_SUITE_END()
