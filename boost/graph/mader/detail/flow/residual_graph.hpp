// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_RESIDUAL_GRAPH_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_RESIDUAL_GRAPH_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/flow/flow_decomposition.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A step of the residual graph: along an arc, or through a vertex if that is
/// `none`. A step that is not forward takes flow back.
struct residual_step
{
    arc_id arc;
    bool is_forward;

    /// Whether it moves the flow that is beyond the limit.
    bool is_extra = false;
};

/// Sources are side 0 and sinks side 1. A search from side 1 goes against the
/// steps.
using flow_side = unsigned;

/// A flow from the terminals of block 0 to those of block 1, and its residual
/// graph. A vertex with a limit is two nodes, its entrance and its exit, and
/// any other is one. Vertices are numbered as they are met, so the rest cost
/// nothing.
///
/// If the flow `MayShare`, each limit but zero has a parallel step without one.
template < bool MayShare, class Node > class residual_graph
{
public:
    residual_graph(const capacitated_instance& problem, workspace& space)
        : m_problem(problem)
        , m_arcs(problem.graph)
        , m_space(space)
    {
        // The last search is the best guess at this one's size.
        m_sites.reserve(space.vertices.size());
        space.reset(m_arcs);
    }

    /// What the search keeps of a node. It moves when a vertex is met.
    BOOST_FORCEINLINE Node& operator[](slot_id x)
    {
        return side_of(x) == 0 ? m_sites[owner(x)].entrance : m_exits[owner(x)];
    }

    /// The vertices met so far. A node is a slot of a position in this list.
    const id_vector< vertex_id, vertex_id >& vertices() const
    {
        return m_space.vertices.members();
    }

    BOOST_FORCEINLINE vertex_id meet(vertex_id v)
    {
        const vertex_id at = m_space.vertices.find(v);
        return at != vertex_id::none ? at : add_site(v);
    }

    /// Where a search from this side comes into the vertex, and where it goes
    /// on.
    slot_id near_node(vertex_id at, flow_side side) const
    {
        return slot_of(at, side & is_split(at));
    }
    slot_id far_node(vertex_id at, flow_side side) const
    {
        return near_node(at, 1 - side);
    }
    bool is_closed(vertex_id at) const { return m_sites[at].capacity == 0; }

    /// Whether a flow that enters `v` might come to an edge in use.
    bool may_lead_on(vertex_id v) const
    {
        return m_sites[m_space.vertices.find(v)].has_flow
            && !m_problem.is_terminal(v);
    }

    /// Calls `visit(node, step)` for each step with room that a search from
    /// `side` can take from `x`.
    template < class Visit >
    BOOST_FORCEINLINE void for_each_step(slot_id x, flow_side side, Visit visit)
    {
        const auto offer
            = [&](slot_id to, residual_step step, amount limit, amount load)
        {
            if (room(step, limit, load) != 0)
                visit(to, step);
            step.is_extra = true;
            if (MayShare && limit != 0 && room(step, limit, load) != 0)
                visit(to, step);
        };
        const vertex_id at = owner(x);
        const site& here = m_sites[at];
        const bool has_flow = here.has_flow;
        const bool goes_on = x == far_node(at, side) && here.side != 1 - side;
        const bool goes_back = x == near_node(at, side) && has_flow;
        if (is_split(at))
            offer(sibling(x), { arc_id::none, x == near_node(at, side) },
                here.capacity, here.load);
        if (!goes_on && !goes_back)
            return;

        const vertex_id v = vertices()[at];
        const vertex_id* w = m_arcs.neighbours(v).first;
        for (const arc_id leaving : m_arcs.leaving(v))
        {
            const arc_id a = arc_id(number(leaving) ^ side);
            const vertex_id head = *w++;

            // Taking flow back comes first, so that flows are seldom opposed.
            if (goes_back && flow(reversed(a)) != 0)
                offer(far_node(meet(head), side), { reversed(a), false },
                    m_problem.capacity(reversed(a)), flow(reversed(a)));
            if (!goes_on || !m_problem.allows(a))
                continue;
            const vertex_id there = meet(head);
            if (m_sites[there].side != side && !is_closed(there))
                offer(near_node(there, side), { a, true },
                    m_problem.capacity(edge_of(a)), has_flow ? flow(a) : 0);
        }
    }

    /// `at` is the vertex, if the step goes through one.
    amount room(residual_step step, vertex_id at) const
    {
        return step.arc == arc_id::none
            ? room(step, m_sites[at].capacity, m_sites[at].load)
            : room(step, m_problem.capacity(step.arc), flow(step.arc));
    }

    void push(residual_step step, vertex_id at, amount count)
    {
        amount& load = step.arc == arc_id::none ? m_sites[at].load
                                                : flow_to_change(step.arc);
        load = step.is_forward ? load + count : load - count;
    }

    /// Adds a path that has one end among the sources, and for which there is
    /// room.
    void lay(arc_range path, amount count)
    {
        const bool is_forward = m_problem.is_source(m_arcs.tail(path.front()));
        push({ arc_id::none, true }, meet(m_arcs.tail(path.front())), count);
        for (const arc_id a : path)
        {
            push(
                { is_forward ? a : reversed(a), true }, vertex_id::none, count);
            push({ arc_id::none, true }, meet(m_arcs.head(a)), count);
        }
    }

    /// The flow along each arc that has some.
    counted_paths steps() const
    {
        counted_paths found;
        for (const edge_id e : m_space.edges.members())
            for (const arc_id a : { upward(e), reversed(upward(e)) })
                found.add_step(a, flow(a));
        return found;
    }

    /// The flow as paths, without its cycles.
    counted_paths paths() const
    {
        counted_paths found;
        flow_decomposition(m_problem, steps(), m_space)
            .for_each_path(found.appender());
        return found;
    }

private:
    struct site
    {
        Node entrance;
        amount capacity;

        /// It is kept up only if the vertex has a limit.
        amount load;

        /// 2 for a non-terminal.
        std::uint8_t side;

        /// False if no edge at the vertex has ever had flow.
        bool has_flow;
    };

    static amount room(residual_step step, amount limit, amount load)
    {
        const amount within = (std::min)(load, limit);
        if (step.is_extra)
            return step.is_forward ? unlimited - load : load - within;
        return step.is_forward ? limit - within : within;
    }

    BOOST_NOINLINE vertex_id add_site(vertex_id v)
    {
        const block_id b = m_problem.block[v];
        const vertex_id at = m_sites.add({ {}, m_problem.capacity(v), 0,
            std::uint8_t(b == block_id::none ? 2 : number(b)), false });
        if (is_split(at))
            m_exits.resize(m_sites.size());
        return m_space.vertices.insert(v);
    }

    bool is_split(vertex_id at) const
    {
        return m_sites[at].capacity != unlimited;
    }

    amount flow(arc_id a) const
    {
        const edge_id i = m_space.edges.find(edge_of(a));
        return i == edge_id::none ? 0 : m_flows[i][number(a) % 2];
    }

    amount& flow_to_change(arc_id a)
    {
        const edge_id i = m_space.edges.insert(edge_of(a));
        if (m_flows.size() != m_space.edges.size())
        {
            m_flows.add({ { 0, 0 } });
            for (const vertex_id v : { m_arcs.tail(a), m_arcs.head(a) })
            {
                const vertex_id at = meet(v);
                m_sites[at].has_flow = true;
            }
        }
        return m_flows[i][number(a) % 2];
    }

    const capacitated_instance& m_problem;
    const compressed_graph& m_arcs;

    workspace& m_space;
    id_vector< vertex_id, site, std::vector< site > > m_sites;

    /// Kept apart, since often no vertex is split.
    id_vector< vertex_id, Node, std::vector< Node > > m_exits;
    id_vector< edge_id, std::array< amount, 2 > > m_flows;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
