// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_PROPERTY_MAPS_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_PROPERTY_MAPS_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/mader/block_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/type_traits/make_void.hpp>

#include <cstddef>
#include <limits>
#include <memory>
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

/// BGL's associative maps offer no way to ask for a key. Each is one pointer in
/// a class of standard layout, so its address is that of the pointer.
template < class Container, class Map, class Key >
auto find_entry(const Map& map, const Key& key)
{
    static_assert(
        std::is_standard_layout< Map >::value && sizeof map == sizeof(void*),
        "an associative property map is a pointer to its container");
    const Container& entries = **reinterpret_cast< Container* const* >(&map);
    const auto found = entries.find(typename Map::key_type(key));
    return found == entries.end() ? nullptr : std::addressof(found->second);
}

/// Only an associative map can lack a key.
template < class Map, class Key > bool has_key(const Map&, const Key&)
{
    return true;
}

template < class Container, class Key >
bool has_key(const associative_property_map< Container >& map, const Key& key)
{
    return mader::find_entry< Container >(map, key);
}

template < class Container, class Key >
bool has_key(
    const const_associative_property_map< Container >& map, const Key& key)
{
    return mader::find_entry< const Container >(map, key);
}

template < class Map > using value_of = typename map_reader< Map >::value_type;

/// Every read of a user's property map goes through here. The result may refer
/// to `key`.
template < class Map, class Key >
decltype(auto) read_map(Map& map, const Key& key)
{
    return map_reader< std::remove_const_t< Map > >::read(map, key);
}

/// Reading a missing key gives what `get` does, but does not insert it.
template < class Container, class Key >
auto read_map(associative_property_map< Container > map, const Key& key)
{
    const auto value = mader::find_entry< Container >(map, key);
    return value ? *value : value_of< decltype(map) >();
}

/// Whether a map of terminal marks has one at `key`.
template < class Map, class Key > bool is_marked(Map& map, const Key& key)
{
    return mader::has_key(map, key) && bool(mader::read_map(map, key));
}

/// Calls `visit(value)` if a block map makes `key` a terminal.
template < class Map, class Key, class Visit >
void if_terminal(Map& block, const Key& key, Visit visit)
{
    if (!mader::has_key(block, key))
        return;
    const value_of< Map >& value = mader::read_map(block, key);
    if (mader_block_traits< value_of< Map > >::is_terminal(value))
        visit(value);
}

/// Whether a type is a property map with integer values.
template < class Map, class = void > struct is_integer_map : std::false_type
{
};

template < class Map >
struct is_integer_map< Map,
    void_t< typename property_traits< Map >::value_type > >
    : std::integral_constant< bool,
          std::numeric_limits< value_of< Map > >::is_integer >
{
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
