// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_FLOW_SEARCH_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_FLOW_SEARCH_HPP

#include <boost/graph/mader/detail/capacities/flow/residual_graph.hpp>
#include <boost/graph/mader/detail/capacities/flow/step_queue.hpp>
#include <boost/graph/mader/detail/capacities/path_run.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The lengths of a flow that need only be maximum.
struct no_lengths
{
    using value_type = int;
    static constexpr int infinity() { return 1; }
    int operator()(edge_number) const { return 0; }
};

/// A flow of least length, by shortest augmenting paths.
///
/// A forest grows from the sources and another from the sinks, by Dijkstra's
/// algorithm. An augmentation keeps both, but for what it cuts off, as in
/// Boykov and Kolmogorov's algorithm. So the search costs only what it touches.
///
/// Invariant: a step's *slack*, its length plus its tail's price less its
/// head's, is never negative, and is zero within a tree. A forest's prices all
/// move together, by its radius, so each node stores its own as of radius zero.
template < class Lengths > class flow_search
{
public:
    using length = typename Lengths::value_type;

    flow_search(const capacitated_instance& problem, const Lengths& lengths,
        workspace& space)
        : m_problem(problem)
        , m_lengths(lengths)
        , m_graph(problem, space)
    {
    }

    /// Starts from these paths, if all lengths are zero.
    void lay(const counted_paths& start)
    {
        for (std::size_t i = 0; i != start.size(); ++i)
            m_graph.lay(start[i], start.count(i));
        m_size = start.total();
    }

    /// Goes on until the flow is maximum or has `limit` paths, the run stops,
    /// or it has both looked at `budget` steps and augmented so many `times`.
    /// It may then be run on.
    void run(amount limit, path_run& whole, std::size_t budget = SIZE_MAX,
        std::size_t times = 0)
    {
        if (!std::exchange(m_is_planted, true))
            plant();
        for (std::size_t turns = 0; m_size < limit && !is_maximum()
             && (m_work[0] + m_work[1] < budget || m_time < times);
             ++turns)
        {
            if (turns % 1024 == 0 && whole.poll())
                return;
            take_turn(m_work[0] > m_work[1], limit);
        }
        m_is_proved = m_size < limit && is_maximum();
    }

    amount size() const { return m_size; }
    bool is_proved() const { return m_is_proved; }

    /// The forest that cannot grow is one region, and all the rest is the
    /// other.
    capacity_certificate certificate()
    {
        const flow_side side = m_queues[0].empty() ? 0 : 1;
        const auto region
            = [&](flow_side s) { return region_of(make_id< block_id >(s)); };
        capacity_certificate proof { false, {}, {}, region(1 - side), {} };
        for (const vertex_id at : m_graph.vertices().ids())
            if (is_in(m_graph.near_node(at, side), side))
            {
                proof.listed.add(m_graph.vertices()[at]);
                proof.places.add(is_in(m_graph.far_node(at, side), side)
                        ? region(side)
                        : place::cut);
            }
        m_graph.for_each_full_arc(
            [&](arc_id a)
            {
                const arc_id outward = side == 0 ? a : reversed(a);
                if (is_in(
                        m_graph.far_node(
                            m_graph.meet(m_problem.arcs().tail(outward)), side),
                        side)
                    && !is_in(
                        m_graph.near_node(
                            m_graph.meet(m_problem.arcs().head(outward)), side),
                        side))
                    proof.edges.emplace_back(edge_under(a), place::cut);
            });
        return proof;
    }

    /// Calls `visit(v, entrance, exit)` with each vertex's prices. Those that
    /// it leaves out are zero.
    template < class Visit > void for_each_price(Visit visit)
    {
        for (const vertex_id at : m_graph.vertices().ids())
            visit(m_graph.vertices()[at], price(m_graph.near_node(at, 0)),
                price(m_graph.far_node(at, 0)));
    }

    counted_paths paths() && { return std::move(m_graph).paths(); }

private:
    enum : std::uint8_t
    {
        no_side = 2
    };

    struct node
    {
        /// The price, or its negative in the sinks' forest, plus the forest's
        /// radius.
        length base = 0;

        /// Outside the forests: the least key under which each has queued it.
        length offer[2] = { Lengths::infinity(), Lengths::infinity() };

        /// A root is its own parent, and an orphan has none.
        slot_id parent = slot_id::none;
        arc_id arc = arc_id::none;

        /// When the way to its root was last found whole, and how long it was.
        std::uint32_t time = 0;
        std::uint32_t depth : 29;
        std::uint32_t is_forward : 1;
        std::uint32_t side : 2;

        node()
            : depth(0)
            , is_forward(0)
            , side(no_side)
        {
        }
        residual_step step() const { return { arc, is_forward != 0 }; }
    };

    /// A step out of a forest. Its slack is zero when the radius is `key`: that
    /// of its own forest, or the sum of both if it leads to the other. It may
    /// be out of date.
    struct offer
    {
        length key;
        slot_id from;
        slot_id to;
        residual_step step;
    };

    BOOST_FORCEINLINE node& at(slot_id x)
    {
        buffer< node >& nodes = m_nodes[side_of(x)];
        if (nodes.size() <= number(owner(x)))
            nodes.resize(number(owner(x)) + std::size_t(64));
        return nodes[number(owner(x))];
    }

    BOOST_FORCEINLINE bool is_in(slot_id x, flow_side side)
    {
        return at(x).side == side;
    }

    /// The price, or its negative for side 1. A free node stores its price.
    length height(const node& n, flow_side side) const
    {
        const length own = n.base - m_radius[n.side];
        return n.side % 2U == side ? own : -own;
    }

    length price(slot_id x) { return height(at(x), 0); }

    length signed_length(residual_step step) const
    {
        const length own
            = step.arc == arc_id::none ? 0 : m_lengths(edge_under(step.arc));
        return step.is_forward ? own : -own;
    }

    /// `from` is in the forest of `side`.
    length slack(slot_id from, slot_id to, residual_step step, flow_side side)
    {
        const length start = height(at(from), side);
        return start - height(at(to), side) + signed_length(step);
    }

    bool is_maximum() const
    {
        return m_meetings.empty()
            && (m_queues[0].empty() || m_queues[1].empty());
    }

    void plant()
    {
        std::vector< slot_id > roots;
        for (const vertex_id t : m_problem.terminals)
        {
            const vertex_id v = m_graph.meet(t);
            const flow_side side = m_graph.side_of_terminal(v);
            if (m_graph.is_closed(v))
                continue;
            roots.push_back(m_graph.near_node(v, side));
            at(roots.back()).parent = roots.back();
            at(roots.back()).base
                = height(at(roots.back()), side) + m_radius[side];
            at(roots.back()).side = side & 1U;
        }
        for (const slot_id x : roots)
            scan(x, at(x).side);
    }

    /// Raises one radius until a step has no slack, and takes that.
    void take_turn(flow_side side, amount limit)
    {
        step_queue< offer >& queue = m_queues[side];
        const length others = m_radius[1 - side];
        const bool meets = !m_meetings.empty()
            && (queue.empty()
                || m_meetings.top().key - others <= queue.top().key);
        const offer next = meets ? m_meetings.top() : queue.top();
        m_radius[side] = meets ? next.key - others : next.key;
        if (meets && is_in(next.to, 1) && is_tight(next, 0))
            return augment(next, limit);
        (meets ? m_meetings : queue).pop();
        if (meets || !is_in(next.to, no_side)
            || at(next.to).offer[side] != next.key)
            return;
        if (!is_tight(next, side))
            return renew_offer(next.to, side);
        const length own = height(at(next.to), side);
        at(next.to).side = side & 1U;
        at(next.to).base = own + m_radius[side];
        attach(next.to, next.from, next.step);
        scan(next.to, side);
    }

    bool is_tight(const offer& o, flow_side side)
    {
        return is_in(o.from, side) && m_graph.room(o.step, owner(o.to)) != 0
            && slack(o.from, o.to, o.step, side) == 0;
    }

    void attach(slot_id x, slot_id parent, residual_step step)
    {
        const node above = at(parent);
        node& n = at(x);
        n.parent = parent;
        n.arc = step.arc;
        n.is_forward = step.is_forward;
        n.time = above.time;
        n.depth = (above.depth + 1U) & max_depth;
    }

    void scan(slot_id x, flow_side side)
    {
        const length start = at(x).base;
        for (const auto& to : m_graph.steps_from(x, side))
            make_offer(x, start, to.node, to.step, side);
    }

    /// `start` is the `base` of `from`.
    BOOST_FORCEINLINE void make_offer(slot_id from, length start, slot_id to,
        residual_step step, flow_side side)
    {
        ++m_work[side];
        node& there = at(to);
        if (there.side == side)
            return;
        const length key = start - height(there, side) + signed_length(step);
        if (there.side != no_side)
            m_meetings.push({ key + m_radius[1 - side], side == 0 ? from : to,
                                side == 0 ? to : from, step },
                key == m_radius[side]);
        else if (key < there.offer[side])
        {
            there.offer[side] = key;
            m_queues[side].push({ key, from, to, step }, key == m_radius[side]);
        }
    }

    /// The free node `y` has lost its best offer from this side.
    void renew_offer(slot_id y, flow_side side)
    {
        at(y).offer[side] = Lengths::infinity();
        for (const auto& from : m_graph.steps_from(y, 1 - side))
            if (is_in(from.node, side))
                make_offer(from.node, at(from.node).base, y, from.step, side);
    }

    void augment(const offer& meeting, amount limit)
    {
        amount count = (std::min)(
            limit - m_size, m_graph.room(meeting.step, owner(meeting.to)));
        for (const slot_id end : { meeting.from, meeting.to })
            for (slot_id x = end; at(x).parent != x; x = at(x).parent)
                count = (std::min)(count, m_graph.room(at(x).step(), owner(x)));
        m_size += count;
        m_graph.push(meeting.step, owner(meeting.to), count);
        for (const slot_id end : { meeting.from, meeting.to })
            for (slot_id x = end, parent; (parent = at(x).parent) != x;
                 x = parent)
            {
                m_graph.push(at(x).step(), owner(x), count);
                if (m_graph.room(at(x).step(), owner(x)) == 0)
                    make_orphan(x);
            }
        ++m_time;

        // Mending a large part of the forests costs more than growing them
        // again.
        const std::size_t most
            = m_work[0] + m_work[1] + m_graph.vertices().size() / 2;
        // Those nearest to the roots were listed last.
        while (!m_orphans.empty() && m_size != limit)
        {
            if (m_work[0] + m_work[1] > most)
                return replant();
            const slot_id x = m_orphans.back();
            m_orphans.pop_back();
            if (!find_parent(x))
                release(x);
        }
    }

    void make_orphan(slot_id x)
    {
        at(x).parent = slot_id::none;
        m_orphans.push_back(x);
    }

    /// Whether `x` still hangs from a root. If so, its depth is up to date.
    bool has_root(slot_id x)
    {
        std::uint32_t depth = 0;
        slot_id top = x;
        for (; at(top).time != m_time && at(top).parent != top;
             top = at(top).parent, ++depth)
            if (at(top).parent == slot_id::none)
                return false;
        for (depth += at(top).depth; x != top; x = at(x).parent)
        {
            at(x).time = m_time;
            at(x).depth = depth-- & max_depth;
        }
        return true;
    }

    bool find_parent(slot_id y)
    {
        const flow_side side = at(y).side;
        offer best { 0, slot_id::none, y, {} };
        for (const auto& from : m_graph.steps_from(y, 1 - side))
        {
            const slot_id x = from.node;
            ++m_work[side];
            if (is_in(x, side) && slack(x, y, from.step, side) == 0
                && has_root(x)
                && (best.from == slot_id::none
                    || at(x).depth < at(best.from).depth))
                best = { 0, x, y, from.step };
        }
        if (best.from != slot_id::none)
            attach(y, best.from, best.step);
        return best.from != slot_id::none;
    }

    void make_free(node& n) const
    {
        const length own = height(n, 0);
        n = node();
        n.base = own;
    }

    /// Starts both forests anew, at the same prices.
    void replant()
    {
        for (buffer< node >& nodes : m_nodes)
            for (node& n : nodes)
                make_free(n);
        m_queues[0] = m_queues[1] = m_meetings = {};
        m_orphans.clear();
        plant();
    }

    /// `x` leaves its forest, and keeps its price.
    void release(slot_id x)
    {
        const flow_side side = at(x).side;
        make_free(at(x));
        for (const auto& to : m_graph.steps_from(x, side))
            if (at(to.node).parent == x)
                make_orphan(to.node);
            else if (is_in(to.node, 1 - side))
                make_offer(to.node, at(to.node).base, x, to.step, 1 - side);
        renew_offer(x, side);
    }

    /// A depth only chooses between parents, so it may wrap round.
    static constexpr std::uint32_t max_depth = (1U << 29U) - 1;

    const capacitated_instance& m_problem;
    const Lengths& m_lengths;
    residual_graph m_graph;

    /// By side of the slot, since often no vertex is split.
    buffer< node > m_nodes[2];
    step_queue< offer > m_queues[2];
    step_queue< offer > m_meetings;
    /// The last, for the free nodes, stays zero.
    length m_radius[3] = { 0, 0, 0 };
    std::size_t m_work[2] = { 0, 0 };
    std::vector< slot_id > m_orphans;
    std::uint32_t m_time = 0;
    amount m_size = 0;
    bool m_is_planted = false;
    bool m_is_proved = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
