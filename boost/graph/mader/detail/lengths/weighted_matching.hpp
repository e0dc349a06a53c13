// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_WEIGHTED_MATCHING_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_WEIGHTED_MATCHING_HPP

#include <boost/core/noncopyable.hpp>
#include <boost/graph/mader/detail/capacities/subproblem.hpp>
#include <boost/graph/mader/detail/lengths/alternating_forest.hpp>
#include <boost/graph/mader/detail/lengths/flat_matching.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{
namespace weighted
{

/// A matching of least cost that covers so many terminals and every slot that
/// is not optional, by Edmonds' primal-dual method.
///
/// No optional slot's price exceeds one cap, and the exposed ones are at it. So
/// the cap is the multiplier of the number of paths: raising it adds paths, and
/// lowering it drops them. The prices are feasible at all times.
class weighted_matching : noncopyable
{
public:
    weighted_matching(const subproblem& part, labelling labels,
        std::size_t path_count, progress& run)
        : m_graph(part, std::move(labels))
        , m_family(m_graph)
        , m_forest(m_graph, m_family)
        , m_run(run)
    {
        for (const vertex_id v : part.block.ids())
            if (part.is_terminal(v))
                m_terminals.push_back(out_of(v));
        m_spare = m_terminals.size() - 2 * path_count;
    }

    const slot_graph& graph() const { return m_graph; }
    flat_matching read() const
    {
        return flat_matching(m_family, m_graph.slot_count());
    }

    /// The dual objective: no matching with that many paths costs less.
    wide_int value() const { return m_value; }

    /// Returns false if the run stopped, or `value()` reached `cutoff`. Else
    /// the matching is the cheapest.
    bool solve(wide_int cutoff)
    {
        m_cutoff = cutoff;
        // The steps double, and going too far costs more than a few of them. So
        // the first is an eighth of a terminal's share.
        wide_int step = 1 + cutoff / 8 / m_terminals.size();
        // A first budget of 32 saves a quarter round hubs, but can double the
        // rounds on real graphs.
        for (std::size_t budget = 128; m_value < m_cutoff && !m_run.poll();
             budget = 2 * (std::min)(budget, max_edges))
        {
            find_exposed();
            if (!std::all_of(m_exposed.begin(), m_exposed.end(),
                    [&](slot_id node) { return may_stay_exposed(node); }))
                cover_exposed(budget);
            else if (m_exposed.size() > m_spare)
                raise_cap(budget);
            else if (m_exposed.size() < m_spare)
                lower_cap(std::exchange(step, 2 * step));
            else
                return true;
        }
        return false;
    }

    /// Keeps all of the matching and the prices that the new labels allow.
    /// `current` is what `read()` gives.
    void relabel(labelling labels, const flat_matching& current)
    {
        // A repair never takes slack from an edge, so no other needs one.
        m_graph.relabel(std::move(labels),
            [&](slot_id a, slot_id b, units cost)
            {
                if (current.slack(a, b, cost) >= 0)
                    return;
                separate(a, b);
                if (m_family.size_at(b) < m_family.size_at(a))
                    std::swap(a, b);
                lower_price(a, cost - m_family.price(b));
            });
        buffer< slot_pair > lost;
        for (const blossom_id b : m_family.blossoms())
            for (const auto& c : m_family[b].cycle)
                if (!m_graph.keeps(c.to_next.own, c.to_next.other))
                    lost.push_back(c.to_next);
        for (const slot_pair edge : lost)
            separate(edge.own, edge.other);
        for (const slot_id s : m_family.slots())
            if (m_family.node_of(s) == s && !m_family.is_exposed(s)
                && !m_graph.keeps(
                    m_family.matched(s).own, m_family.matched(s).other))
                expose(m_family.matched(s).own);
    }

private:
    void find_exposed()
    {
        m_exposed.clear();
        for (const slot_id s : m_family.slots())
            if (m_family.is_exposed(s) && m_family.node_of(s) == s
                && m_graph.has_slot(s))
                m_exposed.push_back(s);
    }

    bool may_stay_exposed(slot_id node) const
    {
        const slot_id s = m_family.matched(node).own;
        return m_graph.is_optional(s) && m_family.price(s) == m_cap;
    }

    /// Grows a tree from each node that may not stay exposed. The roots' prices
    /// must have one parity, so odd and even ones take turns.
    void cover_exposed(std::size_t budget)
    {
        m_forest.restart(&m_cap, budget);
        m_is_odd_turn = !m_is_odd_turn;
        for (const slot_id node : m_exposed)
            if (!may_stay_exposed(node)
                && (m_family.price(node) % 2 != 0) == m_is_odd_turn)
                m_forest.add_root(node);
        grow(0);
        m_forest.clear();
    }

    /// The cap rises with the prices of all exposed slots.
    void raise_cap(std::size_t budget)
    {
        m_forest.restart(nullptr, budget);
        for (const slot_id node : m_exposed)
            m_forest.add_root(node);
        grow(m_spare);
        m_cap += m_family.now();
        m_forest.clear();
    }

    void lower_cap(wide_int amount)
    {
        m_cap -= amount;
        m_value += amount * m_spare;
        for (const slot_id s : m_terminals)
            if (m_graph.is_optional(s))
                lower_price(s, m_cap);
    }

    /// Runs the clock until only `spare` trees are left. Each of the others
    /// adds one to the value per tick.
    void grow(std::size_t spare)
    {
        while (m_forest.tree_count() > spare && !m_run.tick())
        {
            const event_queue::event next = m_forest.events().pop();
            if (next.key != m_family.now() && !advance(next.key, spare))
                return;
            if (next.slot == slot_id::none)
                return;
            m_forest.handle(next);
        }
    }

    /// Returns false if the cutoff comes first, and then stops there.
    bool advance(units time, std::size_t spare)
    {
        const std::size_t rate = m_forest.tree_count() - spare;
        if (m_value >= m_cutoff)
            return false;
        wide_int ticks = time - m_family.now();
        if (m_value + ticks * rate >= m_cutoff)
            ticks = (m_cutoff - m_value + rate - 1) / rate;
        m_value += ticks * rate;
        m_family.set_clock(m_family.now() + static_cast< units >(ticks));
        return m_value < m_cutoff;
    }

    /// Unmatches the node of `s`, and makes `s` its exposed slot.
    void expose(slot_id s)
    {
        const slot_id mate = m_family.matched(m_family.node_of(s)).other;
        if (mate != slot_id::none)
            m_family.match({ mate, slot_id::none });
        m_family.match({ s, slot_id::none });
    }

    /// Lowers the node of `s` by `most`, or expands it if its price is less.
    /// The base moves to `s`, so a whole nest costs only one matched edge.
    void lower_node(slot_id s, wide_int most)
    {
        const slot_id node = m_family.node_of(s);
        const bool is_blossom = m_family.blossom_at(node) != blossom_id::none;
        const wide_int amount = is_blossom
            ? (std::min)(most, m_family.blossom_price(node))
            : most;
        if (amount != 0)
            expose(s);
        m_family.lower(node, amount);
        m_value -= amount;
        if (is_blossom && m_family.blossom_price(node) == 0)
            m_family.expand(node);
    }

    void lower_price(slot_id s, wide_int limit)
    {
        while (m_family.price(s) > limit)
            lower_node(s, m_family.price(s) - limit);
    }

    /// Expands the blossoms that hold both slots.
    void separate(slot_id a, slot_id b)
    {
        while (m_family.node_of(a) == m_family.node_of(b))
            lower_node(a, m_family.blossom_price(m_family.node_of(a)));
    }

    slot_graph m_graph;
    blossom_family m_family;
    alternating_forest m_forest;
    progress& m_run;
    buffer< slot_id > m_terminals;
    /// How many terminals are to be left exposed.
    std::size_t m_spare = 0;
    buffer< slot_id > m_exposed;
    wide_int m_cap = 0;
    wide_int m_value = 0;
    wide_int m_cutoff = 0;
    bool m_is_odd_turn = true;
};

} // namespace weighted
} // namespace mader
} // namespace detail
} // namespace boost

#endif
