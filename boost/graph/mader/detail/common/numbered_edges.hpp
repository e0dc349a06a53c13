// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_COMMON_NUMBERED_EDGES_HPP
#define BOOST_GRAPH_MADER_DETAIL_COMMON_NUMBERED_EDGES_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

// Where paths share vertices, parallel edges must be told apart.

namespace boost
{
namespace detail
{
namespace mader
{

/// Edges are numbered in the order of `for_each_edge_once`.
enum class edge_number : std::uint32_t
{
    none = UINT32_MAX
};

/// An edge with a direction. Edge e is the arc 2e from its lower end, and the
/// arc 2e + 1 from its higher end.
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

/// A `solution` whose paths are given by their edges.
struct arc_solution
{
    arc_paths paths;
    bool is_maximum = false;
    /// Empty unless `is_maximum`.
    placement certificate;
};

/// Calls `visit({ v, w })` for each edge, with v < w.
template < class Visit >
void for_each_edge_once(const compact_graph& g, Visit visit)
{
    for (const vertex_id v : g.vertices())
        for (const vertex_id w : g.neighbours(v))
            if (v < w)
                visit(vertex_pair { v, w });
}

/// The arcs of a graph, and those that leave each vertex.
class numbered_edges
{
public:
    explicit numbered_edges(const compact_graph& g)
    {
        // Entry v + 1 is the next free position of row v, and ends as its end.
        m_starts.reserve(g.vertex_count() + 2);
        m_starts.assign(2, 0);
        for (const vertex_id v : g.vertices())
            m_starts.push_back(m_starts.back()
                + static_cast< std::uint32_t >(g.neighbours(v).size()));
        m_rows.resize(m_starts.back());
        // Two loops without a branch to mispredict are quicker than one with.
        m_tails.resize(m_rows.size() + 2);
        vertex_id* ends = m_tails.begin();
        for (const vertex_id v : g.vertices())
            for (const vertex_id w : g.neighbours(v))
            {
                ends[0] = v;
                ends[1] = w;
                ends += 2 * std::size_t(v < w);
            }
        m_tails.resize(static_cast< std::size_t >(ends - m_tails.begin()));
        for (const arc_id a : m_tails.ids())
            m_rows[m_starts[number(tail(a)) + 1]++] = a;
    }

    std::size_t size() const { return m_tails.size() / 2; }
    id_range< edge_number > all() const
    {
        return id_range< edge_number >(size());
    }
    vertex_id tail(arc_id a) const { return m_tails[a]; }
    vertex_id head(arc_id a) const { return m_tails[reversed(a)]; }

    iterator_range< const arc_id* > leaving(vertex_id v) const
    {
        return { m_rows.data() + m_starts[number(v)],
            m_rows.data() + m_starts[number(v) + 1] };
    }

    void prefetch_row_start(vertex_id v) const
    {
        prefetch(&m_starts[number(v)]);
    }
    void prefetch_arc(arc_id a) const { prefetch(&m_tails[a]); }

    /// For a loop that is about to read the heads of the arcs that leave
    /// `queue[next]`, and then the rest in turn.
    template < class Queue >
    void prefetch_rows(const Queue& queue, std::size_t next) const
    {
        if (next + 16 >= queue.size())
            return;
        prefetch_row_start(queue[next + 16]);
        prefetch(leaving(queue[next + 10]).begin());
        const auto around = leaving(queue[next + 4]);
        if (around.size() <= 8)
            for (const arc_id a : around)
                prefetch_arc(a);
    }

private:
    id_vector< arc_id, vertex_id > m_tails;
    std::vector< std::uint32_t > m_starts;
    std::vector< arc_id > m_rows;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
