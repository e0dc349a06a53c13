// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_NETWORK_SIMPLEX_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_NETWORK_SIMPLEX_HPP

#include <boost/graph/mader/detail/capacities/monotone_heap.hpp>
#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/events/visitor_events.hpp>
#include <boost/graph/mader/detail/flow/split_network.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A circulation of least cost, by the primal network simplex method.
///
/// Invariant: the arcs of a spanning tree have no slack, and every other arc is
/// empty or full. Each node can send more flow to the root along the tree,
/// which rules out cycling (Cunningham).
template < class Cost > class network_simplex
{
public:
    /// Node 0 is the root.
    explicit network_simplex(std::size_t node_count)
        : m_prices(node_count)
        , m_nodes(node_count)
        , m_next(node_count)
        , m_previous(node_count)
    {
    }

    /// Arcs are numbered from zero. `capacity` is positive.
    void add_arc(flow_node tail, flow_node head, amount capacity, Cost cost)
    {
        m_arcs.push_back({ tail, head, cost });
        m_limits.push_back({ capacity, tail });
    }

    /// No cost is negative, but for arcs that leave the root, and no path costs
    /// `penalty`.
    /// Returns false if the run stops. The flow is then valid, and not the
    /// cheapest.
    bool run(Cost penalty, progress& whole)
    {
        require_at_most(
            max_edges, m_arcs.size() / 2, "edges once it is reduced");
        plant(penalty);
        for (std::size_t pivots = 0, i; (i = find_entering()) != no_arc();
             ++pivots)
        {
            if (pivots % 1024 == 0 && whole.poll())
                return false;
            pivot(static_cast< std::uint32_t >(i));
        }
        return true;
    }

    /// An arc's *slack* is its cost, plus its tail's price, less its head's.
    Cost price(flow_node x) const { return m_prices[x]; }

    /// By the arcs' numbers.
    std::vector< amount > flows() const
    {
        std::vector< amount > flow(m_arcs.size());
        for (std::size_t i = 0; i != flow.size(); ++i)
            flow[i] = m_arcs[i].tail == m_limits[i].own_tail
                ? 0
                : m_limits[i].capacity;
        for (const flow_node x : m_nodes.ids())
        {
            const node& n = m_nodes[x];
            if (n.arc != no_arc())
                flow[n.arc]
                    = m_limits[n.arc].own_tail == x ? n.room_down : n.room_up;
        }
        return flow;
    }

private:
    /// Outside the tree, a full arc is turned round, so that each points where
    /// it has room.
    struct arc
    {
        flow_node tail;
        flow_node head;
        Cost cost;
    };

    struct limit
    {
        amount capacity;
        flow_node own_tail;
    };

    /// A node, with its arc to its parent and the size of its subtree.
    struct node
    {
        amount room_up;
        amount room_down;
        flow_node parent;
        std::uint32_t arc;
        std::uint32_t size;
    };

    static constexpr flow_node root() { return flow_node(0); }
    static constexpr std::uint32_t no_arc() { return UINT32_MAX; }

    Cost slack(const arc& a) const
    {
        return a.cost + m_prices[a.tail] - m_prices[a.head];
    }

    void link(flow_node x, flow_node y)
    {
        m_next[x] = y;
        m_previous[y] = x;
    }

    /// The first tree has the cheapest ways to the root. A node that has none
    /// hangs from it by no arc.
    void plant(Cost penalty)
    {
        id_vector< flow_node, std::uint32_t > first_in(
            m_nodes.size(), no_arc());
        std::vector< std::uint32_t > next_in(m_arcs.size());
        for (std::uint32_t i = 0; i != m_arcs.size(); ++i)
            next_in[i] = std::exchange(first_in[m_arcs[i].head], i);
        struct offer
        {
            Cost key;
            flow_node to;
        };
        monotone_heap< offer > queue;
        queue.push({ 0, root() }, true);
        m_prices.assign(m_nodes.size(), -penalty);
        m_prices[root()] = 0;
        m_nodes.assign(m_nodes.size(), { unlimited, 0, root(), no_arc(), 1 });
        std::vector< flow_node > order;
        while (!queue.empty())
        {
            const offer next = queue.pop();
            if (next.key != -m_prices[next.to])
                continue;
            order.push_back(next.to);
            for (std::uint32_t i = first_in[next.to]; i != no_arc();
                 i = next_in[i])
                if (m_arcs[i].tail != root() && slack(m_arcs[i]) < 0)
                {
                    const flow_node x = m_arcs[i].tail;
                    m_prices[x] -= slack(m_arcs[i]);
                    m_nodes[x] = { m_limits[i].capacity, 0, next.to, i, 1 };
                    queue.push({ -m_prices[x], x }, m_arcs[i].cost == 0);
                }
        }
        for (const flow_node x : m_nodes.ids())
            if (m_prices[x] == -penalty)
                order.push_back(x);
        link(root(), root());
        for (std::size_t i = 1; i != order.size(); ++i)
        {
            link(order[i], m_next[m_nodes[order[i]].parent]);
            link(m_nodes[order[i]].parent, order[i]);
        }
        for (std::size_t i = order.size(); --i != 0;)
            m_nodes[m_nodes[order[i]].parent].size += m_nodes[order[i]].size;
    }

    /// The arc of least slack in the next block of arcs that has one below
    /// zero.
    std::size_t find_entering()
    {
        const auto block = static_cast< std::size_t >(
            std::sqrt(static_cast< double >(m_arcs.size())));
        std::size_t best = no_arc();
        Cost least = 0;
        for (std::size_t seen = 0; seen < m_arcs.size() && best == no_arc();)
        {
            const std::size_t last
                = (std::min)(m_cursor + block, m_arcs.size());
            for (std::size_t i = m_cursor; i != last; ++i)
            {
                const Cost own = slack(m_arcs[i]);
                best = own < least ? i : best;
                least = own < least ? own : least;
            }
            seen += last - std::exchange(m_cursor, last % m_arcs.size());
        }
        return best;
    }

    /// Leaves arc `i` pointing away from `x`.
    void point_from(std::uint32_t i, flow_node x)
    {
        if (i != no_arc() && m_arcs[i].tail != x)
            m_arcs[i] = { x, m_arcs[i].tail, -m_arcs[i].cost };
    }

    /// Sends flow round the cycle of arc `i`. Of the arcs that this fills, the
    /// last from the cycle's top leaves the tree.
    void pivot(std::uint32_t i)
    {
        const arc in = m_arcs[i];
        const amount capacity = m_limits[i].capacity;
        amount down = capacity;
        amount up = unlimited;
        flow_node last_down = flow_node::none;
        flow_node last_up = flow_node::none;
        flow_node top = in.tail;
        for (flow_node y = in.head; top != y;)
            if (m_nodes[top].size < m_nodes[y].size)
            {
                last_down = m_nodes[top].room_down < down ? top : last_down;
                down = (std::min)(down, m_nodes[top].room_down);
                top = m_nodes[top].parent;
            }
            else
            {
                last_up = m_nodes[y].room_up <= up ? y : last_up;
                up = (std::min)(up, m_nodes[y].room_up);
                y = m_nodes[y].parent;
            }
        const amount count = (std::min)(down, up);
        if (count != 0)
        {
            send(in.tail, top, 0 - count);
            send(in.head, top, count);
        }
        if (up <= down && last_up != flow_node::none)
            exchange(last_up, in.head,
                { count, capacity - count, in.tail, i, 0 }, top, slack(in));
        else if (last_down != flow_node::none)
            exchange(last_down, in.tail,
                { capacity - count, count, in.head, i, 0 }, top, -slack(in));
        else
            point_from(i, in.head);
    }

    /// A negative `count` is given modulo 2^64.
    void send(flow_node x, flow_node top, amount count)
    {
        for (; x != top; x = m_nodes[x].parent)
        {
            m_nodes[x].room_up -= count;
            m_nodes[x].room_down += count;
        }
    }

    /// Cuts off the subtree of `out`, and hangs it from its node `x` by `way`.
    /// Its prices `rise`.
    void exchange(
        flow_node out, flow_node x, node way, flow_node top, Cost rise)
    {
        const node old = m_nodes[out];
        point_from(old.arc, old.room_up == 0 ? old.parent : out);
        for (flow_node y = old.parent; y != top; y = m_nodes[y].parent)
            m_nodes[y].size -= old.size;
        for (flow_node y = way.parent; y != top; y = m_nodes[y].parent)
            m_nodes[y].size += old.size;

        // Each node from `x` up to `out` comes next in the order, with all that
        // it holds but the subtree that is done.
        const flow_node first = x;
        const flow_node parent = way.parent;
        flow_node last = flow_node::none;
        flow_node before = flow_node::none;
        flow_node after = flow_node::none;
        for (std::uint32_t done = 0; done != old.size;)
        {
            const node own = m_nodes[x];
            if (done != 0)
                link(before, after);
            before = m_previous[x];
            if (done != 0)
                link(last, x);
            after = x;
            for (std::uint32_t left = own.size - done; left != 0; --left)
            {
                m_prices[after] += rise;
                last = std::exchange(after, m_next[after]);
            }
            way.size = old.size - std::exchange(done, own.size);
            m_nodes[x] = way;
            way = { own.room_down, own.room_up, std::exchange(x, own.parent),
                own.arc, 0 };
        }
        link(before, after);
        link(last, m_next[parent]);
        link(parent, first);
    }

    std::vector< arc > m_arcs;
    std::vector< limit > m_limits;
    std::size_t m_cursor = 0;

    id_vector< flow_node, Cost, std::vector< Cost > > m_prices;
    id_vector< flow_node, node > m_nodes;

    /// A ring of the nodes, in which each comes just before its subtree.
    id_vector< flow_node, flow_node > m_next;
    id_vector< flow_node, flow_node > m_previous;
};

/// Calls for the prices of a vertex's entrance and exit.
using price_visitor = std::function< void(vertex_id, wide_int, wide_int) >;

/// The shortest packing of the most paths, up to the run's limit, from block 0
/// to block 1. It reads the whole graph, and its time does not depend on the
/// number of paths.
///
/// The flow returns from the sinks to the sources at a gain that outweighs all
/// lengths. So the prices also show a minimum cut. Four times that `gain` fits
/// in a `Cost`.
template < class Cost >
counted_solution solve_by_simplex(const capacitated_instance& problem,
    const edge_measure& length_of, Cost gain, progress& run, workspace& space,
    const price_visitor& visit_prices)
{
    const amount limit = run.max_paths();
    const split_network network(problem);
    const flow_node sinks = flow_node(0);
    const flow_node sources = flow_node(1);
    const auto node = [](flow_node x)
    { return make_id< flow_node >(number(x) + std::size_t(2)); };

    struct named_arc
    {
        flow_node tail, head;
        amount room;
        arc_id name;
    };
    std::vector< named_arc > arcs;
    network(
        [&](flow_node x, flow_node y, amount room, amount room_back, arc_id a)
        {
            if (room != 0)
                arcs.push_back({ node(x), node(y), room, a });
            if (room_back != 0)
                arcs.push_back({ node(y), node(x), room_back, reversed(a) });
        });
    for (const vertex_id t : problem.terminals)
        if (problem.capacity(t) != 0)
            arcs.push_back(
                { network.is_source(t) ? sources : node(network.entrance(t)),
                    network.is_source(t) ? node(network.entrance(t)) : sinks,
                    problem.capacity(t), arc_id::none });

    // A block of neighbouring arcs would seldom hold a good one, so they are
    // dealt out. That saves a third of the time on a large grid.
    const std::size_t stride = 3;
    const auto for_each_dealt = [&](auto visit)
    {
        for (std::size_t first = 0; first != stride; ++first)
            for (std::size_t i = first; i < arcs.size(); i += stride)
                visit(arcs[i]);
    };
    network_simplex< Cost > simplex(network.size() + 2);
    for_each_dealt(
        [&](const named_arc& a)
        {
            simplex.add_arc(a.tail, a.head, a.room,
                a.name == arc_id::none
                    ? 0
                    : static_cast< Cost >(length_of(edge_of(a.name))));
        });
    if (limit != 0)
        simplex.add_arc(sinks, sources, limit, -gain);
    const bool is_done = simplex.run(2 * gain, run);

    const std::vector< amount > flows = simplex.flows();
    const amount* flow = flows.data();
    for_each_dealt([&](named_arc& a) { a.room = *flow++; });
    counted_solution answer;
    network.for_each_path(
        [&](auto visit)
        {
            for (const named_arc& a : arcs)
                if (a.name != arc_id::none && a.room != 0)
                    visit(a.name, a.room);
        },
        space,
        [&](const std::vector< arc_id >& path, amount count)
        { answer.paths.add(path, count); });
    answer.is_maximum = is_done && answer.paths.total() < limit;
    if (answer.is_maximum)
        answer.proof = network.minimum_cut(
            [&](flow_node x) { return simplex.price(node(x)) > -gain / 2; });
    for (const vertex_id v : problem.graph.vertices())
        visit_prices(v,
            simplex.price(
                network.is_source(v) ? sources : node(network.entrance(v))),
            simplex.price(network.is_sink(v) ? sinks : node(network.exit(v))));
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
