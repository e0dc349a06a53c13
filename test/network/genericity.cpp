// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/oracles.hpp"
#include "support/runs.hpp"
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graph_archetypes.hpp>
#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/extend_packing.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/graph/mader/structure.hpp>
#include <boost/graph/mader/symmetric_graph.hpp>
#include <boost/graph/mader/t_path_packing.hpp>
#include <boost/test/unit_test.hpp>
#include <string>

using namespace mader_test;

namespace
{

/// The sizes of every function's answer. `tail` is the optional arguments.
template < class Graph, class BlockMap, class TerminalMap, class IndexMap,
    class... Tail >
std::vector< std::size_t > ask_everything(const Graph& g, BlockMap block,
    TerminalMap marks, IndexMap index, Tail... tail)
{
    const auto hit = boost::s_path_hitting_set(g, block, tail...);
    BOOST_REQUIRE(
        boost::is_s_path_hitting_set(g, block, hit.vertices.value(), index));
    const auto open = boost::openly_disjoint_s_path_packing(g, block, tail...);
    BOOST_REQUIRE(boost::verify_openly_disjoint_s_path_packing(
        g, block, open.paths(), open.certificate(), index));
    const auto edge = boost::edge_disjoint_s_path_packing(g, block, tail...);
    BOOST_REQUIRE(boost::verify_edge_disjoint_s_path_packing(
        g, block, edge.paths(), boost::vertex_index_map(index)));

    const auto structure = boost::s_path_structure(g, block, tail...);
    std::vector< typename boost::graph_traits< Graph >::vertex_descriptor >
        optional_terminals;
    std::size_t placed = 0;
    for (const auto& v : boost::make_iterator_range(vertices(g)))
    {
        placed += get(structure.cut_map(), v) || get(structure.region_map(), v);
        if (boost::detail::mader::read_map(marks, v)
            && !get(structure.always_covered_map(), v))
            optional_terminals.push_back(v);
    }
    return { hit.packing.size(), open.size(), edge.size(), placed,
        boost::t_path_packing(g, marks, tail...).size(),
        boost::openly_disjoint_t_path_packing(g, marks, tail...).size(),
        boost::edge_disjoint_t_path_packing(g, marks, tail...).size(),
        boost::extend_s_path_packing(g, block, hit.packing.paths(), tail...)
            .size(),
        boost::weighted_s_path_packing(g, block, index, tail...).size(),
        boost::covering_s_path_packing(g, block, optional_terminals, tail...)
            .uncovered.size() };
}

template < class Graph >
std::vector< std::size_t > ask_by_index(const Graph& g, const problem& p)
{
    const auto marks = terminal_marks(p);
    return ask_everything(
        g, p.block.data(), marks.data(), get(boost::vertex_index, g));
}

/// Calls `test(p, answers)` with the answers on the usual graph type.
template < class Test > void against_the_usual_graph(Test test)
{
    for (std::size_t seed = 0; seed < runs(150); ++seed)
    {
        dice d(seed);
        const problem p = small_multigraph(d, 15, 40);
        BOOST_TEST_CONTEXT(p) { test(p, ask_by_index(p.to_graph(), p)); }
    }
}

struct station
{
    int index;
    std::string block;
    bool is_terminal;
};

struct below
{
    std::size_t limit;
    bool operator()(std::size_t v) const { return v < limit; }
};

struct counter : boost::default_mader_visitor
{
    explicit counter(int& total)
        : count(&total)
    {
    }
    template < class Event > void augment(const Event&, const graph&)
    {
        ++*count;
    }
    int* count;
};

using directed = boost::adjacency_list<>;

} // namespace

/// It has only to compile.
void instantiate_with_archetypes()
{
    using vertex = boost::default_constructible_archetype<
        boost::sgi_assignable_archetype<
            boost::equality_comparable_archetype<> > >;
    using lists = boost::vertex_list_graph_archetype< vertex,
        boost::undirected_tag, boost::allow_parallel_edge_tag,
        boost::incidence_graph_archetype< vertex, boost::undirected_tag,
            boost::allow_parallel_edge_tag > >;
    const lists& g = boost::static_object< lists >::get();
    const boost::readable_property_map_archetype< vertex, int > numbers;
    const boost::readable_property_map_archetype< vertex, bool > marks;
    ask_everything(
        g, numbers, marks, numbers, boost::vertex_index_map(numbers));
}

BOOST_AUTO_TEST_SUITE(genericity)

BOOST_AUTO_TEST_CASE(list_vertices_and_string_blocks)
{
    against_the_usual_graph(
        [](const problem& p, const std::vector< std::size_t >& expected)
        {
            boost::adjacency_list< boost::multisetS, boost::listS,
                boost::undirectedS, station >
                g;
            std::vector< void* > at;
            for (const int b : p.block)
                at.push_back(
                    add_vertex({ static_cast< int >(p.size() - 1 - at.size()),
                                   b < 0 ? "" : std::to_string(b), b >= 0 },
                        g));
            for (const auto& e : p.edges)
                add_edge(at[e.first], at[e.second], g);
            const auto index = get(&station::index, g);
            BOOST_REQUIRE(expected
                == ask_everything(g, get(&station::block, g),
                    get(&station::is_terminal, g), index,
                    boost::mader_options(), boost::default_mader_visitor(),
                    index));
        });
}

BOOST_AUTO_TEST_CASE(filtered_graph)
{
    against_the_usual_graph(
        [](const problem& p, const std::vector< std::size_t >& expected)
        {
            problem wider = p;
            wider.block.push_back(77);
            for (std::size_t v = 0; v < p.size(); ++v)
                wider.edges.emplace_back(v, p.size());
            const graph g = wider.to_graph();
            BOOST_REQUIRE(expected
                == ask_by_index(boost::make_filtered_graph(
                                    g, boost::keep_all(), below { p.size() }),
                    wider));
        });
}

BOOST_AUTO_TEST_CASE(symmetric_graph)
{
    against_the_usual_graph(
        [](const problem& p, const std::vector< std::size_t >& expected)
        {
            directed g(p.edges.begin(), p.edges.end(), p.size());
            for (const auto& e : p.edges)
                add_edge(e.second, e.first, g);
            BOOST_REQUIRE(
                expected == ask_by_index(boost::make_symmetric_graph(g), p));
        });

    const problem lopsided = { { 0, 1 }, { { 0, 1 }, { 0, 1 }, { 1, 0 } } };
    const directed g(lopsided.edges.begin(), lopsided.edges.end(), 2);
    BOOST_CHECK_THROW(
        boost::edge_disjoint_s_path_packing(
            boost::make_symmetric_graph(g), lopsided.block.data()),
        boost::bad_graph);
    BOOST_CHECK_THROW(
        boost::openly_disjoint_s_path_packing(
            boost::make_symmetric_graph(g), lopsided.block.data()),
        boost::bad_graph);
}

BOOST_AUTO_TEST_CASE(parallel_edges_listed_in_different_orders)
{
    const problem p = { { 0, 0, -1, -1, 1, 1 },
        { { 0, 2 }, { 1, 3 }, { 2, 3 }, { 2, 3 }, { 3, 4 }, { 2, 5 } } };
    graph g = p.to_graph();
    std::reverse(g.out_edge_list(3).begin(), g.out_edge_list(3).end());
    namespace impl = boost::detail::mader;
    const auto view = impl::make_view(g, get(boost::vertex_index, g));
    const impl::edge_table< std::remove_const_t< decltype(view) > > table(view);
    for (const impl::edge_id e : table.graph.edges())
        BOOST_CHECK(table[upward(e)] == table[reversed(upward(e))]);
}

BOOST_AUTO_TEST_CASE(no_vertices)
{
    BOOST_CHECK(
        ask_by_index(graph(), problem()) == std::vector< std::size_t >(10, 0));
}

BOOST_AUTO_TEST_CASE(every_form_of_the_optional_arguments)
{
    const graph g
        = problem { { 0, 0, 0, 0 }, { { 0, 1 }, { 2, 3 } } }.to_graph();
    const std::vector< bool > flags(4, true);
    const auto index = get(boost::vertex_index, g);
    const auto marks = boost::make_iterator_property_map(flags.begin(), index);
    const boost::mader_options one = { boost::mader_engine::blossom, 1 };
    int count = 0;
    const counter vis(count);

    BOOST_CHECK_EQUAL(boost::t_path_packing(g, marks, {}).size(), 2U);
    BOOST_CHECK_EQUAL(
        boost::t_path_packing(g, marks, { boost::mader_engine::blossom, 1 })
            .size(),
        1U);
    BOOST_CHECK_EQUAL(boost::t_path_packing(g, marks, {}, vis).size(), 2U);
    BOOST_CHECK_EQUAL(
        boost::t_path_packing(g, marks, one, vis, index).size(), 1U);
    BOOST_CHECK_EQUAL(
        boost::t_path_packing(g, marks, boost::visitor(vis)).size(), 2U);
    BOOST_CHECK_EQUAL(boost::t_path_packing(g, marks, one,
                          boost::visitor(vis).vertex_index_map(index))
                          .size(),
        1U);
    BOOST_CHECK_EQUAL(count, 6);
}

BOOST_AUTO_TEST_SUITE_END()
