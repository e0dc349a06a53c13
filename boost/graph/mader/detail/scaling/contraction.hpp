// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_CONTRACTION_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_CONTRACTION_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/scaling/vertex_paths.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A non-terminal is *non-binding* if no packing could fill half of it. This is
/// the least such capacity.
inline amount least_non_binding(
    const instance& problem, const capacity_map< vertex_id >& capacity)
{
    amount ends = 2;
    for (const vertex_id v : problem.graph.vertices())
        if (problem.is_terminal(v))
            ends += (std::min)(capacity[v], unlimited - ends);
    return ends;
}

/// Contracts each component of the non-binding vertices to its first. So a
/// search does not pay for the paths' way through them, which is only written
/// out at the end, along a tree.
class contraction
{
public:
    contraction(
        const instance& problem, const capacity_map< vertex_id >& capacity)
        : m_problem(problem)
    {
        const amount plenty = least_non_binding(problem, capacity);
        for (const vertex_id v : capacity.ids())
            m_nodes.add(
                { v, v, 0, !problem.is_terminal(v) && capacity[v] >= plenty });
        buffer< vertex_id > queue;
        for (const vertex_id root : capacity.ids())
        {
            if (!m_nodes[root].is_non_binding || m_nodes[root].depth != 0)
                continue;
            queue.assign(1, root);
            search_from(problem.graph, queue, 0,
                [&](step e)
                {
                    node& there = m_nodes[e.target];
                    if (!there.is_non_binding || there.root == root)
                        return false;
                    there
                        = { root, e.source, m_nodes[e.source].depth + 1, true };
                    return true;
                });
        }
        m_reduced = { { capacity.size(), list_edges() }, problem.block,
            problem.block_count };
    }

    /// The vertices keep their ids and capacities, and those that are
    /// contracted lose their edges.
    const instance& reduced() const { return m_reduced; }

    counted_list< vertex_id > embed(
        const counted_list< vertex_id >& paths) const
    {
        id_vector< vertex_id, std::uint32_t > position(m_nodes.size(), 0);
        return paths.transform< vertex_id >(
            [&](path_list::value_type path, std::vector< vertex_id >& vertices)
            {
                for (const vertex_id v : path)
                    extend_without_loop(vertices, m_nodes[v].root, position);
            });
    }

    void lift(basic_solution< counted_list< vertex_id > >& answer) const
    {
        placement& places = answer.proof.places;
        for (const vertex_id v : places.ids())
            places[v] = places[m_nodes[v].root];
        answer.paths = answer.paths.transform< vertex_id >(
            [this](vertex_range path, std::vector< vertex_id >& vertices)
            { expand(path, vertices); });
    }

    lifting lift_events() const
    {
        return { [this](step_list& steps, bool)
            {
                std::vector< vertex_id > vertices;
                expand(range_of(vertices_along(steps)), vertices);
                list_steps(m_problem.graph, range_of(vertices), steps);
            } };
    }

private:
    struct node
    {
        vertex_id root;
        vertex_id parent;
        std::uint32_t depth;
        bool is_non_binding;
    };

    /// Writes out a walk between two terminals.
    void expand(vertex_range walk, std::vector< vertex_id >& vertices) const
    {
        vertices.push_back(walk.front());
        for (const vertex_id* x = walk.begin() + 1; x + 1 != walk.end(); ++x)
            extend_along_tree(
                vertices, entrance(x[-1], *x), entrance(x[1], *x));
        vertices.push_back(walk.back());
    }

    /// Appends the way from `v` to `w` in their tree.
    void extend_along_tree(
        std::vector< vertex_id >& vertices, vertex_id v, vertex_id w) const
    {
        vertex_id top = w;
        while (v != top)
            if (m_nodes[v].depth >= m_nodes[top].depth)
                vertices.push_back(std::exchange(v, m_nodes[v].parent));
            else
                top = m_nodes[top].parent;
        vertices.push_back(top);
        const auto turn = static_cast< std::ptrdiff_t >(vertices.size());
        for (; w != top; w = m_nodes[w].parent)
            vertices.push_back(w);
        std::reverse(vertices.begin() + turn, vertices.end());
    }

    /// Where a path from `v` comes into the tree of `root`.
    vertex_id entrance(vertex_id v, vertex_id root) const
    {
        const auto found = m_entrances.find({ v, root });
        return found == m_entrances.end() ? root : found->second;
    }

    /// A tree's neighbours come in the order of a walk round it, so that a
    /// greedy search pairs near ones.
    edge_list list_edges()
    {
        edge_list edges;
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
                    const bool is_listed_here = !m_nodes[w].is_non_binding
                        && (m_nodes[v].is_non_binding || v < w);
                    if ((!is_child && !is_listed_here)
                        || std::exchange(joined[w], root) == root)
                        continue;
                    if (is_child)
                        stack.push_back(w);
                    else
                        edges.add({ root, w });
                    if (!is_child && v != root)
                        m_entrances.emplace(std::make_pair(w, root), v);
                }
            }
        return edges;
    }

    const instance& m_problem;
    id_vector< vertex_id, node > m_nodes;
    instance m_reduced;
    std::map< std::pair< vertex_id, vertex_id >, vertex_id > m_entrances;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
