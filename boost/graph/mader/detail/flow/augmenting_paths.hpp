// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_AUGMENTING_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_AUGMENTING_PATHS_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/capacities/monotone_heap.hpp>
#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/graph/mader/detail/flow/flow_cost.hpp>
#include <boost/graph/mader/detail/flow/price_check.hpp>
#include <boost/graph/mader/detail/flow/residual_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The side of a node that is in neither forest.
constexpr flow_side no_side = 2;

template < class Length > struct forest_node
{
    /// Longer than any path.
    static Length infinity()
    {
        const wide_int most = wide_int(1)
            << (sizeof(Length) > 8 ? 126U : 8 * sizeof(Length) - 2);
        return static_cast< Length >(most) + penalty< Length >(most);
    }

    /// The price, or its negative in the sinks' forest, plus the forest's
    /// radius.
    Length base {};

    /// Outside the forests: the least key under which each has queued it.
    Length offer[2] = { infinity(), infinity() };

    /// A root is its own parent, and an orphan has none.
    slot_id parent = slot_id::none;
    arc_id arc = arc_id::none;

    /// When the way to its root was last found whole.
    std::uint32_t time = 0;
    bool is_forward = false;
    bool is_extra = false;
    std::uint8_t side = no_side;
    residual_step to_parent() const { return { arc, is_forward, is_extra }; }
};

/// The forest of the sources and that of the sinks, and the prices of all
/// nodes. A forest's prices move together, by its radius, so each node stores
/// its own as of radius zero.
template < class Length >
class flow_forests
    : public residual_graph< may_share< Length >::value, forest_node< Length > >
{
public:
    using length = Length;
    using node = forest_node< Length >;
    using residual_graph< may_share< Length >::value, node >::residual_graph;

    BOOST_FORCEINLINE bool is_in(slot_id x, flow_side side)
    {
        return (*this)[x].side == side;
    }

    /// The price, or its negative for side 1. A free node stores its price.
    length height(const node& n, flow_side side) const
    {
        const length own = n.base - m_radius[n.side];
        return n.side % 2U == side ? own : -own;
    }

    length price(slot_id x) { return height((*this)[x], 0); }

    length& radius(flow_side side) { return m_radius[side]; }

    /// An augmentation may cut any way to a root.
    void count_augmentation() { ++m_time; }
    std::size_t augmentations() const { return m_time; }

    void attach(slot_id x, slot_id parent, residual_step step)
    {
        const std::uint32_t time = (*this)[parent].time;
        node& n = (*this)[x];
        n.parent = parent;
        n.arc = step.arc;
        n.is_forward = step.is_forward;
        n.is_extra = step.is_extra;
        n.time = time;
    }

    /// Whether `x` still hangs from a root.
    bool has_root(slot_id x)
    {
        slot_id top = x;
        for (; (*this)[top].time != m_time && (*this)[top].parent != top;
             top = (*this)[top].parent)
            if ((*this)[top].parent == slot_id::none)
                return false;
        for (; x != top; x = (*this)[x].parent)
            (*this)[x].time = m_time;
        return true;
    }

    /// `x` is free, and keeps its price.
    void join(slot_id x, flow_side side)
    {
        node& n = (*this)[x];
        n.base = height(n, side) + m_radius[side];
        n.side = side & 1U;
    }

    /// `n` keeps its price.
    void make_free(node& n) const
    {
        const length own = height(n, 0);
        n = node();
        n.base = own;
    }

    void free_all()
    {
        for (const vertex_id at : this->vertices().ids())
            for (const flow_side side : { 0U, 1U })
                make_free((*this)[this->near_node(at, side)]);
    }

private:
    /// The last, for the free nodes, stays zero.
    length m_radius[3] = {};
    std::uint32_t m_time = 0;
};

/// A method for the whole graph costs about as much as so many searches of it.
constexpr std::size_t few_searches = 6;

/// The `Cost` of a flow that need only be maximum. Its lengths are never read.
using no_cost = int;

/// A flow of least length, by shortest augmenting paths.
///
/// A forest grows from the sources and another from the sinks, by Dijkstra's
/// algorithm. An augmentation keeps both, but for what it cuts off, as in
/// Boykov and Kolmogorov's algorithm. So the search costs only what it touches.
///
/// Invariant: a step's *slack*, its length plus its tail's price less its
/// head's, is never negative, and is zero within a tree.
template < class Cost, class Lengths = edge_measure > class flow_search
{
public:
    using length = Cost;

    flow_search(const capacitated_instance& problem, Lengths lengths,
        progress& run, workspace& space)
        : m_problem(problem)
        , m_run(run)
        , m_lengths(std::move(lengths))
        , m_forests(problem, space)
    {
    }

    /// Starts from these paths, which the run has counted, if all lengths are
    /// zero.
    void lay(const counted_paths& start)
    {
        start.for_each([this](arc_range path, amount count)
            { m_forests.lay(path, count); });

        // As a flow, they may have cycles, or be opposed.
        m_may_have_cycles = start.size() != 0 && m_run.wants(on::change);
        if (m_may_have_cycles)
            m_run.rerouted(m_problem.graph, start, m_forests.paths(), true);
    }

    /// Goes on until the flow is maximum, the run stops, or it has both looked
    /// at `budget` steps and augmented so many `times`. It may then be run on.
    void run(std::size_t budget, std::size_t times)
    {
        if (work() == 0)
            plant();
        while (!is_maximum() && !m_run.tick()
            && (work() < budget || m_forests.augmentations() < times))
            advance(is_turn_of_sinks());
    }

    bool is_proved() const { return !m_run.stopped() && is_maximum(); }

    counted_solution answer()
    {
        counted_paths paths = m_forests.paths();
        if (paths.total() != m_run.size())
            internal_error("a flow has lost a path");
        return { std::move(paths), is_proved(),
            is_proved() ? minimum_cut() : certificate() };
    }

    /// The forest that cannot grow is one region, and all the rest is the
    /// other.
    certificate minimum_cut()
    {
        const flow_side side = m_queues[0].empty() ? 0 : 1;
        certificate proof;
        proof.is_whole = false;
        proof.rest = region_of(block_id(1 - side));
        for (const vertex_id at : m_forests.vertices().ids())
            if (m_forests.is_in(m_forests.near_node(at, side), side))
            {
                proof.listed.add(m_forests.vertices()[at]);
                proof.places.add(
                    m_forests.is_in(m_forests.far_node(at, side), side)
                        ? region_of(block_id(side))
                        : place::cut);
            }
        const counted_paths steps = m_forests.steps();
        for (const auto& path : steps.paths())
        {
            const step outward = m_problem.graph.step_along(
                side == 0 ? path[0] : reversed(path[0]));
            if (m_forests.is_in(
                    m_forests.far_node(m_forests.meet(outward.source), side),
                    side)
                && !m_forests.is_in(
                    m_forests.near_node(m_forests.meet(outward.target), side),
                    side))
                proof.edges.emplace_back(edge_of(outward.arc), place::cut);
        }
        return proof;
    }

    /// Adds each vertex's prices to `proof`. Those that it leaves out are zero.
    void add_prices(std::vector< std::int64_t >& proof)
    {
        for (const vertex_id at : m_forests.vertices().ids())
            write_prices(proof, m_forests.vertices()[at],
                m_forests.price(m_forests.near_node(at, 0)),
                m_forests.price(m_forests.far_node(at, 0)));
    }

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

    struct step_to
    {
        slot_id node;
        residual_step step;
    };

    BOOST_FORCEINLINE length signed_length(residual_step step) const
    {
        const bool is_edge = step.arc != arc_id::none;
        auto own
            = static_cast< length >(is_edge && !std::is_same< Cost, no_cost >()
                    ? m_lengths(edge_of(step.arc))
                    : 0);
        if (step.is_extra)
            own = own + penalty_at< length >(is_edge);
        return step.is_forward ? own : -own;
    }

    /// Whether the step leaves a node of the forest of `side`, and has no
    /// slack.
    bool is_tight(slot_id from, slot_id to, residual_step step, flow_side side)
    {
        return m_forests.is_in(from, side)
            && m_forests.height(m_forests[from], side) + signed_length(step)
            == m_forests.height(m_forests[to], side);
    }

    std::size_t work() const { return m_work[0] + m_work[1]; }

    bool is_maximum() const
    {
        return m_meetings.empty()
            && (m_queues[0].empty() || m_queues[1].empty());
    }

    /// The forests take equal turns, except for a shortest pair. There the
    /// forest of the sinks leads until the first path, and the other from then
    /// on. The prices that the one has left steer the other, which saves a
    /// quarter of the steps. For many paths it would cost half as much again.
    bool is_turn_of_sinks() const
    {
        if (std::is_same< Cost, no_cost >() || m_run.max_paths() != 2)
            return m_work[0] > m_work[1];
        return m_forests.augmentations() == 0 ? 2 * m_work[0] > m_work[1]
                                              : m_work[0] > 4 * m_work[1];
    }

    void plant()
    {
        std::vector< slot_id > roots;
        for (const vertex_id t : m_problem.terminals)
        {
            const vertex_id v = m_forests.meet(t);
            const flow_side side = number(m_problem.block[t]);
            if (m_forests.is_closed(v))
                continue;
            m_run.start_vertex(t);
            const slot_id x = m_forests.near_node(v, side);
            m_forests.join(x, side);
            roots.push_back(m_forests[x].parent = x);
        }
        for (const slot_id x : roots)
            scan(x, m_forests[x].side);
    }

    /// Raises one radius until a step has no slack, and takes that.
    void advance(flow_side side)
    {
        monotone_heap< offer >& queue = m_queues[side];
        const length others = m_forests.radius(1 - side);
        const bool meets = !m_meetings.empty()
            && (queue.empty()
                || m_meetings.top().key - others <= queue.top().key);
        const offer next = meets ? m_meetings.top() : queue.top();
        m_forests.radius(side) = meets ? next.key - others : next.key;
        if (meets && m_forests.is_in(next.to, 1) && can_take(next, 0))
            return augment(next);
        (meets ? m_meetings : queue).pop();
        if (meets || !m_forests.is_in(next.to, no_side)
            || m_forests[next.to].offer[side] != next.key)
            return;
        if (!can_take(next, side))
            return renew_offer(next.to, side);
        m_forests.join(next.to, side);
        m_forests.attach(next.to, next.from, next.step);
        report(on::tree_edge, next.from, next.step);
        scan(next.to, side);
    }

    bool can_take(const offer& o, flow_side side)
    {
        return is_tight(o.from, o.to, o.step, side)
            && m_forests.room(o.step, owner(o.to)) != 0;
    }

    BOOST_FORCEINLINE void report(
        unsigned kind, slot_id from, residual_step taken)
    {
        if (!m_run.wants(kind) || taken.arc == arc_id::none)
            return;
        const mader::step e = m_problem.graph.step_along(taken.arc);
        m_run.edge_event(kind,
            e.source == m_forests.vertices()[owner(from)] ? e : reversed(e));
    }

    void scan(slot_id x, flow_side side)
    {
        const length start = m_forests[x].base;
        m_forests.for_each_step(x, side,
            [&](slot_id to, residual_step step)
            {
                report(on::examine_edge, x, step);
                make_offer(x, start, to, step, side);
            });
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
        m_forests[y].offer[side] = m_forests[y].infinity();
        m_forests.for_each_step(y, 1 - side,
            [&](slot_id from, residual_step step)
            {
                if (m_forests.is_in(from, side))
                    make_offer(from, m_forests[from].base, y, step, side);
            });
    }

    /// Sends so many paths along `m_route`, and tells the run.
    void push(amount count)
    {
        step_list walk;
        for (const auto& part : m_route)
            if (m_run.wants(on::change) && part.step.arc != arc_id::none)
            {
                const mader::step e = m_problem.graph.step_along(part.step.arc);
                walk.push_back(part.step.is_forward ? e : reversed(e));

                // A flow of least length can have only cycles of length zero.
                m_may_have_cycles = m_may_have_cycles
                    || (part.step.is_forward
                        && signed_length(part.step) == length()
                        && m_forests.may_lead_on(e.target));
            }

        // A cycle is no part of the packing. So where there may be one, the
        // walk does not tell the change.
        if (m_may_have_cycles)
            m_run.add_loads(m_problem.graph, m_forests.paths(), -1);
        for (const auto& part : m_route)
        {
            m_forests.push(part.step, owner(part.node), count);
            if (!walk.empty() && !m_may_have_cycles
                && part.step.arc != arc_id::none)
                m_run.add_load({ m_problem.graph.step_along(part.step.arc) },
                    part.step.is_forward ? count : -wide_int(count));
        }
        if (m_may_have_cycles)
            m_run.add_loads(m_problem.graph, m_forests.paths(), 1);
        m_run.augmented(ends_of(walk), walk, count);
    }

    void augment(const offer& meeting)
    {
        m_route.assign(1, { meeting.to, meeting.step });
        for (const slot_id end : { meeting.from, meeting.to })
        {
            for (slot_id x = end; m_forests[x].parent != x;
                 x = m_forests[x].parent)
                m_route.push_back({ x, m_forests[x].to_parent() });
            if (end == meeting.from)
                std::reverse(m_route.begin(), m_route.end());
        }
        amount left = m_run.max_paths() - m_run.size();
        for (const auto& part : m_route)
            left
                = (std::min)(left, m_forests.room(part.step, owner(part.node)));
        for (; left != 0 && !m_run.stopped(); left -= m_run.batch(left))
            push(m_run.batch(left));

        for (const slot_id end : { meeting.from, meeting.to })
            for (slot_id x = end, parent; (parent = m_forests[x].parent) != x;
                 x = parent)
                if (m_forests.room(m_forests[x].to_parent(), owner(x)) == 0)
                    make_orphan(x);
        m_forests.count_augmentation();

        // Mending a large part of the forests costs more than growing
        // them again.
        const std::size_t most = work() + m_forests.vertices().size() / 2;
        // Those nearest to the roots were listed last.
        while (!m_orphans.empty() && !m_run.stopped())
        {
            if (work() > most)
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
        m_forests.for_each_step(y, 1 - side,
            [&](slot_id from, residual_step step)
            {
                ++m_work[side];
                if (m_forests[y].parent == slot_id::none
                    && is_tight(from, y, step, side)
                    && m_forests.has_root(from))
                    m_forests.attach(y, from, step);
            });
        return m_forests[y].parent != slot_id::none;
    }

    /// Starts both forests anew, at the same prices.
    void replant()
    {
        m_forests.free_all();
        for (auto* queue : { m_queues, m_queues + 1, &m_meetings })
            queue->clear();
        m_orphans.clear();
        plant();
    }

    /// `x` leaves its forest, and keeps its price.
    void release(slot_id x)
    {
        const flow_side side = m_forests[x].side;
        m_forests.make_free(m_forests[x]);
        m_forests.for_each_step(x, side,
            [&](slot_id to, residual_step step)
            {
                if (m_forests[to].parent == x)
                    make_orphan(to);
                else if (m_forests.is_in(to, 1 - side))
                    make_offer(to, m_forests[to].base, x, step, 1 - side);
            });
        renew_offer(x, side);
    }

    const capacitated_instance& m_problem;
    progress& m_run;
    Lengths m_lengths;
    flow_forests< length > m_forests;

    monotone_heap< offer > m_queues[2];
    monotone_heap< offer > m_meetings;
    std::size_t m_work[2] = { 0, 0 };
    std::vector< slot_id > m_orphans;
    /// The last augmenting path, from its source to its sink.
    buffer< step_to > m_route;
    bool m_may_have_cycles = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
