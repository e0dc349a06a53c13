// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_SPLIT_NETWORK_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_SPLIT_NETWORK_HPP

#include <boost/graph/mader/detail/flow/flow_decomposition.hpp>
#include <boost/graph/mader/detail/flow/push_relabel.hpp>

#include <algorithm>
#include <cstddef>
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
        std::uint32_t count = 0;
        for (const vertex_id v : problem.graph.vertices())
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

    /// Lists the pairs of a `push_relabel`.
    template < class Visit > void operator()(Visit visit) const
    {
        for (const vertex_id v : m_problem.graph.vertices())
            if (exit(v) != entrance(v))
                visit(entrance(v), exit(v), m_problem.capacity(v), amount(0),
                    arc_id::none);
        for (const edge_id e : m_problem.graph.edges())
        {
            // One more than its ends can carry is as good as no limit, and
            // sends less excess astray.
            const amount limit = (std::min)(m_problem.capacity(e),
                (std::min)(m_problem.room_at_ends(e), unlimited - 1) + 1);
            for (const arc_id a : { upward(e), reversed(upward(e)) })
            {
                const step way = m_problem.graph.step_along(a);
                if (m_problem.may_carry(way))
                    visit(exit(way.source), entrance(way.target), limit,
                        amount(0), a);
            }
        }
    }

    /// The certificate of a minimum cut, from a maximum preflow.
    certificate minimum_cut(const push_relabel& flow) const
    {
        certificate proof;
        for (const vertex_id v : m_problem.graph.vertices())
        {
            const bool by_entrance
                = !m_problem.is_source(v) && flow.reaches_deficit(entrance(v));
            const bool by_exit
                = m_problem.is_sink(v) || flow.reaches_deficit(exit(v));
            proof.places.add(by_entrance ? region_of(block_id(1))
                    : by_exit            ? place::cut
                                         : region_of(block_id(0)));
        }
        for (const edge_id e : m_problem.graph.edges())
        {
            const place v = proof.places[m_problem.graph.ends(e).source];
            const place w = proof.places[m_problem.graph.ends(e).target];
            if (is_region(v) && is_region(w)
                && !m_problem.agree(m_problem.graph.step_along(upward(e)),
                    block_of(v), block_of(w)))
                proof.edges.emplace_back(e, place::cut);
        }
        return proof;
    }

    /// The flow, against its direction. Following it back from the sinks leaves
    /// out any excess that reached none.
    std::vector< flow_step > backwards(push_relabel& flow) const
    {
        const compressed_graph& g = m_problem.graph;
        std::vector< flow_step > steps;
        flow.for_each_flow(std::cref(*this),
            [&](arc_id a, amount count) {
                steps.push_back({ { g.head(a), g.tail(a) }, count, a });
            });
        return steps;
    }

private:
    const capacitated_instance& m_problem;

    /// One more than there are vertices.
    id_vector< vertex_id, flow_node > m_entrance;
};

/// A maximum flow from block 0 to block 1 under any capacities, unless it
/// reaches the run's limit or the run stops. It reads the whole graph. A source
/// starts with its capacity as its excess, and a sink with as much of a
/// deficit.
inline counted_solution solve_by_preflow(
    const capacitated_instance& problem, progress& run, workspace& space)
{
    const amount limit = run.max_paths();
    const split_network network(problem);
    push_relabel flow(network.size(), std::cref(network));
    for (const vertex_id t : problem.terminals)
        flow.excess(network.entrance(t)) = problem.is_source(t)
            ? wide_int(problem.capacity(t))
            : -wide_int(problem.capacity(t));

    counted_solution answer;
    answer.is_maximum = flow.run(limit, run);
    if (answer.is_maximum)
        answer.proof = network.minimum_cut(flow);
    flow_decomposition(problem, network.backwards(flow), space)
        .for_each_path(
            [&](std::vector< arc_id >& path, amount count)
            {
                std::reverse(path.begin(), path.end());
                wide_int& surplus = flow.excess(
                    network.entrance(problem.graph.head(path.back())));
                const amount refused = surplus > 0 ? static_cast< amount >(
                                           (std::min)(surplus, wide_int(count)))
                                                   : 0;
                surplus -= refused;
                answer.paths.add(path,
                    (std::min)(count - refused, limit - answer.paths.total()));
            });
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
