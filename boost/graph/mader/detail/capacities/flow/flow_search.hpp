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
    /// or it has looked at `budget` steps.
    void run(amount limit, path_run& whole, std::size_t budget = SIZE_MAX)
    {
        plant();
        for (std::size_t turns = 0;
             m_size < limit && !is_maximum() && m_work[0] + m_work[1] < budget;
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
            visit(m_graph.vertices()[at], height(m_graph.near_node(at, 0), 0),
                height(m_graph.far_node(at, 0), 0));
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

    node& at(slot_id x)
    {
        std::vector< node >& nodes = m_nodes[side_of(x)];
        while (nodes.size() <= number(owner(x)))
            nodes.emplace_back();
        return nodes[number(owner(x))];
    }

    bool is_in(slot_id x, flow_side side) { return at(x).side == side; }

    /// The price, or its negative for side 1. A free node stores its price.
    length height(slot_id x, flow_side side)
    {
        const node& n = at(x);
        const length own
            = n.side == no_side ? n.base : n.base - m_radius[n.side];
        return n.side % 2U == side ? own : -own;
    }

    /// `from` is in the forest of `side`.
    length slack(slot_id from, slot_id to, residual_step step, flow_side side)
    {
        const length gap = height(from, side) - height(to, side);
        if (step.arc == arc_id::none)
            return gap;
        const length own = m_lengths(edge_under(step.arc));
        return step.is_forward ? gap + own : gap - own;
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
        const length own = height(next.to, side);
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
        m_graph.for_each_step(x, side,
            [&](slot_id y, residual_step step)
            { make_offer(x, y, step, side); });
    }

    void make_offer(
        slot_id from, slot_id to, residual_step step, flow_side side)
    {
        ++m_work[side];
        if (is_in(to, side))
            return;
        const length gap = slack(from, to, step, side);
        const length key = m_radius[side] + gap;
        if (is_in(to, 1 - side))
            m_meetings.push({ key + m_radius[1 - side], side == 0 ? from : to,
                                side == 0 ? to : from, step },
                gap == 0);
        else if (key < at(to).offer[side])
        {
            at(to).offer[side] = key;
            m_queues[side].push({ key, from, to, step }, gap == 0);
        }
    }

    /// The free node `y` has lost its best offer from this side.
    void renew_offer(slot_id y, flow_side side)
    {
        at(y).offer[side] = Lengths::infinity();
        m_graph.for_each_step(y, 1 - side,
            [&](slot_id x, residual_step step)
            {
                if (is_in(x, side))
                    make_offer(x, y, step, side);
            });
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

        // Those nearest to the roots were listed last.
        for (; !m_orphans.empty() && m_size != limit;)
        {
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
        m_graph.for_each_step(y, 1 - side,
            [&](slot_id x, residual_step step)
            {
                ++m_work[side];
                if (is_in(x, side) && slack(x, y, step, side) == 0
                    && has_root(x)
                    && (best.from == slot_id::none
                        || at(x).depth < at(best.from).depth))
                    best = { 0, x, y, step };
            });
        if (best.from != slot_id::none)
            attach(y, best.from, best.step);
        return best.from != slot_id::none;
    }

    /// `x` leaves its forest, and keeps its price.
    void release(slot_id x)
    {
        const flow_side side = at(x).side;
        const length price = height(x, 0);
        at(x) = node();
        at(x).base = price;
        m_graph.for_each_step(x, side,
            [&](slot_id y, residual_step step)
            {
                if (at(y).parent == x)
                    make_orphan(y);
                else if (is_in(y, 1 - side))
                    make_offer(y, x, step, 1 - side);
            });
        renew_offer(x, side);
    }

    /// A depth only chooses between parents, so it may wrap round.
    static constexpr std::uint32_t max_depth = (1U << 29U) - 1;

    const capacitated_instance& m_problem;
    const Lengths& m_lengths;
    residual_graph m_graph;

    /// By side of the slot, since often no vertex is split.
    std::vector< node > m_nodes[2];
    step_queue< offer > m_queues[2];
    step_queue< offer > m_meetings;
    length m_radius[2] = { 0, 0 };
    std::size_t m_work[2] = { 0, 0 };
    std::vector< slot_id > m_orphans;
    std::uint32_t m_time = 0;
    amount m_size = 0;
    bool m_is_proved = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
