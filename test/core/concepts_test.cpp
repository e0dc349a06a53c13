// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "solves.hpp"

#include <boost/graph/graph_archetypes.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstdint>

using namespace mader_test;

namespace user
{

/// An implicit graph: v is adjacent to the `reach` vertices on each side of it,
/// round a circle.
struct ring
{
    using vertex_descriptor = std::uint64_t;
    using edge_descriptor = std::pair< std::uint64_t, std::uint64_t >;

    struct step
    {
        const ring* g = nullptr;
        std::uint64_t from = 0;

        edge_descriptor operator()(std::uint64_t i) const
        {
            const std::uint64_t offset
                = i < g->reach ? i + 1 : g->size - (i - g->reach + 1);
            return { from, (from + offset) % g->size + g->overshoot };
        }
    };

    using vertex_iterator = boost::counting_iterator< std::uint64_t >;
    using out_edge_iterator
        = boost::transform_iterator< step, vertex_iterator >;
    using vertices_size_type = std::uint64_t;
    using degree_size_type = std::uint64_t;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };

    std::uint64_t size;
    std::uint64_t reach;
    /// Makes the graph faulty.
    std::uint64_t overshoot = 0;
};

std::pair< ring::vertex_iterator, ring::vertex_iterator > vertices(
    const ring& g)
{
    return { 0, g.size };
}
std::uint64_t num_vertices(const ring& g) { return g.size; }
std::uint64_t out_degree(std::uint64_t, const ring& g) { return 2 * g.reach; }
std::uint64_t source(ring::edge_descriptor e, const ring&) { return e.first; }
std::uint64_t target(ring::edge_descriptor e, const ring&) { return e.second; }

std::pair< ring::out_edge_iterator, ring::out_edge_iterator > out_edges(
    std::uint64_t v, const ring& g)
{
    return { { 0, { &g, v } }, { 2 * g.reach, { &g, v } } };
}

} // namespace user

namespace
{

const boost::typed_identity_property_map< std::uint64_t > own_index;

/// Three terminals of block 0 at the top of a ring of 20, and three of block 1
/// at the bottom.
auto poles()
{
    return boost::make_function_property_map< std::uint64_t >(
        [](std::uint64_t v)
        { return v % 10 < 3 ? static_cast< int >(v / 10) : -1; });
}

auto solve_ring(const user::ring& g)
{
    return boost::mader_s_path_packing(
        g, poles(), boost::vertex_index_map(own_index));
}

} // namespace

namespace archetypes
{

using namespace boost;
using vertex = default_constructible_archetype<
    sgi_assignable_archetype< equality_comparable_archetype<> > >;
using any_graph = vertex_list_graph_archetype< vertex, undirected_tag,
    allow_parallel_edge_tag,
    incidence_graph_archetype< vertex, undirected_tag,
        allow_parallel_edge_tag > >;

/// The test is that this compiles: archetypes offer their concepts and nothing
/// more.
bool use_only_the_concepts(const any_graph& g,
    readable_property_map_archetype< vertex, int > block,
    readable_property_map_archetype< vertex, int > index)
{
    const auto packing
        = mader_s_path_packing(g, block, {}, default_mader_visitor(), index);
    return bool(verify_s_path_packing(
        g, block, packing.paths(), packing.certificate(), index));
}

BOOST_CONCEPT_ASSERT((MaderVisitorConcept< default_mader_visitor, any_graph >));

} // namespace archetypes

BOOST_AUTO_TEST_SUITE(concepts)

BOOST_AUTO_TEST_CASE(implicit_graph)
{
    check_solves(user::ring { 20, 1 }, poles(), own_index, 2);
    check_solves(user::ring { 20, 2 }, poles(), own_index, 3);
}

BOOST_AUTO_TEST_CASE(graph_too_large)
{
    BOOST_CHECK_EXCEPTION(solve_ring({ std::uint64_t(1) << 32, 1 }),
        boost::bad_graph, mentions { "2147483646 vertices" });
    BOOST_CHECK_EXCEPTION(solve_ring({ 100000, 40000 }), boost::bad_graph,
        mentions { "2147483647 edges" });
}

BOOST_AUTO_TEST_CASE(edge_to_no_vertex)
{
    BOOST_CHECK_EXCEPTION(solve_ring({ 20, 1, 1 }), boost::bad_graph,
        mentions { "does not list" });
}

BOOST_AUTO_TEST_CASE(faulty_index_maps)
{
    const problem p = { { 0, -1, 1 }, { { 0, 1 }, { 1, 2 } } };
    const auto solve_with = [&](std::vector< int > index)
    {
        return boost::mader_s_path_packing(p.to_graph(), p.block.data(),
            boost::vertex_index_map(index.data()));
    };

    BOOST_TEST(solve_with({ 2, 0, 1 }).size() == 1U);
    BOOST_CHECK_EXCEPTION(solve_with({ 0, 1, 1 }), boost::bad_graph,
        mentions { "index 1 is repeated" });
    BOOST_CHECK_EXCEPTION(solve_with({ 0, 1, 3 }), boost::bad_graph,
        mentions { "index 3 is out of range" });
    BOOST_CHECK_EXCEPTION(solve_with({ 0, -1, 2 }), boost::bad_graph,
        mentions { "index -1 is out of range" });
}

BOOST_AUTO_TEST_CASE(a_stray_vertex_does_not_reach_the_index_map)
{
    const problem p = { { 0, -1, 1 }, { { 0, 1 }, { 1, 2 } } };
    for (const std::vector< int >& index :
        { std::vector< int > { 0, 1, 2 }, std::vector< int > { 2, 0, 1 } })
    {
        const auto verdict = boost::verify_s_path_packing(p.to_graph(),
            p.block.data(), paths { { 0, 1000000000 } },
            boost::vertex_index_map(index.data()));
        BOOST_TEST((verdict.fault() == boost::mader_fault::unknown_vertex));
    }
}

BOOST_AUTO_TEST_SUITE_END()
