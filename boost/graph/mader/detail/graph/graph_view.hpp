// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_GRAPH_VIEW_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_GRAPH_VIEW_HPP

#include <boost/concept/assert.hpp>
#include <boost/config.hpp> // Boost 1.74's exception.hpp needs it first
#include <boost/graph/exception.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/mader/detail/graph/compressed_graph.hpp>
#include <boost/graph/mader/detail/graph/either.hpp>
#include <boost/graph/mader/detail/graph/property_maps.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{

template < class, class, class, class, class, class, class >
class adjacency_list;
template < class, class > struct vec_adj_list_vertex_id_map;

namespace detail
{
namespace mader
{

template < class Graph >
using vertex_of = typename graph_traits< Graph >::vertex_descriptor;

template < class Graph >
using edge_of_graph = typename graph_traits< Graph >::edge_descriptor;

template < class Graph > struct is_adjacency_list : std::false_type
{
};
template < class... Selectors >
struct is_adjacency_list< adjacency_list< Selectors... > > : std::true_type
{
};

/// Whether the types alone show that each vertex is its own index.
template < class Graph, class IndexMap > struct is_own_index : std::false_type
{
};
template < class Graph, class Property, class Vertex >
struct is_own_index< Graph, vec_adj_list_vertex_id_map< Property, Vertex > >
    : is_adjacency_list< Graph >
{
};

/// Translates between the user's descriptors and ids. A vertex's id is its
/// index. Indices may have gaps, as those of a `filtered_graph` do: such an id
/// is absent, and becomes an isolated non-terminal.
///
/// Only a network asks for one that `IsDirected`.
template < class Graph, class IndexMap, bool IsDirected = false >
class graph_view
{
public:
    using graph_type = Graph;
    using vertex_type = typename graph_traits< Graph >::vertex_descriptor;
    using edge_type = typename graph_traits< Graph >::edge_descriptor;

    static constexpr bool is_directed = IsDirected;

    static_assert(IsDirected || is_undirected_graph< Graph >::value,
        "Mader's problem needs an undirected graph, and this one is directed. "
        "If every arc has its reverse, pass "
        "boost::make_symmetric_graph(g). For paths from sources to sinks along "
        "the arcs, use boost::make_mader_network(g).");
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept< Graph >));
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept< Graph >));

    graph_view(const Graph& g, IndexMap index)
        : m_graph(g)
        , m_index(std::move(index))
    {
        const auto count = num_vertices(g);
        require_at_most(
            max_vertices, static_cast< std::uintmax_t >(count), "vertices");
        m_size = static_cast< std::size_t >(count);
        if (!is_own::value)
            tabulate_descriptors();
    }

    const Graph& graph() const { return m_graph; }
    const IndexMap& index() const { return m_index; }
    std::size_t size() const { return m_size; }
    id_range< vertex_id > ids() const { return id_range< vertex_id >(m_size); }

    bool contains(vertex_id v) const { return is_own::value || m_present[v]; }

    /// `none` if `v` is not one of the graph's vertices.
    vertex_id find(const vertex_type& v) const
    {
        // A stray integer must not reach an index map that is an array.
        if (!is_own::value
            && (m_size == 0 || value_of_integer(v) > m_top_descriptor))
            return vertex_id::none;
        const std::uintmax_t index = index_of(v);
        if (index >= m_size)
            return vertex_id::none;
        const auto id = vertex_id(index);
        return contains(id) ? id : vertex_id::none;
    }

    /// The far end of an edge.
    vertex_id target_of(const edge_type& e) const
    {
        const vertex_id v = find(target(e, m_graph));
        if (v == vertex_id::none)
            reject_stray_edge();
        return v;
    }

    /// The step along anyone's edge. Its source is `none` unless both ends are
    /// in the graph.
    step ends_of(const edge_type& e) const
    {
        const vertex_id w = find(target(e, m_graph));
        return { w == vertex_id::none ? w : find(source(e, m_graph)), w };
    }

    vertex_type descriptor(vertex_id v) const
    {
        return descriptor(v, is_own());
    }

    /// Calls `visit(e, w)` for each edge e from `v` to another vertex w.
    template < class Visit > void for_each_edge(vertex_id v, Visit visit) const
    {
        if (!contains(v))
            return;
        for (auto range = out_edges(descriptor(v), m_graph);
             range.first != range.second; ++range.first)
        {
            const edge_type e = *range.first;
            const vertex_id w = target_of(e);
            if (w != v)
                visit(e, w);
        }
    }

private:
    using is_own = is_own_index< Graph, IndexMap >;

    /// A negative index wraps round, and so is out of range too.
    std::uintmax_t index_of(const vertex_type& v) const
    {
        return static_cast< std::uintmax_t >(mader::read_map(m_index, v));
    }

    /// Zero for a descriptor that is no integer.
    static std::uintmax_t value_of_integer(const vertex_type& v)
    {
        return static_cast< std::uintmax_t >(
            mader::either(std::is_integral< vertex_type >(), v, 0));
    }

    vertex_type descriptor(vertex_id v, std::true_type /* is_own */) const
    {
        return number(v);
    }
    vertex_type descriptor(vertex_id v, std::false_type) const
    {
        return m_descriptors[v];
    }

    void tabulate_descriptors()
    {
        m_descriptors.resize(m_size);
        m_present.resize(m_size);
        for (auto range = vertices(m_graph); range.first != range.second;
             ++range.first)
        {
            const vertex_type v = *range.first;
            const std::uintmax_t index = index_of(v);
            if (index >= m_size)
                BOOST_THROW_EXCEPTION(bad_graph("vertex index "
                    + std::to_string(mader::read_map(m_index, v) + 0)
                    + " is out of range: indices lie in [0, num_vertices(g)), "
                      "and num_vertices(g) is "
                    + std::to_string(m_size)));
            const auto id = vertex_id(index);
            if (m_present[id])
                BOOST_THROW_EXCEPTION(
                    bad_graph("vertex index " + std::to_string(index)
                        + " is repeated: each vertex needs its own"));
            m_present[id] = true;
            m_descriptors[id] = v;
            m_top_descriptor
                = (std::max)(m_top_descriptor, value_of_integer(v));
        }
    }

    BOOST_NORETURN BOOST_NOINLINE static void reject_stray_edge()
    {
        BOOST_THROW_EXCEPTION(bad_graph(
            "an edge leads to a vertex that vertices(g) does not list"));
    }

    const Graph& m_graph;
    IndexMap m_index;
    std::size_t m_size = 0;
    /// The greatest descriptor, where they are integers.
    std::uintmax_t m_top_descriptor = 0;
    /// Both are empty if each vertex is its own index.
    id_vector< vertex_id, vertex_type, std::vector< vertex_type > >
        m_descriptors;
    id_vector< vertex_id, bool > m_present;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
