// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_FLOW_FORESTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_FLOW_FORESTS_HPP

#include <boost/graph/mader/detail/capacities/flow/residual_graph.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// The side of a node that is in neither forest.
constexpr flow_side no_side = 2;

/// The forest of the sources and that of the sinks, and the prices of all
/// nodes. A forest's prices move together, by its radius, so each node stores
/// its own as of radius zero.
template < class Lengths > class flow_forests
{
public:
    using length = typename Lengths::value_type;

    struct node
    {
        /// The price, or its negative in the sinks' forest, plus the forest's
        /// radius.
        length base = 0;

        /// Outside the forests: the least key under which each has queued it.
        length offer[2] = { Lengths::infinity(), Lengths::infinity() };

        /// A root is its own parent, and an orphan has none.
        slot_id parent = slot_id::none;
        arc_id arc = arc_id::none;

        /// When the way to its root was last found whole, and how long it was.
        std::uint32_t time = 0;
        std::uint32_t depth : 29;
        std::uint32_t is_forward : 1;
        std::uint32_t side : 2;

        node()
            : depth(0)
            , is_forward(0)
            , side(no_side)
        {
        }
        residual_step step() const { return { arc, is_forward != 0 }; }
    };

    BOOST_FORCEINLINE node& operator[](slot_id x)
    {
        buffer< node >& nodes = m_nodes[side_of(x)];
        if (nodes.size() <= number(owner(x)))
            nodes.resize(number(owner(x)) + std::size_t(1));
        return nodes[number(owner(x))];
    }

    BOOST_FORCEINLINE bool is_in(slot_id x, flow_side side)
    {
        return (*this)[x].side == side;
    }

    /// The price, or its negative for side 1. A free node stores its price.
    length height(const node& n, flow_side side) const
    {
        const length own = n.base - m_radius[n.side];
        return n.side % 2U == side ? own : -own;
    }

    length price(slot_id x) { return height((*this)[x], 0); }

    length& radius(flow_side side) { return m_radius[side]; }

    /// An augmentation may cut any way to a root.
    void count_augmentation() { ++m_time; }
    std::size_t augmentations() const { return m_time; }

    void attach(slot_id x, slot_id parent, residual_step step)
    {
        const node above = (*this)[parent];
        node& n = (*this)[x];
        n.parent = parent;
        n.arc = step.arc;
        n.is_forward = step.is_forward;
        n.time = above.time;
        n.depth = (above.depth + 1U) & max_depth;
    }

    /// Whether `x` still hangs from a root. If so, its depth is up to date.
    bool has_root(slot_id x)
    {
        std::uint32_t depth = 0;
        slot_id top = x;
        for (; (*this)[top].time != m_time && (*this)[top].parent != top;
             top = (*this)[top].parent, ++depth)
            if ((*this)[top].parent == slot_id::none)
                return false;
        for (depth += (*this)[top].depth; x != top; x = (*this)[x].parent)
        {
            (*this)[x].time = m_time;
            (*this)[x].depth = depth-- & max_depth;
        }
        return true;
    }

    /// `n` keeps its price.
    void make_free(node& n) const
    {
        const length own = height(n, 0);
        n = node();
        n.base = own;
    }

    void free_all()
    {
        for (buffer< node >& nodes : m_nodes)
            for (node& n : nodes)
                make_free(n);
    }

private:
    /// A depth only chooses between parents, so it may wrap round.
    static constexpr std::uint32_t max_depth = (1U << 29U) - 1;

    /// By side of the slot, since often no vertex is split.
    buffer< node > m_nodes[2];

    /// The last, for the free nodes, stays zero.
    length m_radius[3] = { 0, 0, 0 };
    std::uint32_t m_time = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
