// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_PREFLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_PREFLOW_HPP

#include <boost/graph/mader/detail/capacities/flow_decomposition.hpp>
#include <boost/graph/mader/detail/capacities/path_run.hpp>
#include <boost/graph/mader/detail/common/wide_int.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A maximum flow from block 0 to block 1 under any capacities, by
/// push-relabel. It reads the whole graph.
///
/// A non-terminal with a limit is two nodes, with the exit after the entrance.
/// A source starts with its capacity as its excess, and a sink with as much of
/// a deficit. A label never exceeds the number of steps from its node to a
/// deficit.
class preflow
{
public:
    explicit preflow(const capacitated_instance& problem)
        : m_problem(problem)
        , m_arcs(problem.arcs())
    {
        m_entrance.reserve(problem.block.size() + 1);
        std::uint32_t count = 0;
        for (const vertex_id v : problem.graph().vertices())
        {
            m_entrance.add(make_id< node_id >(count));
            count += !problem.is_terminal(v) && problem.capacity(v) != unlimited
                ? 2U
                : 1U;
        }
        m_entrance.add(make_id< node_id >(count));
        m_labels.resize(count);
        m_nodes.resize(count + std::size_t(1), { 0, 0, 0 });
        for (const vertex_id t : problem.terminals)
            m_nodes[m_entrance[t]].excess = is_source(t)
                ? wide_int(problem.capacity(t))
                : -wide_int(problem.capacity(t));
        build_steps();
    }

    /// The paths are the most, unless there are `limit` or the run stops.
    counted_solution run(amount limit, path_run& whole, workspace& space) &&
    {
        counted_solution answer;
        while (!answer.is_maximum && m_size < limit && !whole.poll())
        {
            relabel_all();
            answer.is_maximum = m_queue.empty();
            discharge_queue();
        }
        if (answer.is_maximum)
            answer.certificate = certificate();
        answer.paths = paths(limit, space);
        return answer;
    }

private:
    enum class node_id : std::uint32_t
    {
        none = UINT32_MAX
    };

    struct node
    {
        wide_int excess;

        /// Its steps begin here, and those before `current` lead to no lower
        /// label.
        std::uint32_t first;
        std::uint32_t current;
    };

    struct step
    {
        amount room;
        node_id head;
        std::uint32_t reverse;
    };

    bool is_source(vertex_id v) const
    {
        return m_problem.block[v] == block_id(0);
    }
    bool is_sink(vertex_id v) const
    {
        return m_problem.block[v] == block_id(1);
    }
    static node_id next(node_id x)
    {
        return make_id< node_id >(number(x) + std::size_t(1));
    }
    node_id exit(vertex_id v) const
    {
        return make_id< node_id >(
            number(m_entrance[make_id< vertex_id >(number(v) + std::size_t(1))])
            - 1);
    }
    bool is_split(vertex_id v) const { return exit(v) != m_entrance[v]; }
    std::uint32_t infinity() const
    {
        return static_cast< std::uint32_t >(m_labels.size());
    }
    std::uint32_t last(node_id x) const { return m_nodes[next(x)].first; }

    /// Calls `visit(x, y, room, room_back, a)` for each pair of opposite steps,
    /// always in the same order. Where no end is split, both directions of an
    /// edge share one pair.
    template < class Visit > void for_each_pair(Visit visit) const
    {
        for (const vertex_id v : m_problem.graph().vertices())
            if (is_split(v))
                visit(m_entrance[v], exit(v), m_problem.capacity(v), amount(0),
                    arc_id::none);
        for (const edge_number e : m_arcs.all())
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
                visit(exit(ends.source), m_entrance[ends.target], up,
                    is_one_pair ? down : 0, upward(e));
            if (!is_one_pair && down != 0)
                visit(exit(ends.target), m_entrance[ends.source], down,
                    amount(0), reversed(upward(e)));
        }
    }

    void rewind()
    {
        for (node& n : m_nodes)
            n.current = n.first;
    }

    void build_steps()
    {
        for_each_pair(
            [&](node_id x, node_id y, amount, amount, arc_id)
            {
                ++m_nodes[x].first;
                ++m_nodes[y].first;
            });
        std::uint64_t total = 0;
        for (node& n : m_nodes)
            total
                += std::exchange(n.first, static_cast< std::uint32_t >(total));
        require_at_most(max_edges, total / 2, "edges once it is reduced");
        m_steps.resize(static_cast< std::size_t >(total));
        rewind();
        for_each_pair(
            [&](node_id x, node_id y, amount room, amount room_back, arc_id)
            {
                const std::uint32_t i = m_nodes[x].current++;
                const std::uint32_t j = m_nodes[y].current++;
                m_steps[i] = { room, y, j };
                m_steps[j] = { room_back, x, i };
            });
    }

    /// Sets exact labels, and queues each excess that can reach a deficit, the
    /// furthest first.
    void relabel_all()
    {
        rewind();
        std::fill(m_labels.begin(), m_labels.end(), infinity());
        m_queue.clear();
        for (const vertex_id t : m_problem.terminals)
            if (m_nodes[m_entrance[t]].excess < 0)
            {
                m_labels[m_entrance[t]] = 0;
                m_queue.push_back(m_entrance[t]);
            }
        for (std::size_t i = 0; i != m_queue.size(); ++i)
        {
            const node_id x = m_queue[i];
            for (std::uint32_t j = m_nodes[x].first; j != last(x); ++j)
                if (m_labels[m_steps[j].head] == infinity()
                    && m_steps[m_steps[j].reverse].room != 0)
                {
                    m_labels[m_steps[j].head] = m_labels[x] + 1;
                    m_queue.push_back(m_steps[j].head);
                }
        }
        m_queue.keep_if([&](node_id x) { return m_nodes[x].excess > 0; });
        std::reverse(m_queue.begin(), m_queue.end());
    }

    /// Goes on until it has cost about what exact labels do.
    void discharge_queue()
    {
        for (std::size_t i = 0, cost = 0;
             i != m_queue.size() && cost <= m_steps.size() / 2; ++i)
            cost += discharge(m_queue[i]);
    }

    /// Passes on the excess of `x`, or else raises its label and queues it
    /// again. Returns the steps that it read.
    std::size_t discharge(node_id x)
    {
        node& own = m_nodes[x];
        const std::uint32_t begun = own.current;
        for (; own.current != last(x); ++own.current)
        {
            step& s = m_steps[own.current];
            if (s.room == 0 || m_labels[s.head] >= m_labels[x])
                continue;
            const amount count = own.excess < s.room
                ? static_cast< amount >(own.excess)
                : s.room;
            wide_int& there = m_nodes[s.head].excess;
            if (there < 0)
                m_size += (std::min)(-there, wide_int(count));
            if (there <= 0 && there + count > 0)
                m_queue.push_back(s.head);
            there += count;
            s.room -= count;
            m_steps[s.reverse].room += count;
            if ((own.excess -= count) == 0)
                return own.current - begun + std::size_t(1);
        }
        std::uint32_t lowest = infinity() - 1;
        for (std::uint32_t j = own.current = own.first; j != last(x); ++j)
            if (m_steps[j].room != 0)
                lowest = (std::min)(lowest, m_labels[m_steps[j].head]);
        m_labels[x] = lowest + 1;
        m_queue.push_back_if(x, m_labels[x] != infinity());
        return 2 * std::size_t(last(x) - own.first) + 1;
    }

    /// What can still reach a deficit is the sinks' region.
    capacity_certificate certificate() const
    {
        capacity_certificate proof;
        const auto reaches
            = [&](node_id x) { return m_labels[x] != infinity(); };
        proof.places.reserve(m_problem.block.size());
        for (const vertex_id v : m_problem.graph().vertices())
        {
            const bool by_entrance = !is_source(v) && reaches(m_entrance[v]);
            const bool by_exit = is_sink(v) || reaches(exit(v));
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
        rewind();
        for_each_pair(
            [&](node_id x, node_id y, amount room, amount, arc_id a)
            {
                const amount left = m_steps[m_nodes[x].current++].room;
                ++m_nodes[y].current;
                if (a == arc_id::none || left == room)
                    return;
                const arc_id back = left < room ? reversed(a) : a;
                flow_step< arc_id > flow { { m_arcs.tail(back),
                                               m_arcs.head(back) },
                    left < room ? room - left : left - room, back };

                // Flows that are opposed cancel.
                if (!backwards.empty()
                    && backwards.back().item == reversed(back))
                {
                    const amount common
                        = (std::min)(flow.count, backwards.back().count);
                    flow.count -= common;
                    backwards.back().count -= common;
                }
                backwards.push_back(flow);
            });
        space.reset(m_arcs);
        counted_paths found;
        flow_decomposition< arc_id >(std::move(backwards), space.vertices)
            .for_each_path(m_problem,
                [&](std::vector< arc_id >& path, amount count)
                {
                    std::reverse(path.begin(), path.end());
                    for (arc_id& a : path)
                        a = reversed(a);
                    wide_int& surplus
                        = m_nodes[m_entrance[m_arcs.head(path.back())]].excess;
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

    /// One more than there are vertices, and one more than there are nodes.
    id_vector< vertex_id, node_id > m_entrance;
    id_vector< node_id, node, std::vector< node > > m_nodes;
    id_vector< node_id, std::uint32_t > m_labels;
    buffer< step > m_steps;
    buffer< node_id > m_queue;

    /// What has reached the sinks.
    wide_int m_size = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
