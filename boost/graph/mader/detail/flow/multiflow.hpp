// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_MULTIFLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_MULTIFLOW_HPP

#include <boost/graph/mader/detail/capacities/monotone_heap.hpp>
#include <boost/graph/mader/detail/capacities/subproblem.hpp>
#include <boost/graph/mader/detail/flow/flow_sum.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <utility>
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
    block_flows(
        const capacitated_instance& problem, std::size_t groups, progress& run)
        : m_problem(problem)
        , m_arcs(problem.graph)
        , m_groups(groups)
        , m_run(run)
    {
        for (const edge_id e : m_arcs.edges())
        {
            const flow_node x = node_of(m_arcs.ends(e).source);
            const flow_node y = node_of(m_arcs.ends(e).target);
            m_pairs.push_back_if(
                { x, y, m_problem.capacity(e), upward(e), true },
                x != y && m_problem.capacity(e) != 0);
        }
    }

    /// Puts the least side of a minimum cut round `group` in that region. Such
    /// sides are disjoint.
    void isolate(std::size_t group, placement& places) const
    {
        const push_relabel flow = flow_into(group);
        for (const vertex_id v : places.ids())
            if (flow.reaches_deficit(node_of(v)))
                places[v] = place(group);
    }

    /// Paths that fill the cuts of all three blocks. The capacities at each
    /// non-terminal must have an even sum.
    ///
    /// Two flows exist that fill the cut of block 0 and one more each. Half
    /// their sum enters block 0 and half their difference joins the other two,
    /// and on no edge do the halves need more than the larger flow did (Hu;
    /// Rothschild and Whinston).
    counted_paths fill() const
    {
        const push_relabel into_first = flow_into(0);
        const edge_flows f
            = with_full_parity(drained(into_first, flow_node(1), flow_node(2)));
        const edge_flows g
            = with_full_parity(drained(into_first, flow_node(2), flow_node(1)));
        if (m_run.stopped())
            return {};

        std::vector< counted_paths > flows;
        for (const int sign : { 1, -1 })
        {
            edge_flows half = f;
            for (const edge_id e : half.ids())
                half[e] = (f[e] + sign * g[e]) / 2;
            flows.push_back(steps_of(half));
        }
        return { amount(checked_size(m_problem, range_of(flows))),
            decomposer(m_problem, flows) };
    }

private:
    flow_node node_of(vertex_id v) const
    {
        return flow_node(m_problem.is_terminal(v)
                ? number(m_problem.block[v]) * m_groups / m_problem.block_count
                : m_groups + number(v));
    }

    push_relabel flow_into(std::size_t group) const
    {
        push_relabel flow(m_groups + m_problem.block.size(), m_pairs);
        for (std::size_t i = 0; i != m_groups; ++i)
            flow.excess(flow_node(i))
                = (i == group ? -1 : 1) * push_relabel::plenty();
        flow.run(m_run);
        return flow;
    }

    /// Fills the cut of `from` too, and then returns the excess that is left.
    /// Sending just what fits takes more rounds as the graph grows.
    push_relabel drained(push_relabel flow, flow_node from, flow_node to) const
    {
        flow.excess(flow_node(0)) = 0;
        for (const flow_node sink : { to, from })
        {
            flow.excess(sink) = -push_relabel::plenty();
            flow.run(m_run);
        }
        return flow;
    }

    /// A flow that is odd just where the capacity is. The edges where it is not
    /// have room for one more unit, and form closed walks.
    edge_flows with_full_parity(const push_relabel& flow) const
    {
        edge_flows flows(m_arcs.edge_count());
        for (const step_pair& p : m_pairs)
            flows[edge_of(p.arc)] -= p.room;
        flow.list_flow().for_each([&](arc_range one, amount room_back)
            { add_along(flows, one, room_back); });

        id_vector< vertex_id, std::uint32_t > passed(m_problem.block.size(), 0);
        const auto next_arc = [&](vertex_id v)
        {
            const arc_range around = m_arcs.leaving(v);
            while (passed[v] != around.size())
            {
                const arc_id a = around.begin()[passed[v]++];
                if ((flows[edge_of(a)] + m_problem.capacity(edge_of(a))) % 2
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
                        flows[edge_of(a)] += is_upward(a) ? 1 : -1;
                        a = m_problem.is_terminal(m_arcs.head(a))
                            ? arc_id::none
                            : next_arc(m_arcs.head(a));
                    }
        return flows;
    }

    const capacitated_instance& m_problem;
    const compressed_graph& m_arcs;
    std::size_t m_groups;
    progress& m_run;
    buffer< step_pair > m_pairs;
};

/// Three or more blocks, where only edges have limits, by O(log k) flows
/// through each edge.
///
/// If the capacities at each non-terminal have an even sum, some packing fills
/// the minimum cuts of all blocks at once (Lovász; Cherkassky). Ibaraki,
/// Karzanov and Nagamochi find it by dividing the blocks. Other capacities are
/// first lowered by at most 1 each, away from those cuts. That seldom costs a
/// path, and never more than one for each vertex.
class multiflow
{
public:
    /// `problem` has no limit at a vertex that is not closed.
    multiflow(const capacitated_instance& problem, progress& run)
        : m_problem(problem)
        , m_run(run)
    {
    }

    /// Returns false if the capacities are too large, or some path has no
    /// limit.
    bool solve(counted_solution& answer) const
    {
        amount plenty = 0;
        const auto widths = finite_capacities(plenty);
        if (!widths)
            return false;
        capacitated_instance even = m_problem;
        even.edge_capacities = widths;
        certificate proof { divide(even, false).places };
        even.edge_capacities = made_even(*widths, proof.places);
        const counted_paths paths = divide(even, true).paths;
        if (paths.total() >= plenty / 2)
            return false;
        const amount size = (std::min)(paths.total(), m_run.max_paths());
        answer = { listed_when_read(m_problem, size,
            [paths](const auto& visit, progress* run)
            { paths.for_each(visit, run); }) };

        // As in every search, to reach the limit is an early stop.
        answer.is_maximum = !m_run.stopped() && size < m_run.max_paths()
            && size == certificate_bound(m_problem, proof);
        if (answer.is_maximum)
            answer.proof = std::move(proof);
        return true;
    }

private:
    struct cuts_and_paths
    {
        /// Each block's side of its minimum cut.
        placement places;
        counted_paths paths;
    };

    /// An edge without a limit gets `plenty`, which is over twice what all
    /// others have. Null if the sum is too large.
    std::shared_ptr< capacity_map< edge_id > > finite_capacities(
        amount& plenty) const
    {
        auto widths = std::make_shared< capacity_map< edge_id > >(
            m_problem.graph.edge_count());
        wide_int finite = 0;
        std::size_t others = 0;
        for (const edge_id e : widths->ids())
        {
            const amount width = (*widths)[e] = m_problem.width(e);
            finite += width == unlimited ? 0 : width;
            others += width == unlimited;
        }
        if (finite + (others + 1) * (2 * finite + 2) >= too_many_paths / 2)
            return nullptr;
        plenty = 2 * amount(finite) + 2;
        std::replace(widths->begin(), widths->end(), unlimited, plenty);
        return widths;
    }

    /// Lowers some edges of a forest that spans each region from its terminals,
    /// and joins each other component to a region by one edge. So only an odd
    /// component lowers a cut, as it does the bound. The forest avoids the
    /// edges between two of the `places`, and else takes the widest, by Prim's
    /// algorithm. So it seldom crosses another narrow cut twice.
    std::shared_ptr< capacity_map< edge_id > > made_even(
        capacity_map< edge_id > capacity, const placement& places) const
    {
        const compressed_graph& arcs = m_problem.graph;
        struct offer
        {
            wide_int key;
            vertex_id to;
            edge_id edge;
        };
        monotone_heap< offer > heap;
        for (const vertex_id t : m_problem.terminals)
            heap.push({ -wide_int(unlimited), t, edge_id::none });
        std::vector< offer > forest;
        id_vector< vertex_id, bool > is_met(arcs.vertex_count(), false);
        while (!heap.empty())
        {
            const offer next = heap.pop();
            if (!mark(is_met, next.to))
                continue;
            if (next.edge != edge_id::none)
                forest.push_back(next);
            for (const arc_id a : arcs.leaving(next.to))
            {
                const vertex_id w = arcs.head(a);
                const amount width = capacity[edge_of(a)];
                if (width != 0 && !is_met[w])
                    heap.push({ (wide_int(places[w] != places[next.to]) << 64U)
                            - width,
                        w, edge_of(a) });
            }
        }
        // No path comes into a component without terminals.
        for (const edge_id e : arcs.edges())
            capacity[e] *= is_met[arcs.ends(e).source];
        for (; !forest.empty(); forest.pop_back())
        {
            amount sum = 0;
            for (const arc_id a : arcs.leaving(forest.back().to))
                sum += capacity[edge_of(a)];
            capacity[forest.back().edge] -= sum % 2;
        }
        return std::make_shared< capacity_map< edge_id > >(std::move(capacity));
    }

    /// A minimum cut between two halves of the blocks leaves two problems. In
    /// each, the other side is one more block, whose paths then fill that cut.
    cuts_and_paths divide(
        const capacitated_instance& problem, bool wants_paths) const
    {
        cuts_and_paths found { placement(problem.block.size(), place::nowhere),
            {} };
        if (m_run.stopped())
            return found;
        if (problem.block_count == 3)
        {
            const block_flows flows(problem, 3, m_run);
            for (std::size_t b = 0; b != 3 && !wants_paths; ++b)
                flows.isolate(b, found.places);
            if (wants_paths)
                found.paths = flows.fill();
            return found;
        }
        placement sides(problem.block.size(), place(1));
        block_flows(problem, 2, m_run).isolate(0, sides);
        const std::size_t first[]
            = { 0, (problem.block_count + 1) / 2, problem.block_count };
        counted_paths halves[2];
        for (std::size_t s = 0; s != 2; ++s)
        {
            workspace space;
            space.reset(problem.graph);
            for (const vertex_id v : sides.ids())
                if (number(sides[v]) == s)
                    space.vertices.insert(v);
            const subproblem part(problem, space);
            const std::size_t count = first[s + 1] - first[s];
            capacitated_instance half = part.problem();
            for (const vertex_id t : half.terminals)
                half.block[t] = block_id(number(half.block[t]) - first[s]);
            half.add_terminal(part.outside(), block_id(count));
            half.block_count = count + 1;

            const cuts_and_paths own = divide(half, wants_paths);
            for (const vertex_id v : own.places.ids())
                if (number(own.places[v]) < count && v != part.outside())
                    found.places[part.origin(v)]
                        = place(number(own.places[v]) + first[s]);
            if (!wants_paths)
                continue;
            halves[s] = { own.paths.total(),
                [part, paths = own.paths](const auto& visit, progress* run)
                {
                    paths.for_each([&](arc_range path, amount uses)
                        { visit(range_of(part.lift(path)), uses); },
                        run);
                } };

            // A part that is this small takes more memory than its paths do.
            if (half.graph.edge_count() < 4096)
                halves[s] = halves[s].first();
        }
        if (m_run.stopped() || !wants_paths)
            return found;

        // The joining loses no more paths than the cut can carry.
        amount size = halves[0].total() + halves[1].total();
        for (const edge_id e : problem.graph.edges())
            if (sides[problem.graph.ends(e).source]
                != sides[problem.graph.ends(e).target])
                size -= problem.width(e);
        found.paths = counted_paths(size,
            [=](const auto& visit, progress* run)
            { join(problem, sides, halves, visit, run); });
        return found;
    }

    /// Both `halves` fill each edge between the `sides`. So their paths to the
    /// other side add up to one flow.
    static void join(const capacitated_instance& problem,
        const placement& sides, const counted_paths (&halves)[2],
        const counted_paths::path_visitor& visit, progress* run)
    {
        edge_flows across(problem.graph.edge_count());
        for (const counted_paths& half : halves)
            half.for_each(
                [&](arc_range path, amount count)
                {
                    const place from = sides[problem.graph.tail(path.front())];
                    if (from == sides[problem.graph.head(path.back())])
                        return visit(path, count);
                    // The edge between the sides counts once.
                    if (&half != halves)
                        from == place(0) ? path.drop_front() : path.drop_back();
                    add_along(across, path,
                        from == place(0) ? count : -wide_int(count));
                },
                run);
        workspace space;
        if (!run || !run->stopped())
            flow_decomposition(problem, steps_of(across), space)
                .for_each_path(visit, run);
    }

    const capacitated_instance& m_problem;
    progress& m_run;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
