// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_CONTRACTION_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_CONTRACTION_HPP

#include <boost/graph/mader/detail/scaling/binding_capacities.hpp>
#include <boost/graph/mader/detail/scaling/vertex_copies.hpp>
#include <boost/unordered_map.hpp>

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

/// Takes out the vertices without a limit, so that a search does not pay for
/// the paths' way through them. That is only written out at the end, along a
/// spanning tree of each component.
///
/// A tree is contracted to its root. If it has only a few neighbours, it goes
/// altogether, and those are joined to each other.
class contraction
{
public:
    contraction(
        const instance& problem, const capacity_map< vertex_id >& capacity)
        : m_problem(problem)
        , m_capacity(binding_capacities(problem, capacity))
    {
        for (const vertex_id v : capacity.ids())
            m_nodes.add({ v, v, 0,
                !problem.is_terminal(v) && m_capacity[v] == unlimited });
        edge_list edges;
        for (const vertex_id v : capacity.ids())
            if (m_nodes[v].is_in_tree && m_nodes[v].root == v)
            {
                grow_tree(v);
                replace_tree(v, edges);
            }
        // Neighbours need no way through a tree, but keep the edge that it gave
        // them.
        for (const vertex_id v : capacity.ids())
            for (const vertex_id w : problem.graph.neighbours(v))
                if (!m_nodes[v].is_in_tree && !m_nodes[w].is_in_tree)
                {
                    const bool is_joined = m_ways.erase({ v, w }) != 0;
                    if (v < w && !is_joined)
                        edges.add({ v, w });
                }
        static_cast< instance& >(m_reduced)
            = { { capacity.size(), std::move(edges), true }, problem.block,
                  problem.block_count };
        m_reduced.vertex_capacities
            = std::make_shared< capacity_map< vertex_id > >(m_capacity);
    }

    /// The vertices keep their ids. Those that are taken out have neither edges
    /// nor capacity.
    const capacitated_instance& reduced() const { return m_reduced; }

    /// Each path is listed from its lower end, as a search reports it. Its way
    /// through the trees may depend on that.
    counted_list< vertex_id > embed(
        const counted_list< vertex_id >& paths) const
    {
        return merge_equal_paths(paths.transform< vertex_id >(
            [&](vertex_range path)
            {
                std::vector< vertex_id > vertices;
                for (const vertex_id v : path)
                    if (m_capacity[m_nodes[v].root] != 0)
                        m_builder.extend(vertices, m_nodes[v].root);
                return vertices;
            }));
    }

    /// A tree lies in a region if all its neighbours outside the cut do. So it
    /// adds nothing to the bound.
    void lift(placement& places) const
    {
        for (const vertex_id v : places.ids())
            for (const vertex_id w : m_problem.graph.neighbours(v))
                if (m_nodes[w].is_in_tree && !m_nodes[v].is_in_tree)
                    merge_place(places[m_nodes[w].root], places[v]);
        for (const vertex_id v : places.ids())
            if (m_nodes[v].is_in_tree)
                places[v] = places[m_nodes[v].root] == place::cut
                    ? place::nowhere
                    : places[m_nodes[v].root];
    }

    /// Writes out a walk between two terminals. A path may come to one tree
    /// twice, and then leaves out the loop.
    std::vector< vertex_id > expand(vertex_range walk, bool is_path) const
    {
        std::vector< vertex_id > stops;
        vertex_id before = vertex_id::none;
        for (const vertex_id v : walk)
        {
            const auto way = m_ways.find({ std::exchange(before, v), v });
            if (way != m_ways.end() && !m_nodes[v].is_in_tree)
                m_builder.extend(stops, way->second, is_path);
            m_builder.extend(stops, v, is_path);
        }
        std::vector< vertex_id > vertices;
        for (auto x = stops.begin(); x != stops.end(); ++x)
            if (m_nodes[*x].is_in_tree)
                extend_along_tree(vertices, x[-1], *x, x[1]);
            else
                vertices.push_back(*x);
        return vertices;
    }

    lifting lift_events() const
    {
        return { [this](step_list& steps, bool is_path)
            {
                list_steps(m_problem.graph,
                    range_of(expand(range_of(vertices_along(steps)), is_path)),
                    steps);
            } };
    }

private:
    struct node
    {
        vertex_id root;
        vertex_id parent;
        std::uint32_t depth;
        bool is_in_tree;
    };

    void grow_tree(vertex_id root)
    {
        buffer< vertex_id > queue(1, root);
        search_from(m_problem.graph, queue, 0,
            [&](step e)
            {
                node& there = m_nodes[e.target];
                if (!there.is_in_tree || there.root == root)
                    return false;
                there = { root, e.source, m_nodes[e.source].depth + 1, true };
                return true;
            });
    }

    /// Its edges come from its root, in the order of a walk round it, so that
    /// near neighbours can be paired.
    void replace_tree(vertex_id root, edge_list& edges)
    {
        buffer< vertex_id > around;
        for (buffer< vertex_id > stack(1, root); !stack.empty();)
        {
            const vertex_id v = stack.back();
            stack.pop_back();
            for (const vertex_id w : m_problem.graph.neighbours(v))
                if (!m_nodes[w].is_in_tree)
                    around.push_back_if(
                        w, m_ways.emplace(std::make_pair(w, root), v).second);
                else if (m_nodes[w].parent == v)
                    stack.push_back_if(w, std::exchange(m_capacity[w], 0) != 0);
        }
        // Without the joining, roads take 1.6 times as long. More than six
        // neighbours gain nothing.
        const bool is_hub = around.size() > 6;
        m_capacity[root] *= is_hub;
        for (const vertex_id v : around)
            if (is_hub)
                edges.add({ root, v });
            else
                for (const vertex_id w : around)
                    if (v != w && join(v, w, root) && v < w)
                        edges.add({ v, w });
    }

    /// Of the trees between two neighbours, they keep that with the shortest
    /// way. Returns whether this is their first.
    bool join(vertex_id v, vertex_id w, vertex_id root)
    {
        const auto length = [&](vertex_id tree)
        {
            std::vector< vertex_id > way;
            extend_along_tree(way, v, tree, w);
            return way.size();
        };
        const auto known = m_ways.emplace(std::make_pair(v, w), root);
        vertex_id& best = known.first->second;
        if (!known.second && length(root) < length(best))
            best = root;
        return known.second;
    }

    /// Appends the way through a tree from one of its neighbours to another.
    void extend_along_tree(std::vector< vertex_id >& vertices, vertex_id from,
        vertex_id root, vertex_id to) const
    {
        vertex_id v = m_ways.at({ from, root });
        vertex_id w = m_ways.at({ to, root });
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

    instance m_problem;
    capacity_map< vertex_id > m_capacity;
    id_vector< vertex_id, node > m_nodes;
    capacitated_instance m_reduced;
    /// From a tree's neighbour to its root: where the path comes into the tree.
    /// Between two neighbours that were joined: the root of the tree between
    /// them.
    unordered_map< std::pair< vertex_id, vertex_id >, vertex_id > m_ways;
    path_builder m_builder { m_capacity.size() };
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
