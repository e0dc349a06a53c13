// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_FLOW_SEARCH_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_FLOW_SEARCH_HPP

#include <boost/graph/mader/detail/capacities/flow/flow_forests.hpp>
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
/// head's, is never negative, and is zero within a tree.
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
             && (m_work[0] + m_work[1] < budget
                 || m_forests.augmentations() < times);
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
            if (m_forests.is_in(m_graph.near_node(at, side), side))
            {
                proof.listed.add(m_graph.vertices()[at]);
                proof.places.add(
                    m_forests.is_in(m_graph.far_node(at, side), side)
                        ? region(side)
                        : place::cut);
            }
        m_graph.for_each_full_arc(
            [&](arc_id a)
            {
                const arc_id outward = side == 0 ? a : reversed(a);
                if (m_forests.is_in(
                        m_graph.far_node(
                            m_graph.meet(m_problem.arcs().tail(outward)), side),
                        side)
                    && !m_forests.is_in(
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
            visit(m_graph.vertices()[at],
                m_forests.price(m_graph.near_node(at, 0)),
                m_forests.price(m_graph.far_node(at, 0)));
    }

    counted_paths paths() && { return std::move(m_graph).paths(); }

private:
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

    length signed_length(residual_step step) const
    {
        const length own
            = step.arc == arc_id::none ? 0 : m_lengths(edge_under(step.arc));
        return step.is_forward ? own : -own;
    }

    /// `from` is in the forest of `side`.
    length slack(slot_id from, slot_id to, residual_step step, flow_side side)
    {
        const length start = m_forests.height(m_forests[from], side);
        return start - m_forests.height(m_forests[to], side)
            + signed_length(step);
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
            m_forests[roots.back()].parent = roots.back();
            m_forests[roots.back()].base
                = m_forests.height(m_forests[roots.back()], side)
                + m_forests.radius(side);
            m_forests[roots.back()].side = side & 1U;
        }
        for (const slot_id x : roots)
            scan(x, m_forests[x].side);
    }

    /// Raises one radius until a step has no slack, and takes that.
    void take_turn(flow_side side, amount limit)
    {
        step_queue< offer >& queue = m_queues[side];
        const length others = m_forests.radius(1 - side);
        const bool meets = !m_meetings.empty()
            && (queue.empty()
                || m_meetings.top().key - others <= queue.top().key);
        const offer next = meets ? m_meetings.top() : queue.top();
        m_forests.radius(side) = meets ? next.key - others : next.key;
        if (meets && m_forests.is_in(next.to, 1) && is_tight(next, 0))
            return augment(next, limit);
        (meets ? m_meetings : queue).pop();
        if (meets || !m_forests.is_in(next.to, no_side)
            || m_forests[next.to].offer[side] != next.key)
            return;
        if (!is_tight(next, side))
            return renew_offer(next.to, side);
        const length own = m_forests.height(m_forests[next.to], side);
        m_forests[next.to].side = side & 1U;
        m_forests[next.to].base = own + m_forests.radius(side);
        m_forests.attach(next.to, next.from, next.step);
        scan(next.to, side);
    }

    bool is_tight(const offer& o, flow_side side)
    {
        return m_forests.is_in(o.from, side)
            && m_graph.room(o.step, owner(o.to)) != 0
            && slack(o.from, o.to, o.step, side) == 0;
    }

    void scan(slot_id x, flow_side side)
    {
        const length start = m_forests[x].base;
        for (const auto& to : m_graph.steps_from(x, side))
            make_offer(x, start, to.node, to.step, side);
    }

    /// `start` is the `base` of `from`.
    BOOST_FORCEINLINE void make_offer(slot_id from, length start, slot_id to,
        residual_step step, flow_side side)
    {
        ++m_work[side];
        auto& there = m_forests[to];
        if (there.side == side)
            return;
        const length key
            = start - m_forests.height(there, side) + signed_length(step);
        if (there.side != no_side)
            m_meetings.push(
                { key + m_forests.radius(1 - side), side == 0 ? from : to,
                    side == 0 ? to : from, step },
                key == m_forests.radius(side));
        else if (key < there.offer[side])
        {
            there.offer[side] = key;
            m_queues[side].push(
                { key, from, to, step }, key == m_forests.radius(side));
        }
    }

    /// The free node `y` has lost its best offer from this side.
    void renew_offer(slot_id y, flow_side side)
    {
        m_forests[y].offer[side] = Lengths::infinity();
        for (const auto& from : m_graph.steps_from(y, 1 - side))
            if (m_forests.is_in(from.node, side))
                make_offer(
                    from.node, m_forests[from.node].base, y, from.step, side);
    }

    void augment(const offer& meeting, amount limit)
    {
        amount count = (std::min)(
            limit - m_size, m_graph.room(meeting.step, owner(meeting.to)));
        for (const slot_id end : { meeting.from, meeting.to })
            for (slot_id x = end; m_forests[x].parent != x;
                 x = m_forests[x].parent)
                count = (std::min)(
                    count, m_graph.room(m_forests[x].step(), owner(x)));
        m_size += count;
        m_graph.push(meeting.step, owner(meeting.to), count);
        for (const slot_id end : { meeting.from, meeting.to })
            for (slot_id x = end, parent; (parent = m_forests[x].parent) != x;
                 x = parent)
            {
                m_graph.push(m_forests[x].step(), owner(x), count);
                if (m_graph.room(m_forests[x].step(), owner(x)) == 0)
                    make_orphan(x);
            }
        m_forests.count_augmentation();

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
        m_forests[x].parent = slot_id::none;
        m_orphans.push_back(x);
    }

    bool find_parent(slot_id y)
    {
        const flow_side side = m_forests[y].side;
        offer best { 0, slot_id::none, y, {} };
        for (const auto& from : m_graph.steps_from(y, 1 - side))
        {
            const slot_id x = from.node;
            ++m_work[side];
            if (m_forests.is_in(x, side) && slack(x, y, from.step, side) == 0
                && m_forests.has_root(x)
                && (best.from == slot_id::none
                    || m_forests[x].depth < m_forests[best.from].depth))
                best = { 0, x, y, from.step };
        }
        if (best.from != slot_id::none)
            m_forests.attach(y, best.from, best.step);
        return best.from != slot_id::none;
    }

    /// Starts both forests anew, at the same prices.
    void replant()
    {
        m_forests.free_all();
        m_queues[0] = m_queues[1] = m_meetings = {};
        m_orphans.clear();
        plant();
    }

    /// `x` leaves its forest, and keeps its price.
    void release(slot_id x)
    {
        const flow_side side = m_forests[x].side;
        m_forests.make_free(m_forests[x]);
        for (const auto& to : m_graph.steps_from(x, side))
            if (m_forests[to.node].parent == x)
                make_orphan(to.node);
            else if (m_forests.is_in(to.node, 1 - side))
                make_offer(
                    to.node, m_forests[to.node].base, x, to.step, 1 - side);
        renew_offer(x, side);
    }

    const capacitated_instance& m_problem;
    const Lengths& m_lengths;
    residual_graph m_graph;
    flow_forests< Lengths > m_forests;

    step_queue< offer > m_queues[2];
    step_queue< offer > m_meetings;
    std::size_t m_work[2] = { 0, 0 };
    std::vector< slot_id > m_orphans;
    amount m_size = 0;
    bool m_is_planted = false;
    bool m_is_proved = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
