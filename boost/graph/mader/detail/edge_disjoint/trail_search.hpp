// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_TRAIL_SEARCH_HPP
#define BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_TRAIL_SEARCH_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/edge_disjoint/trail_packing.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/pending/disjoint_sets.hpp>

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

/// A tree's visit to a vertex. Its first slot is an arrival: a walk from the
/// tree's root that brings a loose trail of the block `label`. A wild node has
/// a second arrival too, which promises only some other block.
struct trail_node
{
    vertex_id vertex;
    block_id label;
    tree_id tree;
    /// The first arrival's last step, and the arrival before it. A root's step
    /// leaves a terminal, and it has no parent.
    node_slot parent;
    arc_id arc;
    end_move kind;
    bool is_wild = false;

    /// These three are the search's own.
    bool is_queued = false;
    bool is_settled = false;
    node_id below = node_id::none;

    /// Leads to the base of the node's blossom, which is its own parent.
    node_id set_parent = node_id::none;
    /// The second arrival follows the far end, and then the near end backwards
    /// as far as this node. Without them it extends the parent's second.
    bridge ends = { node_slot::none, node_slot::none };
};

/// The trees of a phase, their blossoms and their walks.
///
/// A blossom is a connected set of wild nodes in one tree, whose base is
/// entered over a free edge. A parent has a lower number than its child.
class trail_forest
{
protected:
    node_id add(const trail_node& x)
    {
        require_at_most(
            max_vertices, m_nodes.size() + 1, "nodes in its search");
        const node_id id = m_nodes.add(x);
        return m_nodes[id].set_parent = id;
    }

    node_id base(node_id x)
    {
        return find_with_path_halving()(
            field_map(m_nodes, &trail_node::set_parent), x);
    }

    /// The two nodes lie at one vertex. Their labels differ, or one is wild.
    /// Returns an arrival of each, from different blocks.
    bridge meet(node_id x, node_id y) const
    {
        const bool are_alike = m_nodes[x].label == m_nodes[y].label;
        return { slot_of(x, are_alike && m_nodes[x].is_wild),
            slot_of(y, are_alike && !m_nodes[x].is_wild) };
    }

    /// Both `ends` are in one tree. Each node between them is reached the other
    /// way round too. So is each node above, up to the next free edge, since a
    /// trail's edge can be walked once in each direction. Calls `now_wild` for
    /// those that were not.
    template < class NowWild > void form_blossom(bridge ends, NowWild now_wild)
    {
        node_id x = base(owner(ends.near_end));
        for (node_id y = base(owner(ends.far_end));;)
        {
            if (x < y)
            {
                std::swap(x, y);
                std::swap(ends.near_end, ends.far_end);
            }
            trail_node& node = m_nodes[x];
            if (!std::exchange(node.is_wild, true))
            {
                node.ends = ends;
                now_wild(x);
            }
            if (x == y && node.kind == end_move::extend)
                return;
            node.set_parent = base(owner(node.parent));
            y = x == y ? node.set_parent : y;
            x = node.set_parent;
        }
    }

    /// The walk from the root of one end to the root of the other.
    const trail_walk& trace(bridge ends, const trail_packing& packing)
    {
        m_walk.clear();
        m_pending.push_back({ ends.far_end, node_id::none, true, false });
        m_pending.push_back({ ends.near_end, node_id::none, false, false });
        while (!m_pending.empty())
        {
            const stretch part = m_pending.back();
            m_pending.pop_back();
            if (part.is_one_step)
                m_walk.push_back(last_step(part, packing));
            else
                divide(part);
        }
        return m_walk;
    }

    id_vector< node_id, trail_node > m_nodes;

private:
    /// The walk of `arrival` from the node `start` on, or else all of it.
    struct stretch
    {
        node_slot arrival;
        node_id start;
        bool is_backwards;
        bool is_one_step;
    };

    /// A stack replaces recursion, so the part that comes first is pushed last.
    void divide(stretch whole)
    {
        const node_id x = owner(whole.arrival);
        if (whole.arrival == node_slot::none || x == whole.start)
            return;
        const trail_node& node = m_nodes[x];
        stretch front = { node.parent, whole.start, whole.is_backwards, false };
        stretch rest = { whole.arrival, x, whole.is_backwards, true };
        if (side_of(whole.arrival) == 1
            && node.ends.near_end == node_slot::none)
            front.arrival = slot_of(owner(node.parent), 1);
        else if (side_of(whole.arrival) == 1)
        {
            front.arrival = node.ends.far_end;
            rest = { node.ends.near_end, x, !whole.is_backwards, false };
        }
        m_pending.push_back(whole.is_backwards ? front : rest);
        m_pending.push_back(whole.is_backwards ? rest : front);
    }

    /// The arc of a turn may have been freed since. Then it stays as it is, and
    /// the packing does not allow it.
    walk_step last_step(stretch part, const trail_packing& packing) const
    {
        const trail_node& node = m_nodes[owner(part.arrival)];
        if (part.is_backwards && node.kind != end_move::turn)
            return { reversed(node.arc), node.kind };
        if (part.is_backwards && !packing.is_free(node.arc))
            return { packing.mate(node.arc), node.kind };
        return { node.arc, node.kind };
    }

    buffer< stretch > m_pending;
    trail_walk m_walk;
};

/// A phase of the search for augmenting walks, which add a trail. A tree grows
/// from each free edge at a terminal, breadth first. Where loose trails of two
/// blocks meet, they give a walk if their trees differ, and a blossom if not.
///
/// A tree owns edges, not vertices. Any number of trees may bring one block to
/// a vertex, and they take its edges in turn. So a hub serves many walks in one
/// phase, and its edges are read once for all of them.
///
/// The two trees of a walk die, and others may grow over them. The packing
/// changes at once, so later walks of the phase may be out of date.
class trail_search : trail_forest
{
public:
    trail_search(
        const instance& problem, const trail_packing& packing, progress& run)
        : m_problem(problem)
        , m_arcs(problem.graph)
        , m_packing(packing)
        , m_run(run)
        , m_sites(m_arcs.vertex_count())
        , m_owner(m_arcs.edge_count(), node_id::none)
    {
        for (const vertex_id v : m_sites.ids())
            m_sites[v].top = pick(
                problem.is_terminal(v), node_id::excluded, node_id::none);
    }

    /// Each root is a free arc from a terminal to a non-terminal.
    void restart(const buffer< arc_id >& roots)
    {
        for (const node_id x : m_nodes.ids())
        {
            m_sites[m_nodes[x].vertex].top = node_id::none;
            m_owner[edge_of(m_nodes[x].arc)] = node_id::none;
        }
        m_nodes.clear();
        m_queue.clear();
        m_served = 0;
        m_roots = roots;
        m_is_dead.clear();
    }

    /// The next walk. It is null if the run is stopped, if no tree can grow, or
    /// once the phase's `scans` reach the `limit`.
    const trail_walk* find_walk(std::size_t limit)
    {
        for (m_found = nullptr; !m_found && !m_run.tick();)
            if (m_is_dead.size() != m_roots.size())
                plant(m_roots[m_is_dead.size()]);
            else if (m_served != m_queue.size() && m_served < limit)
                scan(m_queue[m_served++]);
            else
                break;
        return m_found;
    }

    std::size_t scans() const { return m_served; }

    bool is_exhausted() const { return m_served == m_queue.size(); }

    /// Whether at most one tree has nodes in the queue.
    bool has_one_growing_tree() const
    {
        return std::all_of(m_queue.begin() + m_served, m_queue.end(),
            [&](node_id x)
            { return m_nodes[x].tree == m_nodes[m_queue.back()].tree; });
    }

    /// The certificate that a phase leaves when it is exhausted, and has found
    /// no walk. A vertex is in the region of the one block that arrives there.
    placement regions() const
    {
        placement places;
        for (const block_id b : m_problem.block)
            places.add(region_of(b));
        for (const node_id x : m_nodes.ids())
            places[m_nodes[x].vertex] = m_nodes[x].is_wild
                ? place::nowhere
                : region_of(m_nodes[x].label);
        return places;
    }

private:
    /// The nodes at a vertex form a stack. Those that live have one label, and
    /// a wild one stands alone once it is settled.
    struct site
    {
        /// `excluded` at a terminal.
        node_id top;
        /// They read the vertex's row round and round, from `position` on,
        /// until they have `read` all of it.
        std::uint32_t position = 0;
        std::uint32_t read = 0;
    };

    bool is_dead(node_id x) const { return m_is_dead[m_nodes[x].tree]; }

    node_id live_top(vertex_id v)
    {
        node_id& top = m_sites[v].top;
        while (top < node_id::excluded && is_dead(top))
            top = m_nodes[top].below;
        return top;
    }

    void push(node_id x, bool reads_afresh)
    {
        site& here = m_sites[m_nodes[x].vertex];
        m_nodes[x].below = std::exchange(here.top, x);
        here.read = reads_afresh ? 0 : here.read;
    }

    void enqueue(node_id x)
    {
        if (!std::exchange(m_nodes[x].is_queued, true))
            m_queue.push_back(x);
    }

    void report(unsigned kind, arc_id a)
    {
        if (m_run.wants(kind))
            m_run.edge_event(kind, m_arcs.step_along(a));
    }

    void plant(arc_id a)
    {
        m_run.start_vertex(m_arcs.tail(a));
        report(on::examine_edge, a);
        arrive(add({ m_arcs.head(a), m_problem.block[m_arcs.tail(a)],
            m_is_dead.add(false), node_slot::none, a, end_move::extend }));
    }

    /// Of a longer row, a scan reads so many arcs and takes one. With four
    /// times as many, a graph with hubs can take twice as long.
    static constexpr std::size_t scan_arcs = 8;

    void scan(node_id x)
    {
        m_nodes[x].is_queued = false;
        if (is_dead(x))
            return;
        site& here = m_sites[m_nodes[x].vertex];
        const auto around = m_arcs.leaving(m_nodes[x].vertex);
        const std::size_t before = m_nodes.size();
        for (std::size_t count = 0;
             !is_dead(x) && settle(x) && here.read != around.size(); ++count)
        {
            if (around.size() > scan_arcs
                && (count == scan_arcs || m_nodes.size() != before))
                return enqueue(x);
            const arc_id a = around.begin()[here.position];
            here.position
                = here.position + 1 == around.size() ? 0 : here.position + 1;
            ++here.read;
            report(on::examine_edge, a);
            examine(x, a);
        }
    }

    /// A node that has turned wild meets all others at its vertex, and reads
    /// the row again. Returns false if it died, or another node does that.
    bool settle(node_id x)
    {
        if (!m_nodes[x].is_wild || m_nodes[x].is_settled)
            return true;
        const vertex_id v = m_nodes[x].vertex;
        for (node_id y; (y = live_top(v)) != node_id::none;
             m_sites[v].top = m_nodes[y].below)
        {
            join(x, y);
            if (is_dead(x) || m_nodes[y].is_settled)
                return false;
        }
        push(x, true);
        return m_nodes[x].is_settled = true;
    }

    void examine(node_id x, arc_id a)
    {
        const trail_node& from = m_nodes[x];
        const vertex_id w = m_arcs.head(a);
        const block_id ahead = m_packing.ahead(a);
        const bool is_alike = m_packing.behind(a) == from.label;
        if (m_packing.is_free(a))
            cross({ w, from.label, from.tree, slot_of(x, 0), a,
                      end_move::extend },
                from.is_wild);
        else if (from.is_wild || ahead == from.label)
            cross({ w, ahead, from.tree, slot_of(x, is_alike), a,
                      end_move::retreat },
                false);
        else if (!is_alike)
            // Neither end of this trail is in the node's block.
            arrive(add({ from.vertex, ahead, from.tree, slot_of(x, 0), a,
                end_move::turn }));
    }

    /// Adds the node `offer`, unless its edge is owned or it brings no news.
    void cross(const trail_node& offer, bool is_wild)
    {
        const node_id y = live_top(offer.vertex);
        if (y == node_id::excluded)
            return;
        const node_id child
            = y == node_id::none ? y : m_owner[edge_of(offer.arc)];
        if (child != node_id::none && !is_dead(child))
        {
            if (is_wild && m_nodes[child].arc == offer.arc)
                inherit(child);
        }
        else if (y == node_id::none || is_news(offer, is_wild, y))
        {
            const node_id x = add(offer);
            if (is_wild)
                inherit(x);
            arrive(x);
        }
    }

    bool is_news(const trail_node& offer, bool is_wild, node_id top)
    {
        const trail_node& there = m_nodes[top];
        if (there.is_wild)
            return base(top) != base(owner(offer.parent));
        return is_wild || there.label != offer.label
            || (there.tree != offer.tree
                && m_sites[offer.vertex].read
                    != m_arcs.leaving(offer.vertex).size());
    }

    /// A free edge from a wild parent to `x` carries both blocks.
    void inherit(node_id x)
    {
        trail_node& node = m_nodes[x];
        if (node.is_wild || node.kind != end_move::extend
            || !m_nodes[owner(node.parent)].is_wild)
            return;
        node.is_wild = true;
        node.set_parent = owner(node.parent);
        enqueue(x);
    }

    /// `x` is new.
    void arrive(node_id x)
    {
        const trail_node& node = m_nodes[x];
        if (node.kind != end_move::turn)
        {
            m_owner[edge_of(node.arc)] = x;
            report(on::tree_edge, node.arc);
        }
        const node_id y = live_top(node.vertex);
        if (y != node_id::none
            && (node.is_wild || m_nodes[y].is_wild
                || node.label != m_nodes[y].label))
            return join(x, y);
        push(x, y == node_id::none);
        enqueue(x);
    }

    void join(node_id x, node_id y)
    {
        const bridge ends = meet(x, y);
        if (m_nodes[x].tree == m_nodes[y].tree)
            return form_blossom(ends, [this](node_id z) { enqueue(z); });
        m_is_dead[m_nodes[x].tree] = m_is_dead[m_nodes[y].tree] = true;
        m_found = &trace(ends, m_packing);
    }

    const instance& m_problem;
    const compressed_graph& m_arcs;
    const trail_packing& m_packing;
    progress& m_run;
    id_vector< vertex_id, site > m_sites;
    /// The last node that was entered over each edge.
    id_vector< edge_id, node_id > m_owner;
    buffer< arc_id > m_roots;
    /// An entry for each root that has been planted.
    id_vector< tree_id, bool > m_is_dead;
    buffer< node_id > m_queue;
    std::size_t m_served = 0;
    const trail_walk* m_found = nullptr;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
