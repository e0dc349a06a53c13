// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_TRAIL_SEARCH_HPP
#define BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_TRAIL_SEARCH_HPP

#include <boost/graph/mader/detail/edge_disjoint/trail_forest.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>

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
class trail_search
{
public:
    trail_search(
        const instance& problem, const trail_packing& packing, progress& run)
        : m_problem(problem)
        , m_arcs(problem.graph)
        , m_packing(packing)
        , m_run(run)
        , m_is_followed(run.wants(on::growth))
        , m_forest(m_arcs.edge_count())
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
        for (const node_id x : m_forest.nodes())
        {
            m_sites[m_forest[x].vertex].top = node_id::none;
            m_owner[edge_of(m_forest[x].arc)] = node_id::none;
        }
        m_forest.clear();
        m_queue.clear();
        m_served = 0;
        m_roots = roots;
        m_is_dead.clear();
    }

    /// The next walk. It is null if the run is stopped, if no tree can grow, or
    /// once the phase's `scans` reach the `limit`.
    const trail_walk* find_walk(std::size_t limit)
    {
        for (m_walk = nullptr; !m_walk && !m_run.tick();)
            if (m_is_dead.size() != m_roots.size())
                plant(m_roots[m_is_dead.size()]);
            else if (m_served != m_queue.size() && m_served < limit)
                scan(m_queue[m_served++]);
            else
                break;
        return m_walk;
    }

    std::size_t scans() const { return m_served; }

    bool is_exhausted() const { return m_served == m_queue.size(); }

    /// Or none.
    bool has_one_growing_tree() const
    {
        return std::all_of(m_queue.begin() + m_served, m_queue.end(),
            [&](node_id x)
            { return m_forest[x].tree == m_forest[m_queue.back()].tree; });
    }

    /// The phase is exhausted, and has found no walk.
    placement regions() const { return read_regions(m_problem, m_forest); }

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

    bool is_dead(node_id x) const { return m_is_dead[m_forest[x].tree]; }

    node_id live_top(vertex_id v)
    {
        node_id& top = m_sites[v].top;
        while (top < node_id::excluded && is_dead(top))
            top = m_forest[top].below;
        return top;
    }

    void push(node_id x, bool reads_afresh)
    {
        site& here = m_sites[m_forest[x].vertex];
        m_forest[x].below = std::exchange(here.top, x);
        here.read = reads_afresh ? 0 : here.read;
    }

    void enqueue(node_id x)
    {
        if (!std::exchange(m_forest[x].is_queued, true))
            m_queue.push_back(x);
    }

    void report(unsigned kind, arc_id a)
    {
        if (m_is_followed)
            m_run.edge_event(kind, m_arcs.step_along(a));
    }

    void plant(arc_id a)
    {
        m_run.start_vertex(m_arcs.tail(a));
        report(on::examine_edge, a);
        arrive(m_forest.add({ m_arcs.head(a), m_problem.block[m_arcs.tail(a)],
            m_is_dead.add(false), node_slot::none, a, end_move::extend }));
    }

    /// Of a longer row, a scan reads so many arcs and takes one. With four
    /// times as many, a graph with hubs can take twice as long.
    static constexpr std::size_t scan_arcs = 8;

    void scan(node_id x)
    {
        m_forest[x].is_queued = false;
        if (is_dead(x))
            return;
        site& here = m_sites[m_forest[x].vertex];
        const auto around = m_arcs.leaving(m_forest[x].vertex);
        const std::size_t before = m_forest.size();
        for (std::size_t count = 0;
             !is_dead(x) && settle(x) && here.read != around.size(); ++count)
        {
            if (around.size() > scan_arcs
                && (count == scan_arcs || m_forest.size() != before))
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
        if (!m_forest[x].is_wild || m_forest[x].is_settled)
            return true;
        const vertex_id v = m_forest[x].vertex;
        for (node_id y; (y = live_top(v)) != node_id::none;
             m_sites[v].top = m_forest[y].below)
        {
            join(x, y);
            if (is_dead(x) || m_forest[y].is_settled)
                return false;
        }
        push(x, true);
        return m_forest[x].is_settled = true;
    }

    void examine(node_id x, arc_id a)
    {
        const trail_node& from = m_forest[x];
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
            arrive(m_forest.add({ from.vertex, ahead, from.tree, slot_of(x, 0),
                a, end_move::turn }));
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
            if (is_wild && m_forest[child].arc == offer.arc)
                inherit(child);
        }
        else if (y == node_id::none || is_news(offer, is_wild, y))
        {
            const node_id x = m_forest.add(offer);
            if (is_wild)
                inherit(x);
            arrive(x);
        }
    }

    bool is_news(const trail_node& offer, bool is_wild, node_id top)
    {
        const trail_node& there = m_forest[top];
        if (there.is_wild)
            return m_forest.base(top) != m_forest.base(owner(offer.parent));
        return is_wild || there.label != offer.label
            || (there.tree != offer.tree
                && m_sites[offer.vertex].read
                    != m_arcs.leaving(offer.vertex).size());
    }

    void inherit(node_id x)
    {
        const trail_node& node = m_forest[x];
        if (node.is_wild || node.kind != end_move::extend
            || !m_forest[owner(node.parent)].is_wild)
            return;
        m_forest.inherit(x);
        enqueue(x);
    }

    /// `x` is new.
    void arrive(node_id x)
    {
        const trail_node& node = m_forest[x];
        if (node.kind != end_move::turn)
        {
            m_owner[edge_of(node.arc)] = x;
            report(on::tree_edge, node.arc);
        }
        const node_id y = live_top(node.vertex);
        if (y != node_id::none
            && (node.is_wild || m_forest[y].is_wild
                || node.label != m_forest[y].label))
            return join(x, y);
        push(x, y == node_id::none);
        enqueue(x);
    }

    void join(node_id x, node_id y)
    {
        const meeting ends = m_forest.meet(x, y);
        if (m_forest[x].tree == m_forest[y].tree)
            return m_forest.form_blossom(
                ends, [this](node_id z) { enqueue(z); });
        m_is_dead[m_forest[x].tree] = m_is_dead[m_forest[y].tree] = true;
        m_walk = &m_forest.trace(ends, m_packing);
    }

    const instance& m_problem;
    const compressed_graph& m_arcs;
    const trail_packing& m_packing;
    progress& m_run;
    bool m_is_followed;
    trail_forest m_forest;
    id_vector< vertex_id, site > m_sites;
    /// The last node that was entered over each edge.
    id_vector< edge_id, node_id > m_owner;
    buffer< arc_id > m_roots;
    /// An entry for each root that has been planted.
    id_vector< tree_id, bool > m_is_dead;
    buffer< node_id > m_queue;
    std::size_t m_served = 0;
    const trail_walk* m_walk = nullptr;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
