// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCKS_ASSIGNMENT_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCKS_ASSIGNMENT_HPP

#include <boost/graph/mader/detail/core/model/internal_error.hpp>
#include <boost/graph/mader/detail/core/model/progress.hpp>
#include <boost/graph/mader/detail/lengths/radix_heap.hpp>
#include <boost/graph/mader/detail/lengths/two_blocks/gates.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

// Minimum-cost flow with unit vertex capacities, as an assignment. Each vertex
// that is no sink takes the vertex that follows it on its path, or else itself.
// Its cost is the edge's length plus that vertex's price. One that has taken
// nothing is the tip of a loose path.
//
// Invariant: no vertex has a choice below its cost, and no price is negative.
// So the costs less the prices are a lower bound on the total length, which is
// met once no tip is left and no free sink has a price. Nothing rises by more
// than that bound does, so nothing reaches `too_long`.

namespace boost
{
namespace detail
{
namespace mader
{

/// The state that the searches of a `linkage` share.
class assignment
{
public:
    static constexpr std::uint32_t no_way = INT32_MAX;

    struct node
    {
        units price;
        units cost;
        /// In the present search.
        units distance;
        gate way;
        /// Who has taken this vertex, and what this vertex has taken.
        vertex_id owner;
        vertex_id taken;
        /// The next vertex towards the root of the last search.
        vertex_id parent;
        /// About how many owners must move, at no extra cost, for this vertex
        /// to be let go, and for this vertex to take another.
        std::uint32_t moves_to_free;
        std::uint32_t moves_to_take;

        bool is_free() const { return owner == vertex_id::none; }
        bool is_tip() const { return taken == vertex_id::none; }
    };

    assignment(const arc_lengths& arcs, const gate_map& gates, progress& run)
        : m_arcs(arcs)
        , m_run(run)
    {
        m_nodes.reserve(gates.size());
        for (const vertex_id v : gates.ids())
        {
            const gate way = gates[v];
            const vertex_id self
                = pick(all_of(way.in, way.out), v, vertex_id::none);
            m_nodes.add({ 0, 0, infinite_length, way, self, self, self, 0, 0 });
        }
    }

    node& operator[](vertex_id v) { return m_nodes[v]; }
    const node& operator[](vertex_id v) const { return m_nodes[v]; }

    /// The arcs scanned so far.
    std::size_t work() const { return m_work; }

    /// Calls `visit(x, extra)` for each x that `v` could take, at so much more
    /// than its cost.
    template < class Visit > void for_each_choice(vertex_id v, Visit visit)
    {
        const units cost = m_nodes[v].cost;
        const gate from = m_nodes[v].way;
        scan(v,
            [&](vertex_id x, units length)
            {
                if (from.leads_to(m_nodes[x].way))
                    visit(x, length + m_nodes[x].price - cost);
            });
    }

    /// The reverse: each v that could take `x`.
    template < class Visit > void for_each_bidder(vertex_id x, Visit visit)
    {
        const units price = m_nodes[x].price;
        const gate to = m_nodes[x].way;
        scan(x,
            [&](vertex_id v, units length)
            {
                if (m_nodes[v].way.leads_to(to))
                    visit(v, length + price - m_nodes[v].cost);
            });
    }

    /// `tip` takes `x`. Returns the new tip, or `none` if x was free.
    vertex_id take(vertex_id tip, vertex_id x)
    {
        m_nodes[tip].taken = x;
        const vertex_id loser = std::exchange(m_nodes[x].owner, tip);
        if (loser != vertex_id::none)
            m_nodes[loser].taken = vertex_id::none;
        return loser;
    }

    /// Raises the cost of `v`, and the price of what it has taken.
    void raise(vertex_id v, units rise)
    {
        m_nodes[v].cost += rise;
        if (!m_nodes[v].is_tip())
            m_nodes[m_nodes[v].taken].price += rise;
    }

    /// The nearest vertex that is not yet settled. There is one, since every
    /// tip can reach a free sink.
    vertex_id pop(radix_heap< vertex_id >& heap) const
    {
        while (!heap.empty())
        {
            const auto top = heap.pop();
            if (top.key == m_nodes[top.item].distance)
                return top.item;
        }
        internal_error("a path cannot be rerouted");
    }

private:
    template < class Visit > void scan(vertex_id v, Visit visit)
    {
        m_arcs.for_each_arc(v, visit);
        visit(v, 0);
        const std::size_t work = 1 + m_arcs.graph.neighbours(v).size();
        m_work += work;
        m_run.tick(1 + work / 4);
    }

    const arc_lengths& m_arcs;
    progress& m_run;
    id_vector< vertex_id, node > m_nodes;
    std::size_t m_work = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
