// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_BLOCK_FLOWS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_BLOCK_FLOWS_HPP

#include <boost/graph/mader/detail/capacities/flow/flow_decomposition.hpp>
#include <boost/graph/mader/detail/capacities/flow/push_relabel.hpp>

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Flows between two or three groups of consecutive blocks, each of which is
/// contracted to one node. Only the edges have limits, and their sum is under
/// 2^62.
class block_flows
{
public:
    using supplies = std::array< std::int64_t, 3 >;

    block_flows(
        const capacitated_instance& problem, std::size_t groups, path_run& run)
        : m_problem(problem)
        , m_arcs(problem.arcs())
        , m_groups(groups)
        , m_run(run)
    {
    }

    std::size_t group_of(block_id b) const
    {
        return number(b) * m_groups / m_problem.block_count;
    }

    /// Puts the least side of a minimum cut round `group` in that region, and
    /// returns the cut's capacity. Such sides are disjoint.
    std::int64_t isolate(std::size_t group, placement& places) const
    {
        constexpr std::int64_t plenty = INT64_MAX;
        supplies given { { plenty, plenty, plenty } };
        given[group] = -plenty;
        const push_relabel flow = send(given);
        for (const vertex_id v : places.ids())
            if (flow.reaches_deficit(node_of(v)))
                places[v] = make_id< place >(group);
        return static_cast< std::int64_t >(flow.size());
    }

    /// Paths that fill the `cuts` of all three blocks. The capacities at each
    /// non-terminal must have an even sum.
    ///
    /// Two flows exist that fill the cut of block 0 and one more each. Half
    /// their sum leaves block 0 and half their difference joins the other two,
    /// and on no edge do the halves need more than the larger flow did (Hu;
    /// Rothschild and Whinston).
    counted_paths fill(const supplies& cuts, workspace& space) const
    {
        const edge_flows f
            = with_full_parity({ { cuts[0], cuts[2] - cuts[0], -cuts[2] } });
        const edge_flows g
            = with_full_parity({ { cuts[0], -cuts[1], cuts[1] - cuts[0] } });
        counted_paths found;
        for (const int sign : { 1, -1 })
        {
            std::vector< flow_step > steps;
            for (const edge_number e : m_arcs.all())
            {
                const std::int64_t half = (f[e] + sign * g[e]) / 2;
                const arc_id a = half > 0 ? upward(e) : reversed(upward(e));
                if (half != 0 && !m_run.stopped())
                    steps.push_back({ { m_arcs.tail(a), m_arcs.head(a) },
                        static_cast< amount >(half > 0 ? half : -half), a });
            }
            space.reset(m_arcs);
            flow_decomposition(std::move(steps), space.vertices)
                .for_each_path(m_problem,
                    [&](const std::vector< arc_id >& path, amount count)
                    {
                        if (m_problem.block[m_arcs.tail(path.front())]
                            != m_problem.block[m_arcs.head(path.back())])
                            found.add(path, count);
                    });
        }
        return found;
    }

    /// Lists the pairs of a `push_relabel`.
    template < class Visit > void operator()(Visit visit) const
    {
        for (const edge_number e : m_arcs.all())
        {
            const flow_node x = node_of(m_problem.ends(e).source);
            const flow_node y = node_of(m_problem.ends(e).target);
            if (x != y && capacity(e) != 0)
                visit(x, y, capacity(e), capacity(e), upward(e));
        }
    }

private:
    /// Along each edge's upward arc.
    using edge_flows = id_vector< edge_number, std::int64_t >;

    amount capacity(edge_number e) const
    {
        return (*m_problem.edge_capacities)[e];
    }

    flow_node node_of(vertex_id v) const
    {
        return make_id< flow_node >(m_problem.is_terminal(v)
                ? group_of(m_problem.block[v])
                : m_groups + number(v));
    }

    push_relabel send(const supplies& given) const
    {
        push_relabel flow(m_groups + m_problem.block.size(), std::cref(*this));
        for (std::size_t i = 0; i != m_groups; ++i)
            flow.excess(make_id< flow_node >(i)) = given[i];
        flow.run(unlimited, m_run);
        return flow;
    }

    /// A flow that is odd just where the capacity is. The edges where it is not
    /// have room for one more unit, and form closed walks.
    edge_flows with_full_parity(const supplies& given) const
    {
        edge_flows flows(m_arcs.size(), 0);
        const auto add = [&](arc_id a, amount count)
        {
            const auto more = static_cast< std::int64_t >(count);
            flows[edge_under(a)] += a == upward(edge_under(a)) ? more : -more;
        };
        send(given).for_each_flow(std::cref(*this), add);

        id_vector< vertex_id, std::uint32_t > passed(m_problem.block.size(), 0);
        const auto next_arc = [&](vertex_id v)
        {
            const arc_range around = m_arcs.leaving(v);
            while (passed[v] != around.size())
            {
                const arc_id a = around.begin()[passed[v]++];
                if ((capacity(edge_under(a))
                        ^ static_cast< amount >(flows[edge_under(a)]))
                        % 2
                    != 0)
                    return a;
            }
            return arc_id::none;
        };
        // A walk from a terminal ends in the same block, for the full cuts
        // leave it no way to another.
        for (const bool from_terminals : { true, false })
            for (const vertex_id start : passed.ids())
                while (m_problem.is_terminal(start) == from_terminals
                    && passed[start] != m_arcs.leaving(start).size())
                    for (arc_id a = next_arc(start); a != arc_id::none;)
                    {
                        add(a, 1);
                        a = m_problem.is_terminal(m_arcs.head(a))
                            ? arc_id::none
                            : next_arc(m_arcs.head(a));
                    }
        return flows;
    }

    const capacitated_instance& m_problem;
    const numbered_edges& m_arcs;
    std::size_t m_groups;
    path_run& m_run;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
