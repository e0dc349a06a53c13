// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_FLOW_SUM_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_FLOW_SUM_HPP

#include <boost/graph/mader/detail/flow/flow_decomposition.hpp>
#include <boost/graph/mader/detail/flow/push_relabel.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The net flow along each edge's upward arc.
using edge_flows = id_vector< edge_id, wide_int, std::vector< wide_int > >;

inline void add_along(edge_flows& flow, arc_range path, wide_int count)
{
    for (const arc_id a : path)
        flow[edge_of(a)] += is_upward(a) ? count : -count;
}

/// Adds the steps of `flow` to `steps`.
inline counted_paths steps_of(const edge_flows& flow, counted_paths steps = {})
{
    for (const edge_id e : flow.ids())
        steps.add_step(flow[e] > 0 ? upward(e) : reversed(upward(e)),
            amount((std::max)(flow[e], -flow[e])));
    return steps;
}

/// A packing as a few flows, whose memory does not grow with its paths.
///
/// The numbers of a path's two blocks differ in some lowest bit. It is added to
/// that bit's flow, from the block where the bit is 0. So each flow leads from
/// some blocks to the others, and however it is taken apart, that gives as many
/// paths between different blocks. They load nothing more than the first did.
class flow_sum
{
public:
    explicit flow_sum(const capacitated_instance& problem)
        : m_problem(&problem)
    {
    }

    amount total() const { return m_total; }

    void add(arc_range path, amount count)
    {
        const std::uint32_t from
            = number(m_problem->block[m_problem->graph.tail(path.front())]);
        const std::uint32_t to
            = number(m_problem->block[m_problem->graph.head(path.back())]);
        std::size_t bit = 0;
        while (((from ^ to) >> bit) % 2 == 0)
            ++bit;
        while (m_flows.size() <= bit)
            m_flows.emplace_back(m_problem->graph.edge_count());
        add_along(m_flows[bit], path,
            (from >> bit) % 2 == 0 ? count : -wide_int(count));
        m_total += count;
    }

    /// If there is a `run` and it stops, the sum is of no use.
    void add_all(const counted_paths& paths, progress* run = nullptr)
    {
        paths.for_each(
            [this](arc_range path, amount count) { add(path, count); }, run);
    }

    /// What it puts on each edge, as `pieces` do.
    counted_paths steps() const
    {
        counted_paths all;
        for (const edge_flows& flow : m_flows)
            all = steps_of(flow, std::move(all));
        return all;
    }

    /// Throws unless they are a packing of that size. Returns the steps of each
    /// flow.
    std::vector< counted_paths > check() const
    {
        std::vector< counted_paths > flows;
        for (const edge_flows& flow : m_flows)
            flows.push_back(steps_of(flow));
        if (checked_size(*m_problem, range_of(flows)) != m_total)
            internal_error("a flow has lost a path");
        return flows;
    }

    /// They are checked now as flows, and listed when they are read.
    counted_paths paths() const
    {
        if (m_total == 0)
            return {};
        return listed_when_read(*m_problem, m_total,
            decomposer(*m_problem, check()), m_problem->has_capacities(),
            std::make_shared< counted_paths >(steps()));
    }

    /// Takes `uses` units off every step of every flow, or all that it has, and
    /// returns their paths: a *cover*. Their cycles become free room. If the
    /// run stops, some steps are left out.
    ///
    /// A search need only move a cover. If it finds nothing, each of these
    /// steps keeps to a region or a component of its certificate, or else
    /// leaves a region of the sources or enters one of the sinks. So any path
    /// that is pieced together from them is counted just once.
    ///
    /// Those units alone leave excesses and deficits at the vertices. The rest
    /// of the flow has room to even them out, and push-relabel takes short
    /// ways.
    counted_paths take_cover(amount uses, progress& run)
    {
        // All terminals are one node, where paths may begin and end.
        const auto node_of = [this](vertex_id v)
        { return flow_node(m_problem->is_terminal(v) ? 0 : number(v) + 1); };
        workspace space;
        counted_paths cover;
        for (edge_flows& flow : m_flows)
        {
            counted_paths taken;
            buffer< step_pair > rest;
            steps_of(flow).for_each(
                [&](arc_range one, amount count)
                {
                    const step e = m_problem->graph.step_along(one[0]);
                    taken.add(one, (std::min)(count, uses));
                    rest.push_back({ node_of(e.source), node_of(e.target),
                        count - (std::min)(count, uses), e.arc });
                });
            push_relabel network(m_problem->block.size() + 1, rest);
            for (std::size_t i = 0; i != rest.size(); ++i)
            {
                network.excess(rest[i].from) -= taken.count(i);
                network.excess(rest[i].to) += taken.count(i);
            }
            if (!network.run(run))
                break;
            taken = network.list_flow(std::move(taken));
            taken.for_each([&](arc_range one, amount count)
                { add_along(flow, one, -wide_int(count)); });
            flow_decomposition(*m_problem, taken, space)
                .for_each_path(cover.appender());
        }
        m_total -= cover.total();
        return cover;
    }

protected:
    const capacitated_instance* m_problem;

private:
    std::vector< edge_flows > m_flows;
    amount m_total = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
