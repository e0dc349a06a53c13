// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCKS_LINKAGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCKS_LINKAGE_HPP

#include <boost/graph/mader/detail/lengths/two_blocks/assignment.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Links sources to sinks by disjoint paths of the least total length.
///
/// Where paths are long and crowded, one search back from all sinks serves many
/// tips. Where they are not, a search from one tip stays small. Each phase
/// tries both.
class linkage
{
public:
    linkage(const arc_lengths& arcs, const gate_map& gates, progress& run)
        : m_state(arcs, gates, run)
        , m_run(run)
    {
        for (auto* list : { &m_members, &m_tips, &m_met, &m_reached })
            list->reserve(gates.size());
        for (const vertex_id v : gates.ids())
        {
            m_members.push_back_if(v, !gates[v].is_closed());
            m_tips.push_back_if(v, gates[v].is_source());
        }
    }

    /// Links every source, which must be possible. False if the run stopped.
    bool link_all()
    {
        while (!m_tips.empty() && !m_run.stopped())
        {
            const std::size_t start = m_state.work();
            raise_prices();
            advance_tips((m_state.work() - start) / 2);
            link_while_cheap(m_state.work() - start + m_members.size());
        }
        return !m_run.stopped();
    }

    /// What follows `v` on its path, if anything does.
    vertex_id next(vertex_id v) const { return m_state[v].taken; }
    units price(vertex_id v) const { return m_state[v].price; }
    units cost(vertex_id v) const
    {
        return m_state[v].way.out ? m_state[v].cost : 0;
    }

private:
    using node = assignment::node;

    /// Searches back from all free sinks until it has met every tip, and adds
    /// the
    /// distances to the prices. Each tip then has a way to a sink at no extra
    /// cost.
    void raise_prices()
    {
        for (const vertex_id v : m_members)
        {
            m_state[v].moves_to_free = assignment::no_way;
            if (m_state[v].is_free() && m_state[v].way.is_sink())
                offer(v, 0, 0);
        }
        units radius = 0;
        for (std::size_t left = m_tips.size(); left != 0 && !m_run.stopped();)
        {
            const node& n = m_state[m_state.pop(m_heap)];
            radius = n.distance;
            if (n.is_tip())
                --left;
            else
                offer(n.taken, radius, n.moves_to_take);
        }
        m_heap.clear();
        for (const vertex_id v : m_members)
            m_state.raise(v,
                (std::min)(radius,
                    std::exchange(m_state[v].distance, infinite_length)));
    }

    /// One step of that search: `x` can be freed at this extra cost.
    void offer(vertex_id x, units distance, std::uint32_t moves)
    {
        m_state[x].moves_to_free = moves;
        m_state.for_each_bidder(x,
            [&](vertex_id v, units extra)
            {
                node& n = m_state[v];
                if (distance + extra < n.distance)
                {
                    n.distance = distance + extra;
                    n.moves_to_take = moves + 1;
                    m_heap.push(n.distance, v);
                }
                else if (distance + extra == n.distance)
                    n.moves_to_take = (std::min)(n.moves_to_take, moves + 1);
            });
    }

    /// An auction among the choices that cost nothing extra. It moves the tips
    /// in turn, until all are stuck or it has done about `effort`.
    void advance_tips(std::size_t effort)
    {
        const std::size_t end = m_state.work() + effort;
        m_met.clear();
        while (!m_tips.empty() && m_state.work() < end && !m_run.stopped())
        {
            for (vertex_id& tip : m_tips)
            {
                const vertex_id loser = bid(tip);
                m_met.push_back_if(tip, loser == tip);
                tip = loser == tip ? vertex_id::none : loser;
            }
            m_tips.keep_if([](vertex_id v) { return v != vertex_id::none; });
        }
        for (const vertex_id stuck : m_met)
            m_tips.push_back(stuck);
    }

    /// `tip` takes the choice that is soonest freed. Returns the new tip.
    vertex_id bid(vertex_id tip)
    {
        vertex_id best = vertex_id::none;
        std::uint32_t fewest = assignment::no_way;
        std::uint32_t second = assignment::no_way;
        m_state.for_each_choice(tip,
            [&](vertex_id x, units extra)
            {
                const std::uint32_t moves = m_state[x].moves_to_free;
                if (extra != 0 || moves >= second || x == best)
                    return;
                second = (std::max)(fewest, moves);
                best = moves < fewest ? x : best;
                fewest = (std::min)(fewest, moves);
            });
        if (best == vertex_id::none)
            return tip;
        m_state[best].moves_to_free = second + 1;
        return m_state.take(tip, best);
    }

    /// Searches from single tips, for as long as those searches are small
    /// beside the `effort` of the rest of the phase.
    void link_while_cheap(std::size_t effort)
    {
        const std::size_t last = m_state.work() + 2 * effort;
        std::size_t allowed = m_state.work() + 1 + effort / 8;
        for (; !m_tips.empty() && m_state.work() < (std::min)(allowed, last)
             && !m_run.stopped();
             m_tips.pop_back())
        {
            link(m_tips.back());
            allowed += effort / 64;
        }
    }

    /// Dijkstra's algorithm, as far as the nearest free sink.
    void link(vertex_id tip)
    {
        vertex_id sink = vertex_id::none;
        units radius = infinite_length;
        const auto spread = [&](vertex_id v, units distance)
        {
            m_state.for_each_choice(v,
                [&](vertex_id x, units extra)
                {
                    node& n = m_state[x];
                    if (distance + extra >= (std::min)(n.distance, radius))
                        return;
                    m_reached.push_back_if(x, n.distance == infinite_length);
                    n.distance = distance + extra;
                    n.parent = v;
                    m_heap.push(n.distance, x);
                    sink = n.is_free() ? x : sink;
                    radius = n.is_free() ? n.distance : radius;
                });
        };
        m_reached.clear();
        spread(tip, 0);
        for (vertex_id x = m_state.pop(m_heap); m_state[x].distance < radius;
             x = m_state.pop(m_heap))
        {
            if (m_run.stopped())
                return;
            spread(m_state[x].owner, m_state[x].distance);
        }
        m_heap.clear();
        m_state.raise(tip, radius);
        for (const vertex_id x : m_reached)
        {
            const units distance
                = std::exchange(m_state[x].distance, infinite_length);
            if (distance < radius)
                m_state.raise(m_state[x].owner, radius - distance);
        }
        for (vertex_id x = sink; x != vertex_id::none;)
        {
            m_state[x].owner = m_state[x].parent;
            x = std::exchange(m_state[m_state[x].owner].taken, x);
        }
    }

    assignment m_state;
    progress& m_run;
    /// The vertices that are not closed.
    buffer< vertex_id > m_members;
    buffer< vertex_id > m_tips;
    /// Scratch: some of the tips, and the vertices of one search.
    buffer< vertex_id > m_met;
    buffer< vertex_id > m_reached;
    radix_heap< vertex_id > m_heap;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
