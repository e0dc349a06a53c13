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
        for (bool is_slow = false; !m_tips.empty() && !m_run.stopped();)
        {
            const std::size_t start = m_state.work();
            const std::size_t tips = m_tips.size();
            if (is_slow)
                price_sinks();
            else
            {
                raise_prices();
                advance_tips((m_state.work() - start) / 2);
            }
            link_while_cheap(m_state.work() - start + m_members.size());
            // Pricing the sinks slows the graphs that do not need it. So it
            // waits for a phase that links almost no tip, as happens round
            // hubs.
            is_slow = !is_slow && 32 * (tips - m_tips.size()) < tips;
        }
        for (const vertex_id x : m_members)
            if (m_state[x].is_free() && m_state[x].price != 0
                && !m_run.stopped())
                settle(x);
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
    /// the distances to the prices. Each tip then has a way to a sink at no
    /// extra cost.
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

    /// Searches from single tips, until that has cost a quarter of the `effort`
    /// of the rest of the phase. Less or more can take nearly twice as long.
    void link_while_cheap(std::size_t effort)
    {
        for (const std::size_t last = m_state.work() + effort / 4;
             !m_tips.empty() && m_state.work() <= last && !m_run.stopped();
             m_tips.pop_back())
            link(m_tips.back());
    }

    /// Offers `x` a way from `parent`, if that is shorter than `radius` and
    /// than any before.
    bool reach(vertex_id x, vertex_id parent, units distance, units radius)
    {
        node& n = m_state[x];
        if (distance >= (std::min)(n.distance, radius))
            return false;
        m_reached.push_back_if(x, n.distance == infinite_length);
        n.distance = distance;
        n.parent = parent;
        m_heap.push(distance, x);
        return true;
    }

    /// Ends a search, and calls `visit(x, gap)` for all that lie so far within
    /// `radius`.
    template < class Visit > void end_search(units radius, Visit visit)
    {
        m_heap.clear();
        for (const vertex_id x : m_reached)
        {
            const units distance
                = std::exchange(m_state[x].distance, infinite_length);
            if (distance < radius)
                visit(x, radius - distance);
        }
        m_reached.clear();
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
                    if (reach(x, v, distance + extra, radius)
                        && m_state[x].is_free())
                    {
                        sink = x;
                        radius = distance + extra;
                    }
                });
        };
        spread(tip, 0);
        for (vertex_id x = m_state.pop(m_heap); m_state[x].distance < radius;
             x = m_state.pop(m_heap))
        {
            if (m_run.stopped())
                return;
            spread(m_state[x].owner, m_state[x].distance);
        }
        m_state.raise(tip, radius);
        end_search(radius,
            [&](vertex_id x, units gap)
            { m_state.raise(m_state[x].owner, gap); });
        for (vertex_id x = sink; x != vertex_id::none;)
        {
            m_state[x].owner = m_state[x].parent;
            x = std::exchange(m_state[m_state[x].owner].taken, x);
        }
    }

    /// Where the free sinks lie at very different distances, all tips want the
    /// same one, and a phase links few. So this prices as many as there are
    /// tips, until those are equally near.
    void price_sinks()
    {
        const auto spread = [&](vertex_id v, units distance)
        {
            m_state.for_each_choice(v,
                [&](vertex_id x, units extra)
                { reach(x, v, distance + extra, infinite_length); });
        };
        for (const vertex_id tip : m_tips)
            spread(tip, 0);
        units radius = 0;
        for (std::size_t left = m_tips.size(); left != 0 && !m_run.stopped();)
        {
            const node& n = m_state[m_state.pop(m_heap)];
            radius = n.distance;
            if (n.is_free())
                --left;
            else
                spread(n.owner, radius);
        }
        for (const vertex_id tip : m_tips)
            m_state.raise(tip, radius);
        end_search(radius,
            [&](vertex_id x, units gap)
            {
                if (m_state[x].is_free())
                    m_state[x].price += gap;
                else
                    m_state.raise(m_state[x].owner, gap);
            });
    }

    /// Lowers the price of a sink that has stayed free, until that is zero, or
    /// it takes the place of a sink whose price is.
    void settle(vertex_id sink)
    {
        vertex_id last = vertex_id::none;
        units radius = m_state[sink].price;
        const auto spread = [&](vertex_id x, units distance)
        {
            m_state.for_each_bidder(x,
                [&](vertex_id v, units extra)
                {
                    const node& own = m_state[m_state[v].taken];
                    if (reach(v, x, distance + extra, radius)
                        && own.way.is_sink()
                        && distance + extra + own.price < radius)
                    {
                        last = v;
                        radius = distance + extra + own.price;
                    }
                });
        };
        spread(sink, 0);
        while (!m_heap.empty() && !m_run.stopped())
        {
            const auto next = m_heap.pop();
            if (next.key == m_state[next.item].distance && next.key < radius)
                spread(m_state[next.item].taken, next.key);
        }
        m_state[sink].price -= radius;
        end_search(
            radius, [&](vertex_id v, units gap) { m_state.raise(v, 0 - gap); });
        if (last != vertex_id::none)
            m_state[m_state[last].taken].owner = vertex_id::none;
        while (last != vertex_id::none)
        {
            m_state[last].taken = m_state[last].parent;
            last = std::exchange(m_state[m_state[last].taken].owner, last);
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
