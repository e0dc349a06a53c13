// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_IDS_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_IDS_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/graph/buffer.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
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

enum class edge_id : std::uint32_t
{
    none = UINT32_MAX
};

/// An edge with a direction. Edge e is the arc 2e from its first end, and the
/// arc 2e + 1 back.
enum class arc_id : std::uint32_t
{
    none = UINT32_MAX
};

/// A number of paths.
using amount = std::uint64_t;
constexpr amount unlimited = UINT64_MAX;

/// No search goes beyond so many paths, so no load overflows.
constexpr amount too_many_paths = amount(1) << 63U;

/// A vertex owns two slots and an edge fills two rows, and each of these must
/// have a 32-bit number other than `none`.
constexpr std::size_t max_vertices = INT32_MAX - 1;
constexpr std::size_t max_edges = INT32_MAX;

struct vertex_pair
{
    vertex_id source;
    vertex_id target;
};

template < class Id > constexpr std::uint32_t number(Id id)
{
    return static_cast< std::uint32_t >(id);
}

constexpr arc_id upward(edge_id e) { return arc_id(2 * number(e)); }
constexpr edge_id edge_of(arc_id a) { return edge_id(number(a) / 2); }
constexpr bool is_upward(arc_id a) { return number(a) % 2 == 0; }
constexpr arc_id reversed(arc_id a) { return arc_id(number(a) ^ 1); }

/// A move along an edge. Without an `arc`, any of the parallel edges will do.
struct step
{
    vertex_id source;
    vertex_id target;
    arc_id arc = arc_id::none;

    friend bool operator==(step a, step b)
    {
        return a.source == b.source && a.target == b.target && a.arc == b.arc;
    }
    friend bool operator!=(step a, step b) { return !(a == b); }
};

constexpr step reversed(step e)
{
    return { e.target, e.source,
        e.arc == arc_id::none ? e.arc : reversed(e.arc) };
}

using step_list = std::vector< step >;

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
        return Id(size() - 1);
    }

    id_range< Id > ids() const { return id_range< Id >(size()); }
};

/// Marks `id`, and returns whether it was unmarked.
template < class Id > bool mark(id_vector< Id, bool >& marks, Id id)
{
    return !std::exchange(marks[id], true);
}

/// One member of each item, as a property map for BGL.
template < class Id, class T, class Field >
auto field_map(id_vector< Id, T >& items, Field T::*field)
{
    return boost::make_function_property_map< Id >(
        [&items, field](Id id) -> Field& { return items[id].*field; });
}

/// A few of many ids, numbered in the order of their insertion. Once it has
/// been used, it is emptied in time for its members alone.
template < class Id > class id_subset
{
public:
    /// Empties it, for ids below `universe`.
    void reset(std::size_t universe)
    {
        for (const Id id : m_members)
            m_position[id] = Id::none;
        m_members.clear();
        // Shrinking would make the next large universe cost its size again.
        if (universe > m_position.size())
            m_position.resize(universe, Id::none);
    }

    std::size_t size() const { return m_members.size(); }
    const id_vector< Id, Id >& members() const { return m_members; }

    /// The position of `id`, or `none`.
    Id find(Id id) const { return m_position[id]; }
    bool contains(Id id) const { return find(id) != Id::none; }

    /// Returns the position of `id`, which may be a member already.
    Id insert(Id id)
    {
        if (!contains(id))
            m_position[id] = m_members.add(id);
        return find(id);
    }

    template < class Ids > void insert_all(const Ids& ids)
    {
        for (const Id id : ids)
            insert(id);
    }

private:
    id_vector< Id, Id > m_position;
    id_vector< Id, Id > m_members;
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
