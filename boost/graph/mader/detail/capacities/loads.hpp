// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_LOADS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_LOADS_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/workspace.hpp>
#include <boost/graph/mader/detail/verify/claims.hpp>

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

/// Counts what paths have used up, under any capacities. It is the verifier's
/// other policy beside `disjoint_loads`, and takes time for the paths alone.
class capacity_loads
{
public:
    /// Given a list for what is `shared`, paths may exceed any limit but zero.
    capacity_loads(const capacitated_instance& problem, workspace& space,
        bottleneck* shared = nullptr)
        : m_problem(problem)
        , m_space(space)
        , m_shared(shared)
    {
        space.reset(problem.graph);
    }

    void start_path() { ++m_path; }

    /// After a fault, nothing more may be taken.
    mader_fault take(vertex_id v, amount count)
    {
        if (std::exchange(use_of(v).mark, m_path) == m_path)
            return mader_fault::reused_vertex;
        if (add(v, count) || share({ m_problem.capacity(v), v, edge_id::none }))
            return mader_fault::no_fault;
        if (m_problem.closed_vertices.contains(v))
            return mader_fault::closed_vertex;
        return m_problem.vertex_capacities ? mader_fault::overfull_vertex
                                           : mader_fault::reused_vertex;
    }

    /// A step without an arc gets the first parallel one that has room, or else
    /// the widest.
    mader_fault take(step& e, amount count)
    {
        if (e.arc == arc_id::none)
            e.arc = choose(m_problem.graph.between(e.source, e.target), count);
        if (e.arc == arc_id::none)
            return mader_fault::missing_edge;
        if (!m_problem.allows(e.arc))
            return mader_fault::wrong_direction;
        if (add(edge_of(e.arc), count)
            || share(
                { m_problem.capacity(e.arc), vertex_id::none, edge_of(e.arc) }))
            return mader_fault::no_fault;
        if (m_problem.closed_edges.contains(edge_of(e.arc)))
            return mader_fault::closed_edge;
        return m_problem.edge_capacities ? mader_fault::overfull_edge
                                         : mader_fault::reused_edge;
    }

    /// How many more paths a vertex or an edge can carry.
    template < class Id > amount room_at(Id id)
    {
        const amount capacity = m_problem.capacity(id);
        return capacity == unlimited
            ? unlimited
            : capacity - (std::min)(capacity, use_of(id).load);
    }

private:
    struct usage
    {
        amount load;

        /// At a vertex, the last path there, from 1. At the first of some
        /// parallel edges, how many of those are full.
        std::size_t mark;
    };

    template < class Id >
    static usage& entry(
        id_subset< Id >& ids, id_vector< Id, usage >& usages, Id id)
    {
        const Id position = ids.insert(id);
        if (usages.size() != ids.size())
            usages.add({ 0, 0 });
        return usages[position];
    }

    usage& use_of(vertex_id v)
    {
        return entry(m_space.vertices, m_vertices, v);
    }
    usage& use_of(edge_id e) { return entry(m_space.edges, m_edges, e); }

    template < class Id > BOOST_FORCEINLINE bool add(Id id, amount count)
    {
        const amount capacity = m_problem.capacity(id);
        if (capacity == unlimited)
            return true;
        amount& load = use_of(id).load;
        return (load += count) <= capacity;
    }

    bool share(counted_item overfull)
    {
        if (m_shared)
            m_shared->push_back(overfull);
        return m_shared && overfull.capacity != 0;
    }

    arc_id choose(arc_range parallel, amount count)
    {
        if (parallel.size() <= 1)
            return parallel.empty() ? arc_id::none : parallel.front();
        const edge_id first = edge_of(parallel.front());
        const arc_id* a = parallel.begin() + use_of(first).mark;
        for (; a + 1 != parallel.end() && room_at(edge_of(*a)) == 0; ++a)
            ++use_of(first).mark;
        for (; a != parallel.end(); ++a)
            if (m_problem.allows(*a) && room_at(edge_of(*a)) >= count)
                return *a;

        return *std::max_element(parallel.begin(), parallel.end(),
            [this](arc_id b, arc_id c)
            { return m_problem.capacity(b) < m_problem.capacity(c); });
    }

    const capacitated_instance& m_problem;
    workspace& m_space;
    bottleneck* m_shared;
    id_vector< vertex_id, usage > m_vertices;
    id_vector< edge_id, usage > m_edges;
    std::size_t m_path = 0;
};

/// So many paths between different blocks lie within these `flows`, each given
/// by its steps. They share the limits, and it throws if they break one.
///
/// No more leaves a non-terminal than enters it, so what a terminal takes in
/// can be followed back to another. That is a path for each unit that a block
/// takes in beyond what it sends. So a preflow will do: excess may stay behind,
/// and need not have room.
inline wide_int checked_size(const capacitated_instance& problem,
    iterator_range< const counted_paths* > flows)
{
    capacity_map< arc_id > on_edge(2 * problem.graph.edge_count(), 0);
    capacity_map< vertex_id > at_vertex(problem.block.size(), 0);
    const auto take = [](amount& load, amount limit, amount count)
    {
        count = limit == unlimited ? count : (std::min)(count, limit - load);
        return load += count, count;
    };
    const auto keeper = [&](vertex_id v)
    {
        return problem.is_terminal(v) ? number(problem.block[v])
                                      : problem.block_count + number(v);
    };
    wide_int size = 0;
    for (const counted_paths& steps : flows)
    {
        // By each block, and then by each non-terminal.
        std::vector< wide_int > kept(
            problem.block_count + problem.block.size());
        steps.for_each(
            [&](arc_range one, amount count)
            {
                // Within one flow, the two directions of an edge cancel.
                const step e = problem.graph.step_along(one[0]);
                amount& load
                    = on_edge[flows.size() == 1 ? e.arc
                                                : upward(edge_of(e.arc))];
                if (take(load, problem.capacity(e.arc), count) != count
                    || take(at_vertex[e.source], problem.capacity(e.source),
                           count)
                        != count)
                    internal_error("the flows exceed a limit");
                kept[keeper(e.source)] -= count;
                kept[keeper(e.target)] += problem.is_terminal(e.target)
                    ? take(
                        at_vertex[e.target], problem.capacity(e.target), count)
                    : count;
            });
        for (std::size_t i = 0; i != kept.size(); ++i)
            if (i >= problem.block_count && kept[i] < 0)
                internal_error("a flow starts at a non-terminal");
            else if (i < problem.block_count && kept[i] > 0)
                size += kept[i];
    }
    return size;
}

/// Any flow but a preflow is checked as it is found, and its paths when they
/// are listed.
inline void require_packing(const capacitated_instance& problem,
    const counted_paths& paths, workspace& space, bottleneck* shared = nullptr)
{
    if (paths.total() == too_many_paths)
        reject_count();
    if (!paths.is_flow())
        require_no_fault(check_paths(
            problem, paths, capacity_loads(problem, space, shared)));
    else if (problem.block_count == 2 && !paths.pieces().is_flow()
        && checked_size(problem, { &paths.pieces(), &paths.pieces() + 1 })
            < paths.total())
        internal_error("a flow does not hold its paths");
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
