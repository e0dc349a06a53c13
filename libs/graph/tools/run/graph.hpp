// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_GRAPH_HPP
#define MADER_RUN_GRAPH_HPP

#include "model/instance.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/property_map.hpp>

#include <numeric>
#include <utility>
#include <vector>

namespace mader
{

// An instance's edges as an undirected VertexListGraph and IncidenceGraph.
// Filling an adjacency_list would take longer than solving usually does.
class graph
{
    struct incidence
    {
        vertex neighbour;
        edge_id edge_index;
    };

public:
    using vertex_descriptor = vertex;

    // Equal from either end.
    struct edge_descriptor
    {
        vertex from = 0;
        vertex to = 0;
        edge_id index = 0;

        bool operator==(const edge_descriptor& other) const
        {
            return index == other.index;
        }
        bool operator!=(const edge_descriptor& other) const
        {
            return index != other.index;
        }

        // With it, the library finds one of many parallel edges quickly.
        bool operator<(const edge_descriptor& other) const
        {
            return index < other.index;
        }
    };

    struct leaving
    {
        vertex from = 0;

        edge_descriptor operator()(const incidence& i) const
        {
            return { from, i.neighbour, i.edge_index };
        }
    };

    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };

    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_iterator = boost::counting_iterator< vertex >;
    using out_edge_iterator
        = boost::transform_iterator< leaving, const incidence* >;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    explicit graph(const instance& problem)
        : m_first(problem.vertices.size() + 1)
        , m_incidences(2 * problem.edges.size())
    {
        for (const edge& e : problem.edges)
        {
            ++m_first[e.source];
            ++m_first[e.target];
        }
        // Each list is filled from its end, which leaves m_first at its start.
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        for (auto i = static_cast< std::uint32_t >(problem.edges.size());
             i-- != 0;)
        {
            const edge& e = problem.edges[i];
            m_incidences[--m_first[e.source]] = { e.target, i };
            m_incidences[--m_first[e.target]] = { e.source, i };
        }
    }

    static vertex null_vertex() { return UINT32_MAX; }

    friend std::size_t num_vertices(const graph& g)
    {
        return g.m_first.size() - 1;
    }

    friend std::pair< vertex_iterator, vertex_iterator > vertices(
        const graph& g)
    {
        return { vertex { 0 }, static_cast< vertex >(num_vertices(g)) };
    }

    friend std::pair< out_edge_iterator, out_edge_iterator > out_edges(
        vertex v, const graph& g)
    {
        const incidence* const all = g.m_incidences.data();
        return { { all + g.m_first[v], leaving { v } },
            { all + g.m_first[v + 1], leaving { v } } };
    }

    friend std::size_t out_degree(vertex v, const graph& g)
    {
        return g.m_first[v + 1] - g.m_first[v];
    }

    friend vertex source(edge_descriptor e, const graph&) { return e.from; }

    friend vertex target(edge_descriptor e, const graph&) { return e.to; }

    friend boost::typed_identity_property_map< vertex > get(
        boost::vertex_index_t, const graph&)
    {
        return {};
    }

private:
    std::vector< std::uint32_t > m_first;
    std::vector< incidence > m_incidences;
};

} // namespace mader

#endif
