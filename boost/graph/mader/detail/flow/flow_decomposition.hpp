// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_FLOW_DECOMPOSITION_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_FLOW_DECOMPOSITION_HPP

#include <boost/graph/mader/detail/capacities/loads.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Takes a flow apart into simple paths, the wide ones first. It cancels what
/// is opposed, and drops the cycles that it meets. Each path empties an edge,
/// so there are no more paths than edges. A path ends at the first terminal.
/// The `steps` may be a preflow, in which more enters some vertices than they
/// pass on or have room for. Its paths are followed back from the sinks, which
/// leaves that out.
class flow_decomposition
{
public:
    flow_decomposition(const capacitated_instance& problem,
        const counted_paths& steps, workspace& space, bool is_preflow = false)
        : m_problem(problem)
        , m_is_preflow(is_preflow)
        , m_vertices(space.flow_vertices)
    {
        m_vertices.reset(problem.block.size());
        steps.for_each(
            [&](arc_range one, amount count)
            {
                const step e = problem.graph.step_along(
                    is_preflow ? reversed(one[0]) : one[0]);
                m_steps.push_back({ { m_vertices.insert(e.source),
                                        m_vertices.insert(e.target) },
                    count, one[0] });
            });
        cancel_opposed();
        std::stable_sort(m_steps.begin(), m_steps.end(),
            [](const flow_step& a, const flow_step& b)
            {
                return a.ends.source != b.ends.source
                    ? a.ends.source < b.ends.source
                    : a.count > b.count;
            });
        m_nodes.assign(m_vertices.size(), { m_steps.size(), not_on_path });
        for (std::size_t i = m_steps.size(); i-- != 0;)
            m_nodes[m_steps[i].ends.source].next = i;
    }

    /// Visits the paths between two blocks, until a `run` stops.
    void for_each_path(
        const counted_paths::path_visitor& visit, progress* run = nullptr) &&
    {
        std::vector< arc_id > arcs;
        for (const vertex_id start : m_nodes.ids())
        {
            const vertex_id t = m_vertices.members()[start];
            for (amount room = m_is_preflow ? m_problem.capacity(t) : unlimited;
                 m_problem.is_terminal(t) && follow(start);)
            {
                arcs.clear();
                for (const flow_step* s : m_path)
                    arcs.push_back(s->arc);
                if (m_is_preflow)
                    std::reverse(arcs.begin(), arcs.end());
                const amount count = (std::min)(remove_from(0), room);
                room -= count;
                if (m_problem.block[m_problem.graph.tail(arcs[0])]
                    != m_problem.block[m_problem.graph.head(arcs.back())])
                    visit(range_of(arcs), count);
                if (run && run->tick(arcs.size()))
                    return;
            }
        }
    }

private:
    /// Some flow along an arc. Its `ends` are in the order in which it is
    /// followed.
    struct flow_step
    {
        vertex_pair ends;
        amount count;
        arc_id arc;
    };

    struct node
    {
        /// Its steps before this one are empty.
        std::size_t next;

        /// Where in `m_path` the step that leaves it is.
        std::size_t position;
    };

    static constexpr std::size_t not_on_path = SIZE_MAX;

    /// So no two paths go between the same two vertices in opposite directions.
    void cancel_opposed()
    {
        const auto pair_of = [](const flow_step& s)
        { return std::minmax(s.ends.source, s.ends.target); };
        std::stable_sort(m_steps.begin(), m_steps.end(),
            [&](const flow_step& a, const flow_step& b)
            { return pair_of(a) < pair_of(b); });

        // The steps from `first` up to `s` that are not empty all point one
        // way.
        flow_step* first = m_steps.data();
        for (flow_step& s : m_steps)
        {
            if (pair_of(*first) != pair_of(s))
                first = &s;
            while (s.count != 0
                && (first->count == 0 || first->ends.source != s.ends.source))
            {
                const amount common = (std::min)(first->count, s.count);
                s.count -= common;
                first += (first->count -= common) == 0;
            }
        }
    }

    flow_step* step_from(vertex_id v)
    {
        for (std::size_t& i = m_nodes[v].next;
             i != m_steps.size() && m_steps[i].ends.source == v; ++i)
            if (m_steps[i].count != 0)
                return &m_steps[i];
        return nullptr;
    }

    /// Fills `m_path` up to a terminal. False if nothing leaves `v`.
    bool follow(vertex_id v)
    {
        while (flow_step* const s = step_from(v))
        {
            m_nodes[v].position = m_path.size();
            m_path.push_back(s);
            v = s->ends.target;
            if (m_nodes[v].position != not_on_path)
                remove_from(m_nodes[v].position);
            else if (m_problem.is_terminal(m_vertices.members()[v]))
                break;
        }
        return !m_path.empty();
    }

    /// Takes as much as it can off the end of `m_path`, and returns that.
    amount remove_from(std::size_t first)
    {
        amount count = unlimited;
        for (std::size_t i = first; i != m_path.size(); ++i)
            count = (std::min)(count, m_path[i]->count);
        for (; m_path.size() != first; m_path.pop_back())
        {
            m_path.back()->count -= count;
            m_nodes[m_path.back()->ends.source].position = not_on_path;
        }
        return count;
    }

    const capacitated_instance& m_problem;
    bool m_is_preflow;
    std::vector< flow_step > m_steps;
    id_subset< vertex_id >& m_vertices;
    id_vector< vertex_id, node > m_nodes;
    std::vector< flow_step* > m_path;
};

/// So many paths, which `list` gives when they are read. They are checked if
/// they are kept, and merged if one `may_repeat`.
inline counted_paths listed_when_read(const capacitated_instance& problem,
    amount size, counted_paths::lister list, bool may_repeat = false,
    std::shared_ptr< const counted_paths > steps = {})
{
    return { size, std::move(list), std::move(steps),
        [=](counted_paths& found)
        {
            if (may_repeat)
                found = merge_equal_paths(found);
            workspace space;
            require_packing(problem, found, space);
        } };
}

/// What lists the paths of these flows, each given by its steps.
inline counted_paths::lister decomposer(
    const capacitated_instance& problem, std::vector< counted_paths > flows)
{
    return [problem, all = std::move(flows)](const auto& visit, progress* run)
    {
        workspace space;
        for (const counted_paths& steps : all)
            flow_decomposition(problem, steps, space).for_each_path(visit, run);
    };
}

/// So many paths of a preflow between two blocks.
inline counted_paths paths_within(
    const capacitated_instance& problem, counted_paths preflow, amount size)
{
    const auto steps = std::make_shared< counted_paths >(std::move(preflow));
    return listed_when_read(
        problem, size,
        [=](const auto& visit, progress* run)
        {
            workspace space;
            flow_decomposition(problem, *steps, space, /* is_preflow = */ true)
                .for_each_path(visit, run);
        },
        /* may_repeat = */ false, steps);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
