// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_ZONES_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_ZONES_HPP

#include <boost/graph/mader/detail/core/model/progress.hpp>
#include <boost/graph/mader/detail/core/model/scramble.hpp>
#include <boost/graph/mader/detail/lengths/parts.hpp>
#include <boost/graph/mader/detail/lengths/radix_heap.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// Gives each terminal a zone. A path is shared between its ends at a random
/// point, and the longer an end's share, the further its zone reaches. So zones
/// that meet early are those of terminals that might gain by being joined.
class zones
{
public:
    /// Incomplete if the run stops.
    zones(const arc_lengths& arcs, const graph_parts& parts,
        const path_list& paths, std::size_t seed, progress& run)
        : m_arcs(arcs)
        , m_parts(parts)
        , m_seed(seed)
        , m_run(run)
        , m_places(parts.block.size(), { unreached, vertex_id::none, false })
        , m_start(length_of(arcs, paths))
    {
        for (const auto& path : paths)
            share(path);
        for (const vertex_id v : m_places.ids())
            if (parts.block[v] != block_id::none && !m_places[v].is_fixed)
                fix(v, v, chance(v) % (m_start / paths.size() + 1));
        grow();
    }

    /// `none` for a vertex that no path could use.
    vertex_id terminal_of(vertex_id v) const { return m_places[v].terminal; }

    /// Calls `visit(s, t)` for terminals of different blocks whose zones meet,
    /// the earliest first.
    template < class Visit > void for_each_meeting(Visit visit) const
    {
        radix_heap< vertex_pair > meetings;
        for (const vertex_id v : m_places.ids())
        {
            const place_in_zone here = m_places[v];
            if (here.terminal == vertex_id::none || m_run.tick())
                continue;
            m_arcs.for_each_arc(v,
                [&](vertex_id w, units length)
                {
                    const place_in_zone there = m_places[w];
                    if (v < w && there.terminal != vertex_id::none
                        && m_parts.block[here.terminal]
                            != m_parts.block[there.terminal])
                        meetings.push(
                            here.time / 2 + there.time / 2 + length / 2,
                            { here.terminal, there.terminal });
                });
        }
        while (!meetings.empty() && !m_run.tick())
        {
            const vertex_pair ends = meetings.pop().item;
            visit(ends.source, ends.target);
        }
    }

private:
    struct place_in_zone
    {
        /// When the zone got here.
        units time;
        vertex_id terminal;
        bool is_fixed;
    };

    std::uint64_t chance(vertex_id v) const
    {
        return scramble(~std::uint64_t(m_seed), number(v));
    }

    void fix(vertex_id v, vertex_id terminal, units head_start)
    {
        m_places[v] = { m_start - head_start, terminal, true };
        m_heap.push(m_places[v].time, v);
    }

    void share(path_list::value_type path)
    {
        m_along.assign(1, 0);
        for (const vertex_id* v = path.begin() + 1; v != path.end(); ++v)
            m_along.push_back(m_along.back() + m_arcs.between(v[-1], *v));
        const units border = chance(path.front()) % (m_along.back() + 1);
        const units* at = m_along.begin();
        for (const vertex_id v : path)
        {
            if (*at <= border && v != path.back())
                fix(v, path.front(), border - *at);
            else
                fix(v, path.back(), *at - border);
            ++at;
        }
    }

    void grow()
    {
        while (!m_heap.empty() && !m_run.tick())
        {
            const auto top = m_heap.pop();
            const place_in_zone here = m_places[top.item];
            if (top.key != here.time)
                continue;
            m_arcs.for_each_arc(top.item,
                [&](vertex_id w, units length)
                {
                    if (m_places[w].is_fixed || m_places[w].time <= here.time
                        || m_places[w].time - here.time <= length)
                        return;
                    m_places[w] = { here.time + length, here.terminal, false };
                    m_heap.push(here.time + length, w);
                });
        }
    }

    const arc_lengths& m_arcs;
    const graph_parts& m_parts;
    std::size_t m_seed;
    progress& m_run;
    id_vector< vertex_id, place_in_zone > m_places;
    /// The time of a zone without a head start. None has a greater one.
    units m_start;
    radix_heap< vertex_id > m_heap;
    buffer< units > m_along;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
