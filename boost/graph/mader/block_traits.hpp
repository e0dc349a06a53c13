// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_BLOCK_TRAITS_HPP
#define BOOST_GRAPH_MADER_BLOCK_TRAITS_HPP

#include <boost/config.hpp>
#include <boost/optional/optional.hpp>

#include <limits>
#include <string>
#include <type_traits>

#ifndef BOOST_NO_CXX17_HDR_OPTIONAL
#include <optional>
#endif

namespace boost
{

/// Tells which values of a block map mark a terminal. Specialise it for your
/// own type, with a member `static bool is_terminal(const Block&)`. The type
/// also needs `std::hash` and `==`, or else `<`.
template < class Block, class Enable = void > struct mader_block_traits
{
    static_assert(sizeof(Block) == 0,
        "specialise boost::mader_block_traits for the block map's value type, "
        "or wrap the values in an optional");

    /// Only so that no further error buries the message.
    static bool is_terminal(const Block&);
};

/// A negative value, or the maximum of an unsigned type, is no terminal.
template < class Block >
struct mader_block_traits< Block,
    std::enable_if_t< std::is_integral< Block >::value > >
{
    static_assert(!std::is_same< Block, bool >::value,
        "bool cannot name blocks; to mark terminals that are a block each, "
        "call boost::t_path_packing");

    static bool is_terminal(Block value)
    {
        return std::is_signed< Block >::value
            ? value >= Block(0)
            : value != (std::numeric_limits< Block >::max)();
    }
};

/// Plain `char` counts as signed on every platform.
template <> struct mader_block_traits< char >
{
    static bool is_terminal(char value)
    {
        return static_cast< signed char >(value) >= 0;
    }
};

template < class Char, class Traits, class Allocator >
struct mader_block_traits< std::basic_string< Char, Traits, Allocator > >
{
    static bool is_terminal(
        const std::basic_string< Char, Traits, Allocator >& value)
    {
        return !value.empty();
    }
};

template < class T > struct mader_block_traits< boost::optional< T > >
{
    static bool is_terminal(const boost::optional< T >& value)
    {
        return value.has_value();
    }
};

#ifndef BOOST_NO_CXX17_HDR_OPTIONAL
template < class T > struct mader_block_traits< std::optional< T > >
{
    static bool is_terminal(const std::optional< T >& value)
    {
        return value.has_value();
    }
};
#endif

} // namespace boost

#endif
