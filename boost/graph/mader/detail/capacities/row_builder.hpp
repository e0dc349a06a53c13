// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_ROW_BUILDER_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_ROW_BUILDER_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>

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

/// Builds a graph without a list of its edges, which would double the memory.
/// The edges are described twice: once to measure the rows, once to fill them.
class row_builder
{
public:
    /// `describe_edges(builder)` makes the same calls each time. It starts with
    /// `vertex_count` vertices.
    template < class Describe >
    static compact_graph build(
        std::size_t vertex_count, Describe describe_edges)
    {
        row_builder rows;
        rows.restart(vertex_count);
        describe_edges(rows);
        rows.allocate();
        rows.restart(vertex_count);
        describe_edges(rows);
        return { std::move(rows.m_next), std::move(rows.m_neighbours) };
    }

    vertex_id add_vertex()
    {
        require_at_most(
            max_vertices, m_vertex_count + 1, "vertices once it is reduced");
        if (!m_is_filling)
            m_next.push_back(0);
        return make_id< vertex_id >(m_vertex_count++);
    }

    void join(vertex_id v, vertex_id w)
    {
        append(v, { &w, &w + 1 });
        append(w, { &v, &v + 1 });
    }

    /// Joins each of `left` to each of `right`.
    void join_across(row left, row right)
    {
        for (const vertex_id v : left)
            append(v, right);
        for (const vertex_id w : right)
            append(w, left);
    }

    void join_all(row clique)
    {
        for (const vertex_id* v = clique.first; v != clique.last; ++v)
        {
            append(*v, { clique.first, v });
            append(*v, { v + 1, clique.last });
        }
    }

private:
    void restart(std::size_t vertex_count)
    {
        require_at_most(
            max_vertices, vertex_count, "vertices once it is reduced");
        m_vertex_count = vertex_count;
        if (!m_is_filling)
            m_next.assign(vertex_count + 1, 0);
    }

    void allocate()
    {
        std::uint64_t total = 0;
        for (std::uint32_t& entry : m_next)
            total += std::exchange(entry, static_cast< std::uint32_t >(total));
        require_at_most(max_edges, total / 2, "edges once it is reduced");
        m_neighbours.resize(static_cast< std::size_t >(total));
        m_is_filling = true;
    }

    void append(vertex_id v, row more)
    {
        std::uint32_t& next = m_next[number(v) + 1];
        if (m_is_filling)
            std::copy(more.first, more.last, m_neighbours.data() + next);
        next += static_cast< std::uint32_t >(more.size());
    }

    /// Entry v + 1 is first the size of row v, and then its next free position,
    /// which ends as the start of row v + 1.
    std::vector< std::uint32_t > m_next;
    std::vector< vertex_id > m_neighbours;
    std::size_t m_vertex_count = 0;
    bool m_is_filling = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
