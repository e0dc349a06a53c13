// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_WIDE_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_WIDE_PATHS_HPP

#include <boost/graph/mader/detail/capacities/copies/block_supplies.hpp>
#include <boost/graph/mader/detail/capacities/copies/courses.hpp>
#include <boost/graph/mader/detail/capacities/problem.hpp>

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

/// A greedy start for where many paths can share their inner vertices. A search
/// would need a copy of those for each path. This grows a tree through each
/// component of the non-terminals that have capacity to spare, and joins the
/// terminals beside it along that tree.
class wide_paths
{
public:
    /// It gives up once the paths have more than `item_limit` vertices in all.
    wide_paths(const instance& problem, capacity_map< vertex_id > spare,
        std::uint64_t item_limit)
        : m_problem(problem)
        , m_spare(std::move(spare))
        , m_item_limit(item_limit)
        , m_nodes(m_spare.size(), { vertex_id::none, 0, 0 })
        , m_supplies(problem.block_count)
    {
        // More is of no use, and so the sum of all fits.
        for (std::uint64_t& room : m_spare)
            room = (std::min)(room, item_limit);
    }

    path_list run() &&
    {
        for (const vertex_id v : m_problem.graph.vertices())
            if (is_open(v) && !m_problem.is_terminal(v))
            {
                grow_tree(v);
                pair_terminals();
                // A terminal may lie beside further trees.
                for (const vertex_id t : m_terminals)
                    m_nodes[t].parent = vertex_id::none;
            }
        return std::move(m_paths);
    }

private:
    struct node
    {
        vertex_id parent;
        std::uint32_t depth;
        /// First how many terminals lie below, and then where the next goes.
        std::uint32_t position;
    };

    bool is_open(vertex_id v) const
    {
        return m_spare[v] != 0 && m_nodes[v].parent == vertex_id::none;
    }

    void grow_tree(vertex_id root)
    {
        m_nodes[root].parent = root;
        m_queue.assign(1, root);
        m_terminals.clear();
        for (std::size_t next = 0; next != m_queue.size();)
        {
            const vertex_id v = m_queue[next++];
            for (const vertex_id w : m_problem.graph.neighbours(v))
                if (is_open(w))
                {
                    m_nodes[w] = { v, m_nodes[v].depth + 1, 0 };
                    (m_problem.is_terminal(w) ? m_terminals : m_queue)
                        .push_back(w);
                }
        }
    }

    /// The terminals in the order of a walk round the tree, so that neighbours
    /// in the list are near each other.
    std::vector< vertex_id > terminals_in_order()
    {
        const auto above = [&](vertex_id v) -> std::uint32_t&
        { return m_nodes[m_nodes[v].parent].position; };
        for (const vertex_id v : m_terminals)
            ++above(v);
        for (std::size_t i = m_queue.size(); --i != 0;)
            above(m_queue[i]) += m_nodes[m_queue[i]].position;
        m_nodes[m_queue[0]].position = 0;
        for (std::size_t i = 1; i != m_queue.size(); ++i)
        {
            const vertex_id v = m_queue[i];
            const std::uint32_t count
                = std::exchange(m_nodes[v].position, above(v));
            above(v) += count;
        }
        std::vector< vertex_id > order(m_terminals.size());
        for (const vertex_id v : m_terminals)
            order[above(v)++] = v;
        return order;
    }

    /// Joins each terminal to the latest that wait, which are all of one side.
    void pair_terminals()
    {
        m_supplies.clear();
        for (const vertex_id v : m_terminals)
            m_supplies.add(m_problem.block[v], m_spare[v]);
        std::vector< vertex_id > waiting;
        for (const vertex_id v : terminals_in_order())
        {
            while (m_spare[v] != 0 && !waiting.empty()
                && m_supplies.take(
                    m_problem.block[v], m_problem.block[waiting.back()]))
            {
                if (!join(waiting.back(), v))
                    return;
                if (m_spare[waiting.back()] == 0)
                    waiting.pop_back();
            }
            if (m_spare[v] != 0)
                waiting.push_back(v);
        }
    }

    /// Takes the tree's path between two terminals, if it has room.
    bool join(vertex_id v, vertex_id w)
    {
        if (path_list_access::items(m_paths).size() > m_item_limit)
            return false;
        m_path.clear();
        extend_along_tree(m_path, m_nodes, v, w);
        for (const vertex_id x : m_path)
            if (m_spare[x] == 0)
                return false;
        for (const vertex_id x : m_path)
            --m_spare[x];
        m_paths.push_back(m_path);
        return true;
    }

    const instance& m_problem;
    capacity_map< vertex_id > m_spare;
    std::uint64_t m_item_limit;
    id_vector< vertex_id, node > m_nodes;
    block_supplies m_supplies;
    path_list m_paths;

    /// The terminals beside the present tree.
    buffer< vertex_id > m_terminals;
    buffer< vertex_id > m_queue;
    std::vector< vertex_id > m_path;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
