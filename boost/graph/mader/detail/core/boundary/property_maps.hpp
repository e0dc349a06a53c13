// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_PROPERTY_MAPS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_PROPERTY_MAPS_HPP

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/type_traits/make_void.hpp>

#include <cstddef>
#include <type_traits>

namespace boost
{
namespace detail
{
namespace mader
{

/// What the library does with a `Map` that is no property map: it says so once,
/// and then plays along, so that no further error buries the message.
template < class Map, class Enable = void > struct map_reader
{
    using value_type = int;

    template < class Key > static int read(const Map&, const Key&)
    {
        return refuse();
    }

    /// Clang would disown the whole class if the assertion stood in it.
    static int refuse()
    {
        static_assert(sizeof(Map) == 0,
            "a property map is needed here, not a container or a function: "
            "pass "
            "v.data() for a vector, boost::make_assoc_property_map(m) for a "
            "map, "
            "or boost::make_function_property_map< Vertex >(f)");
        return 0;
    }
};

template < class Map >
struct map_reader< Map, void_t< typename property_traits< Map >::value_type > >
{
    using value_type
        = std::remove_cv_t< typename property_traits< Map >::value_type >;

    template < class SameMap, class Key >
    static decltype(auto) read(SameMap& map, const Key& key)
    {
        BOOST_CONCEPT_ASSERT((ReadablePropertyMapConcept< Map, Key >));
        // A raw pointer has no namespace to find `get` in, and some headers of
        // Boost declare a `boost::detail::get` that would hide this one.
        using boost::get;
        // A pointer's key is signed, and most descriptors are not.
        using key_type = std::conditional_t< std::is_pointer< Map >::value
                && std::is_integral< Key >::value,
            std::ptrdiff_t, const Key& >;
        return get(map, static_cast< key_type >(key));
    }
};

template < class Map > using value_of = typename map_reader< Map >::value_type;

/// Every read of a user's property map goes through here. The result may refer
/// to `key`.
template < class Map, class Key >
decltype(auto) read_map(Map& map, const Key& key)
{
    return map_reader< std::remove_const_t< Map > >::read(map, key);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
