// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COPY_PROBES_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COPY_PROBES_HPP

#include <boost/graph/mader/detail/capacities/copies/vertex_copies.hpp>
#include <boost/graph/mader/detail/core/model/slot_packing.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Deals out the neighbours and the copies of each vertex in turn, so that the
/// trees that come by try different ones. Only speed depends on it.
class copy_probes
{
public:
    copy_probes(const vertex_copies& copies, const slot_packing& packing)
        : m_copies(copies)
        , m_graph(copies.original().graph)
        , m_packing(packing)
        , m_turns(m_graph.vertex_count())
        , m_sorted(copies.size())
    {
    }

    /// Call this for `v` before the others, and again if the packing changes.
    void prepare(vertex_id v)
    {
        turns& at = m_turns[v];
        at = turns();
        std::uint32_t used = m_copies.count(v);
        for (std::uint32_t i = 0; i != m_copies.count(v); ++i)
        {
            const vertex_id x = m_copies.copy(v, i);
            sorted(v, m_packing.is_on_path(x) ? --used : at.free++) = x;
        }
    }

    /// These two return `none` if `v` has no such copy.
    vertex_id next_free(vertex_id v)
    {
        turns& at = m_turns[v];
        return at.free == 0 ? vertex_id::none
                            : sorted(v, advance(at.next_free, at.free));
    }
    vertex_id next_used(vertex_id v)
    {
        turns& at = m_turns[v];
        const std::uint32_t used = m_copies.count(v) - at.free;
        return used == 0 ? vertex_id::none
                         : sorted(v, at.free + advance(at.next_used, used));
    }

    /// Calls `visit` for the next few neighbours of `v`, while it returns true.
    template < class Visit > void visit_neighbours(vertex_id v, Visit visit)
    {
        const row around = m_graph.neighbours(v);
        std::uint32_t& next = m_turns[v].next_neighbour;
        std::size_t left = (std::min)(around.size(), short_row);
        while (left != 0 && visit(around.first[advance(next, around.size())]))
            --left;
    }

private:
    struct turns
    {
        /// How many copies are free.
        std::uint32_t free = 0;
        std::uint32_t next_free = 0;
        std::uint32_t next_used = 0;
        std::uint32_t next_neighbour = 0;
    };

    /// Counts round and round below `size`.
    static std::uint32_t advance(std::uint32_t& next, std::size_t size)
    {
        return std::exchange(next, next + 1 == size ? 0 : next + 1);
    }

    vertex_id& sorted(vertex_id v, std::uint32_t i)
    {
        return m_sorted[m_copies.copy(v, i)];
    }

    const vertex_copies& m_copies;
    const compact_graph& m_graph;
    const slot_packing& m_packing;
    id_vector< vertex_id, turns > m_turns;
    /// The copies of each prepared vertex, with the free ones first.
    id_vector< vertex_id, vertex_id > m_sorted;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
