// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SEARCH_FOREST_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SEARCH_FOREST_HPP

#include <boost/graph/mader/detail/blossom/slot_packing.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// A vertex that the search has reached. Nodes are numbered as they are
/// reached, so a search pays only for what it sees, and its frontier stays in
/// cache.
enum class node_id : std::uint32_t
{
    /// No tree may reach the vertex.
    excluded = UINT32_MAX - 1,
    none = UINT32_MAX
};

/// A slot of a node. Node x owns 2x and 2x + 1, on the same sides as its
/// vertex.
enum class node_slot : std::uint32_t
{
    none = UINT32_MAX
};

enum class tree_id : std::uint32_t
{
    none = UINT32_MAX
};

constexpr node_slot slot_of(node_id x, unsigned side)
{
    return static_cast< node_slot >(2 * number(x) + side);
}
constexpr node_id owner(node_slot s)
{
    return static_cast< node_id >(number(s) / 2);
}

/// Two arrivals that are joined. Within one tree, they close a blossom.
struct bridge
{
    node_slot near_end;
    node_slot far_end;
};

/// A slot is even when it is `grown` or `bridged`. An even slot is an arrival
/// at its vertex: some packing of the present size leaves room for a loose path
/// from an unused terminal to there.
enum class slot_state : std::uint8_t
{
    unreached,
    odd,
    /// A root, or the mate of an odd slot.
    grown,
    /// Odd until a blossom made it even.
    bridged
};

struct search_node
{
    vertex_id vertex;
    /// The block that the first arrival's loose path comes from. The second
    /// arrival promises only some other block.
    block_id label = block_id::none;
    /// The tree of the first arrival. The second is in it too, or it is frozen.
    /// Without an arrival, the tree that reached the vertex first.
    tree_id tree;
    /// Towards the root: a grown slot's mate, or any other slot's parent.
    node_slot up[2] = { node_slot::none, node_slot::none };
    node_id next_in_queue = node_id::none;
    slot_state state[2] = { slot_state::unreached, slot_state::unreached };
    std::uint8_t arrivals = 0;
    /// How many of the arrivals have examined all their edges. The node is in
    /// its tree's queue until all have.
    std::uint8_t finished : 2;
    std::uint8_t first_side : 1;
    /// R2 fired here.
    std::uint8_t has_twin_tips : 1;
    /// A bit per slot, which `odd_cycle` sets while it climbs.
    std::uint8_t climbed : 2;
    /// The arrival at the front has put off an edge, and the node has done so
    /// before. It waits only once.
    std::uint8_t must_wait : 1;
    std::uint8_t has_waited : 1;
};

/// Nodes, oldest first, that are linked by `next_in_queue`.
struct node_queue
{
    node_id head = node_id::none;
    node_id tail = node_id::none;

    bool empty() const { return head == node_id::none; }
};

struct search_tree
{
    node_id root = node_id::none;
    /// The nodes that have edges left to examine. A node's first arrival
    /// examines every edge before its second does, which is R1.
    node_queue queue;
    /// Those that have put off an edge into this tree, and will start again. It
    /// is empty if `queue` is.
    node_queue waiting;
    /// How many of its edges the arrival at the front has examined.
    std::uint32_t examined = 0;
    /// The nodes served since one was called from `waiting`, and how many it
    /// takes to call the next.
    std::uint16_t served = 0;
    std::uint16_t interval = 0;
    /// A frozen tree examines nothing more, and is never joined.
    bool frozen = false;
};

/// The alternating trees, and their queues.
class search_forest
{
public:
    explicit search_forest(std::size_t vertex_count)
        : m_node_of(vertex_count, node_id::none)
    {
        // References to nodes stay valid while others are added.
        m_nodes.reserve(vertex_count);
    }

    /// Takes time linear in the nodes, not in the graph.
    void clear()
    {
        for (const node_id x : nodes())
            m_node_of[m_nodes[x].vertex] = node_id::none;
        m_nodes.clear();
        m_trees.clear();
    }

    std::size_t size() const { return m_nodes.size(); }
    id_range< node_id > nodes() const { return m_nodes.ids(); }

    /// How many arrivals there have ever been.
    std::size_t work() const { return m_work; }

    search_node& operator[](node_id x) { return m_nodes[x]; }
    const search_node& operator[](node_id x) const { return m_nodes[x]; }
    search_tree& operator[](tree_id t) { return m_trees[t]; }
    const search_tree& operator[](tree_id t) const { return m_trees[t]; }

    /// `none` if `v` is not reached.
    node_id find(vertex_id v) const { return m_node_of[v]; }
    bool has_node(vertex_id v) const { return find(v) < node_id::excluded; }
    void prefetch_vertex(vertex_id v) const { prefetch(&m_node_of[v]); }

    /// `v` has no node.
    void set_excluded(vertex_id v, bool is_excluded)
    {
        m_node_of[v] = pick(is_excluded, node_id::excluded, node_id::none);
    }

    void reserve_trees(std::size_t roots) { m_trees.reserve(roots); }
    vertex_id root(tree_id t) const { return m_nodes[m_trees[t].root].vertex; }

    tree_id add_tree(vertex_id v)
    {
        const tree_id t = m_trees.add(search_tree());
        m_trees[t].root = add_node(v, t);
        return t;
    }

    node_id add_node(vertex_id v, tree_id t)
    {
        auto x = search_node();
        x.vertex = v;
        x.tree = t;
        return m_node_of[v] = m_nodes.add(x);
    }

    /// Tree `t` is about to take the slot `s`.
    node_slot reach(slot_id s, tree_id t)
    {
        node_id x = find(owner(s));
        if (x == node_id::none)
            x = add_node(owner(s), t);
        return slot_of(x, side_of(s));
    }

    const search_node& node(node_slot s) const { return m_nodes[owner(s)]; }
    vertex_id vertex(node_slot s) const { return node(s).vertex; }
    slot_id packing_slot(node_slot s) const
    {
        return slot_of(vertex(s), side_of(s));
    }
    slot_state state(node_slot s) const { return node(s).state[side_of(s)]; }
    node_slot up(node_slot s) const { return node(s).up[side_of(s)]; }

    node_slot first_arrival(node_id x) const
    {
        return slot_of(x, m_nodes[x].first_side);
    }
    /// `s` is an arrival.
    bool is_first(node_slot s) const
    {
        return side_of(s) == node(s).first_side;
    }

    void set(node_slot s, slot_state new_state, node_slot new_up)
    {
        search_node& x = m_nodes[owner(s)];
        x.state[side_of(s)] = new_state;
        x.up[side_of(s)] = new_up;
    }

    /// Records the even slot `s` as an arrival of tree `t`, and queues it.
    /// `label` counts only if it is the vertex's first.
    void arrive(node_slot s, tree_id t, block_id label)
    {
        search_node& x = m_nodes[owner(s)];
        if (x.arrivals == 0)
        {
            x.first_side = side_of(s) != 0;
            x.label = label;
            x.tree = t;
        }
        ++m_work;
        if (x.finished == x.arrivals++)
            enqueue(owner(s));
    }

    /// The next arrival of a tree with a queue.
    node_slot front(const search_tree& tree) const
    {
        const search_node& x = m_nodes[tree.queue.head];
        return slot_of(tree.queue.head, unsigned(x.first_side ^ x.finished));
    }

    /// The front has been through its edges. Returns whether its node has left
    /// the queue.
    bool pop(search_tree& tree)
    {
        search_node& x = m_nodes[tree.queue.head];
        tree.examined = 0;
        if (x.must_wait)
        {
            x.must_wait = false;
            x.has_waited = true;
            x.finished = 0;
            append(tree.waiting, take_head(tree.queue));
        }
        else
        {
            x.finished = (x.finished + 1U) & 3U;
            if (x.finished != x.arrivals)
                return false;
            take_head(tree.queue);
        }
        if (!tree.waiting.empty())
            call_waiting(tree);
        return true;
    }

private:
    void append(node_queue& queue, node_id x)
    {
        (queue.empty() ? queue.head : m_nodes[queue.tail].next_in_queue) = x;
        queue.tail = x;
    }

    node_id take_head(node_queue& queue)
    {
        return std::exchange(queue.head,
            std::exchange(m_nodes[queue.head].next_in_queue, node_id::none));
    }

    void enqueue(node_id x) { append(m_trees[m_nodes[x].tree].queue, x); }

    /// Most trees augment without their blossoms, which would double their
    /// work. But one that needs a blossom near its root must not flood the
    /// graph first. So the intervals grow, and a tree of s nodes has called
    /// about the square root of s.
    void call_waiting(search_tree& tree)
    {
        if (!tree.queue.empty())
        {
            if (++tree.served < tree.interval)
                return;
            tree.served = 0;
            tree.interval = static_cast< std::uint16_t >(tree.interval + 4);
        }
        append(tree.queue, take_head(tree.waiting));
    }

    id_vector< vertex_id, node_id > m_node_of;
    id_vector< node_id, search_node > m_nodes;
    id_vector< tree_id, search_tree > m_trees;
    std::size_t m_work = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
