// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_PUSH_RELABEL_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_PUSH_RELABEL_HPP

#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/graph/mader/detail/flow/residual_network.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

struct labelled_node : network_node
{
    /// The steps before this one lead to no lower label.
    std::uint32_t current = 0;
};

/// Moves as much excess to the deficits as the network allows, by Goldberg and
/// Tarjan's method. A label never exceeds the number of steps from its node to
/// a deficit.
class push_relabel : public residual_network< labelled_node, network_step >
{
public:
    using residual_network::residual_network;

    /// More than all steps can carry.
    static wide_int plenty() { return wide_int(1) << 96U; }

    /// Returns whether the flow is maximum. It is, unless the run stops.
    bool run(progress& whole)
    {
        while (!whole.poll())
        {
            relabel_all();
            if (m_queue.empty())
                return true;
            // Pushing goes on until it has cost about what exact labels do.
            for (std::size_t i = 0, cost = 0;
                 i != m_queue.size() && cost <= m_steps.size() / 2; ++i)
                cost += discharge(m_queue[i]);
        }
        return false;
    }

    /// In a maximum flow, these nodes are the least side of a minimum cut.
    bool reaches_deficit(flow_node x) const
    {
        return m_labels[x] != infinity();
    }

    void prefetch_row_start(flow_node x) const { prefetch(&m_nodes[x]); }
    void prefetch_row(flow_node x) const
    {
        prefetch(m_steps.data() + m_nodes[x].first);
    }

private:
    std::uint32_t infinity() const
    {
        return static_cast< std::uint32_t >(m_labels.size());
    }

    /// Sets exact labels, and queues each excess that can reach a deficit, the
    /// furthest first.
    void relabel_all()
    {
        m_queue.clear();
        for (const flow_node x : m_labels.ids())
        {
            labelled_node& n = m_nodes[x];
            n.current = n.first;
            m_labels[x] = n.excess < 0 ? 0 : infinity();
            m_queue.push_back_if(x, m_labels[x] == 0);
        }
        for (std::size_t i = 0; i != m_queue.size(); ++i)
        {
            // On a random graph, this halves the time.
            prefetch_rows(*this, m_queue, i);
            const labelled_node& own = m_nodes[m_queue[i]];
            const std::uint32_t above = m_labels[m_queue[i]] + 1;
            for (std::uint32_t j = own.first, end = own.last; j != end; ++j)
            {
                const network_step& s = m_steps[j];
                std::uint32_t& label = m_labels[s.head];
                const bool is_new = all_of(label == infinity(), s.has_room[1]);
                label = is_new ? above : label;
                m_queue.push_back_if(s.head, is_new);
            }
        }
        m_queue.keep_if([&](flow_node x) { return m_nodes[x].excess > 0; });
        std::reverse(m_queue.begin(), m_queue.end());
    }

    /// Passes on the excess of `x`, or else raises its label and queues it
    /// again. Returns the steps that it read.
    std::size_t discharge(flow_node x)
    {
        labelled_node& own = m_nodes[x];
        const std::uint32_t begun = own.current;
        for (; own.current != own.last; ++own.current)
        {
            const network_step& s = m_steps[own.current];
            if (!s.has_room[0] || m_labels[s.head] >= m_labels[x])
                continue;
            const wide_int before = excess(s.head);
            const amount count = push(own.current, own.excess);
            m_queue.push_back_if(s.head, before <= 0 && before + count > 0);
            if (own.excess == 0)
                return own.current - begun + std::size_t(1);
        }
        std::uint32_t lowest = infinity() - 1;
        for (std::uint32_t j = own.current = own.first; j != own.last; ++j)
            if (m_steps[j].has_room[0])
                lowest = (std::min)(lowest, m_labels[m_steps[j].head]);
        m_labels[x] = lowest + 1;
        m_queue.push_back_if(x, m_labels[x] != infinity());
        return 2 * std::size_t(own.last - own.first) + 1;
    }

    id_vector< flow_node, std::uint32_t > m_labels { m_nodes.size() };
    buffer< flow_node > m_queue;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
