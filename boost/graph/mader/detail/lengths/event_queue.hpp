// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_EVENT_QUEUE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_EVENT_QUEUE_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/blossom/blossoms.hpp>
#include <boost/graph/mader/detail/capacities/monotone_heap.hpp>
#include <boost/graph/mader/detail/lengths/blossom_family.hpp>

namespace boost
{
namespace detail
{
namespace mader
{
namespace weighted
{

/// No later event is recorded.
constexpr units horizon = units(1) << 62U;

/// Tells when the next edge loses its slack, as the prices move. An even node
/// has the rate 1, an odd one -1, and a free one 0.
///
/// A slot that is not odd is due no later than any edge to it from an even node
/// loses its slack. Times may be too early, so nothing is withdrawn when a node
/// stops being even. An odd slot must be scanned when it becomes free.
class event_queue
{
public:
    struct event
    {
        /// Its time.
        units key;
        slot_id slot;

        /// Whether the slot represents an odd blossom, whose price may be zero.
        bool is_expansion;
    };

    event_queue(const slot_graph& g, const blossom_family& family)
        : m_graph(g)
        , m_family(family)
    {
    }

    /// No optional slot's price may pass `cap`, if there is one.
    void restart(const wide_int* cap)
    {
        m_cap = cap;
        m_due.assign(
            m_graph.slot_count(), { infinite_length, 0, slot_id::none });
        m_heap.clear();
    }

    /// Its time is the horizon if there is none.
    event pop()
    {
        if (m_heap.empty())
            return { horizon, slot_id::none, false };
        const auto next = m_heap.pop();
        if (m_heap.size() > 4 * m_due.size())
            drop_stale_events();
        return next;
    }

    bool is_due(slot_id s) const { return m_due[s].time == m_family.now(); }

    /// The even slot for which `s` is due, if that edge has indeed no slack.
    slot_id tight_neighbour(slot_id s) const
    {
        const slot_id from = m_due[s].from;
        if (from == slot_id::none)
            return from;
        const slot_id node = m_family.node_of(from);
        return m_family.rate(node) > 0 && node != m_family.node_of(s)
                && m_family.price(s) + m_family.price(from) == m_due[s].cost
            ? from
            : slot_id::none;
    }

    /// Finds anew when `s` is due. If it `HasBecomeEven`, its neighbours may
    /// be due sooner too.
    template < bool HasBecomeEven > void scan(slot_id s)
    {
        const slot_id node = m_family.node_of(s);
        const int rate = m_family.rate(node);
        if (!HasBecomeEven)
            m_due[s].time = infinite_length;
        if (rate < 0)
            return;
        const wide_int price = m_family.price(s);
        nearest least;
        m_graph.for_each_edge(s,
            [&](slot_id t, units cost)
            {
                const slot_id other = m_family.node_of(t);
                const int other_rate = m_family.rate(other);
                if (other == node || other_rate + HasBecomeEven <= 0)
                    return;
                const wide_int slack = cost - price - m_family.price(t);
                const wide_int delay
                    = rate + other_rate == 2 ? slack >> 1U : slack;
                if (HasBecomeEven)
                    offer(t, delay, s, cost);
                if (other_rate > 0 && delay < least.delay)
                    least = { delay, t, cost };
            });
        offer(s, least.delay, least.from, least.cost);
        if (rate > 0 && m_cap && m_graph.is_optional(s))
            offer(s, *m_cap - price, slot_id::none, 0);
    }

    /// `node` has become odd.
    void watch_blossom(slot_id node)
    {
        if (m_family.blossom_at(node) == blossom_id::none)
            return;
        const wide_int time = m_family.blossom_price(node) + m_family.now();
        if (time < horizon)
            push(static_cast< units >(time), node, true);
    }

private:
    struct due
    {
        units time;
        units cost;
        slot_id from;
    };

    /// The edge from an even node that is first to lose its slack.
    struct nearest
    {
        wide_int delay = horizon;
        slot_id from = slot_id::none;
        units cost = 0;
    };

    void push(units time, slot_id s, bool is_expansion = false)
    {
        m_heap.push({ time, s, is_expansion }, time == m_family.now());
    }

    void offer(slot_id s, wide_int delay, slot_id from, units cost)
    {
        BOOST_ASSERT(delay >= 0);
        if (delay >= horizon - m_family.now())
            return;
        const units time = m_family.now() + static_cast< units >(delay);
        due& d = m_due[s];
        if (time >= d.time)
            return;
        d = { time, cost, from };
        push(time, s);
    }

    /// Keeps the memory linear.
    void drop_stale_events()
    {
        m_heap.clear();
        for (const slot_id s : m_due.ids())
        {
            if (m_due[s].time != infinite_length)
                push(m_due[s].time, s);
            if (m_family.rate(s) < 0)
                watch_blossom(s);
        }
    }

    const slot_graph& m_graph;
    const blossom_family& m_family;
    const wide_int* m_cap = nullptr;
    id_vector< slot_id, due > m_due;
    monotone_heap< event > m_heap;
};

} // namespace weighted
} // namespace mader
} // namespace detail
} // namespace boost

#endif
