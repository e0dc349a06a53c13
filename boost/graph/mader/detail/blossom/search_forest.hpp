// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SEARCH_FOREST_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SEARCH_FOREST_HPP

#include <boost/graph/mader/detail/model/ids.hpp>
#include <boost/graph/mader/detail/model/slot_packing.hpp>

#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// A vertex that the present phase has reached. Nodes are numbered as they are
/// reached, so a phase pays only for what it sees, and its frontier stays in
/// cache.
enum class node_id : std::uint32_t
{
    /// No phase may reach the vertex.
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
constexpr unsigned side_of(node_slot s) { return number(s) % 2; }
constexpr node_slot sibling(node_slot s)
{
    return static_cast< node_slot >(number(s) ^ 1);
}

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
    vertex_id vertex = vertex_id::none;
    /// The block that the first arrival's loose path comes from. The second
    /// arrival promises only some other block.
    block_id label = block_id::none;
    /// The tree of the first arrival. The second is in it too, or it is frozen.
    tree_id tree = tree_id::none;
    /// Towards the root: a grown slot's mate, or any other slot's parent.
    node_slot up[2] = { node_slot::none, node_slot::none };
    /// The next arrival in the tree's queue.
    node_slot next[2] = { node_slot::none, node_slot::none };
    slot_state state[2] = { slot_state::unreached, slot_state::unreached };
    /// A bit per slot, which `odd_cycle` sets while it climbs.
    std::uint8_t climbed = 0;
    std::uint8_t arrivals : 2;
    std::uint8_t first_side : 1;
    /// R2 fired here.
    std::uint8_t has_twin_tips : 1;

    explicit search_node(vertex_id v)
        : vertex(v)
        , arrivals(0)
        , first_side(0)
        , has_twin_tips(0)
    {
    }
};

struct search_tree
{
    vertex_id root = vertex_id::none;
    /// The arrivals that have edges left to examine, oldest first. So a
    /// vertex's first arrival examines every edge before its second does, which
    /// is R1.
    node_slot head = node_slot::none;
    node_slot tail = node_slot::none;
    /// How many of its edges `head` has examined.
    std::uint32_t examined = 0;
    /// A frozen tree examines nothing more, and is never joined.
    bool frozen = false;
};

/// The alternating trees of one phase.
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
        for (const search_node& x : m_nodes)
            m_node_of[x.vertex] = node_id::none;
        m_nodes.clear();
        m_trees.clear();
    }

    std::size_t size() const { return m_nodes.size(); }
    id_range< node_id > nodes() const { return m_nodes.ids(); }
    id_range< tree_id > trees() const { return m_trees.ids(); }

    search_node& operator[](node_id x) { return m_nodes[x]; }
    const search_node& operator[](node_id x) const { return m_nodes[x]; }
    search_tree& operator[](tree_id t) { return m_trees[t]; }
    const search_tree& operator[](tree_id t) const { return m_trees[t]; }

    /// `none` if `v` is not reached.
    node_id find(vertex_id v) const { return m_node_of[v]; }
    void prefetch_vertex(vertex_id v) const { prefetch(&m_node_of[v]); }

    void exclude(vertex_id v) { m_node_of[v] = node_id::excluded; }

    void reserve_trees(std::size_t roots) { m_trees.reserve(roots); }

    node_id add_node(vertex_id v)
    {
        return m_node_of[v] = m_nodes.add(search_node(v));
    }

    node_slot reach(slot_id s)
    {
        const node_id x = find(owner(s));
        return slot_of(x == node_id::none ? add_node(owner(s)) : x, side_of(s));
    }

    tree_id add_tree(vertex_id root)
    {
        search_tree tree;
        tree.root = root;
        return m_trees.add(tree);
    }

    const search_node& node(node_slot s) const { return m_nodes[owner(s)]; }
    vertex_id vertex(node_slot s) const { return node(s).vertex; }
    slot_id packing_slot(node_slot s) const
    {
        return slot_of(vertex(s), side_of(s));
    }
    slot_state state(node_slot s) const { return node(s).state[side_of(s)]; }
    node_slot up(node_slot s) const { return node(s).up[side_of(s)]; }

    /// A tree that has reached `x`: that of its first arrival, or else of an
    /// odd slot's parent.
    tree_id holder(node_id x) const
    {
        const search_node& y = m_nodes[x];
        return y.arrivals != 0 ? y.tree
                               : node((std::min)(y.up[0], y.up[1])).tree;
    }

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
        ++x.arrivals;

        search_tree& tree = m_trees[t];
        if (tree.head == node_slot::none)
            tree.head = s;
        else
            m_nodes[owner(tree.tail)].next[side_of(tree.tail)] = s;
        tree.tail = s;
    }

    /// The head of the queue has examined all its edges.
    void pop(search_tree& tree) const
    {
        tree.head = node(tree.head).next[side_of(tree.head)];
        tree.examined = 0;
    }

private:
    id_vector< vertex_id, node_id > m_node_of;
    id_vector< node_id, search_node > m_nodes;
    id_vector< tree_id, search_tree > m_trees;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
