// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/separation.hpp"

#include <algorithm>

namespace mader
{

separation::separation(
    const context& task, const std::vector< vertex >& removed)
    : m_graph(task.g)
    , m_reached_by(task.problem.terminals.block_of)
{
    for (const vertex v : removed)
        m_reached_by[v] = certificate::in_cut;
    std::vector< vertex > parent(m_reached_by.size(), graph::null_vertex());
    std::vector< vertex > queue;
    for (vertex v = 0; v < parent.size(); ++v)
        if (task.is_terminal(v))
            queue.push_back(v);
    for (std::size_t next = 0; next < queue.size(); ++next)
        for (const step e : m_graph.steps_from(queue[next]))
            if (block_id& there = m_reached_by[e.to]; there == no_block)
            {
                there = m_reached_by[e.from];
                parent[e.to] = e.from;
                queue.push_back(e.to);
            }
            else if (there >= 0 && there != m_reached_by[e.from])
            {
                for (vertex v : { e.from, e.to })
                {
                    std::reverse(joining.begin(), joining.end());
                    for (; v != graph::null_vertex(); v = parent[v])
                        joining.push_back(v);
                }
                return;
            }
}

bool separation::touches_two_blocks(vertex v) const
{
    block_id seen = no_block;
    for (const step e : m_graph.steps_from(v))
        if (const block_id block = m_reached_by[e.to]; seen < 0)
            seen = block;
        else if (block >= 0 && block != seen)
            return true;
    return false;
}

} // namespace mader
