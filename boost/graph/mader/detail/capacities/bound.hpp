// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_BOUND_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_BOUND_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/common/wide_int.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

struct vertices_and_edges
{
    std::vector< vertex_id > vertices;
    std::vector< edge_number > edges;
};

/// A certificate's bound, and what it counts.
struct bottleneck
{
    wide_int bound = 0;
    vertices_and_edges counted;

    /// The widest of those in each component. The others still meet every path.
    vertices_and_edges spare;
};

/// Computes the bound of a certificate, under any capacities.
///
/// An edge is a vertex of degree two, whose capacity is its width. A vertex
/// without a limit, in the cut or a region, is split into a copy for each edge.
/// Delete the cut, all that has no capacity, and each link within a region. A
/// path uses the cut, or two region vertices of one component. So the bound is
/// the capacity of the cut, plus half that of the region vertices of each
/// component, rounded down. A component of one vertex counts nothing.
class bound_sum
{
public:
    template < class Capacities >
    bound_sum(const placement& places, const Capacities& limits)
        : m_nodes(places.size())
    {
        for (const vertex_id v : places.ids())
        {
            const amount capacity = limits.capacity(v);
            const place where = capacity == 0 ? place::cut : places[v];
            const bool is_split
                = all_of(capacity == unlimited, where != place::nowhere);
            m_nodes[v] = { where, pick(is_split, split(), vertex_id::none) };
            if (all_of(where == place::cut, capacity != 0, !is_split))
                add_to_cut({ capacity, v, edge_number::none });
        }
    }

    /// An edge that some path could use, whose ends are never split.
    void add_link(vertex_id v, vertex_id w)
    {
        if (is_kept(m_nodes[v].where, m_nodes[w].where))
            join(v, w);
    }

    /// Any edge. `where` is `nowhere` unless the certificate names it.
    BOOST_FORCEINLINE void add_edge(
        const capacitated_instance& problem, edge_number e, place where)
    {
        const vertex_pair ends = problem.ends(e);
        const node v = m_nodes[ends.source];
        const node w = m_nodes[ends.target];
        // Most edges lie within a region, or within a component that is known.
        if (where == place::nowhere
            && any_of(all_of(is_region(v.where), v.where == w.where),
                all_of(v.parent < split(), v.parent == w.parent)))
            return;
        if (problem.capacity(e) == 0)
            return;
        if (where == place::nowhere && v.parent != split()
            && w.parent != split())
            return add_link(ends.source, ends.target);
        add_limit({ problem.width(e), vertex_id::none, e }, ends, where);
    }

    template < class Capacities > bottleneck finish(const Capacities& limits) &&
    {
        for (const vertex_id v : m_nodes.ids())
            if (all_of(
                    is_region(m_nodes[v].where), m_nodes[v].parent < split()))
                m_in_regions.push_back(
                    { limits.capacity(v), v, edge_number::none });
        add_components();
        return std::move(m_result);
    }

private:
    struct node
    {
        place where;

        /// In a union-find forest. It is `none` while the vertex has no edge.
        vertex_id parent;
    };

    /// A vertex, or an edge with one vertex of its component.
    struct item
    {
        amount capacity;
        vertex_id vertex;
        edge_number edge;

        /// No sum of finite capacities comes near the weight of an unlimited
        /// one.
        wide_int weight() const
        {
            return capacity == unlimited ? wide_int(1) << 96U
                                         : wide_int(capacity);
        }

        void add_to(vertices_and_edges& list) const
        {
            if (edge == edge_number::none)
                list.vertices.push_back(vertex);
            else
                list.edges.push_back(edge);
        }
    };

    static constexpr vertex_id split()
    {
        return static_cast< vertex_id >(UINT32_MAX - 1);
    }

    static bool is_kept(place v, place w)
    {
        return all_of(v != place::cut, w != place::cut,
            any_of(v != w, v == place::nowhere));
    }

    vertex_id root(vertex_id v)
    {
        m_nodes[v].parent = (std::min)(m_nodes[v].parent, v);
        while (m_nodes[v].parent != v)
            v = m_nodes[v].parent = m_nodes[m_nodes[v].parent].parent;
        return v;
    }

    vertex_id join(vertex_id v, vertex_id w)
    {
        v = root(v);
        w = root(w);
        return m_nodes[(std::max)(v, w)].parent = (std::min)(v, w);
    }

    void add_to_cut(item x)
    {
        m_result.bound += x.weight();
        x.add_to(m_result.counted);
    }

    void add_limit(item edge, vertex_pair ends, place where)
    {
        const node v = m_nodes[ends.source];
        const node w = m_nodes[ends.target];
        if (edge.capacity == 0)
            return;
        if (v.where != place::cut && w.where != place::cut)
            return add_counted(edge, ends, where);
        for (const node end : { v, w })
            if (end.where == place::cut && end.parent == split())
                add_to_cut(edge);
    }

    /// The edge counts once if it is in a region, and once for each split end.
    /// Twice is as much as in the cut.
    void add_counted(item edge, vertex_pair ends, place where)
    {
        unsigned times = where == place::cut ? 2 : is_region(where);
        vertex_id linked[2];
        std::size_t links = 0;
        for (const vertex_id v : { ends.source, ends.target })
            if (is_kept(m_nodes[v].where, where)
                && m_nodes[v].parent == split())
                ++times;
            else if (is_kept(m_nodes[v].where, where))
                linked[links++] = v;
        if (times >= 2)
            return add_to_cut(edge);
        if (links == 0)
            return;
        edge.vertex = join(linked[0], linked[links - 1]);
        m_in_regions.push_back(edge);
    }

    void add_components()
    {
        struct component
        {
            wide_int sum;
            const item* widest;
        };
        std::vector< component > components;
        id_vector< vertex_id, std::uint32_t > index(m_nodes.size(), UINT32_MAX);
        for (const item& x : m_in_regions)
        {
            std::uint32_t& i = index[root(x.vertex)];
            if (i == UINT32_MAX)
            {
                i = static_cast< std::uint32_t >(components.size());
                components.push_back({ 0, &x });
            }
            components[i].sum += x.weight();
            if (x.capacity > components[i].widest->capacity)
                components[i].widest = &x;
        }
        for (const item& x : m_in_regions)
            if (components[index[root(x.vertex)]].sum >= 2)
                x.add_to(m_result.counted);
        for (const component& k : components)
            if (k.sum >= 2)
            {
                m_result.bound += k.sum / 2;
                k.widest->add_to(m_result.spare);
            }
    }

    id_vector< vertex_id, node > m_nodes;
    buffer< item > m_in_regions;
    bottleneck m_result;
};

/// `proof` is whole, and names no edge twice.
inline bottleneck find_bottleneck(
    const capacitated_instance& problem, const capacity_certificate& proof)
{
    auto named = proof.edges;
    std::sort(named.begin(), named.end());
    auto next = named.begin();
    bound_sum sum(proof.places, problem);
    for (const edge_number e : problem.arcs().all())
        sum.add_edge(problem, e,
            next != named.end() && next->first == e ? next++->second
                                                    : place::nowhere);
    return std::move(sum).finish(problem);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
