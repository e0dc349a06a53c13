// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_AMPLE_TREES_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_AMPLE_TREES_HPP

#include <boost/graph/mader/detail/capacities/copies/courses.hpp>
#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/row_builder.hpp>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A non-terminal is *ample* if no packing could fill half of it.
template < class Instance >
amount least_ample(
    const Instance& problem, const capacity_map< vertex_id >& capacity)
{
    amount ends = 2;
    for (const vertex_id v : capacity.ids())
        if (problem.is_terminal(v))
            ends += (std::min)(capacity[v], unlimited - ends);
    return ends;
}

/// Contracts each component of the ample vertices to its first. So a search
/// does not pay for the paths' way through them, which is only written out at
/// the end, along a tree.
class ample_trees
{
public:
    ample_trees(
        const instance& problem, const capacity_map< vertex_id >& capacity)
        : m_problem(problem)
    {
        const amount ample = least_ample(problem, capacity);
        m_nodes.reserve(capacity.size());
        for (const vertex_id v : capacity.ids())
            m_nodes.add(
                { v, v, 0, !problem.is_terminal(v) && capacity[v] >= ample });
        std::vector< vertex_id > queue;
        for (const vertex_id root : capacity.ids())
        {
            queue.assign(
                m_nodes[root].is_ample && m_nodes[root].depth == 0, root);
            for (std::size_t next = 0; next != queue.size();)
            {
                const vertex_id v = queue[next++];
                for (const vertex_id w : problem.graph.neighbours(v))
                    if (m_nodes[w].is_ample && m_nodes[w].root != root)
                    {
                        m_nodes[w] = { root, v, m_nodes[v].depth + 1, true };
                        queue.push_back(w);
                        m_is_original = false;
                    }
            }
        }
        if (!m_is_original)
            m_reduced = { row_builder::build(capacity.size(),
                              [&](row_builder& rows) { list_edges(rows); }),
                problem.block, problem.block_count };
    }

    /// The vertices keep their ids and capacities, and those that are
    /// contracted lose their edges.
    const instance& reduced() const
    {
        return m_is_original ? m_problem : m_reduced;
    }

    counted_list< vertex_id > embed(
        const counted_list< vertex_id >& paths) const
    {
        id_vector< vertex_id, std::uint32_t > position(m_nodes.size(), 0);
        return paths.transform< vertex_id >(
            [&](path_list::value_type path, std::vector< vertex_id >& course)
            {
                for (const vertex_id v : path)
                    extend_without_loop(course, m_nodes[v].root, position);
            });
    }

    void lift(basic_solution< counted_list< vertex_id > >& answer) const
    {
        if (m_is_original)
            return;
        for (const vertex_id v : answer.certificate.ids())
            answer.certificate[v] = answer.certificate[m_nodes[v].root];
        answer.paths = answer.paths.transform< vertex_id >(
            [&](path_list::value_type path, std::vector< vertex_id >& course)
            {
                course.push_back(path.front());
                for (const vertex_id* x = path.begin() + 1; x + 1 != path.end();
                     ++x)
                    extend_along_tree(course, m_nodes, entrance(x[-1], *x),
                        entrance(x[1], *x));
                course.push_back(path.back());
            });
    }

private:
    struct node
    {
        vertex_id root;
        vertex_id parent;
        std::uint32_t depth;
        bool is_ample;
    };

    /// Where a path from `v` comes into the tree of `root`.
    vertex_id entrance(vertex_id v, vertex_id root) const
    {
        const auto found = m_entrances.find({ v, root });
        return found == m_entrances.end() ? root : found->second;
    }

    /// A tree's neighbours come in the order of a walk round it, so that a
    /// greedy search pairs near ones.
    void list_edges(row_builder& rows)
    {
        id_vector< vertex_id, vertex_id > joined(
            m_nodes.size(), vertex_id::none);
        std::vector< vertex_id > stack;
        for (const vertex_id root : m_nodes.ids())
            for (stack.assign(m_nodes[root].depth == 0, root); !stack.empty();)
            {
                const vertex_id v = stack.back();
                stack.pop_back();
                for (const vertex_id w : m_problem.graph.neighbours(v))
                {
                    const bool is_child = m_nodes[w].parent == v;
                    const bool is_listed_here = !m_nodes[w].is_ample
                        && (m_nodes[v].is_ample || v < w);
                    if ((!is_child && !is_listed_here)
                        || std::exchange(joined[w], root) == root)
                        continue;
                    if (is_child)
                        stack.push_back(w);
                    else
                        rows.join(root, w);
                    if (!is_child && v != root)
                        m_entrances.emplace(std::make_pair(w, root), v);
                }
            }
    }

    const instance& m_problem;
    id_vector< vertex_id, node > m_nodes;
    bool m_is_original = true;
    instance m_reduced;
    std::map< std::pair< vertex_id, vertex_id >, vertex_id > m_entrances;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
