// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_CHEAPEST_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_CHEAPEST_FLOW_HPP

#include <boost/graph/mader/detail/capacities/monotone_heap.hpp>
#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/graph/mader/detail/flow/residual_network.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Cost > struct priced_node : network_node
{
    static Cost unreached()
    {
        return Cost(1) << (sizeof(Cost) == 8 ? 62U : 126U);
    }

    /// These three are of the present search. The `link` is the step between it
    /// and its parent.
    bool is_settled = false;
    std::uint32_t link = 0;
    Cost distance = unreached();

    Cost price = 0;

    bool is_hub() const { return last - first > 4 * short_row; }
};

template < class Cost > struct measured_step : network_step
{
    Cost length;
};

/// A `cheapest_flow` counts each length as so many parts, so that its rough
/// stage can take one off.
constexpr int length_parts = 16;

/// A flow of a known size at the least length, by the primal-dual method on the
/// whole graph.
///
/// Invariant: a step's *slack*, its length plus its tail's price less its
/// head's, is not negative if it has room. So the flow is the cheapest once no
/// excess is left.
///
/// Where paths are long and crowded, one search back from all deficits serves
/// much excess. Where they are not, a search from one excess stays small. Each
/// phase tries both.
///
/// Where much excess has far to go through full steps, neither delivers much.
/// Then a *rough* stage finds a flow that is nearly the cheapest. There, to
/// take flow back gains only 15/16 of its length. So excess does not swing to
/// and fro, and may move on one step at a time, as in Bertsekas's relaxation.
/// On a grid of 100,000 edges with capacities, that is up to seven times as
/// fast.
template < class Cost >
class cheapest_flow
    : residual_network< priced_node< Cost >, measured_step< Cost > >
{
    using node = priced_node< Cost >;
    using base = residual_network< node, measured_step< Cost > >;
    using base::m_loads;
    using base::m_nodes;
    using base::m_steps;

public:
    /// With 64 bits, the flow must cost under 2^52. Then no price reaches 2^60,
    /// and an edge longer than 2^56 may count as that long.
    cheapest_flow(std::size_t node_count, const buffer< step_pair >& pairs,
        const edge_measure& length_of, progress& run)
        : base(node_count, pairs)
        , m_run(run)
    {
        const wide_int longest = node::unreached() / 4 / length_parts;
        for (std::size_t i = 0; i != m_loads.size() && !run.tick(); ++i)
            if (m_loads[i].arc != arc_id::none)
            {
                const wide_int length
                    = (std::min)(length_of(edge_of(m_loads[i].arc)), longest);
                m_steps[i].length = length_parts * static_cast< Cost >(length);
                m_steps[m_loads[i].reverse].length = -m_steps[i].length;
            }
    }
    using base::excess;
    using base::list_flow;

    /// Goes on until no excess is left, or the run stops.
    void send()
    {
        // Eight phases that deliver under a sixth foretell hundreds. To give up
        // at a half would double the time of a `double_cover` of roads.
        for (wide_int before = run_phases(8); before != 0;)
        {
            const wide_int left = run_phases(8);
            if (6 * left > 5 * before)
            {
                send_roughly();
                run_phases(SIZE_MAX);
                return;
            }
            before = left;
        }
    }

    wide_int price(flow_node x) const
    {
        return m_nodes[x].price / length_parts;
    }

private:
    struct offer
    {
        Cost key;
        flow_node to;
        std::uint32_t link;
    };

    /// Returns the excess that is left, or zero if the run stops.
    wide_int run_phases(std::size_t count)
    {
        for (wide_int before = 0, rise = 0; !m_run.poll(); --count)
        {
            const wide_int left = list_roots(1);
            // The exact phases of a stage together move the prices by no more
            // than a few times what the flow costs. Each rough one might move
            // them that far. A single step adds nothing, since an excess always
            // has a way to a deficit.
            if (left == 0 || count == 0
                || (m_is_rough && rise > node::unreached() / 16))
                return left;

            // Where the terminals lie at very different distances, all excess
            // wants the same one, and a phase delivers little. The next then
            // searches from the excess, which moves the deficits to as many
            // terminals as it needs.
            const bool is_slow = before != 0 && 8 * left > 7 * before;
            before = is_slow || m_is_rough ? 0 : left;
            m_work = 0;
            if (!is_slow)
                list_roots(-1);
            rise += search(is_slow ? 1 : -1, range_of(m_roots), left);
            // Single searches get a quarter as long. With four times that, far
            // blocks take a quarter longer.
            const std::size_t end = (5 * m_work + m_nodes.size()) / 4;
            list_roots(1);
            for (std::size_t i = 0; i != m_roots.size() && m_work <= end; ++i)
            {
                const flow_node x = m_roots[i];
                if (excess(x) > 0)
                    search(1, { &x, &x + 1 }, excess(x));
            }
        }
        return 0;
    }

    /// It ends by rounding the prices to whole lengths, and taking back the
    /// flow on each step that then has slack. So the invariant holds again.
    void send_roughly()
    {
        m_is_rough = true;
        run_phases(SIZE_MAX);
        m_is_rough = false;
        for (node& n : m_nodes)
            n.price -= n.price % length_parts;
        for (const node& n : m_nodes)
            for (std::uint32_t i = n.first; i != n.last; ++i)
                if (m_steps[i].length + n.price
                    < m_nodes[m_steps[i].head].price)
                    this->push(i, unlimited);
    }

    /// Lists the excesses, or for the sign -1 the deficits. Returns their sum.
    wide_int list_roots(int sign)
    {
        wide_int total = 0;
        m_roots.clear();
        for (const flow_node x : m_nodes.ids())
            if (sign * excess(x) > 0)
            {
                m_roots.push_back(x);
                total += excess(x);
            }
        return total;
    }

    /// Dijkstra's algorithm from some excesses, or for the sign -1 back from
    /// some deficits, until it has met so much of the opposite. What it meets
    /// is drawn along its tree, as far as there is room.
    ///
    /// A search from one excess ends at a hub, and leaves the excess there. So
    /// the hub's row is read once for all that it gathers. In the rough stage
    /// it ends at any node. Returns how far it went.
    Cost search(
        int sign, iterator_range< const flow_node* > roots, wide_int left)
    {
        m_sign = sign;
        m_may_end_early = m_sign > 0 && roots.size() == 1
            && (m_is_rough || !m_nodes[roots.front()].is_hub());
        for (const flow_node x : roots)
            settle({ 0, x, no_link });
        Cost radius = 0;
        while (left != 0 && !m_run.tick())
        {
            if (m_heap.empty())
                internal_error("a path cannot be rerouted");
            const offer next = m_heap.pop();
            const node& there = m_nodes[next.to];
            if (there.is_settled)
                continue;
            radius = next.key;
            const wide_int wanted = takes(there, left);
            m_roots.push_back_if(next.to, wanted != 0 && there.excess == 0);
            if (wanted != 0)
                left -= draw(next.link, wanted);
            if (left != 0 && m_steps[next.link].has_room[m_sign < 0])
                settle(next);
        }
        m_heap.clear();
        for (; !m_settled.empty(); m_settled.pop_back())
        {
            node& here = m_nodes[m_settled.back()];
            here.price += m_sign
                * (std::exchange(here.distance, node::unreached()) - radius);
            here.is_settled = false;
            if (here.link != no_link && m_sign * here.excess < 0)
                draw(here.link, -m_sign * here.excess);
        }
        for (; !m_reached.empty(); m_reached.pop_back())
            m_nodes[m_reached.back()].distance = node::unreached();
        return radius;
    }

    /// How much of what is `left` a search can get rid of at `n`.
    wide_int takes(const node& n, wide_int left) const
    {
        return m_may_end_early && (m_is_rough || n.is_hub()) ? left
            : m_sign * n.excess < 0 ? (std::min)(left, -m_sign * n.excess)
                                    : 0;
    }

    void settle(const offer& way)
    {
        node& here = m_nodes[way.to];
        here.is_settled = true;
        here.distance = way.key;
        here.link = way.link;
        m_settled.push_back(way.to);
        m_work += here.last - here.first;
        for (std::uint32_t i = here.first; i != here.last; ++i)
        {
            const auto& s = m_steps[i];
            if (!s.has_room[m_sign < 0])
                continue;
            node& there = m_nodes[s.head];
            Cost length = m_sign * s.length;
            if (m_is_rough && length < 0)
                length -= length / length_parts;
            const Cost key
                = way.key + length + m_sign * (here.price - there.price);
            if (key >= there.distance)
                continue;
            // A step may be filled instead of taken, and then the next best is
            // needed.
            if (takes(there, 1) == 0)
            {
                m_reached.push_back(s.head);
                there.distance = key;
            }
            prefetch(m_steps.data() + there.first);
            m_heap.push({ key, s.head, i }, key == way.key);
        }
    }

    /// Pushes along a link, the way that the search draws its flow.
    amount draw(std::uint32_t link, wide_int most)
    {
        return this->push(m_sign > 0 ? link : m_loads[link].reverse, most);
    }

    static constexpr std::uint32_t no_link = UINT32_MAX;

    progress& m_run;
    bool m_is_rough = false;

    /// The steps read in this phase.
    std::size_t m_work = 0;

    /// Of the present search.
    int m_sign = 1;
    bool m_may_end_early = false;
    buffer< flow_node > m_roots;
    buffer< flow_node > m_settled;
    buffer< flow_node > m_reached;
    monotone_heap< offer > m_heap;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
