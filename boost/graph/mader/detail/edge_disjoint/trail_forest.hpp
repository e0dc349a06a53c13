// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_TRAIL_FOREST_HPP
#define BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_TRAIL_FOREST_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/edge_disjoint/trail_packing.hpp>
#include <boost/pending/disjoint_sets.hpp>

#include <cstddef>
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
    /// The second arrival follows `far_end`, and then `near_end` backwards as
    /// far as this node. Without them it extends the parent's second.
    node_slot near_end = node_slot::none;
    node_slot far_end = node_slot::none;
};

/// Two arrivals at one vertex, from different blocks.
struct meeting
{
    node_slot near_end;
    node_slot far_end;
};

/// The trees of a phase, their blossoms and their walks.
///
/// A blossom is a connected set of wild nodes in one tree, whose base is
/// entered over a free edge. A parent has a lower number than its child.
class trail_forest
{
public:
    explicit trail_forest(std::size_t usual_size)
    {
        m_nodes.reserve(usual_size);
    }

    void clear() { m_nodes.clear(); }
    std::size_t size() const { return m_nodes.size(); }
    id_range< node_id > nodes() const { return m_nodes.ids(); }
    trail_node& operator[](node_id x) { return m_nodes[x]; }
    const trail_node& operator[](node_id x) const { return m_nodes[x]; }

    node_id add(const trail_node& x)
    {
        require_at_most(max_vertices, size() + 1, "nodes in its search");
        const node_id id = m_nodes.add(x);
        return m_nodes[id].set_parent = id;
    }

    node_id base(node_id x)
    {
        return find_with_path_halving()(
            field_map(m_nodes, &trail_node::set_parent), x);
    }

    /// The two nodes lie at one vertex. Their labels differ, or one is wild.
    meeting meet(node_id x, node_id y) const
    {
        const bool are_alike = m_nodes[x].label == m_nodes[y].label;
        return { slot_of(x, are_alike && m_nodes[x].is_wild),
            slot_of(y, are_alike && !m_nodes[x].is_wild) };
    }

    /// A free edge leads from a wild parent to `x`, and so carries both blocks.
    void inherit(node_id x)
    {
        m_nodes[x].is_wild = true;
        m_nodes[x].set_parent = owner(m_nodes[x].parent);
    }

    /// Both `ends` are in one tree. Each node between them is reached the other
    /// way round too. So is each node above, up to the next free edge, since a
    /// trail's edge can be walked once in each direction. Calls `now_wild` for
    /// those that were not.
    template < class NowWild > void form_blossom(meeting ends, NowWild now_wild)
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
                node.near_end = ends.near_end;
                node.far_end = ends.far_end;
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
    const trail_walk& trace(meeting ends, const trail_packing& packing)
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
        if (side_of(whole.arrival) == 1 && node.near_end == node_slot::none)
            front.arrival = slot_of(owner(node.parent), 1);
        else if (side_of(whole.arrival) == 1)
        {
            front.arrival = node.far_end;
            rest = { node.near_end, x, !whole.is_backwards, false };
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

    id_vector< node_id, trail_node > m_nodes;
    buffer< stretch > m_pending;
    trail_walk m_walk;
};

/// The certificate that a phase leaves when it finds no walk. A vertex is in
/// the region of the one block that arrives there.
inline placement read_regions(
    const instance& problem, const trail_forest& forest)
{
    placement places(problem.block.size());
    for (const vertex_id v : places.ids())
        places[v] = region_of(problem.block[v]);
    for (const node_id x : forest.nodes())
        places[forest[x].vertex]
            = forest[x].is_wild ? place::nowhere : region_of(forest[x].label);
    return places;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
