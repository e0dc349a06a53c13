// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_ARGUMENTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_ARGUMENTS_HPP

#include <boost/core/ref.hpp>
#include <boost/graph/mader/detail/graph/default_index.hpp>
#include <boost/graph/mader/detail/graph/either.hpp>
#include <boost/graph/mader/detail/graph/graph_view.hpp>
#include <boost/graph/mader/detail/graph/property_maps.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/graph/mader/visitor.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/graph/properties.hpp>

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
using unless_options = std::enable_if_t<
    !std::is_convertible< Argument&, mader_options >::value >;

/// The index map: the graph's own, or one given by position or by name.
template < class Graph > auto choose_index(const Graph& g, param_not_found = {})
{
    return mader::default_index(g, has_index< Graph >());
}
template < class Graph, class IndexMap >
IndexMap choose_index(const Graph&, IndexMap index)
{
    return index;
}
/// Refuses every named parameter but one visitor and one index map, and those
/// too unless the call takes them.
template < bool TakesVisitor, bool TakesIndex > void require_used(const void*)
{
}

template < bool TakesVisitor, bool TakesIndex, class P, class Tag, class Rest >
void require_used(const bgl_named_params< P, Tag, Rest >*)
{
    constexpr bool is_visitor = std::is_same< Tag, graph_visitor_t >::value;
    constexpr bool is_index = std::is_same< Tag, vertex_index_t >::value;
    constexpr bool is_weight = std::is_same< Tag, edge_weight_t >::value;
    constexpr bool is_capacity = std::is_same< Tag, edge_capacity_t >::value;
    constexpr bool is_parent = std::is_same< Tag, vertex_predecessor_t >::value;
    static_assert(!is_weight,
        "weight_map is not used here: pass lengths to "
        "boost::short_s_path_packing or to a network's set_edge_lengths, and "
        "the terminals' weights to boost::weighted_s_path_packing");
    static_assert(!is_capacity,
        "capacity_map is not used here: call set_edge_capacities on a "
        "boost::make_mader_network, or pass the vertices' capacities to "
        "boost::capacitated_s_path_packing");
    static_assert(!is_parent,
        "predecessor_map is not used here: the result has the paths(), and "
        "boost::make_mader_visitor(boost::record_predecessors(map, "
        "boost::on_tree_edge())) records the search's trees");
    static_assert(is_weight || is_capacity || is_parent
            || (is_visitor && TakesVisitor) || (is_index && TakesIndex),
        "this named parameter is not used here: pass one boost::visitor to the "
        "call that searches, one boost::vertex_index_map to the call that "
        "takes "
        "the graph, and no other");
    mader::require_used< TakesVisitor && !is_visitor, TakesIndex && !is_index >(
        static_cast< const Rest* >(nullptr));
}

template < class Graph, class P, class T, class R >
auto choose_index(const Graph& g, bgl_named_params< P, T, R > params)
{
    mader::require_used< false, true >(&params);
    return mader::choose_index(g, boost::get_param(params, vertex_index));
}

/// The view of `g`, with the index map that `choose_index` gives.
template < class Graph, class... Index >
auto make_view(const Graph& g, Index... index)
{
    auto chosen = mader::choose_index(g, index...);
    return graph_view< Graph, decltype(chosen) >(g, chosen);
}

/// A visitor is passed by value, unless it comes in `std::ref` or `boost::ref`.
template < class Visitor > auto& unwrap_visitor(Visitor& vis)
{
    return boost::unwrap_ref(vis);
}
template < class Visitor >
Visitor& unwrap_visitor(std::reference_wrapper< Visitor >& vis)
{
    return vis.get();
}

template < class Visitor >
using unwrapped = std::remove_reference_t< decltype(mader::unwrap_visitor(
    std::declval< Visitor& >())) >;

/// The visitor: one given by position or by name, or else the default.
inline default_mader_visitor choose_visitor(param_not_found) { return {}; }

template < class Visitor > auto choose_visitor(Visitor vis)
{
    using is_visitor
        = std::is_base_of< default_mader_visitor, unwrapped< Visitor > >;
    static_assert(is_visitor::value || !is_integer_map< Visitor >::value,
        "this index map stands in the visitor's place: pass "
        "boost::vertex_index_map(index) to the call that takes the graph");
    static_assert(is_visitor::value || is_integer_map< Visitor >::value,
        "a visitor must derive from boost::default_mader_visitor, or be a list "
        "of BGL's event visitors in boost::make_mader_visitor");
    // It is a visitor in any case, so that no further error buries the message.
    return mader::either(is_visitor(), std::move(vis), default_mader_visitor());
}

template < class P, class T, class R >
auto choose_visitor(bgl_named_params< P, T, R > params)
{
    mader::require_used< true, false >(&params);
    return mader::choose_visitor(boost::get_param(params, graph_visitor));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
