// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_EDGE_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_EDGE_FLOW_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/core/model/progress.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

enum class drain_id : std::uint32_t
{
    none = UINT32_MAX
};

/// Push-relabel, where each edge carries one unit in either direction. Units
/// start at terminals, pass through none, and end at a sink or in a drain.
///
/// A drain is a trail between two sinks, which no flow may use. It holds the
/// first unit that reaches any of its vertices. With a second it opens: each
/// flows on to the nearer end, and the part between them is empty.
///
/// A price never exceeds the number of pushes that lead from its vertex to such
/// an end.
class edge_flow
{
public:
    using trail = arc_paths::value_type;

    /// It gives up after so many `rounds` in all. A round costs what a phase
    /// does.
    edge_flow(const capacitated_instance& problem, const numbered_edges& arcs,
        std::size_t rounds, progress& run)
        : m_problem(problem)
        , m_arcs(arcs)
        , m_run(run)
        , m_rounds_left(rounds)
        , m_infinity(static_cast< std::uint32_t >(problem.block.size()))
    {
    }

    /// Empties all edges, and has no sinks or drains.
    void reset()
    {
        m_room.assign(2 * m_arcs.size(), 1);
        m_drain_of.assign(m_arcs.size(), drain_id::none);
        m_stocks.assign(m_infinity, stock());
        m_prices.resize(m_infinity);
        m_sinks.clear();
        m_drains.clear();
        m_drain_arcs.clear();
    }

    void add_sink(vertex_id terminal) { m_sinks.push_back(terminal); }

    /// Keeps all flow off an empty edge.
    void close(arc_id a) { m_room[a] = m_room[reversed(a)] = 0; }

    /// `t` is closed, and lasts until the next `reset`.
    void add_drain(trail t)
    {
        const drain_id d
            = m_drains.add({ t.begin(), t.end(), vertex_id::none, false });
        for (const arc_id* a = t.begin() + 1; a != t.end(); ++a)
        {
            m_drain_of[edge_under(*a)] = d;
            m_drain_arcs.push_back(*a);
        }
    }

    template < class Visit > void for_each_closed_drain(Visit visit) const
    {
        for (const drain& d : m_drains)
            if (!d.is_open)
                visit(trail(d.first, d.last));
    }

    bool is_empty(arc_id a) const { return m_room[a] == 1; }

    void push(arc_id a)
    {
        --m_room[a];
        ++m_room[reversed(a)];
        --m_stocks[m_arcs.tail(a)].units;
        ++m_stocks[m_arcs.head(a)].units;
    }

    bool can_go_on() const { return m_rounds_left != 0 && !m_run.stopped(); }

    /// Moves units until none can reach an end, or it cannot go on.
    void run()
    {
        while (can_go_on())
        {
            --m_rounds_left;
            const std::size_t budget = (reprice() + m_infinity) / 2;
            m_queue.keep_if([&](vertex_id v)
                { return all_of(price(v) != 0, m_stocks[v].units > 0); });
            if (m_queue.empty() || m_run.stopped())
                return;
            for (std::size_t next = 0, cost = 0;
                 next != m_queue.size() && cost < budget && !m_run.tick();
                 ++next)
                cost += discharge(m_queue[next]);
        }
    }

    /// Closes an edge that carries a unit into `v`, and returns its arc from
    /// `v`, or else `none`.
    arc_id take_inflow(vertex_id v)
    {
        const auto around = m_arcs.leaving(v);
        std::uint32_t& position = m_stocks[v].position;
        for (std::size_t left = around.size(); left != 0; --left)
        {
            const arc_id a = around.begin()[position];
            position = position + 1 == around.size() ? 0 : position + 1;
            if (m_room[a] == 2)
                return close(a), a;
        }
        return arc_id::none;
    }

private:
    struct stock
    {
        std::int32_t units = 0;
        /// The arcs before this one lead to nothing cheaper.
        std::uint32_t position = 0;
    };

    struct drain
    {
        const arc_id* first;
        const arc_id* last;
        /// Where it has taken a unit.
        vertex_id inlet;
        bool is_open;
    };

    std::uint32_t price(vertex_id v) const { return m_prices[v]; }

    bool can_drain(arc_id a) const
    {
        const drain_id d = m_drain_of[edge_under(a)];
        return d != drain_id::none && !m_drains[d].is_open;
    }

    /// Sets exact prices, and leaves all that can reach an end in the queue.
    /// Returns the arcs that it read.
    std::size_t reprice()
    {
        for (const vertex_id v : m_prices.ids())
        {
            m_prices[v] = m_infinity + m_problem.is_terminal(v);
            m_stocks[v].position = 0;
        }
        m_queue = m_sinks;
        for (const vertex_id v : m_sinks)
            m_prices[v] = 0;
        m_drain_arcs.keep_if([&](arc_id a) { return can_drain(a); });
        for (const arc_id a : m_drain_arcs)
            offer(m_arcs.tail(a), 1, true);

        std::size_t cost = 0;
        for (std::size_t next = 0; next != m_queue.size() && !m_run.tick();
             ++next)
        {
            const auto around = m_arcs.leaving(m_queue[next]);
            const std::uint32_t dearer = price(m_queue[next]) + 1;
            for (const arc_id a : around)
                offer(m_arcs.head(a), dearer, m_room[reversed(a)] != 0);
            cost += around.size();
        }
        return cost;
    }

    /// Does not branch, since no processor could predict it.
    void offer(vertex_id v, std::uint32_t new_price, bool has_room)
    {
        const bool is_new = all_of(has_room, price(v) == m_infinity);
        m_prices[v] = pick(is_new, new_price, price(v));
        m_queue.push_back_if(v, is_new);
    }

    /// Passes on the units at `v`, or else raises its price and queues it
    /// again. Returns the arcs that it read.
    std::size_t discharge(vertex_id v)
    {
        const auto around = m_arcs.leaving(v);
        stock& own = m_stocks[v];
        const std::uint32_t first = own.position;
        for (; own.position != around.size(); ++own.position)
            while (pass_on(v, around.begin()[own.position]))
                if (own.units == 0)
                    return own.position - first + 1;
        own.position = 0;
        std::uint32_t lowest = m_infinity - 1;
        for (const arc_id a : around)
            if (m_room[a] != 0)
                lowest = (std::min)(lowest, price(m_arcs.head(a)));
        m_prices[v] = lowest + 1;
        m_queue.push_back_if(v, price(v) != m_infinity);
        return 2 * around.size() - first;
    }

    /// Moves a unit from `v` along `a` or into its drain, if it can.
    bool pass_on(vertex_id v, arc_id a)
    {
        if (price(v) == 1 && can_drain(a))
        {
            fill(m_drains[m_drain_of[edge_under(a)]], v);
            return true;
        }
        const vertex_id w = m_arcs.head(a);
        if (m_room[a] == 0 || price(w) >= price(v))
            return false;
        push(a);
        m_queue.push_back_if(w, all_of(m_stocks[w].units == 1, price(w) != 0));
        return true;
    }

    void fill(drain& d, vertex_id v)
    {
        if (d.inlet == vertex_id::none)
        {
            --m_stocks[d.inlet = v].units;
            return;
        }
        d.is_open = true;
        ++m_stocks[d.inlet].units;
        for (const arc_id a : trail(d.first, d.last))
            m_room[a] = m_room[reversed(a)] = 1;
        const arc_id* a = d.first;
        for (; m_arcs.tail(*a) != v && m_arcs.tail(*a) != d.inlet; ++a)
            push(reversed(*a));
        const vertex_id other = m_arcs.tail(*a) == v ? d.inlet : v;
        while (m_arcs.tail(*a) != other)
            ++a;
        for (; a != d.last; ++a)
            push(*a);
    }

    const capacitated_instance& m_problem;
    const numbered_edges& m_arcs;
    progress& m_run;
    std::size_t m_rounds_left;
    /// The price of a non-terminal that leads to no end. A terminal that is no
    /// sink costs one more.
    std::uint32_t m_infinity;
    /// How many more units each arc can take: one that flows against it counts.
    id_vector< arc_id, std::uint8_t > m_room;
    id_vector< vertex_id, stock > m_stocks;
    id_vector< vertex_id, std::uint32_t > m_prices;
    buffer< vertex_id > m_sinks;
    id_vector< drain_id, drain > m_drains;
    id_vector< edge_number, drain_id > m_drain_of;
    /// An arc from each inner vertex of each drain that may be closed.
    buffer< arc_id > m_drain_arcs;
    buffer< vertex_id > m_queue;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
