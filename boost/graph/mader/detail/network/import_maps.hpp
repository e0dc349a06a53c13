// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_IMPORT_MAPS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_IMPORT_MAPS_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/blossom/search.hpp>
#include <boost/graph/mader/detail/events/visitor_events.hpp>
#include <boost/graph/mader/detail/graph/edge_table.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

// From the user's property maps to capacities and lengths.

namespace boost
{
namespace detail
{
namespace mader
{

/// Boost's own maps take any key, and fail only within `get`.
template < class Key, class Reference, class Map,
    class = decltype(std::declval<
        const Map& >()[std::declval< const Key& >()]) >
std::true_type takes_key(const put_get_helper< Reference, Map >*, int);
template < class Key, class Reference, class Map >
std::false_type takes_key(const put_get_helper< Reference, Map >*, long);
template < class Key, class T >
std::is_convertible< Key, std::ptrdiff_t > takes_key(T* const*, int);
template < class Key > std::true_type takes_key(const void*, long);

/// `map`, if it can be read at a `Key`. If not, one that can, so that no
/// further error buries the message.
template < class Key, class Map > auto keyed_by(Map map)
{
    using is_readable = decltype(mader::takes_key< Key >(&map, 0));
    static_assert(is_readable::value,
        "this property map has the wrong keys: the lengths or capacities of "
        "edges need a map of edges, and those of vertices a map of vertices. "
        "For the lengths of vertices, call set_vertex_lengths on a "
        "boost::make_mader_network");
    return mader::either(is_readable(), map, static_property_map< int >(0));
}

/// The type in which lengths of type `T` are added.
template < class T > struct length_sum
{
    static_assert(std::is_floating_point< T >::value
            || (std::is_integral< T >::value
                && sizeof(T) <= sizeof(std::uintmax_t)),
        "a length is a built-in integer of at most 64 bits, or a "
        "floating-point number");

    using type = std::conditional_t< std::is_floating_point< T >::value,
        std::conditional_t< std::is_same< T, long double >::value, T, double >,
        std::conditional_t< std::is_signed< T >::value, std::intmax_t,
            std::uintmax_t > >;
};

/// A vertex is given as both ends.
BOOST_NORETURN BOOST_NOINLINE inline void reject_value(const char* quantity,
    vertex_id u, vertex_id v, bool is_edge, const char* fault)
{
    const std::string low = std::to_string(mader::number((std::min)(u, v)));
    BOOST_THROW_EXCEPTION(
        std::invalid_argument(std::string("the ") + quantity + " of "
            + (is_edge ? "the edge between vertices " + low + " and "
                        + std::to_string(mader::number((std::max)(u, v)))
                       : "vertex " + low)
            + ' ' + fault));
}

/// Turns a value of the user's into a length. `fault` is set if it is none.
template < class Length > struct to_length
{
    using value_type = Length;
    const char* name = "length";

    template < class T >
    Length operator()(const T& given, const char*& fault) const
    {
        static_assert(std::is_floating_point< Length >::value
                || !std::is_floating_point< T >::value,
            "these lengths are not whole numbers, so make the network with "
            "boost::make_mader_network<double>");
        const typename length_sum< T >::type x = given;
        const auto length = static_cast< Length >(x);
        if (std::is_floating_point< T >::value && std::isnan(x))
            fault = "is NaN";
        else if (x < decltype(x)())
            fault = "is negative";
        else if (length < Length()
            || length > (std::numeric_limits< Length >::max)())
            fault
                = std::is_integral< T >::value ? "is too large" : "is infinite";
        return length;
    }
};

/// The same for a capacity. The maximum of its type means no limit, and one
/// that needs 64 bits or more cannot be filled.
struct to_capacity
{
    using value_type = amount;

    const char* name = "capacity";

    template < class T >
    amount operator()(const T& given, const char*& fault) const
    {
        using limits = std::numeric_limits< T >;
        static_assert(limits::is_integer, "a capacity must be an integer");
        if (!(given > T(0)) && given != T(0))
            fault = "is negative";
        if (limits::is_bounded && limits::digits > 1
            && given == (limits::max)())
            return unlimited;
        return limits::digits >= 64 && given >= static_cast< T >(unlimited)
            ? unlimited - 1
            : static_cast< amount >(given);
    }
};

template < class View, class Map, class Convert >
auto import_vertex_values(
    const View& view, Map given, Convert convert, bool needs_every_key = false)
{
    auto map = mader::keyed_by< typename View::vertex_type >(given);
    auto values = std::make_shared<
        id_vector< vertex_id, typename Convert::value_type > >(view.size());
    for (const vertex_id v : view.ids())
        if (view.contains(v))
        {
            const auto key = view.descriptor(v);
            const char* fault = needs_every_key && !mader::has_key(map, key)
                ? "is missing from the map"
                : nullptr;
            (*values)[v] = convert(
                value_of< decltype(map) >(mader::read_map(map, key)), fault);
            if (fault)
                mader::reject_value(convert.name, v, v, false, fault);
        }
    return values;
}

template < class View, class Map, class Convert >
auto import_edge_values(
    const edge_table< View >& table, Map given, Convert convert)
{
    auto map = mader::keyed_by< typename View::edge_type >(given);
    const auto read
        = [&](const typename View::edge_type& e, vertex_id u, vertex_id v)
    {
        const char* fault = nullptr;
        const auto value = convert(
            value_of< decltype(map) >(mader::read_map(map, e)), fault);
        if (fault)
            mader::reject_value(convert.name, u, v, true, fault);
        return value;
    };

    // A fault is reported even on a loop, which no path uses.
    const View& view = table.view;
    for (const vertex_id v : view.ids())
        if (view.contains(v)
            && out_degree(view.descriptor(v), view.graph()) + std::size_t(0)
                != table.graph.neighbours(v).size())
            for (const auto& e : boost::make_iterator_range(
                     out_edges(view.descriptor(v), view.graph())))
                read(e, v, view.target_of(e));

    auto values = std::make_shared<
        id_vector< edge_id, typename Convert::value_type > >(
        table.graph.edge_count());
    for (const edge_id e : table.graph.edges())
    {
        const vertex_id u = table.graph.ends(e).source;
        const vertex_id v = table.graph.ends(e).target;
        (*values)[e] = read(table[mader::upward(e)], u, v);
        if (read(table[mader::reversed(mader::upward(e))], v, u)
            != (*values)[e])
            mader::reject_value(
                convert.name, u, v, true, "depends on its direction");
    }
    return values;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
