// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SUBDIVISION_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SUBDIVISION_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>

#include <algorithm>
#include <cstddef>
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
/// ids, and *subdivision vertices* follow them:
///
/// - an edge that limits the paths more than its ends do gets one in its
/// middle;
/// - a terminal without a limit gives way to one at each edge that has a limit.
///
/// Of the other edges, one is kept between any two vertices. Stored proofs of
/// length refer to these ids, so they must never change.
class subdivision
{
public:
    explicit subdivision(const capacitated_instance& original)
        : m_original(original)
        , m_reduced(original)
    {
        for (const vertex_id v : original.graph.vertices())
            m_capacity.add(original.capacity(v));
        // Then it keeps even the parallel edges, which the stored proofs count.
        if (!may_subdivide() && original.closed_edges.empty()
            && std::count(m_capacity.begin(), m_capacity.end(), amount(0)) == 0)
            return;
        edge_list edges;
        for (const vertex_id v : original.graph.vertices())
        {
            vertex_id joined = v;
            for (const arc_id a : graph().leaving(v))
                if (v < graph().head(a))
                    list_edge(edges, a, joined);
        }
        m_reduced.graph = { size() + m_added.size(), std::move(edges) };

        for (const vertex_id v : original.graph.vertices())
            if (m_reduced.graph.neighbours(v).size() == 0
                && (m_capacity[v] == 0 || m_capacity[v] == unlimited))
            {
                m_reduced.block[v] = block_id::none;
                m_capacity[v] = 1;
            }
        for (const added_vertex p : m_added)
        {
            m_reduced.block.add(p.is_terminal
                    ? original.block[graph().tail(p.arc)]
                    : block_id::none);
            m_capacity.add(original.width(edge_of(p.arc)));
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

    /// A subdivision vertex stands for an end of its edge.
    vertex_id origin(vertex_id x) const
    {
        return is_added(x) ? graph().tail(added_at(x).arc) : x;
    }
    bool is_midpoint(vertex_id x) const
    {
        return is_added(x) && !added_at(x).is_terminal;
    }

    /// The arc that a step stands for. It is `none` on one half of a divided
    /// edge.
    arc_id arc_of(vertex_id x, vertex_id y) const
    {
        if (is_midpoint(x))
            return y == origin(x) ? reversed(added_at(x).arc) : arc_id::none;
        if (is_midpoint(y))
            return x == origin(y) ? added_at(y).arc : arc_id::none;
        if (is_added(x))
            return added_at(x).arc;
        if (is_added(y))
            return reversed(added_at(y).arc);
        const arc_range parallel = graph().between(x, y);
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
        for (const arc_id b : { a, reversed(a) })
        {
            const arc_range parallel
                = graph().between(graph().tail(b), graph().head(b));
            if (parallel.size() > 1 && is_direct(b))
                m_taken[parallel.front()] = b;
        }
    }

    counted_list< vertex_id > embed(const counted_paths& paths) const
    {
        if (paths.size() == 0)
            return {};
        id_vector< edge_id, vertex_id > last_added(
            graph().edge_count(), vertex_id::none);
        for (std::size_t i = 0; i != m_added.size(); ++i)
            last_added[edge_of(m_added[i].arc)] = vertex_id(size() + i);
        return paths.transform< vertex_id >(
            [&](arc_range path)
            {
                std::vector< vertex_id > vertices(
                    1, graph().tail(path.front()));
                for (const arc_id a : path)
                {
                    vertices.push_back(graph().head(a));
                    if (last_added[edge_of(a)] != vertex_id::none)
                        insert_added(a, last_added[edge_of(a)], vertices);
                }
                return vertices;
            });
    }

    std::vector< arc_id > lift(vertex_range path) const
    {
        std::vector< arc_id > steps;
        steps.reserve(path.size());
        for (const vertex_id* x = path.begin() + 1; x != path.end(); ++x)
        {
            const arc_id a = arc_of(x[-1], *x);
            if (a != arc_id::none)
                steps.push_back(a);
        }
        return steps;
    }

    counted_solution lift(
        basic_solution< counted_list< vertex_id > > found) const
    {
        return { found.paths.transform< arc_id >(
                     [this](vertex_range path) { return lift(path); }),
            found.is_maximum,
            found.is_maximum && !m_original.is_plain()
                ? lift(std::move(found.proof.places))
                : std::move(found.proof) };
    }

    lifting lift_events() const
    {
        return { [this](step_list& steps, bool)
            {
                for (const step e : std::exchange(steps, {}))
                {
                    const arc_id a = arc_of(e.source, e.target);
                    if (a != arc_id::none)
                        steps.push_back(graph().step_along(a));
                }
            },
            [this](vertex_id x) { return origin(x); } };
    }

private:
    /// No bound rises. A terminal's subdivision vertex has one neighbour, which
    /// takes its place in the cut if it is no wider.
    certificate lift(placement places) const
    {
        certificate proof;
        for (std::size_t i = size(); i != places.size(); ++i)
        {
            const auto x = vertex_id(i);
            const vertex_id next = *m_reduced.graph.neighbours(x).first;
            if (added_at(x).is_terminal && is_added(next))
                continue;
            if (added_at(x).is_terminal && places[x] == place::cut
                && m_capacity[next] == m_capacity[x])
                places[next] = place::cut;
            else if (places[x] == place::cut
                || (is_midpoint(x) && is_region(places[x])))
                proof.edges.emplace_back(edge_of(added_at(x).arc), places[x]);
        }
        places.resize(size());
        for (const vertex_id t : m_original.terminals)
            if (!m_reduced.is_terminal(t))
                places[t] = region_of(m_original.block[t]);
        proof.places = std::move(places);
        return proof;
    }
    /// At a terminal, it has the arc that leaves that terminal.
    struct added_vertex
    {
        arc_id arc;
        bool is_terminal;
    };

    const compressed_graph& graph() const { return m_original.graph; }
    std::size_t size() const { return m_original.block.size(); }
    bool is_added(vertex_id x) const { return number(x) >= size(); }
    added_vertex added_at(vertex_id x) const
    {
        return m_added[number(x) - size()];
    }

    bool may_subdivide() const
    {
        return m_original.disjoint != mader_disjoint::vertex
            || m_original.edge_capacities || m_original.min_paths != 0;
    }

    bool replaces_tail(arc_id a) const
    {
        const vertex_id v = graph().tail(a);
        return m_original.is_terminal(v) && may_subdivide()
            && m_original.capacity(v) == unlimited
            && m_original.width(edge_of(a)) != unlimited;
    }

    /// Whether `a` can carry whatever its ends can.
    bool is_direct(arc_id a) const { return !m_original.binds(edge_of(a)); }

    vertex_id add_vertex(added_vertex p)
    {
        m_added.push_back(p);
        return vertex_id(size() + m_added.size() - 1);
    }

    /// `joined` is the last head that the tail of `a` was joined to directly.
    void list_edge(edge_list& edges, arc_id a, vertex_id& joined)
    {
        const vertex_id v = graph().tail(a);
        const vertex_id w = graph().head(a);

        // No path uses an edge within a block.
        if (m_original.width(edge_of(a)) == 0
            || (m_original.is_terminal(v)
                && m_original.block[v] == m_original.block[w]))
            return;
        const vertex_id x = replaces_tail(a) ? add_vertex({ a, true }) : v;
        const vertex_id y = replaces_tail(reversed(a))
            ? add_vertex({ reversed(a), true })
            : w;
        if (x != v || y != w)
            edges.add({ x, y });
        else if (!is_direct(a))
        {
            const vertex_id midpoint = add_vertex({ a, false });
            edges.add({ v, midpoint });
            edges.add({ midpoint, w });
        }
        else if (std::exchange(joined, w) != w)
            edges.add({ v, w });
    }

    /// `vertices` ends with the ends of `a`, whose last subdivision vertex is
    /// `last`.
    void insert_added(
        arc_id a, vertex_id last, std::vector< vertex_id >& vertices) const
    {
        if (is_midpoint(last))
        {
            vertices.insert(vertices.end() - 1, last);
            return;
        }
        for (const vertex_id x :
            { last, *m_reduced.graph.neighbours(last).first })
            if (is_added(x))
                vertices.end()[added_at(x).arc == a ? -2 : -1] = x;
    }

    capacitated_instance m_original;
    instance m_reduced;
    capacity_map< vertex_id > m_capacity;
    buffer< added_vertex > m_added;

    /// For the first of some parallel arcs, the one that paths take.
    mutable std::map< arc_id, arc_id > m_taken;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
