// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_COPIES_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_COPIES_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/scaling/vertex_paths.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Gives `p` the one place that suits it and `q`. The cut suits any.
inline void merge_place(place& p, place q)
{
    if (q != place::cut && q != p)
        p = p == place::cut ? q : place::nowhere;
}

/// How many copies, or paths, each vertex has.
using count_map = id_vector< vertex_id, std::uint32_t >;

/// Capacities as copies: each copy of a vertex is adjacent to each copy of its
/// neighbours, and carries at most one path. The copies of a vertex have
/// consecutive ids.
class vertex_copies
{
public:
    vertex_copies(const instance& original, const count_map& counts)
        : m_original(original)
        , m_builder(counts.size())
    {
        require_at_most(max_vertices,
            std::accumulate(counts.begin(), counts.end(), amount(0)),
            "vertices once it is reduced");
        m_first.push_back(0);
        for (const vertex_id v : counts.ids())
        {
            m_first.push_back(m_first.back() + counts[v]);
            m_origin.resize(m_first.back(), v);
        }
    }

    const instance& original() const { return m_original; }

    std::size_t size() const { return m_origin.size(); }
    vertex_id origin(vertex_id x) const { return m_origin[x]; }
    std::uint32_t count(vertex_id v) const
    {
        return m_first[number(v) + 1] - m_first[number(v)];
    }
    vertex_id copy(vertex_id v, std::uint32_t i) const
    {
        return vertex_id(m_first[number(v)] + i);
    }

    /// How many edges the copies have. Any number over `max_edges` stands for
    /// too many.
    amount edge_count() const
    {
        amount edges = 0;
        for (const vertex_id v : m_original.graph.vertices())
            for (const vertex_id w : m_original.graph.neighbours(v))
                edges = (std::min)(
                    edges + amount(count(v)) * count(w), amount(1) << 33U);
        return edges / 2;
    }

    /// The copies with their blocks, for a search that finds the edges itself.
    instance without_edges() const
    {
        return reduce_to({ size(), edge_list() });
    }

    /// The plain problem.
    instance with_edges() const
    {
        const amount edges = edge_count();
        require_at_most(max_edges, edges, "edges once it is reduced");
        compressed_graph::storage rows;
        rows.heads.reserve(2 * edges);
        for (const vertex_id v : m_origin)
        {
            for (const vertex_id w : m_original.graph.neighbours(v))
                for (std::uint32_t i = 0; i != count(w); ++i)
                    rows.heads.push_back(copy(w, i));
            rows.end_row();
        }
        return reduce_to(compressed_graph(std::move(rows)));
    }

    /// Gives the user's `paths` copies of their own. There must be enough.
    path_list embed(path_list paths) const
    {
        count_map taken(m_original.block.size(), 0);
        return path_list_access::transform< vertex_id >(
            std::move(paths), [&](vertex_id v) { return copy(v, taken[v]++); });
    }

    /// The same walk on the user's graph. A path of copies may visit a vertex
    /// twice, and then the loop is left out.
    std::vector< vertex_id > lift(vertex_range walk, bool is_path) const
    {
        std::vector< vertex_id > vertices;
        for (const vertex_id x : walk)
            m_builder.extend(vertices, origin(x), is_path);
        return vertices;
    }

    /// Puts all copies of a vertex in one place, and never raises the bound. A
    /// copy may follow another out of the cut: it saves one, and adds at most
    /// a region vertex to that one's component. Copies in two regions may both
    /// go nowhere: that joins two components, and takes two region vertices.
    placement lift_certificate(const placement& of_copies) const
    {
        placement places(m_original.block.size(), place::cut);
        for (const vertex_id x : of_copies.ids())
            merge_place(places[origin(x)], of_copies[x]);
        return places;
    }

    /// A path of the copies stands for `unit` paths.
    lifting lift_events(amount unit) const
    {
        return { [this](step_list& steps, bool is_path)
            {
                list_steps(m_original.graph,
                    range_of(lift(range_of(vertices_along(steps)), is_path)),
                    steps);
            },
            [this](vertex_id x) { return origin(x); }, unit };
    }

private:
    instance reduce_to(compressed_graph graph) const
    {
        instance reduced { std::move(graph), {}, m_original.block_count };
        for (const vertex_id v : m_origin)
            reduced.block.add(m_original.block[v]);
        return reduced;
    }

    const instance& m_original;
    path_builder m_builder;
    /// The first copy of each vertex, and the end of the last one's.
    buffer< std::uint32_t > m_first;
    id_vector< vertex_id, vertex_id > m_origin;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
