// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_RESIDUAL_NETWORK_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_RESIDUAL_NETWORK_HPP

#include <boost/graph/mader/detail/graph/compressed_graph.hpp>
#include <boost/graph/mader/detail/graph/wide_int.hpp>

#include <algorithm>
#include <array>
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

enum class flow_node : std::uint32_t
{
    none = UINT32_MAX
};

struct network_node
{
    /// A deficit is negative.
    wide_int excess = 0;
    /// Its steps.
    std::uint32_t first = 0;
    std::uint32_t last = 0;
};

struct network_step
{
    amount room;
    flow_node head;
    std::uint32_t reverse;
};

/// A flow that may leave an excess at its nodes, for the methods that read the
/// whole graph. `Node` and `Step` add a method's own data to the two types
/// above.
///
/// `for_each_pair(visit)` calls `visit(x, y, room, room_back, a)` for each pair
/// of opposite steps, always in the same order. `a` is the caller's name for
/// the pair.
template < class Node, class Step > class residual_network
{
public:
    wide_int& excess(flow_node x) { return m_nodes[x].excess; }

protected:
    /// Makes room for the pairs, which must then be added.
    template < class ForEachPair >
    residual_network(std::size_t node_count, const ForEachPair& for_each_pair)
        : m_nodes(node_count)
    {
        for_each_pair(
            [&](flow_node x, flow_node y, amount, amount, arc_id)
            {
                ++m_nodes[x].last;
                ++m_nodes[y].last;
            });
        std::uint64_t total = 0;
        for (Node& n : m_nodes)
        {
            n.first = static_cast< std::uint32_t >(total);
            total += std::exchange(n.last, n.first);
        }
        require_at_most(max_edges, total / 2, "edges once it is reduced");
        m_steps.resize(static_cast< std::size_t >(total));
        m_ways.resize(m_steps.size());
    }

    /// Returns the step from `x`.
    Step& add_pair(flow_node x, flow_node y, amount room, amount room_back)
    {
        const std::uint32_t i = m_nodes[x].last++;
        const std::uint32_t j = m_nodes[y].last++;
        static_cast< network_step& >(m_steps[i]) = { room, y, j };
        static_cast< network_step& >(m_steps[j]) = { room_back, x, i };
        note_ways(i, j);
        return m_steps[i];
    }

    /// The same steps, in the same order, once the search is over.
    const Step& next_pair(flow_node x, flow_node y)
    {
        ++m_nodes[y].first;
        return m_steps[m_nodes[x].first++];
    }

    /// Returns how much of `most` had room.
    amount push(std::uint32_t i, wide_int most)
    {
        Step& forth = m_steps[i];
        Step& back = m_steps[forth.reverse];
        const auto count
            = static_cast< amount >((std::min)(most, wide_int(forth.room)));
        forth.room -= count;
        back.room += count;
        excess(forth.head) += count;
        excess(back.head) -= count;
        note_ways(i, forth.reverse);
        return count;
    }

    id_vector< flow_node, Node, std::vector< Node > > m_nodes;
    std::vector< Step > m_steps;
    /// Whether each step has room, and whether its reverse has. That spares a
    /// backward search a cache miss at each step.
    buffer< std::array< bool, 2 > > m_ways;

private:
    void note_ways(std::uint32_t i, std::uint32_t j)
    {
        m_ways[i][0] = m_ways[j][1] = m_steps[i].room != 0;
        m_ways[j][0] = m_ways[i][1] = m_steps[j].room != 0;
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
