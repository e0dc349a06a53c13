// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SUBPROBLEM_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SUBPROBLEM_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/workspace.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>

#include <algorithm>
#include <memory>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A problem on some vertices. All others are contracted into one more, the
/// *outside*, which has no limit. If that has no terminal, every packing of the
/// whole gives one here that is as large and no longer, and a bound that holds
/// here holds there. Edges that no path can use are left out.
class subproblem
{
public:
    /// The vertices are `space.vertices`, and keep their positions.
    /// `space.edges` is empty, and gets the edges.
    subproblem(const capacitated_instance& whole, workspace& space)
        : m_whole(whole.graph)
        , m_vertices(space.vertices.members())
    {
        m_problem.graph
            = { m_vertices.size() + 1, list_edges(whole, space), true };
        m_edges = space.edges.members();
        m_problem.is_directed = whole.is_directed;
        m_problem.min_paths = whole.min_paths;
        m_problem.disjoint = whole.disjoint;
        m_problem.closed_vertices
            = closure_set< vertex_id >(m_vertices.size() + 1);
        m_problem.block_count = whole.block_count;
        m_problem.block.assign(m_vertices.size() + 1, block_id::none);
        for (const vertex_id v : m_vertices.ids())
        {
            m_problem.block[v] = whole.block[m_vertices[v]];
            m_problem.terminals.push_back_if(v, m_problem.is_terminal(v));
            m_problem.closed_vertices.set(
                v, whole.closed_vertices.contains(m_vertices[v]));
        }
        if (whole.vertex_capacities || whole.disjoint != mader_disjoint::edge)
            m_problem.vertex_capacities = capacities_of(whole, m_vertices);
        if (whole.edge_capacities)
            m_problem.edge_capacities = capacities_of(whole, m_edges);
    }

    const capacitated_instance& problem() const { return m_problem; }
    vertex_id outside() const { return vertex_id(m_vertices.size()); }
    void close_outside(bool is_closed)
    {
        m_problem.closed_vertices.set(outside(), is_closed);
    }

    /// What stands for these in the whole.
    vertex_id origin(vertex_id v) const { return m_vertices[v]; }
    edge_id origin(edge_id e) const { return m_edges[e]; }

    /// `space` is as the constructor left it, and the paths keep to its
    /// vertices.
    static counted_paths embed(
        const counted_paths& paths, const workspace& space)
    {
        return paths.transform< arc_id >(
            [&](arc_range path) {
                return renumber(
                    path, [&](edge_id e) { return space.edges.find(e); });
            });
    }

    bool uses_outside(const counted_paths& paths) const
    {
        for (const arc_id a : paths.items())
            if (m_problem.graph.head(a) == outside())
                return true;
        return false;
    }

    /// The paths avoid the outside.
    std::vector< arc_id > lift(arc_range path) const
    {
        return renumber(path, [&](edge_id e) { return origin(e); });
    }
    counted_paths lift(const counted_paths& paths) const
    {
        return paths.transform< arc_id >(
            [this](arc_range path) { return lift(path); });
    }

    /// The same for the events of a search that avoids it.
    lifting lift_events() const
    {
        return { [this](step_list& steps, bool)
            {
                for (step& e : steps)
                    e = m_whole.step_along(
                        renumbered(e.arc, origin(edge_of(e.arc))));
            },
            [this](vertex_id v) { return origin(v); } };
    }

    /// An outside that is in the cut had no path through it.
    certificate lift(certificate proof) const
    {
        proof.is_whole = false;
        proof.listed = m_vertices;
        proof.odd_hint.clear();
        if (is_region(proof.places[outside()]))
            proof.rest = proof.places[outside()];
        proof.places.resize(m_vertices.size());
        for (auto& named : proof.edges)
            named.first = origin(named.first);
        return proof;
    }

private:
    edge_list list_edges(
        const capacitated_instance& whole, workspace& space) const
    {
        edge_list ends;
        for (const vertex_id v : m_vertices.ids())
            for (const arc_id a : whole.graph.leaving(m_vertices[v]))
            {
                const vertex_id w = (std::min)(
                    space.vertices.find(whole.graph.head(a)), outside());
                const edge_id e = edge_of(a);
                if (w < v || whole.width(e) == 0)
                    continue;
                space.edges.insert(e);
                ends.add(
                    is_upward(a) ? vertex_pair { v, w } : vertex_pair { w, v });
            }
        return ends;
    }

    /// The last entry is for the outside.
    template < class Id >
    static std::shared_ptr< const capacity_map< Id > > capacities_of(
        const capacitated_instance& whole, const id_vector< Id, Id >& ids)
    {
        auto capacities
            = std::make_shared< capacity_map< Id > >(ids.size() + 1, unlimited);
        for (const Id id : ids.ids())
            (*capacities)[id] = whole.capacity(ids[id]);
        return capacities;
    }

    template < class Number >
    static std::vector< arc_id > renumber(arc_range path, Number number_of)
    {
        std::vector< arc_id > steps(path.begin(), path.end());
        for (arc_id& a : steps)
            a = renumbered(a, number_of(edge_of(a)));
        return steps;
    }

    compressed_graph m_whole;
    id_vector< vertex_id, vertex_id > m_vertices;
    id_vector< edge_id, edge_id > m_edges;
    capacitated_instance m_problem;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
