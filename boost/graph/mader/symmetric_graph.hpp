// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_SYMMETRIC_GRAPH_HPP
#define BOOST_GRAPH_MADER_SYMMETRIC_GRAPH_HPP

#include <boost/graph/graph_traits.hpp>

// No argument of its functions leads to namespace boost, so they must be
// declared before the calls below.
#include <boost/graph/vector_as_graph.hpp>

#include <utility>

namespace boost
{

/// Presents a directed graph as undirected, where every arc has its reverse.
/// `grid_graph` is such a graph, and a `compressed_sparse_row_graph` can be.
/// The view shares the graph's descriptors, and lets its properties be read,
/// bundled ones too. The Mader algorithms throw `bad_graph` if an arc has no
/// reverse.
template < class Graph > class symmetric_graph
{
    using traits = graph_traits< Graph >;

public:
    using vertex_descriptor = typename traits::vertex_descriptor;
    using edge_descriptor = typename traits::edge_descriptor;
    using vertex_iterator = typename traits::vertex_iterator;
    using out_edge_iterator = typename traits::out_edge_iterator;
    using vertices_size_type = typename traits::vertices_size_type;
    using degree_size_type = typename traits::degree_size_type;
    using edge_parallel_category = typename traits::edge_parallel_category;
    using directed_category = undirected_tag;
    struct traversal_category : incidence_graph_tag, vertex_list_graph_tag
    {
    };

    explicit symmetric_graph(const Graph& g)
        : m_graph(&g)
    {
    }
    explicit symmetric_graph(const Graph&&) = delete;

    const Graph& base() const { return *m_graph; }

    /// The bundle of a vertex, of an edge or of the graph.
    template < class Key > decltype(auto) operator[](const Key& key) const
    {
        return (*m_graph)[key];
    }

    static vertex_descriptor null_vertex() { return traits::null_vertex(); }

private:
    const Graph* m_graph;
};

template < class Graph >
symmetric_graph< Graph > make_symmetric_graph(const Graph& g)
{
    return symmetric_graph< Graph >(g);
}

/// The view would outlive a temporary.
template < class Graph > void make_symmetric_graph(const Graph&&) = delete;

template < class Graph > auto vertices(const symmetric_graph< Graph >& g)
{
    return vertices(g.base());
}

template < class Graph > auto num_vertices(const symmetric_graph< Graph >& g)
{
    return num_vertices(g.base());
}

template < class Graph >
auto out_edges(typename graph_traits< Graph >::vertex_descriptor v,
    const symmetric_graph< Graph >& g)
{
    return out_edges(v, g.base());
}

template < class Graph >
auto out_degree(typename graph_traits< Graph >::vertex_descriptor v,
    const symmetric_graph< Graph >& g)
{
    return out_degree(v, g.base());
}

template < class Edge, class Graph >
auto source(const Edge& e, const symmetric_graph< Graph >& g)
{
    return source(e, g.base());
}

template < class Edge, class Graph >
auto target(const Edge& e, const symmetric_graph< Graph >& g)
{
    return target(e, g.base());
}

// BGL has overloads for every graph whose edges are pairs. These outrank them.

template < class T, class Graph >
auto source(std::pair< T, T > e, const symmetric_graph< Graph >& g)
{
    return source(e, g.base());
}

template < class T, class Graph >
auto target(std::pair< T, T > e, const symmetric_graph< Graph >& g)
{
    return target(e, g.base());
}

template < class Graph, class Tag >
struct property_map< symmetric_graph< Graph >, Tag >
{
    using type = typename property_map< Graph, Tag >::const_type;
    using const_type = type;
};

template < class Tag, class Graph >
auto get(Tag tag, const symmetric_graph< Graph >& g)
{
    return get(tag, g.base());
}

template < class Tag, class Graph, class Key >
auto get(Tag tag, const symmetric_graph< Graph >& g, const Key& key)
{
    return get(get(tag, g.base()), key);
}

template < class Graph >
struct vertex_bundle_type< symmetric_graph< Graph > >
    : vertex_bundle_type< Graph >
{
};

template < class Graph >
struct edge_bundle_type< symmetric_graph< Graph > > : edge_bundle_type< Graph >
{
};

template < class Graph >
struct graph_bundle_type< symmetric_graph< Graph > >
    : graph_bundle_type< Graph >
{
};

} // namespace boost

#endif
