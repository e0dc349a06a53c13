// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/separation.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>

namespace mader
{

separation::separation(const context& task,
    const std::vector< bool >& is_removed,
    const std::vector< bool >& is_edge_removed)
    : m_graph(task.g)
    , m_reached_by(is_removed.size(), no_block)
{
    std::vector< vertex > parent(is_removed.size(), graph::null_vertex());
    std::vector< vertex > queue;
    for (vertex v = 0; v < is_removed.size(); ++v)
        if (task.is_terminal(v) && !is_removed[v])
        {
            m_reached_by[v] = task.blocks()[v];
            queue.push_back(v);
        }
    for (std::size_t next = 0; next < queue.size(); ++next)
        for (const auto e :
            boost::make_iterator_range(out_edges(queue[next], m_graph)))
        {
            if (is_removed[e.to] || m_reached_by[e.to] == m_reached_by[e.from]
                || (!is_edge_removed.empty() && is_edge_removed[e.index]))
                continue;
            if (m_reached_by[e.to] == no_block)
            {
                m_reached_by[e.to] = m_reached_by[e.from];
                parent[e.to] = e.from;
                queue.push_back(e.to);
                continue;
            }
            for (vertex v : { e.from, e.to })
            {
                std::reverse(m_joining.begin(), m_joining.end());
                for (; v != graph::null_vertex(); v = parent[v])
                    m_joining.push_back(v);
            }
            return;
        }
}

bool separation::touches_two_blocks(vertex v) const
{
    block_id seen = no_block;
    for (const auto e : boost::make_iterator_range(out_edges(v, m_graph)))
        if (const block_id block = m_reached_by[e.to]; seen == no_block)
            seen = block;
        else if (block != no_block && block != seen)
            return true;
    return false;
}

} // namespace mader
