// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_FLOW_TURNS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_FLOW_TURNS_HPP

#include <boost/graph/mader/detail/capacities/trails/edge_flow.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A start for blocks that lie far apart. They take turns, in which a flow runs
/// from one block to all others. With two blocks one turn finds the maximum.
///
/// A trail with no end among the sources is a drain. If two units reach it,
/// each takes over one of its ends, and one trail has become two.
class flow_turns
{
public:
    /// The terminals have so many free edges. A limit in proportion to them
    /// keeps the engine's time bound.
    flow_turns(const capacitated_instance& problem, const numbered_edges& arcs,
        std::size_t free_ends, progress& run)
        : m_problem(problem)
        , m_arcs(arcs)
        , m_run(run)
        , m_flow(problem, arcs, 2 * free_ends + 16, run)
        , m_groups((std::min)(problem.block_count, std::size_t(max_groups)))
    {
    }

    /// Returns no fewer trails, though they may use other edges at terminals.
    arc_paths improve(arc_paths trails) &&
    {
        m_trails = std::move(trails);
        const std::size_t patience = m_groups == 2
            ? 1
            : (std::min)(m_problem.block_count, 2 * m_groups);
        // A good turn has also done all that its group can.
        for (std::size_t done = 0; done < patience && m_flow.can_go_on()
             && m_trails.size() < m_run.max_paths();
             next_group())
        {
            const std::size_t size = m_trails.size();
            take_turn();
            done = m_trails.size() >= size + worth_a_turn ? 1 : done + 1;
        }
        return std::move(m_trails);
    }

private:
    /// A turn reads the whole graph several times, so further blocks share one.
    static constexpr std::size_t max_groups = 4;
    /// Phases find fewer trails than this sooner than another turn would.
    static constexpr std::size_t worth_a_turn = 8;

    using trail = edge_flow::trail;

    bool is_source(vertex_id v) const
    {
        return m_problem.is_terminal(v)
            && (number(m_problem.block[v]) >> m_shift) % m_groups == m_group;
    }

    /// Each round groups the blocks by another digit of their numbers in base
    /// four, so no two are always together.
    void next_group()
    {
        m_group = (m_group + 1) % m_groups;
        if (m_group == 0)
            m_shift = (m_problem.block_count - 1) >> m_shift < max_groups
                ? 0
                : m_shift + 2;
    }

    void take_turn()
    {
        m_flow.reset();
        m_found = arc_paths();
        for (const trail t : m_trails)
            lay(t);
        open_terminals();
        m_flow.run();

        for (const vertex_id v : m_problem.graph().vertices())
            while (m_problem.is_terminal(v) && trace_back(v))
                m_found.push_back(m_steps);
        m_flow.for_each_closed_drain([&](trail t) { m_found.push_back(t); });
        m_trails = std::move(m_found);
    }

    void lay(trail t)
    {
        const bool from_front = is_source(m_arcs.tail(t.front()));
        const bool from_back = is_source(m_arcs.head(t.back()));
        for (const arc_id a : t)
            if (from_front == from_back)
                m_flow.close(a);
            else
                m_flow.push(from_front ? a : reversed(a));
        if (from_front && from_back)
            m_found.push_back(t);
        else if (!from_front && !from_back)
            m_flow.add_drain(t);
    }

    void open_terminals()
    {
        for (const vertex_id v : m_problem.graph().vertices())
            if (is_source(v))
            {
                for (const arc_id a : m_arcs.leaving(v))
                    if (m_flow.is_empty(a)
                        && !m_problem.is_terminal(m_arcs.head(a)))
                        m_flow.push(a);
            }
            else if (m_problem.is_terminal(v))
                m_flow.add_sink(v);
    }

    /// Follows a unit back from `v` to its source. Returns false if none came.
    bool trace_back(vertex_id v)
    {
        m_steps.clear();
        for (arc_id a; (a = m_flow.take_inflow(v)) != arc_id::none;)
        {
            m_steps.push_back(a);
            v = m_arcs.head(a);
            if (m_problem.is_terminal(v))
                return true;
        }
        return false;
    }

    const capacitated_instance& m_problem;
    const numbered_edges& m_arcs;
    progress& m_run;
    edge_flow m_flow;
    std::size_t m_groups;
    std::size_t m_group = 0;
    unsigned m_shift = 0;
    /// The trails before and after a turn, and the one that is being read.
    arc_paths m_trails;
    arc_paths m_found;
    std::vector< arc_id > m_steps;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
