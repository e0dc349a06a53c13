// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_RESIDUAL_NETWORK_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_RESIDUAL_NETWORK_HPP

#include <boost/graph/mader/detail/capacities/counted_list.hpp>
#include <boost/graph/mader/detail/graph/wide_int.hpp>

#include <algorithm>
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

/// Two opposite steps of a flow network. The first runs along the `arc`, unless
/// that is `none`.
struct step_pair
{
    flow_node from;
    flow_node to;
    amount room;
    arc_id arc;

    /// If not, the second step starts without room.
    bool is_two_way = false;
};

struct network_node
{
    /// A deficit is negative.
    wide_int excess = 0;

    /// Its steps.
    std::uint32_t first = 0;
    std::uint32_t last = 0;
};

/// What a search reads of a step. The rest is kept apart, to spare the caches.
struct network_step
{
    flow_node head;

    /// Whether it has room, and whether its reverse has.
    bool has_room[2];
};

/// A flow that may leave an excess at its nodes, for the methods that read the
/// whole graph. `Node` and `Step` add a method's own data to the two types
/// above.
template < class Node, class Step > class residual_network
{
public:
    residual_network(std::size_t node_count, const buffer< step_pair >& pairs)
        : m_nodes(node_count)
        , m_steps(2 * pairs.size())
        , m_loads(m_steps.size())
    {
        require_at_most(max_edges, pairs.size(), "edges once it is reduced");
        for (const step_pair& p : pairs)
        {
            ++m_nodes[p.from].last;
            ++m_nodes[p.to].last;
        }
        std::uint32_t total = 0;
        for (Node& n : m_nodes)
        {
            n.first = total;
            total += std::exchange(n.last, total);
        }
        for (const step_pair& p : pairs)
        {
            const std::uint32_t i = m_nodes[p.from].last++;
            const std::uint32_t j = m_nodes[p.to].last++;
            m_steps[i].head = p.to;
            m_steps[j].head = p.from;
            m_loads[i] = { p.room, j, p.arc };
            m_loads[j] = { p.room * p.is_two_way, i, arc_id::none };
            note_room(i);
        }
    }

    wide_int& excess(flow_node x) { return m_nodes[x].excess; }

    /// Adds the room of each arc's reverse to `steps`. Unless the pair
    /// `is_two_way`, that is its flow.
    counted_paths list_flow(counted_paths steps = {}) const
    {
        for (const step_load& load : m_loads)
            steps.add_step(load.arc, m_loads[load.reverse].room);
        return steps;
    }

protected:
    struct step_load
    {
        amount room;
        std::uint32_t reverse;
        arc_id arc;
    };

    /// Returns how much of `most` had room.
    amount push(std::uint32_t i, wide_int most)
    {
        const std::uint32_t j = m_loads[i].reverse;
        const auto count = static_cast< amount >(
            (std::min)(most, wide_int(m_loads[i].room)));
        m_loads[i].room -= count;
        m_loads[j].room += count;
        excess(m_steps[i].head) += count;
        excess(m_steps[j].head) -= count;
        note_room(i);
        return count;
    }

    id_vector< flow_node, Node, std::vector< Node > > m_nodes;
    std::vector< Step > m_steps;
    buffer< step_load > m_loads;

private:
    void note_room(std::uint32_t i)
    {
        const std::uint32_t j = m_loads[i].reverse;
        m_steps[i].has_room[0] = m_steps[j].has_room[1] = m_loads[i].room != 0;
        m_steps[j].has_room[0] = m_steps[i].has_room[1] = m_loads[j].room != 0;
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
