// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What users bring along: functions of their own, and visitors of every make.

#include "every_function.hpp"

#include <boost/core/ref.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <functional>
#include <numeric>
#include <utility>

namespace app
{

struct site
{
    int block = 0;
};
struct road
{
    int length = 0;
};

// Each is a better match than the library's function of that name, or as good.
// scripts/check-headers covers the names that are not listed.
template < class T > void prefetch(T*) = delete;
template < class G, class M > void make_view(const G&, M) = delete;
template < class V, class M > void import_instance(const V&, M) = delete;
template < class V, class P > void import_paths(const V&, const P&) = delete;
template < class T > void range_of(const std::vector< T >&) = delete;
template < class V > void unwrap_visitor(V&) = delete;
template < class G > void choose_index(const G&) = delete;

using graph = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, site, road >;

/// Twenty disjoint edges, and a block for each vertex.
graph make_graph()
{
    graph g(40);
    for (std::size_t v = 0; v < 40; ++v)
        g[v].block = static_cast< int >(v) + 1;
    for (std::size_t v = 0; v < 40; v += 2)
        add_edge(v, v + 1, g);
    return g;
}

/// Returns what the default does, and cannot be copied.
struct forwarder : boost::default_mader_visitor
{
    forwarder() = default;
    forwarder(const forwarder&) = delete;

    template < class Event > auto augment(const Event& a, const graph& g)
    {
        ++augmentations;
        return default_mader_visitor::augment< graph >(a, g);
    }
    auto should_stop()
    {
        ++polls;
        return default_mader_visitor::should_stop();
    }

    std::size_t augmentations = 0;
    std::size_t polls = 0;
};

/// Keeps the default in view beside its own overload.
struct overloader : boost::default_mader_visitor
{
    using default_mader_visitor::augment;

    template < class Event, class Graph >
    auto augment(const Event& a, const Graph& g) const
    {
        ++*count;
        return default_mader_visitor::augment(a, g);
    }

    std::size_t* count = nullptr;
};

/// Forwards from a middle class, and cannot be derived from.
struct heir final : forwarder
{
};

} // namespace app

namespace
{

struct fixture
{
    const app::graph g = app::make_graph();
    const boost::property_map< app::graph, int app::site::* >::const_type block
        = get(&app::site::block, g);
    const std::vector< std::size_t > sizes
        = { 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 19, 20, 20, 40, 20 };

    template < class... Optional > void solve(const Optional&... optional) const
    {
        BOOST_CHECK(
            mader_test::solve_every_problem(g, block, optional...) == sizes);
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(user_code, fixture)

BOOST_AUTO_TEST_CASE(own_functions_are_left_alone)
{
    solve();
    BOOST_CHECK(mader_test::verify_every_answer(g, block));
}

BOOST_AUTO_TEST_CASE(a_forwarding_visitor_sees_every_problem)
{
    const auto index = get(boost::vertex_index, g);
    app::forwarder vis;
    solve(boost::ref(vis));
    solve(boost::ref(vis), index);
    solve(boost::mader_options(), boost::ref(vis));
    solve(boost::visitor(boost::ref(vis)));

    // The path that is given as a start is no augmentation.
    BOOST_TEST(vis.augmentations
        == 4
            * (std::accumulate(sizes.begin(), sizes.end(), std::size_t(0))
                - 1));
    BOOST_TEST(vis.polls >= vis.augmentations);
}

BOOST_AUTO_TEST_CASE(other_ways_to_write_an_event)
{
    std::size_t count = 0;
    app::overloader both;
    both.count = &count;
    boost::mader_s_path_packing(g, block, both);
    boost::mader_s_path_packing(g, block, boost::cref(both));
    BOOST_TEST(count == 40U);

    app::heir last;
    boost::mader_s_path_packing(g, block, std::ref(last));
    BOOST_TEST(last.augmentations == 20U);
}

BOOST_AUTO_TEST_CASE(bundles_through_a_symmetric_graph)
{
    using directed = boost::compressed_sparse_row_graph< boost::directedS,
        app::site, app::road >;
    const std::vector< std::pair< std::size_t, std::size_t > > arcs
        = { { 0, 1 }, { 1, 0 } };
    const std::vector< app::road > roads = { { 7 }, { 7 } };
    directed base(
        boost::edges_are_sorted, arcs.begin(), arcs.end(), roads.begin(), 2);
    base[1].block = 5;

    const auto view = boost::make_symmetric_graph(base);
    using view_type = boost::symmetric_graph< directed >;
    const boost::property_map< view_type, int app::site::* >::const_type owner
        = get(&app::site::block, view);
    const auto edges = boost::s_path_edges(
        view, boost::mader_s_path_packing(view, owner).paths());
    BOOST_REQUIRE(edges.size() == 1U);

    const boost::vertex_bundle_type< view_type >::type far
        = view[target(edges[0][0], view)];
    BOOST_TEST(far.block == 5);
    BOOST_TEST(view[edges[0][0]].length == 7);
    BOOST_TEST(get(&app::road::length, view, edges[0][0]) == 7);
    BOOST_TEST(get(boost::vertex_bundle, view)[1].block == 5);
}

BOOST_AUTO_TEST_SUITE_END()
