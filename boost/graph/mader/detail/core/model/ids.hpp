// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_IDS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_IDS_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/core/model/buffer.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

enum class vertex_id : std::uint32_t
{
    none = UINT32_MAX
};

/// Blocks are numbered from zero. A non-terminal has the block `none`.
enum class block_id : std::uint32_t
{
    none = UINT32_MAX
};

/// A vertex owns two slots and an edge fills two rows, and each of these must
/// have a 32-bit number other than `none`.
constexpr std::size_t max_vertices = INT32_MAX - 1;
constexpr std::size_t max_edges = INT32_MAX;

/// An edge, or a step along one.
struct vertex_pair
{
    vertex_id source;
    vertex_id target;

    friend bool operator==(vertex_pair a, vertex_pair b)
    {
        return a.source == b.source && a.target == b.target;
    }
    friend bool operator!=(vertex_pair a, vertex_pair b) { return !(a == b); }
};

template < class Id > constexpr std::uint32_t number(Id id)
{
    return static_cast< std::uint32_t >(id);
}

template < class Id > constexpr Id make_id(std::size_t n)
{
    return static_cast< Id >(static_cast< std::uint32_t >(n));
}

/// The ids 0 to count - 1, for a range-based for.
template < class Id > class id_range
{
public:
    struct cursor
    {
        std::uint32_t value;

        Id operator*() const { return static_cast< Id >(value); }
        void operator++() { ++value; }
        bool operator!=(cursor other) const { return value != other.value; }
    };

    explicit id_range(std::size_t count)
        : m_count(static_cast< std::uint32_t >(count))
    {
    }

    cursor begin() const { return { 0 }; }
    cursor end() const { return { m_count }; }

private:
    std::uint32_t m_count;
};

/// A vector that only an `Id` can index. The user's types need a `std::vector`
/// as its base.
template < class Id, class T, class Base = buffer< T > >
class id_vector : private Base
{
    using base = Base;

public:
    using base::assign;
    using base::base;
    using base::begin;
    using base::clear;
    using base::empty;
    using base::end;
    using base::reserve;
    using base::resize;
    using base::size;

    typename base::reference operator[](Id id)
    {
        BOOST_ASSERT(number(id) < size());
        return base::operator[](number(id));
    }

    typename base::const_reference operator[](Id id) const
    {
        BOOST_ASSERT(number(id) < size());
        return base::operator[](number(id));
    }

    Id add(const T& value)
    {
        base::push_back(value);
        return make_id< Id >(size() - 1);
    }

    id_range< Id > ids() const { return id_range< Id >(size()); }
};

/// `&&` and `||` without their branches, for loops over every vertex in which
/// no processor could predict them.
constexpr bool all_of(bool a, bool b, bool c = true)
{
    return (unsigned(a) & unsigned(b) & unsigned(c)) != 0;
}
constexpr bool any_of(bool a, bool b)
{
    return (unsigned(a) | unsigned(b)) != 0;
}

/// The same for `?:`, on ids.
template < class Id > constexpr Id pick(bool is_first, Id first, Id second)
{
    return static_cast< Id >(number(second)
        ^ ((number(first) ^ number(second)) & (0U - unsigned(is_first))));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
