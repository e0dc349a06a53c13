// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_CHEAPEST_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_CHEAPEST_FLOW_HPP

#include <boost/graph/mader/detail/capacities/monotone_heap.hpp>
#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/flow/price_check.hpp>
#include <boost/graph/mader/detail/flow/split_network.hpp>
#include <boost/range/iterator_range_core.hpp>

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

struct priced_node : network_node
{
    static wide_int unreached() { return wide_int(1) << 126U; }

    bool is_mirrored = false;
    /// These three are of the present search. The `link` is the step between it
    /// and its parent.
    bool is_settled = false;
    std::uint32_t link = 0;
    wide_int distance = unreached();
    wide_int price = 0;

    bool is_hub() const { return last - first > 4 * short_row; }
};

struct measured_step : network_step
{
    wide_int length;
};

/// A flow of a known size at the least length, by the primal-dual method on the
/// whole graph.
///
/// Every maximum flow fills a minimum cut, so its two sides are problems of
/// their own. The sources' side is *mirrored*, with its steps turned round.
/// Then the cut leaves an excess on both sides, for which the terminals have a
/// deficit.
///
/// Invariant: a step's *slack*, its length plus its tail's price less its
/// head's, is not negative if it has room. So the flow is the cheapest once no
/// excess is left.
///
/// Where paths are long and crowded, one search back from all deficits serves
/// much excess. Where they are not, a search from one excess stays small. Each
/// phase tries both.
class cheapest_flow : residual_network< priced_node, measured_step >
{

public:
    /// `cut` is empty if the flow is not to be maximum.
    cheapest_flow(const split_network& network, const edge_measure& length_of,
        const placement& cut, amount size, progress& run)
        : residual_network(network.size(), network)
        , m_run(run)
    {
        for (const vertex_id v : cut.ids())
        {
            m_nodes[network.entrance(v)].is_mirrored
                = cut[v] != region_of(block_id(1));
            m_nodes[network.exit(v)].is_mirrored
                = cut[v] == region_of(block_id(0));
        }
        excess(source_node) = cut.empty() ? size : -wide_int(size);
        excess(sink_node) = -wide_int(size);
        network(
            [&](flow_node x, flow_node y, amount room, amount, arc_id a)
            {
                // A pair across the cut is full or empty for good, and so gets
                // no room.
                const bool from = m_nodes[x].is_mirrored;
                const bool to = m_nodes[y].is_mirrored;
                measured_step& forth = add_pair(
                    x, y, from || to ? 0 : room, from && to ? room : 0);
                forth.length = a == arc_id::none
                    ? 0
                    : (from ? -1 : 1) * length_of(edge_of(a));
                m_steps[forth.reverse].length = -forth.length;
                for (const flow_node end : { x, y })
                    if (from && !to)
                        excess(end) += room;
            });
    }

    /// Goes on until no excess is left, or the run stops.
    void send()
    {
        for (wide_int before = 0, left;
             !m_run.poll() && (left = list_roots(1)) != 0;)
        {
            // Where the terminals lie at very different distances, all excess
            // wants the same one, and a phase delivers little. The next then
            // searches from the excess, which moves the deficits to as many
            // terminals as it needs.
            const bool is_slow = before != 0 && 8 * left > 7 * before;
            before = is_slow ? 0 : left;
            m_work = 0;
            if (!is_slow)
                list_roots(-1);
            search(is_slow ? 1 : -1, range_of(m_roots), left);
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
    }

    /// After `send`: undoes the mirror, and calls `visit(a, count)` for each
    /// pair. The sources' side lies just so much lower that no step across the
    /// cut could gain.
    template < class Visit >
    void finish(const split_network& network, Visit visit)
    {
        wide_int drop = 0;
        network(
            [&](flow_node x, flow_node y, amount room, amount, arc_id a)
            {
                const priced_node& from = m_nodes[x];
                const priced_node& to = m_nodes[y];
                const measured_step& forth = next_pair(x, y);
                const bool crosses = from.is_mirrored != to.is_mirrored;
                if (crosses && room != 0)
                    drop = (std::max)(
                        drop, -forth.length - from.price - to.price);
                visit(a,
                    !from.is_mirrored ? m_steps[forth.reverse].room
                        : crosses     ? room
                                      : forth.room);
            });
        for (priced_node& n : m_nodes)
            n.price = n.is_mirrored ? -n.price - drop : n.price;
    }

    wide_int price(flow_node x) const { return m_nodes[x].price; }

private:
    struct offer
    {
        wide_int key;
        flow_node to;
        std::uint32_t link;
    };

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
    /// the hub's row is read once for all that it gathers.
    void search(
        int sign, iterator_range< const flow_node* > roots, wide_int left)
    {
        m_sign = sign;
        m_ends_at_hubs = m_sign > 0 && roots.size() == 1
            && !m_nodes[roots.front()].is_hub();
        for (const flow_node x : roots)
            settle({ 0, x, no_link });
        wide_int radius = 0;
        while (left != 0 && !m_run.tick())
        {
            if (m_heap.empty())
                internal_error("a path cannot be rerouted");
            const offer next = m_heap.pop();
            const priced_node& there = m_nodes[next.to];
            if (there.is_settled)
                continue;
            radius = next.key;
            const wide_int wanted = takes(there, left);
            m_roots.push_back_if(next.to, wanted != 0 && there.excess == 0);
            if (wanted != 0)
                left -= push(next.link, wanted);
            if (left != 0 && m_steps[next.link].room != 0)
                settle(next);
        }
        m_heap.clear();
        for (; !m_settled.empty(); m_settled.pop_back())
        {
            priced_node& here = m_nodes[m_settled.back()];
            here.price += m_sign
                * (std::exchange(here.distance, priced_node::unreached())
                    - radius);
            here.is_settled = false;
            if (here.link != no_link && m_sign * here.excess < 0)
                push(here.link, -m_sign * here.excess);
        }
        for (; !m_reached.empty(); m_reached.pop_back())
            m_nodes[m_reached.back()].distance = priced_node::unreached();
    }

    /// How much of what is `left` a search can get rid of at `n`.
    wide_int takes(const priced_node& n, wide_int left) const
    {
        return m_ends_at_hubs && n.is_hub() ? left
            : m_sign * n.excess < 0 ? (std::min)(left, -m_sign * n.excess)
                                    : 0;
    }

    void settle(const offer& way)
    {
        priced_node& here = m_nodes[way.to];
        here.is_settled = true;
        here.distance = way.key;
        here.link = way.link;
        m_settled.push_back(way.to);
        m_work += here.last - here.first;
        for (std::uint32_t i = here.first; i != here.last; ++i)
        {
            if (!m_ways[i][m_sign < 0])
                continue;
            const measured_step& s = m_steps[i];
            priced_node& there = m_nodes[s.head];
            const wide_int key
                = way.key + m_sign * (s.length + here.price - there.price);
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
            m_heap.push(
                { key, s.head, m_sign > 0 ? i : s.reverse }, key == way.key);
        }
    }

    static constexpr std::uint32_t no_link = UINT32_MAX;

    progress& m_run;
    /// The steps read in this phase.
    std::size_t m_work = 0;
    /// Of the present search.
    int m_sign = 1;
    bool m_ends_at_hubs = false;
    buffer< flow_node > m_roots;
    buffer< flow_node > m_settled;
    buffer< flow_node > m_reached;
    monotone_heap< offer > m_heap;
};

/// Replaces the paths of `answer` by as many of the least length, and adds
/// their prices to `proof`. It is from `solve_by_preflow`. If the run stops,
/// nothing changes.
inline void make_cheapest(const capacitated_instance& problem,
    const edge_measure& length_of, counted_solution& answer, progress& run,
    std::vector< std::int64_t >& proof)
{
    const split_network network(problem);
    cheapest_flow flow(
        network, length_of, answer.proof.places, answer.paths.total(), run);
    flow.send();
    if (run.stopped())
        return;
    counted_paths steps;
    flow.finish(network, step_lister { steps });
    answer.paths
        = { problem, std::move(steps), answer.paths.total(), list_paths };
    for (const vertex_id v : problem.graph.vertices())
        write_prices(proof, v, flow.price(network.entrance(v)),
            flow.price(network.exit(v)));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
