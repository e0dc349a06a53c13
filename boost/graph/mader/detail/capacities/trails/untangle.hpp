// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_UNTANGLE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_UNTANGLE_HPP

#include <boost/graph/mader/detail/capacities/trails/edge_reduction.hpp>
#include <boost/graph/mader/detail/capacities/trails/trail_packing.hpp>
#include <boost/graph/mader/detail/common/id_subset.hpp>
#include <boost/graph/mader/detail/core/blossom/engine.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Adds a trail where the packing allows a walk, but cannot follow it.
///
/// By Iwata and Yokoi's theorem on augmenting walks, its edges and the trails
/// that it meets have room for one more. That small graph is solved afresh.
class untangler
{
public:
    untangler(const capacitated_instance& problem, const numbered_edges& arcs,
        trail_packing& packing)
        : m_problem(problem)
        , m_arcs(arcs)
        , m_packing(packing)
    {
    }

    /// Fails, and changes nothing, only if `walk` meets a closed trail.
    bool augment(const trail_walk& walk)
    {
        list_edges(walk);
        const capacitated_instance part = subgraph();
        const edge_reduction switches(part, part.arcs());
        observer nobody;
        progress run(switches.reduced(), {}, m_ends / 2, nobody);
        const arc_paths found = path_list_access::transform< arc_id >(
            switches.lift_paths(
                solve_by_blossoms(switches.reduced(), {}, run).paths),
            [this](arc_id a) { return original(a); });
        if (2 * found.size() != m_ends)
            return false;
        for (const edge_number e : m_edges)
            m_packing.free_edge(upward(e));
        for (const auto& path : found)
            m_packing.lay(path);
        return true;
    }

private:
    void list_edges(const trail_walk& walk)
    {
        m_is_listed.resize(m_arcs.size(), false);
        m_edges.clear();
        const auto list_from = [&](arc_id a)
        {
            for (; a != arc_id::none && !m_is_listed[edge_under(a)];
                 a = m_packing.next(a))
            {
                m_is_listed[edge_under(a)] = true;
                m_edges.push_back(edge_under(a));
            }
        };
        for (const walk_step step : walk)
        {
            list_from(step.arc);
            list_from(m_packing.mate(step.arc));
        }
        for (const edge_number e : m_edges)
            m_is_listed[e] = false;
        std::sort(m_edges.begin(), m_edges.end());
    }

    /// Edge i stands for `m_edges[i]`.
    capacitated_instance subgraph()
    {
        std::vector< vertex_id > members;
        m_ends = 0;
        for (const edge_number e : m_edges)
            for (const arc_id a : { upward(e), reversed(upward(e)) })
            {
                members.push_back(m_arcs.tail(a));
                m_ends += m_problem.is_terminal(members.back());
            }
        std::sort(members.begin(), members.end());
        members.erase(
            std::unique(members.begin(), members.end()), members.end());

        capacitated_instance part;
        part.block_count = m_problem.block_count;
        m_renamed.resize(m_problem.graph().vertex_count());
        for (const vertex_id v : members)
            m_renamed[v] = part.block.add(m_problem.block[v]);
        numbered_edges::tail_list tails;
        for (const edge_number e : m_edges)
            for (const arc_id a : { upward(e), reversed(upward(e)) })
                tails.add(m_renamed[m_arcs.tail(a)]);
        part.edges = std::make_shared< numbered_edges >(
            members.size(), std::move(tails));
        return part;
    }

    arc_id original(arc_id a) const
    {
        return renumbered(a, m_edges[number(edge_under(a))]);
    }

    const capacitated_instance& m_problem;
    const numbered_edges& m_arcs;
    trail_packing& m_packing;
    std::vector< edge_number > m_edges;
    /// How many of those edges' ends are terminals.
    std::size_t m_ends = 0;
    id_vector< edge_number, bool > m_is_listed;
    id_vector< vertex_id, vertex_id > m_renamed;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
