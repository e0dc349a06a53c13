// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_PUSH_RELABEL_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_PUSH_RELABEL_HPP

#include <boost/graph/mader/detail/events/progress.hpp>

#include <algorithm>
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

enum class flow_node : std::uint32_t
{
    none = UINT32_MAX
};

/// Moves as much excess to the deficits as the network allows, by Goldberg and
/// Tarjan's method. A label never exceeds the number of steps from its node to
/// a deficit.
class push_relabel
{
public:
    /// `for_each_pair(visit)` calls `visit(x, y, room, room_back, a)` for each
    /// pair of opposite steps, always in the same order. `a` is the caller's
    /// name for the pair.
    template < class ForEachPair >
    push_relabel(std::size_t node_count, ForEachPair for_each_pair)
        : m_nodes(node_count + 1, { 0, 0, 0 })
        , m_labels(node_count)
    {
        for_each_pair(
            [&](flow_node x, flow_node y, amount, amount, arc_id)
            {
                ++m_nodes[x].first;
                ++m_nodes[y].first;
            });
        std::uint64_t total = 0;
        for (node& n : m_nodes)
            total
                += std::exchange(n.first, static_cast< std::uint32_t >(total));
        require_at_most(max_edges, total / 2, "edges once it is reduced");
        m_steps.resize(static_cast< std::size_t >(total));
        rewind();
        for_each_pair(
            [&](flow_node x, flow_node y, amount room, amount room_back, arc_id)
            {
                const std::uint32_t i = m_nodes[x].current++;
                const std::uint32_t j = m_nodes[y].current++;
                m_steps[i] = { room, y, j };
                m_steps[j] = { room_back, x, i };
            });
    }

    /// A deficit is negative.
    wide_int& excess(flow_node x) { return m_nodes[x].excess; }

    /// What has reached the deficits.
    wide_int size() const { return m_size; }

    /// Returns whether the flow is maximum. It is, unless `limit` is reached or
    /// the run stops.
    bool run(amount limit, progress& whole)
    {
        while (m_size < limit && !whole.poll())
        {
            relabel_all();
            if (m_queue.empty())
                return true;
            discharge_queue();
        }
        return false;
    }

    /// In a maximum flow, these nodes are the least side of a minimum cut.
    bool reaches_deficit(flow_node x) const
    {
        return m_labels[x] != infinity();
    }

    /// Calls `visit(a, count)` with the net flow of each named pair that has
    /// one, where `a` points along it.
    template < class ForEachPair, class Visit >
    void for_each_flow(ForEachPair for_each_pair, Visit visit)
    {
        rewind();
        for_each_pair(
            [&](flow_node x, flow_node y, amount room, amount, arc_id a)
            {
                const amount left = m_steps[m_nodes[x].current++].room;
                ++m_nodes[y].current;
                if (a != arc_id::none && left != room)
                    visit(left < room ? a : reversed(a),
                        left < room ? room - left : left - room);
            });
    }

private:
    struct node
    {
        wide_int excess;

        /// Its steps begin here, and those before `current` lead to no lower
        /// label.
        std::uint32_t first;
        std::uint32_t current;
    };

    struct residual_arc
    {
        amount room;
        flow_node head;
        std::uint32_t reverse;
    };

    std::uint32_t infinity() const
    {
        return static_cast< std::uint32_t >(m_labels.size());
    }
    std::uint32_t last(flow_node x) const
    {
        return m_nodes[make_id< flow_node >(number(x) + std::size_t(1))].first;
    }

    void rewind()
    {
        for (node& n : m_nodes)
            n.current = n.first;
    }

    /// Sets exact labels, and queues each excess that can reach a deficit, the
    /// furthest first.
    void relabel_all()
    {
        m_queue.clear();
        for (const flow_node x : m_labels.ids())
        {
            node& n = m_nodes[x];
            n.current = n.first;
            m_labels[x] = n.excess < 0 ? 0 : infinity();
            m_queue.push_back_if(x, n.excess < 0);
        }
        for (std::size_t i = 0; i != m_queue.size(); ++i)
        {
            const flow_node x = m_queue[i];
            const std::uint32_t above = m_labels[x] + 1;
            for (std::uint32_t j = m_nodes[x].first, end = last(x); j != end;
                 ++j)
            {
                std::uint32_t& label = m_labels[m_steps[j].head];
                const bool is_new = label == infinity()
                    && m_steps[m_steps[j].reverse].room != 0;
                label = is_new ? above : label;
                m_queue.push_back_if(m_steps[j].head, is_new);
            }
        }
        m_queue.keep_if([&](flow_node x) { return m_nodes[x].excess > 0; });
        std::reverse(m_queue.begin(), m_queue.end());
    }

    /// Goes on until it has cost about what exact labels do.
    void discharge_queue()
    {

        for (std::size_t i = 0, cost = 0;
             i != m_queue.size() && cost <= m_steps.size() / 2; ++i)
            cost += discharge(m_queue[i]);
    }

    /// Passes on the excess of `x`, or else raises its label and queues it
    /// again. Returns the steps that it read.
    std::size_t discharge(flow_node x)
    {
        node& own = m_nodes[x];
        const std::uint32_t begun = own.current;
        for (; own.current != last(x); ++own.current)
        {
            residual_arc& s = m_steps[own.current];
            if (s.room == 0 || m_labels[s.head] >= m_labels[x])
                continue;
            const amount count = own.excess < s.room
                ? static_cast< amount >(own.excess)
                : s.room;
            wide_int& there = m_nodes[s.head].excess;
            if (there < 0)
                m_size += (std::min)(-there, wide_int(count));
            if (there <= 0 && there + count > 0)
                m_queue.push_back(s.head);
            there += count;
            s.room -= count;
            m_steps[s.reverse].room += count;
            if ((own.excess -= count) == 0)
                return own.current - begun + std::size_t(1);
        }
        std::uint32_t lowest = infinity() - 1;
        for (std::uint32_t j = own.current = own.first; j != last(x); ++j)
            if (m_steps[j].room != 0)
                lowest = (std::min)(lowest, m_labels[m_steps[j].head]);
        m_labels[x] = lowest + 1;
        m_queue.push_back_if(x, m_labels[x] != infinity());
        return 2 * std::size_t(last(x) - own.first) + 1;
    }

    /// One more than there are nodes.
    id_vector< flow_node, node, std::vector< node > > m_nodes;
    id_vector< flow_node, std::uint32_t > m_labels;
    buffer< residual_arc > m_steps;

    buffer< flow_node > m_queue;
    wide_int m_size = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
