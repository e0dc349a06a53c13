// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_ARGUMENTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_ARGUMENTS_HPP

#include <boost/core/ref.hpp>
#include <boost/graph/mader/detail/core/boundary/default_index.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/graph/mader/visitor.hpp>
#include <boost/graph/named_function_params.hpp>

#include <functional>
#include <type_traits>
#include <utility>

// The optional arguments, one at a time.

namespace boost
{
namespace detail
{
namespace mader
{

template < class Argument >
using is_options = std::is_convertible< Argument&, mader_options >;

template < class Argument >
using unless_options = std::enable_if_t< !is_options< Argument >::value >;

/// The index map: the graph's own, or one given by position or by name.
template < class Graph > auto choose_index(const Graph& g)
{
    return mader::default_index(g, has_index< Graph >());
}
template < class Graph > auto choose_index(const Graph& g, param_not_found)
{
    return mader::choose_index(g);
}
template < class Graph, class IndexMap >
IndexMap choose_index(const Graph&, IndexMap index)
{
    return index;
}
template < class Graph, class P, class T, class R >
auto choose_index(const Graph& g, bgl_named_params< P, T, R > params)
{
    return mader::choose_index(g, boost::get_param(params, vertex_index));
}

#define BOOST_GRAPH_MADER_IGNORED_PARAMETER                                    \
    [[deprecated("weight_map and capacity_map are ignored here. Pass lengths " \
                 "to boost::short_s_path_packing, the terminals' weights to "  \
                 "boost::weighted_s_path_packing, and capacities to a "        \
                 "boost::make_mader_network")]]

/// Whether named parameters have a map that users expect to count.
template < class Params > struct has_ignored_map : std::false_type
{
};

template < class P, class Tag, class Rest >
struct has_ignored_map< bgl_named_params< P, Tag, Rest > >
    : std::integral_constant< bool,
          std::is_same< Tag, edge_weight_t >::value
              || std::is_same< Tag, edge_capacity_t >::value
              || has_ignored_map< Rest >::value >
{
};

BOOST_GRAPH_MADER_IGNORED_PARAMETER inline void warn_if(std::true_type) { }
inline void warn_if(std::false_type) { }

/// The visitor, from what `get_param` finds.
inline default_mader_visitor choose_visitor(param_not_found) { return {}; }
template < class Visitor > Visitor choose_visitor(Visitor vis) { return vis; }

/// A visitor is passed by value, unless it comes in `std::ref` or `boost::ref`.
template < class Visitor > Visitor& unwrap_visitor(Visitor& vis) { return vis; }
template < class Visitor >
Visitor& unwrap_visitor(std::reference_wrapper< Visitor >& vis)
{
    return vis.get();
}
template < class Visitor >
Visitor& unwrap_visitor(boost::reference_wrapper< Visitor >& vis)
{
    return vis.get();
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
