// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/separation.hpp"

#include <set>

namespace mader
{

separation::separation(
    const context& task, const vertex_list& cut, const block_id* blocks)
    : meets_another(num_vertices(task.g))
    , m_task(task)
    , m_reached_from(num_vertices(task.g), unreached)
{
    for (const vertex v : cut)
        m_reached_from[v] = removed;
    vertex_list queue;
    for (vertex v = 0; v < m_reached_from.size(); ++v)
        if (blocks[v] > no_block)
            queue.push_back(m_reached_from[v] = v);
    for (std::size_t next = 0; next < queue.size(); ++next)
        for (const step e : task.g.steps_from(queue[next]))
        {
            const vertex here = m_reached_from[e.from];
            vertex& there = m_reached_from[e.to];
            if (there == unreached)
            {
                there = here;
                queue.push_back(e.to);
            }
            else if (there != removed && there != here)
            {
                if (blocks[there] != blocks[here])
                    joined = { here, there };
                else if (e.from == here && e.to == there)
                    continue;
                meets_another[here] = true;
            }
        }
}

bool separation::touches_two_blocks(vertex v) const
{
    std::set< block_id > blocks;
    for (const step e : m_task.g.steps_from(v))
        if (m_reached_from[e.to] < removed)
            blocks.insert(m_task.blocks()[m_reached_from[e.to]]);
    return blocks.size() > 1;
}

} // namespace mader
