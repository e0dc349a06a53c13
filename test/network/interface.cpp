// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mix.hpp"
#include "support/harness.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/mader/short_paths.hpp>
#include <boost/graph/mader/structure.hpp>

#include <string>

using namespace mader_test;
using boost::mader_disjoint;
using boost::mader_fault;
using boost::mader_goal;

namespace
{

/// From 0 to 3. The shortest path, through 1 and 2, is in no pair.
const problem trap = { { 0, -1, -1, 1 },
    { { 0, 1 }, { 1, 2 }, { 2, 3 }, { 0, 2 }, { 1, 3 } } };

struct trap_fixture
{
    const road_map g = to_road_map(trap);
    const numbers km = { 1, 1, 1, 3, 3 };
    network net = boost::make_mader_network(g);
    query q;

    trap_fixture()
    {
        net.set_edge_lengths(by_edge(km, g));
        q.add_terminals(g, trap.block.data());
        q.disjoint = mader_disjoint::open;
        q.goal = mader_goal::near_shortest;
    }

    road link(std::size_t u, std::size_t v) const
    {
        return boost::edge(u, v, g).first;
    }
};

/// Two routes join opposite corners of a square, and one is left after a
/// failure.
template < class Network, class Vertex >
void check_square(Network net, Vertex s, Vertex t)
{
    boost::mader_query< Vertex, std::string > q;
    q.add_terminal(s, "depot");
    q.add_terminal(t, "shop");
    q.disjoint = mader_disjoint::edge;
    q.goal = mader_goal::shortest;
    const auto both = net.solve(q);
    BOOST_TEST(
        (both.size() == 2U && both.length() == 4 && net.verify(q, both)));
    net.close_edge(both.paths()[0].edges().back());
    BOOST_TEST(!net.verify(q, both));
    const auto one = net.repair(q, both);
    BOOST_TEST((one.size() == 1U && one.paths()[0] == both.paths()[1]));
}

struct not_vertex_two
{
    bool operator()(std::size_t v) const { return v != 2; }
};

} // namespace

BOOST_AUTO_TEST_SUITE(network_interface)

BOOST_FIXTURE_TEST_CASE(the_shortest_pair_and_its_repair, trap_fixture)
{
    q.max_paths = 2;
    const result pair = net.solve(q);
    BOOST_TEST(
        (pair.length() == 8 && pair.is_shortest() && !pair.is_maximum()));
    net.close_edge(link(2, 0));
    const result single = net.repair(q, pair);
    BOOST_TEST((single.size() == 1U && single.length() == 3));
    BOOST_TEST(
        single.bottleneck().vertices.size() + single.bottleneck().edges.size()
        == 1U);
    net.reopen_edge(link(0, 2));
    BOOST_TEST(
        net.verify(q, pair).message() == "the paths form a packing of size 2");
    net.set_vertex_lengths(boost::static_property_map< int >(10));
    BOOST_TEST((net.verify(q, pair).fault() == mader_fault::wrong_length));
    BOOST_TEST(net.solve(q).length() == 68);
}

BOOST_AUTO_TEST_CASE(a_bridge_is_the_bottleneck)
{
    const problem p = { { 0, -1, -1, 1 },
        { { 0, 1 }, { 0, 1 }, { 1, 2 }, { 2, 3 }, { 2, 3 } } };
    const road_map g = to_road_map(p);
    query q;
    q.add_terminals(g, p.block.data());
    q.disjoint = mader_disjoint::edge;

    // The result outlives its network, and its paths outlive it.
    const auto narrow = boost::make_mader_network(g).solve(q).bottleneck();
    BOOST_REQUIRE(narrow.vertices.empty() && narrow.edges.size() == 1U);
    BOOST_TEST(g[narrow.edges[0]] == 2U);
    for (const auto& path : boost::make_mader_network(g).solve(q).paths())
        BOOST_TEST(path.size() == 4U);
}

BOOST_FIXTURE_TEST_CASE(a_copy_has_its_own_maps_and_closures, trap_fixture)
{
    network other = net;
    other.close_vertex(1);
    other.set_edge_lengths();
    BOOST_TEST(other.solve(q).length() == 2);
    BOOST_TEST(net.solve(q).length() == 8);
}

BOOST_FIXTURE_TEST_CASE(large_capacities_are_counted, trap_fixture)
{
    const std::int64_t wide = std::int64_t(1) << 58U;
    q.disjoint = mader_disjoint::edge;
    net.set_edge_capacities(boost::static_property_map< std::int64_t >(wide));
    const result found = net.solve(q);
    BOOST_TEST((found.size() == 2 * std::size_t(wide)
        && found.distinct_paths().size() == 2U && found.length() == 8 * wide));
    BOOST_TEST((found.paths()[std::size_t(wide)] == found.distinct_paths()[1]));
    net.set_edge_capacities(
        boost::static_property_map< std::int64_t >(8 * wide));
    BOOST_CHECK_THROW(net.solve(q), std::overflow_error);
    q.goal = mader_goal::most;
    BOOST_CHECK_THROW(net.solve(q).length(), std::overflow_error);
    net.set_edge_capacities(
        boost::static_property_map< std::int64_t >(no_limit - 1));
    BOOST_CHECK_THROW(net.solve(q), std::overflow_error);
}

BOOST_FIXTURE_TEST_CASE(bad_input_is_named_and_changes_nothing, trap_fixture)
{
    const numbers negative = { 1, -1, 1, 1, 1 };
    BOOST_CHECK_EXCEPTION(net.set_edge_lengths(by_edge(negative, g)),
        std::invalid_argument,
        says("the length of the edge between vertices 1 and 2 is negative"));
    BOOST_CHECK_EXCEPTION(net.set_vertex_capacities(negative.data()),
        std::invalid_argument, says("the capacity of vertex 1 is negative"));
    BOOST_CHECK_EXCEPTION(
        net.set_vertex_lengths(
            boost::static_property_map< std::uint64_t >(UINT64_MAX)),
        std::invalid_argument, says("the length of vertex 0 is too large"));
    BOOST_CHECK_EXCEPTION(net.close_vertex(4), std::invalid_argument,
        says("the call has vertex 4, which is not in the graph"));
    const road_map other = to_road_map(trap);
    BOOST_CHECK_THROW(
        net.close_edge(*edges(other).first), std::invalid_argument);
    const auto with = [&](std::size_t v, int block)
    {
        query more = q;
        more.add_terminal(v, block);
        return net.solve(more);
    };
    BOOST_CHECK_EXCEPTION(with(3, 0), std::invalid_argument,
        says("the query gives vertex 3 two blocks"));
    BOOST_CHECK_EXCEPTION(with(1, -1), std::invalid_argument,
        says("the query gives vertex 1 a value that names no block"));
    BOOST_CHECK_EXCEPTION(with(7, 0), std::invalid_argument,
        says("the query has vertex 7, which is not in the graph"));
    BOOST_TEST(with(3, 1).length() == 8);

    const numbers one_free_way = { no_limit, 1, 1, 1, no_limit };
    q.disjoint = mader_disjoint::edge;
    net.set_edge_capacities(by_edge(one_free_way, g));
    BOOST_CHECK_EXCEPTION(net.solve(q), std::domain_error,
        says("there is no limit to the number of paths, since nothing has one "
             "on the path through the vertices 3, 1, 0: give it a capacity, or "
             "set max_paths"));
}

BOOST_FIXTURE_TEST_CASE(the_verifier_names_each_fault, trap_fixture)
{
    const paths both = { { 0, 1, 3 }, { 0, 2, 3 } };
    net.close_vertex(2);
    BOOST_TEST(net.verify(q, both).message()
        == "path 1 uses vertex 2, which is closed");
    net.close_edge(link(1, 3));
    BOOST_TEST(net.verify(q, both).message()
        == "path 0 uses an edge from vertex 1 to vertex 3, which is closed");
    net.set_edge_capacities(boost::static_property_map< int >(0));
    BOOST_TEST(net.verify(q, both).message()
        == "path 0 uses an edge from vertex 0 to vertex 1, whose capacity is "
           "already used up");
    result::certificate_type twice;
    twice.add_cut_edge(link(0, 1));
    twice.add_region_edge(0, link(1, 0));
    BOOST_TEST(net.verify(q, paths(), twice).message()
        == "the certificate lists an edge from vertex 1 to vertex 0 twice");
    BOOST_CHECK_THROW(net.hitting_set(q, result()), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(the_structure_comes_from_a_result)
{
    for (std::size_t seed = 0; seed < runs(100); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 20);
        const road_map g = to_road_map(p);
        network net = boost::make_mader_network(g);
        query q = mix(p).pose(net, g);
        const result found = net.solve(q);
        const auto own = net.structure(q, found);
        const auto fresh = boost::s_path_structure(g, p.block.data());
        for (std::size_t v = 0; v < p.size(); ++v)
            BOOST_REQUIRE(
                own.always_covered_map()[v] == fresh.always_covered_map()[v]
                && own.region_map()[v] == fresh.region_map()[v]);
        q.disjoint = mader_disjoint::open;
        BOOST_REQUIRE_THROW(net.structure(q, found), std::invalid_argument);
    }
}

BOOST_AUTO_TEST_CASE(real_lengths_of_any_range_agree_with_whole_ones)
{
    for (std::size_t seed = 0; seed < runs(100); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(random_map(d, 6, d.between(2, 4)));
        vary(m, d, 2);
        m.vertex_lengths.clear();
        m.edge_lengths = random_numbers(d, m.p.edges.size(), 0, 1000);
        const road_map g = to_road_map(m.p);
        network whole = boost::make_mader_network(g);
        query q = m.pose(whole, g, mader_goal::shortest);
        q.max_paths = 5;
        const result best = whole.solve(q);

        // An edge that the answer does without may be as long as any.
        const int exponent = static_cast< int >(d.below(1800)) - 1000;
        const auto load = require_valid(m, g, best);
        std::vector< double > lengths;
        for (const std::int64_t x : m.edge_lengths)
            lengths.push_back(load.count(lengths.size()) == 0 && d.chance(20)
                    ? 1e300
                    : std::ldexp(static_cast< double >(x), exponent));
        auto real = boost::make_mader_network< double >(g);
        m.pose(real, g);
        real.set_edge_lengths(by_edge(lengths, g));
        const auto found = real.solve(q);
        BOOST_REQUIRE(found.is_shortest() && real.verify(q, found));
        BOOST_REQUIRE_EQUAL(found.length(),
            std::ldexp(static_cast< double >(best.length()), exponent));
    }
}

BOOST_AUTO_TEST_CASE(other_graph_types)
{
    const edge_list square
        = { { 0, 1 }, { 1, 3 }, { 3, 4 }, { 4, 0 }, { 0, 2 } };
    const boost::adjacency_matrix< boost::undirectedS > matrix(
        square.begin(), square.end(), 5);
    const auto filtered = boost::make_filtered_graph(
        matrix, boost::keep_all(), not_vertex_two());
    check_square(
        boost::make_mader_network(filtered), std::size_t(0), std::size_t(3));

    boost::adjacency_list< boost::setS, boost::listS, boost::undirectedS, int >
        lists;
    std::vector< void* > at;
    for (int i = 0; i != 5; ++i)
        at.push_back(add_vertex(i, lists));
    for (const auto& e : square)
        add_edge(at[e.first], at[e.second], lists);
    const auto index = get(boost::vertex_bundle, lists);
    check_square(boost::make_mader_network< float >(
                     lists, boost::vertex_index_map(index)),
        at[0], at[3]);

    const boost::grid_graph< 2 > cells(
        boost::array< std::size_t, 2 > { { 2, 2 } });
    const auto symmetric = boost::make_symmetric_graph(cells);
    check_square(boost::make_mader_network(symmetric), vertex(0, cells),
        vertex(3, cells));
}

BOOST_AUTO_TEST_CASE(short_paths_take_arcs_with_unequal_copies)
{
    boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, int >
        arcs(2);
    for (const int length : { 9, 4, 7 })
        add_edge(0, 1, length, arcs);
    add_edge(1, 0, 4, arcs);
    const auto g = boost::make_symmetric_graph(arcs);
    const int block[] = { 0, 1 };
    BOOST_TEST(
        boost::short_s_path_packing(g, &block[0], get(boost::edge_bundle, g))
            .length()
        == 4);
    BOOST_CHECK_THROW(boost::make_mader_network(g), boost::bad_graph);
}

BOOST_FIXTURE_TEST_CASE(
    capacity_zero_closes_a_terminal_of_open_paths, trap_fixture)
{
    net.set_vertex_capacities(numbers { 1, 1, 1, 1 }.data());
    const result both = net.solve(q);
    BOOST_TEST(both.size() == 2U);
    net.set_vertex_capacities(numbers { 0, 1, 1, 1 }.data());
    BOOST_TEST(net.solve(q).empty());
    BOOST_CHECK(net.verify(q, both).fault() == mader_fault::overfull_vertex);
}

BOOST_FIXTURE_TEST_CASE(
    an_associative_map_may_lack_terminals_but_no_capacity, trap_fixture)
{
    std::map< std::size_t, int > ends = { { 0, 0 }, { 3, 1 } };
    const auto map = boost::make_assoc_property_map(ends);
    q.clear_terminals();
    q.add_terminals(g, map);
    BOOST_TEST(q.terminals().size() == 2U);
    BOOST_TEST(
        boost::short_s_path_packing(g, map, by_edge(km, g)).length() == 3);
    BOOST_CHECK_EXCEPTION(net.set_vertex_capacities(map), std::invalid_argument,
        says("the capacity of vertex 1 is missing from the map"));
    BOOST_TEST(ends.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_result_is_written_out_after_its_graph_has_gone)
{
    result kept;
    {
        trap_fixture roads;
        kept = roads.net.solve(roads.q);
    }
    BOOST_TEST(
        (kept.paths()[0].size() == 3U && kept.paths()[0].edges().size() == 2U));
    BOOST_TEST(kept.length() == 8);
    BOOST_TEST(
        kept.bottleneck().vertices.size() + kept.bottleneck().edges.size()
        >= 2U);
    BOOST_TEST(!kept.certificate().regions().empty());
}

BOOST_AUTO_TEST_CASE(the_method_goes_by_the_values_of_the_capacities)
{
    namespace impl = boost::detail::mader;
    problem p = grid(5, 5);
    p.block[0] = 0;
    p.block[4] = 1;
    p.block[24] = 2;
    impl::capacitated_instance asked;
    static_cast< impl::instance& >(asked) = p.to_instance(true);
    const auto chosen = [&]
    { return impl::choose_method(asked, mader_goal::most, {}, false); };
    const auto give_edges = [&](impl::amount each)
    {
        asked.edge_capacities
            = std::make_shared< impl::capacity_map< impl::edge_id > >(
                p.edges.size(), each);
    };
    asked.disjoint = mader_disjoint::edge;
    BOOST_CHECK(chosen() == impl::method::trails);
    give_edges(1);
    BOOST_CHECK(chosen() == impl::method::trails);
    give_edges(2);
    BOOST_CHECK(chosen() == impl::method::multiflow);

    // The disjointness gives only the capacities that are not set.
    asked.disjoint = mader_disjoint::vertex;
    give_edges(1);
    BOOST_CHECK(chosen() == impl::method::subdivision);
    asked.vertex_capacities
        = std::make_shared< impl::capacity_map< impl::vertex_id > >(
            p.size(), impl::unlimited);
    BOOST_CHECK(chosen() == impl::method::trails);
}

BOOST_AUTO_TEST_SUITE_END()
