// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_PREFLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_PREFLOW_HPP

#include <boost/graph/mader/detail/capacities/flow/push_relabel.hpp>
#include <boost/graph/mader/detail/capacities/flow_decomposition.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The flow network of two blocks. A non-terminal with a limit is two nodes,
/// with the exit after the entrance.
class split_network
{
public:
    explicit split_network(const capacitated_instance& problem)
        : m_problem(problem)
    {
        m_entrance.reserve(problem.block.size() + 1);
        std::uint32_t count = 0;
        for (const vertex_id v : problem.graph().vertices())
        {
            m_entrance.add(make_id< flow_node >(count));
            count += !problem.is_terminal(v) && problem.capacity(v) != unlimited
                ? 2U
                : 1U;
        }
        m_entrance.add(make_id< flow_node >(count));
    }

    std::size_t size() const { return number(m_entrance.end()[-1]); }
    flow_node entrance(vertex_id v) const { return m_entrance[v]; }
    flow_node exit(vertex_id v) const
    {
        return make_id< flow_node >(
            number(m_entrance[make_id< vertex_id >(number(v) + std::size_t(1))])
            - 1);
    }
    bool is_source(vertex_id v) const
    {
        return m_problem.block[v] == block_id(0);
    }
    bool is_sink(vertex_id v) const
    {
        return m_problem.block[v] == block_id(1);
    }

    /// Lists the pairs of a `push_relabel`. Where no end is split, both
    /// directions of an edge share one pair.
    template < class Visit > void operator()(Visit visit) const
    {
        for (const vertex_id v : m_problem.graph().vertices())
            if (is_split(v))
                visit(entrance(v), exit(v), m_problem.capacity(v), amount(0),
                    arc_id::none);
        for (const edge_number e : m_problem.arcs().all())
        {
            const vertex_pair ends = m_problem.ends(e);
            // One more than its ends can carry is as good as no limit, and
            // sends less excess astray.
            const amount limit = (std::min)(m_problem.capacity(e),
                (std::min)(m_problem.room_at_ends(e), unlimited - 1) + 1);
            const amount up
                = is_sink(ends.source) || is_source(ends.target) ? 0 : limit;
            const amount down
                = is_sink(ends.target) || is_source(ends.source) ? 0 : limit;
            const bool is_one_pair = !is_split(ends.source)
                && !is_split(ends.target) && up < too_many_paths;
            if (is_one_pair || up != 0)
                visit(exit(ends.source), entrance(ends.target), up,
                    is_one_pair ? down : 0, upward(e));
            if (!is_one_pair && down != 0)
                visit(exit(ends.target), entrance(ends.source), down, amount(0),
                    reversed(upward(e)));
        }
    }

private:
    bool is_split(vertex_id v) const { return exit(v) != entrance(v); }

    const capacitated_instance& m_problem;

    /// One more than there are vertices.
    id_vector< vertex_id, flow_node > m_entrance;
};

/// A maximum flow from block 0 to block 1 under any capacities. It reads the
/// whole graph. A source starts with its capacity as its excess, and a sink
/// with as much of a deficit.
class preflow
{
public:
    explicit preflow(const capacitated_instance& problem)
        : m_problem(problem)
        , m_arcs(problem.arcs())
        , m_network(problem)
        , m_flow(m_network.size(), std::cref(m_network))
    {
        for (const vertex_id t : problem.terminals)
            m_flow.excess(m_network.entrance(t)) = m_network.is_source(t)
                ? wide_int(problem.capacity(t))
                : -wide_int(problem.capacity(t));
    }

    /// The paths are the most, unless there are `limit` or the run stops.
    counted_solution run(amount limit, path_run& whole, workspace& space) &&
    {
        counted_solution answer;
        answer.is_maximum = m_flow.run(limit, whole);
        if (answer.is_maximum)
            answer.certificate = certificate();
        answer.paths = paths(limit, space);
        return answer;
    }

private:
    /// What can still reach a deficit is the sinks' region.
    capacity_certificate certificate() const
    {
        capacity_certificate proof;
        proof.places.reserve(m_problem.block.size());
        for (const vertex_id v : m_problem.graph().vertices())
        {
            const bool by_entrance = !m_network.is_source(v)
                && m_flow.reaches_deficit(m_network.entrance(v));
            const bool by_exit = m_network.is_sink(v)
                || m_flow.reaches_deficit(m_network.exit(v));
            proof.places.add(by_entrance ? region_of(block_id(1))
                    : by_exit            ? place::cut
                                         : region_of(block_id(0)));
        }
        for (const edge_number e : m_arcs.all())
        {
            const place v = proof.places[m_problem.ends(e).source];
            const place w = proof.places[m_problem.ends(e).target];
            if (is_region(v) && is_region(w) && v != w)
                proof.edges.emplace_back(e, place::cut);
        }
        return proof;
    }

    /// Following the flow back from the sinks leaves out the excess that
    /// reached none.
    counted_paths paths(amount limit, workspace& space)
    {
        std::vector< flow_step< arc_id > > backwards;
        m_flow.for_each_flow(std::cref(m_network),
            [&](arc_id a, amount count)
            {
                // Flows that are opposed cancel.
                if (!backwards.empty() && backwards.back().item == reversed(a))
                {
                    const amount common
                        = (std::min)(count, backwards.back().count);
                    count -= common;
                    backwards.back().count -= common;
                }
                backwards.push_back(
                    { { m_arcs.head(a), m_arcs.tail(a) }, count, a });
            });
        space.reset(m_arcs);
        counted_paths found;
        flow_decomposition< arc_id >(std::move(backwards), space.vertices)
            .for_each_path(m_problem,
                [&](std::vector< arc_id >& path, amount count)
                {
                    std::reverse(path.begin(), path.end());
                    wide_int& surplus = m_flow.excess(
                        m_network.entrance(m_arcs.head(path.back())));
                    const amount refused = surplus > 0
                        ? static_cast< amount >(
                            (std::min)(surplus, wide_int(count)))
                        : 0;
                    surplus -= refused;
                    found.add(path,
                        (std::min)(count - refused, limit - found.total()));
                });
        return found;
    }

    const capacitated_instance& m_problem;
    const numbered_edges& m_arcs;
    split_network m_network;
    push_relabel m_flow;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
