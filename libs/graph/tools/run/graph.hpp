// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_GRAPH_HPP
#define MADER_RUN_GRAPH_HPP

#include "model/answer.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/range/numeric.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace mader
{

// An edge descriptor. In an undirected graph it is equal from either end.
struct step
{
    vertex from = 0;
    vertex to = 0;
    arc_id arc = 0;

    edge_id index() const { return edge_of(arc); }

    bool operator==(const step& other) const { return arc == other.arc; }
    bool operator!=(const step& other) const { return arc != other.arc; }

    // With it, the library finds one of many parallel edges quickly.
    bool operator<(const step& other) const { return arc < other.arc; }
};

// An instance's edges as a VertexListGraph and IncidenceGraph. Filling an
// adjacency_list would take longer than solving usually does.
template < class Direction > class basic_graph
{
    using incidence = std::pair< vertex, arc_id >;

    struct leaving
    {
        vertex from = 0;

        step operator()(incidence i) const
        {
            return { from, i.first, i.second };
        }
    };

public:
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };

    using vertex_descriptor = vertex;
    using edge_descriptor = step;
    using directed_category = Direction;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_iterator = boost::counting_iterator< vertex >;
    using out_edge_iterator
        = boost::transform_iterator< leaving, const incidence* >;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    // The edges that are left out keep their numbers.
    basic_graph(const instance& problem, const std::vector< bool >& is_left_out)
        : m_first(problem.vertices.size() + 1)
    {
        const auto for_each_step = [&](auto visit)
        {
            for (auto e = static_cast< edge_id >(problem.edges.size());
                 e-- != 0;)
            {
                const auto [u, v] = problem.edges[e];
                const auto arc = static_cast< arc_id >(e);
                if (is_left_out[e])
                    continue;
                visit(u, v, arc);
                if (std::is_same_v< Direction, boost::undirected_tag >)
                    visit(v, u, arc);
                else if (!problem.is_one_way[e])
                    visit(v, u, ~arc);
            }
        };
        for_each_step([&](vertex u, vertex, arc_id) { ++m_first[u]; });
        // Each list is filled from its end, which leaves m_first at its start.
        boost::partial_sum(m_first, m_first.begin());
        m_incidences.resize(m_first.back());
        for_each_step(
            [&](vertex u, vertex v, arc_id arc) {
                m_incidences[--m_first[u]] = { v, arc };
            });
    }

    boost::iterator_range< out_edge_iterator > steps_from(vertex v) const
    {
        const incidence* const all = m_incidences.data();
        return { out_edge_iterator(all + m_first[v], { v }),
            out_edge_iterator(all + m_first[v + 1], { v }) };
    }

    static vertex null_vertex() { return UINT32_MAX; }

    friend std::size_t num_vertices(const basic_graph& g)
    {
        return g.m_first.size() - 1;
    }

    friend std::pair< vertex_iterator, vertex_iterator > vertices(
        const basic_graph& g)
    {
        return { vertex { 0 }, static_cast< vertex >(num_vertices(g)) };
    }

    friend auto out_edges(vertex v, const basic_graph& g)
    {
        return std::pair(g.steps_from(v).begin(), g.steps_from(v).end());
    }

    friend std::size_t out_degree(vertex v, const basic_graph& g)
    {
        return g.m_first[v + 1] - g.m_first[v];
    }

    friend vertex source(step e, const basic_graph&) { return e.from; }

    friend vertex target(step e, const basic_graph&) { return e.to; }

    friend boost::typed_identity_property_map< vertex > get(
        boost::vertex_index_t, const basic_graph&)
    {
        return {};
    }

private:
    std::vector< std::uint32_t > m_first;
    std::vector< incidence > m_incidences;
};

using graph = basic_graph< boost::undirected_tag >;
using directed_graph = basic_graph< boost::directed_tag >;

} // namespace mader

#endif
