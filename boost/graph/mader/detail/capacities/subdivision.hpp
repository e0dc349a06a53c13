// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SUBDIVISION_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SUBDIVISION_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/row_builder.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The same problem with capacities on vertices alone. The vertices keep their
/// ids, and *ports* follow them:
///
/// - an edge that limits the paths more than its ends do gets one in its
/// middle;
/// - a terminal without a limit gives way to one at each edge that has a limit.
///
/// Of the other edges, one is kept between any two vertices.
class subdivision
{
public:
    explicit subdivision(const capacitated_instance& original)
        : m_original(original)
    {
        m_reduced.block = original.block;
        m_reduced.block_count = original.block_count;
        m_capacity.reserve(size());
        for (const vertex_id v : original.graph().vertices())
            m_capacity.add(original.capacity(v));
        if (!may_have_ports() && original.closed_edges.empty()
            && std::count(m_capacity.begin(), m_capacity.end(), amount(0)) == 0)
            m_reduced.graph = original.graph();
        else
        {
            m_reduced.graph = row_builder::build(
                size(), [this](row_builder& rows) { list_edges(rows); });
            for (const vertex_id v : original.graph().vertices())
                if (m_reduced.graph.neighbours(v).size() == 0
                    && (m_capacity[v] == 0 || m_capacity[v] == unlimited))
                {
                    m_reduced.block[v] = block_id::none;
                    m_capacity[v] = 1;
                }
        }
        for (const port p : m_ports)
        {
            m_reduced.block.add(p.is_terminal
                    ? original.block[arcs().tail(p.arc)]
                    : block_id::none);
            m_capacity.add(original.width(edge_under(p.arc)));
        }
    }

    const instance& reduced() const { return m_reduced; }
    const capacity_map< vertex_id >& capacities() const { return m_capacity; }

    /// Whether the reduced problem is the plain one.
    bool has_unit_capacities() const
    {
        return std::all_of(m_capacity.begin(), m_capacity.end(),
            [](amount c) { return c == 1; });
    }

    /// A port stands for an end of its edge.
    vertex_id origin(vertex_id x) const
    {
        return is_port(x) ? arcs().tail(port_at(x).arc) : x;
    }
    bool is_middle(vertex_id x) const
    {
        return is_port(x) && !port_at(x).is_terminal;
    }

    /// The arc that a step stands for. It is `none` on one half of a divided
    /// edge.
    arc_id arc_of(vertex_id x, vertex_id y) const
    {
        if (is_middle(x))
            return y == origin(x) ? reversed(port_at(x).arc) : arc_id::none;
        if (is_middle(y))
            return x == origin(y) ? port_at(y).arc : arc_id::none;
        if (is_port(x))
            return port_at(x).arc;
        if (is_port(y))
            return reversed(port_at(y).arc);
        const arc_range parallel = arcs().between(x, y);
        if (parallel.size() == 1)
            return parallel.front();
        const auto taken = m_taken.find(parallel.front());
        return taken != m_taken.end()
            ? taken->second
            : m_taken[parallel.front()] = *std::find_if(parallel.begin(),
                  parallel.end(), [this](arc_id a) { return is_direct(a); });
    }

    /// From now on, `arc_of` gives `a` for the step between its ends, if it is
    /// not divided.
    void prefer(arc_id a)
    {
        if (arcs().between(arcs().tail(a), arcs().head(a)).size() > 1
            && is_direct(a))
            for (const arc_id b : { a, reversed(a) })
                m_taken[arcs().between(arcs().tail(b), arcs().head(b)).front()]
                    = b;
    }

    counted_list< vertex_id > embed(const counted_paths& paths) const
    {
        id_vector< edge_number, vertex_id > last_port(
            paths.size() == 0 || m_ports.empty() ? 0 : arcs().size(),
            vertex_id::none);
        for (std::size_t i = 0; i != m_ports.size() && !last_port.empty(); ++i)
            last_port[edge_under(m_ports[i].arc)]
                = make_id< vertex_id >(size() + i);
        return paths.transform< vertex_id >(
            [&](arc_range path, std::vector< vertex_id >& course)
            {
                course.push_back(arcs().tail(path.front()));
                for (const arc_id a : path)
                {
                    course.push_back(arcs().head(a));
                    if (!last_port.empty()
                        && last_port[edge_under(a)] != vertex_id::none)
                        add_ports(a, last_port[edge_under(a)], course);
                }
            });
    }

    counted_paths lift(const counted_list< vertex_id >& paths) const
    {
        return paths.transform< arc_id >(
            [&](path_list::value_type course, std::vector< arc_id >& steps)
            {
                for (const vertex_id* x = course.begin() + 1; x != course.end();
                     ++x)
                {
                    const arc_id a = arc_of(x[-1], *x);
                    if (a != arc_id::none)
                        steps.push_back(a);
                }
            });
    }

    /// No bound rises. A terminal's port has one neighbour, which takes its
    /// place in the cut if it is no wider.
    capacity_certificate lift(placement places) const
    {
        capacity_certificate proof;
        for (std::size_t i = size(); i != places.size(); ++i)
        {
            const auto x = make_id< vertex_id >(i);
            const vertex_id next = *m_reduced.graph.neighbours(x).first;
            if (port_at(x).is_terminal && is_port(next))
                continue;
            if (port_at(x).is_terminal && places[x] == place::cut
                && m_capacity[next] == m_capacity[x])
                places[next] = place::cut;
            else if (places[x] == place::cut
                || (is_middle(x) && is_region(places[x])))
                proof.edges.emplace_back(edge_under(port_at(x).arc), places[x]);
        }
        places.resize(size());
        for (const vertex_id t : m_original.terminals)
            if (!m_reduced.is_terminal(t))
                places[t] = region_of(m_original.block[t]);
        proof.places = std::move(places);
        return proof;
    }

private:
    /// A terminal's port has the arc that leaves that terminal.
    struct port
    {
        arc_id arc;
        bool is_terminal;
    };

    const numbered_edges& arcs() const { return m_original.arcs(); }
    std::size_t size() const { return m_original.block.size(); }
    bool is_port(vertex_id x) const { return number(x) >= size(); }
    port port_at(vertex_id x) const { return m_ports[number(x) - size()]; }

    bool may_have_ports() const
    {
        return m_original.disjoint != mader_disjoint::vertex
            || m_original.edge_capacities;
    }

    bool has_port_at_tail(arc_id a) const
    {
        const vertex_id v = arcs().tail(a);
        return m_original.is_terminal(v) && may_have_ports()
            && m_original.capacity(v) == unlimited
            && m_original.width(edge_under(a)) != unlimited;
    }

    /// Whether `a` can carry whatever its ends can.
    bool is_direct(arc_id a) const { return !m_original.binds(edge_under(a)); }

    vertex_id add_port(row_builder& rows, port p)
    {
        m_ports.push_back(p);
        return rows.add_vertex();
    }

    void list_edges(row_builder& rows)
    {
        m_ports.clear();
        for (const vertex_id v : m_original.graph().vertices())
        {
            vertex_id joined = v;
            const vertex_id* w = m_original.graph().neighbours(v).first;
            for (const arc_id a : arcs().leaving(v))
                if (v < *w++)
                    list_edge(rows, a, joined);
        }
    }

    /// `joined` is the last head that the tail of `a` was joined to directly.
    void list_edge(row_builder& rows, arc_id a, vertex_id& joined)
    {
        const vertex_id v = arcs().tail(a);
        const vertex_id w = arcs().head(a);

        // No path uses an edge within a block.
        if (m_original.width(edge_under(a)) == 0
            || (m_original.is_terminal(v)
                && m_original.block[v] == m_original.block[w]))
            return;
        const vertex_id x
            = has_port_at_tail(a) ? add_port(rows, { a, true }) : v;
        const vertex_id y = has_port_at_tail(reversed(a))
            ? add_port(rows, { reversed(a), true })
            : w;
        if (x != v || y != w)
            rows.join(x, y);
        else if (!is_direct(a))
        {
            const vertex_id middle = add_port(rows, { a, false });
            rows.join(v, middle);
            rows.join(middle, w);
        }
        else if (std::exchange(joined, w) != w)
            rows.join(v, w);
    }

    /// `course` ends with the ends of `a`, whose last port is `last`.
    void add_ports(
        arc_id a, vertex_id last, std::vector< vertex_id >& course) const
    {
        if (is_middle(last))
        {
            course.insert(course.end() - 1, last);
            return;
        }
        for (const vertex_id x :
            { last, *m_reduced.graph.neighbours(last).first })
            if (is_port(x))
                course.end()[port_at(x).arc == a ? -2 : -1] = x;
    }

    const capacitated_instance& m_original;
    instance m_reduced;
    capacity_map< vertex_id > m_capacity;
    buffer< port > m_ports;

    /// For the first of some parallel arcs, the one that paths take.
    mutable std::map< arc_id, arc_id > m_taken;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
