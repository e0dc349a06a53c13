// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_DEFAULT_INDEX_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_DEFAULT_INDEX_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/pending/property.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// Whether a graph has a vertex index of its own. Asking an `adjacency_list` for
// one that it lacks is a hard error, so it and its adaptors are read by type.

namespace boost
{

template < class, class, class, class, class, class, class >
class adjacency_list;
template < class, class, class > class filtered_graph;
template < class, class, class > class labeled_graph;
template < class, class > class reverse_graph;
template < class > class symmetric_graph;

namespace detail
{
namespace mader
{

/// Only a `get` that is written for `vertex_index_t` itself accepts this.
struct index_probe
{
    operator vertex_index_t() const;
};

} // namespace mader
} // namespace detail

/// Takes the `get` for all tags out of the running.
template < class... Selectors >
struct property_map< adjacency_list< Selectors... >,
    detail::mader::index_probe >
{
};

namespace detail
{
namespace mader
{

template < class Tag, class Graph, class = void >
struct can_get : std::false_type
{
};
template < class Tag, class Graph >
struct can_get< Tag, Graph,
    decltype(void(get(std::declval< Tag >(), std::declval< const Graph& >()))) >
    : std::true_type
{
};

/// `Graph` is, or derives from, the class that the argument points to.
template < class Graph >
can_get< vertex_index_t, Graph > find_index(const void*);

template < class Graph, class OutEdges, class Vertices, class Direction,
    class Property, class... Rest >
std::conditional_t<
    std::is_integral< typename graph_traits< Graph >::vertex_descriptor >::value
        || lookup_one_property< Property, vertex_index_t >::found,
    std::true_type, can_get< index_probe, Graph > >
find_index(
    const adjacency_list< OutEdges, Vertices, Direction, Property, Rest... >*);

template < class Graph >
struct has_index
    : decltype(mader::find_index< Graph >(std::declval< Graph* >()))
{
};
template < class Graph > struct has_index< const Graph > : has_index< Graph >
{
};
template < class Graph, class... Rest >
struct has_index< filtered_graph< Graph, Rest... > > : has_index< Graph >
{
};
template < class Graph, class... Rest >
struct has_index< labeled_graph< Graph, Rest... > >
    : has_index< std::remove_pointer_t< Graph > >
{
};
template < class Graph, class Reference >
struct has_index< reverse_graph< Graph, Reference > > : has_index< Graph >
{
};
template < class Graph >
struct has_index< symmetric_graph< Graph > > : has_index< Graph >
{
};

template < class Graph >
auto default_index(const Graph& g, std::true_type /* has_index */)
{
    return get(vertex_index, g);
}

/// Returns a map, so that no further error buries the message.
template < class Graph > auto default_index(const Graph&, std::false_type)
{
    static_assert(has_index< Graph >::value,
        "the graph has no vertex index: store its vertices in vecS, or pass a "
        "map that numbers them from 0, as in boost::vertex_index_map(index)");
    return static_property_map< std::size_t >(0);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
