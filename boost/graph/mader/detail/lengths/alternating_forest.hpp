// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_ALTERNATING_FOREST_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_ALTERNATING_FOREST_HPP

#include <boost/graph/mader/detail/graph/property_maps.hpp>
#include <boost/graph/mader/detail/lengths/event_queue.hpp>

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

/// Edmonds' alternating trees, on the edges without slack. All trees grow at
/// once, and an augmentation frees only those that it runs through.
///
/// Edges of little length can form a large cluster, which each tree would flood
/// in its turn. So a tree that has spent its *budget* is freed too, and keeps
/// its prices. Such trees start again together, share the cluster out, and soon
/// meet.
class alternating_forest
{
public:
    alternating_forest(const slot_graph& g, blossom_family& family)
        : m_graph(g)
        , m_family(family)
        , m_events(g, family)
    {
    }

    event_queue& events() { return m_events; }
    std::size_t tree_count() const { return m_tree_count; }

    /// An optional slot whose price reaches `cap` may be left exposed. The
    /// `budget` counts the slots that each tree makes even.
    void restart(const wide_int* cap, std::size_t budget)
    {
        m_cap = cap;
        m_budget = budget;
        m_spent.clear();
        // Not in the constructor, so that a stop need not wait for all the
        // memory at once.
        m_nodes.resize(m_graph.slot_count());
        m_events.restart(cap);
    }

    /// Every root's price must have the same parity. Then so has every price in
    /// a tree, and an edge between even nodes loses its slack at a whole time.
    void add_root(slot_id node)
    {
        ++m_tree_count;
        m_nodes[node] = { {}, node, node, m_spent.add(0), false };
        make_even(node);
    }

    /// The clock shows the event's time.
    void handle(const event_queue::event& e)
    {
        const slot_id s = e.slot;
        if (e.is_expansion)
        {
            if (m_family.rate(s) < 0
                && m_family.blossom_at(s) != blossom_id::none
                && m_family.blossom_price(s) == 0)
                expand(s);
            return;
        }
        if (!m_events.is_due(s))
            return;
        const int rate = m_family.rate(m_family.node_of(s));
        const slot_id from
            = rate < 0 ? slot_id::none : m_events.tight_neighbour(s);
        if (from != slot_id::none)
            rate > 0 ? join_even({ s, from }) : reach({ s, from });
        else if (rate > 0 && m_cap && m_graph.is_optional(s)
            && m_family.price(s) == *m_cap)
            augment({ s, slot_id::none });
        m_events.scan< false >(s);
    }

    /// Frees every node, and sets the clock back.
    void clear()
    {
        for (const slot_id s : m_family.slots())
            m_family.set_rate(s, 0);
        m_tree_count = 0;
        m_family.set_clock(0);
    }

private:
    using child = blossom_family::child;

    struct tree_node
    {
        /// Of an odd node. An even node hangs by its matched edge.
        slot_pair to_parent;
        /// The nodes of a tree form a ring.
        slot_id next;
        slot_id previous;
        tree_id tree;
        bool is_marked;
    };

    void link(slot_id node, slot_id member)
    {
        const slot_id next = std::exchange(m_nodes[member].next, node);
        m_nodes[next].previous = node;
        m_nodes[node].next = next;
        m_nodes[node].previous = member;
        m_nodes[node].tree = m_nodes[member].tree;
    }

    void unlink(slot_id node)
    {
        m_nodes[m_nodes[node].previous].next = m_nodes[node].next;
        m_nodes[m_nodes[node].next].previous = m_nodes[node].previous;
    }

    /// For a node or a child that has just become even, or else free.
    void scan(slot_id representative, blossom_id b)
    {
        const bool is_even
            = m_family.rate(m_family.node_of(representative)) > 0;
        m_family.for_each_slot(representative, b,
            [&](slot_id s) {
                is_even ? m_events.scan< true >(s) : m_events.scan< false >(s);
            });
    }

    void make_even(slot_id node)
    {
        m_family.set_rate(node, 1);
        scan(node, m_family.blossom_at(node));
    }

    void make_odd(slot_pair to_parent)
    {
        const slot_id node = m_family.node_of(to_parent.own);
        m_nodes[node].to_parent = to_parent;
        m_family.set_rate(node, -1);
        m_events.watch_blossom(node);
    }

    slot_pair edge_up(slot_id node) const
    {
        return m_family.rate(node) > 0 ? m_family.matched(node)
                                       : m_nodes[node].to_parent;
    }

    slot_id parent_of(slot_id node) const
    {
        const slot_id above = edge_up(node).other;
        return above == slot_id::none ? above : m_family.node_of(above);
    }

    /// `edge` leads from a free node to an even one.
    void reach(slot_pair edge)
    {
        const slot_id node = m_family.node_of(edge.own);
        if (m_family.is_exposed(node))
        {
            m_family.match(edge);
            return augment(edge.reversed());
        }
        const slot_id mate = m_family.node_of(m_family.matched(node).other);
        const slot_id parent = m_family.node_of(edge.other);
        std::size_t& spent = m_spent[m_nodes[parent].tree];
        spent += m_family.size_at(mate);
        if (spent > m_budget)
            return free_tree(parent);
        link(node, parent);
        link(mate, node);
        make_odd(edge);
        make_even(mate);
    }

    void join_even(slot_pair edge)
    {
        const slot_id a = m_family.node_of(edge.own);
        const slot_id b = m_family.node_of(edge.other);
        if (m_nodes[a].tree == m_nodes[b].tree)
            return shrink(edge, common_ancestor(a, b));
        augment(edge);
        augment(edge.reversed());
    }

    /// The two climb in turn, so the cost is that of the cycle.
    slot_id common_ancestor(slot_id a, slot_id b)
    {
        m_marked.clear();
        for (;; std::swap(a, b))
        {
            if (a == slot_id::none)
                continue;
            if (std::exchange(m_nodes[a].is_marked, true))
                break;
            m_marked.push_back(a);
            a = parent_of(a);
        }
        for (const slot_id node : m_marked)
            m_nodes[node].is_marked = false;
        return a;
    }

    void shrink(slot_pair edge, slot_id base)
    {
        buffer< child > cycle;
        slot_pair down = edge;
        for (slot_id node = m_family.node_of(edge.own);; node = parent_of(node))
        {
            cycle.push_back({ node, m_family.blossom_at(node), down });
            if (node == base)
                break;
            down = edge_up(node).reversed();
        }
        std::reverse(cycle.begin(), cycle.end());
        for (slot_id node = m_family.node_of(edge.other); node != base;
             node = parent_of(node))
            cycle.push_back({ node, m_family.blossom_at(node), edge_up(node) });

        m_were_odd.clear();
        for (const child& c : cycle)
        {
            if (m_family.rate(c.representative) < 0)
                m_were_odd.push_back(c);
            if (c.representative != base)
                unlink(c.representative);
        }
        const slot_id node = m_family.shrink(std::move(cycle));
        if (node != base)
        {
            link(node, base);
            unlink(base);
        }
        m_family.set_rate(node, 1);
        for (const child& c : m_were_odd)
            scan(c.representative, c.inner);
    }

    /// The children on the even way from the parent's edge to the base stay in
    /// the tree, and the others become free.
    void expand(slot_id node)
    {
        slot_pair up = m_nodes[node].to_parent;
        const slot_id parent = m_family.node_of(up.other);
        unlink(node);
        const buffer< child > cycle = m_family.expand(node);
        std::size_t i = m_family.index_in(cycle, up.own);
        const bool is_forward = i % 2 == 1;
        for (;;)
        {
            link(cycle[i].representative, parent);
            make_odd(up);
            if (i == 0)
                break;
            const std::size_t mate = is_forward ? i + 1 : i - 1;
            link(cycle[mate].representative, parent);
            m_family.set_rate(cycle[mate].representative, 1);
            i = is_forward ? (i + 2) % cycle.size() : i - 2;
            up = is_forward ? cycle[mate].to_next.reversed() : cycle[i].to_next;
        }
        for (const child& c : cycle)
            if (m_family.rate(c.representative) >= 0)
                scan(c.representative, c.inner);
    }

    /// Matches an even node by `edge`, flips the path to its root, and frees
    /// the tree.
    void augment(slot_pair edge)
    {
        const slot_id first = m_family.node_of(edge.own);
        for (;;)
        {
            const slot_id odd = parent_of(m_family.node_of(edge.own));
            m_family.match(edge);
            if (odd == slot_id::none)
                break;
            m_family.match(m_nodes[odd].to_parent);
            edge = m_nodes[odd].to_parent.reversed();
        }
        free_tree(first);
    }

    void free_tree(slot_id first)
    {
        slot_id node = first;
        do
        {
            if (m_family.rate(node) < 0)
                m_freed.push_back(node);
            m_family.set_rate(node, 0);
            node = m_nodes[node].next;
        } while (node != first);
        --m_tree_count;
        for (; !m_freed.empty(); m_freed.pop_back())
            scan(m_freed.back(), m_family.blossom_at(m_freed.back()));
    }

    const slot_graph& m_graph;
    blossom_family& m_family;
    event_queue m_events;
    id_vector< slot_id, tree_node > m_nodes;
    const wide_int* m_cap = nullptr;
    std::size_t m_tree_count = 0;
    std::size_t m_budget = 0;
    id_vector< tree_id, std::size_t > m_spent;
    buffer< slot_id > m_marked;
    buffer< slot_id > m_freed;
    buffer< child > m_were_odd;
};

} // namespace weighted
} // namespace mader
} // namespace detail
} // namespace boost

#endif
