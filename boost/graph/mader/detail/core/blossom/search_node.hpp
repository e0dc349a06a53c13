// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_SEARCH_NODE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_SEARCH_NODE_HPP

#include <boost/graph/mader/detail/core/model/ids.hpp>

#include <cstdint>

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

    search_node(vertex_id v, tree_id t)
        : vertex(v)
        , tree(t)
        , finished(0)
        , first_side(0)
        , has_twin_tips(0)
        , climbed(0)
        , must_wait(0)
        , has_waited(0)
    {
    }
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

} // namespace mader
} // namespace detail
} // namespace boost

#endif
