// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_PROBLEM_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_PROBLEM_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/capacities/counted_list.hpp>
#include <boost/graph/mader/options.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Id > using capacity_map = id_vector< Id, amount >;

/// The vertices, or the edges, that have failed.
template < class Id > class closure_set
{
public:
    closure_set() = default;
    explicit closure_set(std::size_t universe)
        : m_is_closed(universe, false)
    {
    }

    bool empty() const { return m_count == 0; }
    bool contains(Id id) const { return !empty() && m_is_closed[id]; }

    void set(Id id, bool is_closed)
    {
        m_count -= std::exchange(m_is_closed[id], is_closed);
        m_count += is_closed;
    }

private:
    id_vector< Id, bool > m_is_closed;
    std::size_t m_count = 0;
};

/// Any mix of disjointness, capacities and closures, free of the user's types.
/// Its graph is numbered. A copy shares that and the capacities.
struct capacitated_instance : instance
{
    buffer< vertex_id > terminals;

    /// Then there are two blocks, and paths take only upward arcs, from block 0
    /// to block 1.
    bool is_directed = false;

    /// So many paths may exceed the limits, if those allow fewer.
    amount min_paths = 0;

    /// It gives the capacities that are not set.
    mader_disjoint disjoint = mader_disjoint::vertex;
    std::shared_ptr< const capacity_map< vertex_id > > vertex_capacities;
    std::shared_ptr< const capacity_map< edge_id > > edge_capacities;
    closure_set< vertex_id > closed_vertices;
    closure_set< edge_id > closed_edges;

    static constexpr bool is_capacitated = true;

    void add_terminal(vertex_id t, block_id b)
    {
        terminals.push_back(t);
        block[t] = b;
    }

    void clear_terminals()
    {
        for (; !terminals.empty(); terminals.pop_back())
            block[terminals.back()] = block_id::none;
    }

    bool has_capacities() const { return vertex_capacities || edge_capacities; }
    /// Whether it adds nothing to its `instance`.
    bool is_plain() const
    {
        return disjoint == mader_disjoint::vertex && !has_capacities()
            && closed_vertices.empty() && closed_edges.empty() && !is_directed;
    }

    BOOST_FORCEINLINE amount capacity(vertex_id v) const
    {
        if (closed_vertices.contains(v))
            return 0;
        const amount given = vertex_capacities ? (*vertex_capacities)[v]
            : disjoint == mader_disjoint::edge ? unlimited
                                               : 1;
        return disjoint == mader_disjoint::open && given != 0 && is_terminal(v)
            ? unlimited
            : given;
    }

    BOOST_FORCEINLINE amount capacity(edge_id e) const
    {
        if (closed_edges.contains(e))
            return 0;
        if (edge_capacities)
            return (*edge_capacities)[e];
        if (disjoint == mader_disjoint::open
            && is_terminal(graph.ends(e).source)
            && is_terminal(graph.ends(e).target))
            return 1;
        return disjoint == mader_disjoint::edge || min_paths != 0 ? 1
                                                                  : unlimited;
    }

    bool allows(arc_id a) const { return !is_directed || is_upward(a); }
    amount capacity(arc_id a) const
    {
        return allows(a) ? capacity(edge_of(a)) : 0;
    }

    /// The lesser capacity of the two ends of `e`.
    amount room_at_ends(edge_id e) const
    {
        return (std::min)(
            capacity(graph.ends(e).source), capacity(graph.ends(e).target));
    }

    /// The most paths that can use `e`.
    amount width(edge_id e) const
    {
        return (std::min)(capacity(e), room_at_ends(e));
    }

    amount width(step e) const { return width(edge_of(e.arc)); }

    /// Whether `e` limits the paths more than its ends do.
    bool binds(edge_id e) const { return capacity(e) < room_at_ends(e); }

    /// Between two blocks, the paths are a flow from block 0.
    bool is_source(vertex_id v) const { return block[v] == block_id(0); }
    bool is_sink(vertex_id v) const { return block[v] == block_id(1); }
    bool may_carry(step e) const
    {
        return allows(e.arc) && !is_sink(e.source) && !is_source(e.target);
    }

    /// A path must leave the region of the sources, so a certificate need not
    /// count an arc that leads into it.
    bool agree(step e, block_id here, block_id there) const
    {
        return here == there
            || (is_directed
                && (is_upward(e.arc) ? there : here) == block_id(0));
    }

    mader_fault fault_of_ends(const step_list& path) const
    {
        return is_directed && is_sink(path[0].source)
            ? mader_fault::wrong_direction
            : instance::fault_of_ends(path);
    }
};

/// `problem`, with the capacities that these `pieces` leave. One that does not
/// start at a terminal goes on from another.
inline capacitated_instance with_room_left(
    capacitated_instance problem, const counted_paths& pieces)
{
    // The `total` of many wide steps may wrap round to zero.
    if (pieces.size() == 0)
        return problem;
    auto vertices = std::make_shared< capacity_map< vertex_id > >();
    auto edges = std::make_shared< capacity_map< edge_id > >();
    for (const vertex_id v : problem.graph.vertices())
        vertices->add(problem.capacity(v));
    for (const edge_id e : problem.graph.edges())
        edges->add(problem.capacity(e));
    pieces.for_each(
        [&](arc_range path, amount count)
        {
            const auto take
                = [&](amount& room) { room -= room == unlimited ? 0 : count; };
            const vertex_id first = problem.graph.tail(path.front());
            if (problem.is_terminal(first))
                take((*vertices)[first]);
            for (const arc_id a : path)
            {
                take((*edges)[edge_of(a)]);
                take((*vertices)[problem.graph.head(a)]);
            }
        });
    problem.vertex_capacities = std::move(vertices);
    problem.edge_capacities = std::move(edges);
    return problem;
}

using counted_solution = basic_solution< counted_paths >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
