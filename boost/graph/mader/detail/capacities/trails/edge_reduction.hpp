// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_EDGE_REDUCTION_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_EDGE_REDUCTION_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/trails/switch_network.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Edge-disjoint paths as vertex-disjoint ones.
///
/// Edge e becomes vertex e, its port. Each non-terminal becomes a switch on the
/// ports of its edges. The port of an edge at a terminal is a terminal of that
/// block. An edge between two blocks needs two terminals, so the port stands
/// for its lower end and a partner for the higher. Partners follow the ports,
/// and the switches' own vertices follow them.
class edge_reduction
{
public:
    edge_reduction(
        const capacitated_instance& original, const numbered_edges& arcs)
        : m_original(original)
        , m_arcs(arcs)
    {
        m_reduced.graph = row_builder::build(
            arcs.size(), [this](row_builder& rows) { wire(rows); });
        m_reduced.block_count = original.block_count;
        m_reduced.block.assign(m_reduced.graph.vertex_count(), block_id::none);
        for (const vertex_id v :
            id_range< vertex_id >(arcs.size() + m_partners.size()))
            m_reduced.block[v] = original.block[origin(v)];
    }

    const instance& reduced() const { return m_reduced; }

    /// The user's terminal that the terminal `v` stands for. For any other
    /// port, a non-terminal.
    vertex_id origin(vertex_id v) const
    {
        if (!is_port(v))
            return m_partners[number(v) - m_arcs.size()];
        const arc_id a = arc_at(v);
        return m_original.is_terminal(m_arcs.tail(a)) ? m_arcs.tail(a)
                                                      : m_arcs.head(a);
    }

    /// The ports of a path are a connected set of edges, but may visit a vertex
    /// twice. So they grow a tree from one end, and the path is read off that.
    arc_paths lift_paths(const path_list& paths) const
    {
        id_vector< vertex_id, arc_id > parent(
            m_original.graph().vertex_count(), arc_id::none);
        std::vector< arc_id > tree;
        std::vector< arc_id > items;
        std::vector< std::size_t > ends;
        ends.reserve(paths.size());
        for (const auto& path : paths)
        {
            const vertex_id root = origin(path.back());
            const auto is_reached = [&](vertex_id v)
            { return v == root || parent[v] != arc_id::none; };
            for (const vertex_id* v = path.end(); v != path.begin(); --v)
            {
                if (!is_port(v[-1]))
                    continue;
                const arc_id up = arc_at(v[-1]);
                const arc_id a
                    = is_reached(m_arcs.head(up)) ? up : reversed(up);
                if (!is_reached(m_arcs.tail(a)))
                    tree.push_back(parent[m_arcs.tail(a)] = a);
            }
            for (vertex_id v = origin(path.front()); v != root;
                 v = m_arcs.head(parent[v]))
                items.push_back(parent[v]);
            ends.push_back(items.size());
            for (; !tree.empty(); tree.pop_back())
                parent[m_arcs.tail(tree.back())] = arc_id::none;
        }
        return path_list_access::make(std::move(items), std::move(ends));
    }

private:
    bool is_port(vertex_id v) const { return number(v) < m_arcs.size(); }
    static arc_id arc_at(vertex_id port)
    {
        return upward(static_cast< edge_number >(port));
    }
    static vertex_id port_of(arc_id a)
    {
        return static_cast< vertex_id >(edge_under(a));
    }

    void wire(row_builder& rows)
    {
        m_partners.clear();
        for (const edge_number e : m_arcs.all())
        {
            const vertex_id low = m_arcs.tail(upward(e));
            const vertex_id high = m_arcs.head(upward(e));
            if (m_original.is_terminal(low) && m_original.is_terminal(high)
                && m_original.block[low] != m_original.block[high])
            {
                m_partners.push_back(high);
                rows.join(port_of(upward(e)), rows.add_vertex());
            }
        }
        switch_network switches;
        std::vector< vertex_id > ports;
        for (const vertex_id v : m_original.graph().vertices())
            if (!m_original.is_terminal(v))
            {
                ports.clear();
                for (const arc_id a : m_arcs.leaving(v))
                    ports.push_back(port_of(a));
                switches.wire(ports, rows);
            }
    }

    const capacitated_instance& m_original;
    const numbered_edges& m_arcs;
    instance m_reduced;
    /// The user's terminal that each partner stands for.
    std::vector< vertex_id > m_partners;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
