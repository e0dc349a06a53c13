// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_SPLIT_NETWORK_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_SPLIT_NETWORK_HPP

#include <boost/graph/mader/detail/flow/preflow_paths.hpp>
#include <boost/graph/mader/detail/flow/push_relabel.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

constexpr flow_node source_node = flow_node(0);
constexpr flow_node sink_node = flow_node(1);

/// The flow network of two blocks. A vertex with a limit is two nodes, its
/// entrance and its exit. All sources have one entrance, and all sinks one
/// exit.
class split_network
{
public:
    explicit split_network(const capacitated_instance& problem)
        : m_problem(problem)
    {
        for (const vertex_id v : problem.graph.vertices())
        {
            const flow_node own = problem.is_terminal(v)
                ? flow_node(number(problem.block[v]))
                : flow_node(m_size++);
            const flow_node other
                = problem.capacity(v) == unlimited ? own : flow_node(m_size++);
            m_nodes.add(problem.is_sink(v) ? node_pair { other, own }
                                           : node_pair { own, other });
        }
    }

    std::size_t size() const { return m_size; }
    flow_node entrance(vertex_id v) const { return m_nodes[v][0]; }
    flow_node exit(vertex_id v) const { return m_nodes[v][1]; }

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
            proof.places.add(flow.reaches_deficit(entrance(v))
                    ? region_of(block_id(1))
                    : flow.reaches_deficit(exit(v)) ? place::cut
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

private:
    using node_pair = std::array< flow_node, 2 >;

    const capacitated_instance& m_problem;
    id_vector< vertex_id, node_pair > m_nodes;
    std::uint32_t m_size = 2;
};

/// A maximum flow from block 0 to block 1 under any capacities, unless it
/// reaches the run's limit or the run stops. It reads the whole graph.
inline counted_solution solve_by_preflow(
    const capacitated_instance& problem, progress& run)
{
    const split_network network(problem);
    push_relabel flow(network.size(), network);
    flow.excess(source_node) = push_relabel::plenty();
    flow.excess(sink_node) = -push_relabel::plenty();

    counted_solution answer;
    answer.is_maximum = flow.run(run);
    const auto size = static_cast< amount >(
        (std::min)(flow.excess(sink_node) + push_relabel::plenty(),
            wide_int(run.max_paths())));
    answer.is_maximum &= size != run.max_paths();
    if (answer.is_maximum)
        answer.proof = network.minimum_cut(flow);
    counted_paths steps;
    flow.for_each_flow(network, step_lister { steps });
    answer.paths = { problem, std::move(steps), size, list_paths };
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
