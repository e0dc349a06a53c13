// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_COMMON_NUMBERED_EDGES_HPP
#define BOOST_GRAPH_MADER_DETAIL_COMMON_NUMBERED_EDGES_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

// Where paths share vertices, parallel edges must be told apart.

namespace boost
{
namespace detail
{
namespace mader
{

enum class edge_number : std::uint32_t
{
    none = UINT32_MAX
};

/// An edge with a direction. Edge e is the arc 2e from its first end, and the
/// arc 2e + 1 back.
enum class arc_id : std::uint32_t
{
    none = UINT32_MAX
};

constexpr arc_id upward(edge_number e)
{
    return static_cast< arc_id >(2 * number(e));
}
constexpr arc_id reversed(arc_id a)
{
    return static_cast< arc_id >(number(a) ^ 1);
}
constexpr edge_number edge_under(arc_id a)
{
    return static_cast< edge_number >(number(a) / 2);
}

using arc_paths = mader_path_list< arc_id >;

using arc_range = iterator_range< const arc_id* >;

/// The arcs of a graph without loops, and those that leave each vertex, sorted
/// by their heads and then by their numbers.
class numbered_edges
{
public:
    /// The tail of each arc.
    using tail_list = id_vector< arc_id, vertex_id >;

    numbered_edges(std::size_t vertex_count, tail_list tails)
        : m_tails(std::move(tails))
    {
        // Entry v + 1 is the next free position of row v, and ends as its end.
        std::vector< std::uint32_t > starts(vertex_count + 2, 0);
        for (const vertex_id v : m_tails)
            ++starts[number(v) + 2];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        m_rows.resize(m_tails.size());
        std::vector< vertex_id > heads(m_tails.size());
        for (const arc_id a : m_tails.ids())
        {
            const std::uint32_t position = starts[number(tail(a)) + 1]++;
            m_rows[position] = a;
            heads[position] = head(a);
        }
        starts.pop_back();
        buffer< std::uint64_t > keys;
        for (std::size_t v = 0; v != vertex_count; ++v)
            sort_row(heads.data(), starts[v], starts[v + 1], keys);
        m_graph = compact_graph(std::move(starts), std::move(heads));
    }

    /// Numbers the edges as their lower ends list them. That end comes first.
    explicit numbered_edges(const compact_graph& g)
        : numbered_edges(g.vertex_count(), list_tails(g))
    {
    }

    /// Its rows are the heads of the arcs in `leaving`.
    const compact_graph& graph() const { return m_graph; }
    std::size_t size() const { return m_tails.size() / 2; }
    id_range< edge_number > all() const
    {
        return id_range< edge_number >(size());
    }
    vertex_id tail(arc_id a) const { return m_tails[a]; }
    vertex_id head(arc_id a) const { return m_tails[reversed(a)]; }

    arc_range leaving(vertex_id v) const
    {
        return arcs_of(m_graph.neighbours(v));
    }

    /// The parallel arcs from `v` to `w`.
    arc_range between(vertex_id v, vertex_id w) const
    {
        const row around = m_graph.neighbours(v);
        const auto found = std::equal_range(around.first, around.last, w);
        return arcs_of({ found.first, found.second });
    }

    void prefetch_arc(arc_id a) const { prefetch(&m_tails[a]); }

private:
    static tail_list list_tails(const compact_graph& g)
    {
        // Writing every pair is quicker than a branch to mispredict.
        tail_list tails(2 * g.edge_count() + 2);
        vertex_id* ends = tails.begin();
        for (const vertex_id v : g.vertices())
            for (const vertex_id w : g.neighbours(v))
            {
                ends[0] = v;
                ends[1] = w;
                ends += 2 * std::size_t(v < w);
            }
        tails.resize(static_cast< std::size_t >(ends - tails.begin()));
        return tails;
    }

    void sort_row(vertex_id* heads, std::size_t first, std::size_t last,
        buffer< std::uint64_t >& keys)
    {
        if (std::is_sorted(heads + first, heads + last))
            return;
        keys.clear();
        for (std::size_t i = first; i != last; ++i)
            keys.push_back(
                std::uint64_t(number(heads[i])) << 32U | number(m_rows[i]));
        std::sort(keys.begin(), keys.end());
        for (const std::uint64_t key : keys)
        {
            heads[first] = static_cast< vertex_id >(key >> 32U);
            m_rows[first++] = static_cast< arc_id >(key & UINT32_MAX);
        }
    }

    arc_range arcs_of(row heads) const
    {
        return { m_rows.data() + m_graph.position(heads.first),
            m_rows.data() + m_graph.position(heads.last) };
    }

    tail_list m_tails;
    compact_graph m_graph;

    std::vector< arc_id > m_rows;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
