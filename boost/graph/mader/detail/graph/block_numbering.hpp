// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_BLOCK_NUMBERING_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_BLOCK_NUMBERING_HPP

#include <boost/graph/mader/detail/graph/either.hpp>
#include <boost/graph/mader/detail/graph/ids.hpp>
#include <boost/optional/optional.hpp>
#include <boost/optional/optional_fwd.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <type_traits>
#include <unordered_map>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Block >
struct has_hash : std::is_default_constructible< std::hash< Block > >
{
};
/// Later versions of Boost declare a hash for every optional, even if its value
/// has none.
template < class T >
struct has_hash< optional< T > >
    : std::integral_constant< bool,
          has_hash< T >::value
              && std::is_default_constructible<
                  std::hash< optional< T > > >::value >
{
};

/// Numbers blocks in the order in which they first appear, so that nothing
/// depends on their values or on a hash function.
template < class Block > class block_numbering
{
public:
    explicit block_numbering(std::size_t vertex_count)
        : m_small_limit(vertex_count + 1)
    {
    }

    /// `value` marks a terminal.
    block_id operator()(const Block& value)
    {
        block_id& id = id_of(value);
        if (id == block_id::none)
        {
            id = block_id(size());
            m_names.push_back(value);
        }
        return id;
    }

    std::size_t size() const { return m_names.size(); }

    /// The user's value of each block.
    const std::vector< Block >& names() const { return m_names; }

private:
    struct entry
    {
        block_id id = block_id::none;
    };

    /// It is `none` until it is assigned.
    block_id& id_of(const Block& value)
    {
        // Integers are usually small, and then they index an array. A negative
        // one wraps round, and so is not small.
        auto integer
            = +mader::either(std::is_integral< Block >(), value, SIZE_MAX);
        const auto key
            = static_cast< std::make_unsigned_t< decltype(integer) > >(integer);
        if (key >= m_small_limit)
            return m_others[value].id;
        const auto i = static_cast< std::size_t >(key);
        if (i >= m_small.size())
            m_small.resize(
                (std::min)(m_small_limit, 8 * i + 8), block_id::none);
        return m_small[i];
    }

    std::size_t m_small_limit;
    buffer< block_id > m_small;
    std::conditional_t< has_hash< Block >::value,
        std::unordered_map< Block, entry >, std::map< Block, entry > >
        m_others;
    std::vector< Block > m_names;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
