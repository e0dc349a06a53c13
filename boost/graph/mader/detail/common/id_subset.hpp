// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_COMMON_ID_SUBSET_HPP
#define BOOST_GRAPH_MADER_DETAIL_COMMON_ID_SUBSET_HPP

#include <boost/graph/mader/detail/common/numbered_edges.hpp>
#include <boost/graph/mader/detail/core/model/ids.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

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

private:
    id_vector< Id, Id > m_position;
    id_vector< Id, Id > m_members;
};

/// What lets a step cost only what it touches: it keeps its data by position in
/// these subsets. One step uses them at a time, and resets them first.
struct workspace
{
    id_subset< vertex_id > vertices;
    id_subset< edge_number > edges;

    void reset(const numbered_edges& arcs)
    {
        vertices.reset(arcs.graph().vertex_count());
        edges.reset(arcs.size());
    }
};

/// The arc of the edge `e` that points as `a` does.
constexpr arc_id renumbered(arc_id a, edge_number e)
{
    return static_cast< arc_id >(2 * number(e) + number(a) % 2);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
