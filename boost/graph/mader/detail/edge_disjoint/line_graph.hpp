// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_LINE_GRAPH_HPP
#define BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_LINE_GRAPH_HPP

#include <boost/graph/mader/detail/events/progress.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A graph whose vertices are added as its edges are.
struct graph_builder
{
    std::size_t vertex_count;
    edge_list edges;

    vertex_id add_vertex() { return make_id< vertex_id >(vertex_count++); }

    /// Joins each of `left` to each of `right`.
    void join(row left, row right)
    {
        for (const vertex_id v : left)
            for (const vertex_id w : right)
                edges.add({ v, w });
    }
};

/// Wires d ports so that any pairs of them can be joined by disjoint paths that
/// avoid the other ports. It takes O(d log d) edges, where a clique takes d^2.
///
/// This is a folded Clos network. The ports form groups of eight. Each group is
/// joined completely to eight new links, and two of those are ports of each of
/// four switches, which are built in the same way. Seen on the groups, the
/// pairs are a multigraph of degree at most eight. By Petersen's theorem it
/// splits into four of degree at most two, and each switch carries one.
class switch_network
{
public:
    /// Up to here a clique is about as small, and it adds no vertices.
    static constexpr std::size_t largest_clique() { return 24; }

    /// Uses up `ports`.
    void wire(std::vector< vertex_id >& ports, graph_builder& rows)
    {
        // `ports` holds all the switches of one level, each of this width.
        std::size_t width = ports.size();
        while (width > largest_clique())
            width = add_level(ports, width, rows);
        for (std::size_t i = 0; i != ports.size(); ++i)
            rows.join({ &ports[i - i % width], &ports[i] },
                { &ports[i], &ports[i] + 1 });
    }

private:
    static constexpr std::size_t fan_out() { return 4; }
    static constexpr std::size_t group_size() { return 2 * fan_out(); }

    /// Replaces `ports` by those of the next level, and returns their width.
    std::size_t add_level(
        std::vector< vertex_id >& ports, std::size_t width, graph_builder& rows)
    {
        const std::size_t groups = (width + group_size() - 1) / group_size();
        const std::size_t next_width = 2 * groups;
        const std::size_t switches = ports.size() / width;
        m_next_ports.resize(switches * fan_out() * next_width);
        std::array< vertex_id, group_size() > links {};
        for (std::size_t s = 0; s < switches; ++s)
            for (std::size_t g = 0; g < groups; ++g)
            {
                for (std::size_t i = 0; i < links.size(); ++i)
                {
                    links[i] = rows.add_vertex();
                    const std::size_t inner = s * fan_out() + i / 2;
                    m_next_ports[inner * next_width + 2 * g + i % 2] = links[i];
                }
                const vertex_id* const own = &ports[s * width];
                rows.join({ own + g * group_size(),
                              own + (std::min)(width, (g + 1) * group_size()) },
                    { links.data(), links.data() + links.size() });
            }
        ports.swap(m_next_ports);
        return next_width;
    }

    std::vector< vertex_id > m_next_ports;
};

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
    explicit edge_reduction(const instance& original)
        : m_original(original)
        , m_arcs(original.graph)
        , m_parent(m_arcs.vertex_count(), arc_id::none)
    {
        graph_builder rows { m_arcs.edge_count(), {} };
        wire(rows);
        m_reduced.graph = { rows.vertex_count, std::move(rows.edges) };
        m_reduced.block_count = original.block_count;
        m_reduced.block.assign(m_reduced.graph.vertex_count(), block_id::none);
        for (const vertex_id v :
            id_range< vertex_id >(m_arcs.edge_count() + m_partners.size()))
            m_reduced.block[v] = original.block[origin(v)];
    }

    const instance& reduced() const { return m_reduced; }

    /// The user's terminal that the terminal `v` stands for. For any other
    /// port, a non-terminal.
    vertex_id origin(vertex_id v) const
    {
        if (!is_port(v))
            return m_partners[number(v) - m_arcs.edge_count()];
        const arc_id a = arc_at(v);
        return m_original.is_terminal(m_arcs.tail(a)) ? m_arcs.tail(a)
                                                      : m_arcs.head(a);
    }

    /// The ports of a path are a connected set of edges, but may visit a vertex
    /// twice. So they grow a tree from one end, and the path is read off that.
    arc_paths lift_paths(const path_list& paths) const
    {
        id_vector< vertex_id, arc_id >& parent = m_parent;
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

    /// For the parity engine, which reports paths and no walks.
    lifting lift_events() const
    {
        return { [this](step_list& steps, bool)
            {
                path_list one;
                one.push_back(vertices_along(steps));
                list_steps(m_arcs, lift_paths(one)[0], steps);
            },
            [this](vertex_id v) { return origin(v); } };
    }

private:
    bool is_port(vertex_id v) const { return number(v) < m_arcs.edge_count(); }
    static arc_id arc_at(vertex_id port)
    {
        return upward(static_cast< edge_id >(port));
    }
    static vertex_id port_of(arc_id a)
    {
        return static_cast< vertex_id >(edge_of(a));
    }

    void wire(graph_builder& rows)
    {
        for (const edge_id e : m_arcs.edges())
        {
            const vertex_id low = m_arcs.tail(upward(e));
            const vertex_id high = m_arcs.head(upward(e));
            if (m_original.is_terminal(low) && m_original.is_terminal(high)
                && m_original.block[low] != m_original.block[high])
            {
                m_partners.push_back(high);
                rows.edges.add({ port_of(upward(e)), rows.add_vertex() });
            }
        }
        switch_network switches;
        std::vector< vertex_id > ports;
        for (const vertex_id v : m_original.graph.vertices())
            if (!m_original.is_terminal(v))
            {
                ports.clear();
                for (const arc_id a : m_arcs.leaving(v))
                    ports.push_back(port_of(a));
                switches.wire(ports, rows);
            }
    }

    const instance& m_original;
    const compressed_graph& m_arcs;
    instance m_reduced;

    /// All `none` between calls.
    mutable id_vector< vertex_id, arc_id > m_parent;
    /// The user's terminal that each partner stands for.
    std::vector< vertex_id > m_partners;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
