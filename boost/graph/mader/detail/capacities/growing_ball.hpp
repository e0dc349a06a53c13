// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_GROWING_BALL_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_GROWING_BALL_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/workspace.hpp>
#include <boost/graph/mader/detail/graph/breadth_first.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// Ever larger balls round some vertices and paths, measured by the sum of
/// their degrees.
class growing_ball
{
public:
    growing_ball(const capacitated_instance& problem,
        const buffer< vertex_id >& centres, workspace& space)
        : m_problem(problem)
        , m_centres(centres)
        , m_space(space)
    {
    }

    /// Leaves the next ball in the workspace. It is four times the last, so all
    /// that failed cost little beside it. Returns false once it would be over a
    /// 32nd of the graph: vain tries up to an eighth can add half to a solve.
    bool grow(const counted_paths& paths)
    {
        const std::size_t limit
            = (m_problem.block.size() + 2 * m_problem.graph.edge_count()) / 32;
        const auto& steps = paths.pieces().items();
        if (m_centres.size() + steps.size() > limit)
            return false;
        m_space.reset(m_problem.graph);
        m_used = 0;
        for (const vertex_id t : m_centres)
            add(t);
        for (const arc_id a : steps)
            add(m_problem.graph.head(a));
        m_budget = 4 * (std::max)(m_budget, m_used);
        if (m_budget > limit)
            return false;

        // A hub that does not fit is passed over.
        buffer< vertex_id > order;
        for (const vertex_id v : m_space.vertices.members())
            order.push_back(v);
        search_from(m_problem.graph, order, 0,
            [&](step e)
            {
                const bool fits = m_used < m_budget
                    && !m_space.vertices.contains(e.target)
                    && m_used + cost(e.target) <= m_budget
                    && m_problem.width(e) != 0;
                if (fits)
                    add(e.target);
                return fits;
            });
        return true;
    }

private:
    std::size_t cost(vertex_id v) const
    {
        return 1 + m_problem.graph.neighbours(v).size();
    }

    void add(vertex_id v)
    {
        m_used += m_space.vertices.contains(v) ? 0 : cost(v);
        m_space.vertices.insert(v);
    }

    const capacitated_instance& m_problem;
    const buffer< vertex_id >& m_centres;
    workspace& m_space;
    /// Below four times this, setting up a search costs more than its ball.
    std::size_t m_budget = 32;
    std::size_t m_used = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
