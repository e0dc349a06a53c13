// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_COMPACT_GRAPH_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_COMPACT_GRAPH_HPP

#include <boost/config.hpp> // Boost 1.74's exception.hpp needs it first
#include <boost/graph/exception.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/mader/detail/core/model/ids.hpp>
#include <boost/graph/mader/detail/core/model/prefetch.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

BOOST_NORETURN BOOST_NOINLINE inline void reject_size(
    std::uintmax_t limit, const char* things)
{
    std::string text
        = "the graph is too large for 32-bit indices: it has more than ";
    BOOST_THROW_EXCEPTION(bad_graph(
        text.append(std::to_string(limit)).append(" ").append(things)));
}

inline void require_at_most(
    std::uintmax_t limit, std::uintmax_t count, const char* things)
{
    if (count > limit)
        reject_size(limit, things);
}

/// The neighbours of one vertex.
struct row
{
    const vertex_id* first;
    const vertex_id* last;

    const vertex_id* begin() const { return first; }
    const vertex_id* end() const { return last; }
    std::size_t size() const
    {
        return static_cast< std::size_t >(last - first);
    }
};

/// A longer row is a hub's, and is not read whole for the sake of one
/// neighbour. Any limit between the degrees of a mesh and those of a dense
/// layer would do.
constexpr std::size_t short_row = 32;

/// An undirected graph without loops, as compressed rows. Each edge stands in
/// the rows of both its ends. Its types let it stand for a user's graph in
/// events.
class compact_graph
{
public:
    using vertex_descriptor = vertex_id;
    using edge_descriptor = vertex_pair;

    using directed_category = undirected_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using traversal_category = void;

    compact_graph() = default;

    /// Row v is `neighbours[starts[v]]` up to `neighbours[starts[v + 1]]`.
    compact_graph(std::vector< std::uint32_t > starts,
        std::vector< vertex_id > neighbours)
        : m_starts(std::move(starts))
        , m_neighbours(std::move(neighbours))
    {
    }

    /// Each row keeps the order of `edges`. Loops are dropped.
    compact_graph(
        std::size_t vertex_count, const std::vector< vertex_pair >& edges)
    {
        require_at_most(max_vertices, vertex_count, "vertices");
        require_at_most(max_edges, edges.size(), "edges");
        m_starts.assign(vertex_count + 1, 0);
        for (const vertex_pair e : edges)
            if (e.source != e.target)
            {
                ++m_starts[number(e.source)];
                ++m_starts[number(e.target)];
            }
        // The sums are the rows' ends, and filling backwards moves each to its
        // start.
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_neighbours.resize(m_starts.back());
        for (std::size_t i = edges.size(); i-- != 0;)
        {
            const vertex_pair e = edges[i];
            if (e.source == e.target)
                continue;
            m_neighbours[--m_starts[number(e.source)]] = e.target;
            m_neighbours[--m_starts[number(e.target)]] = e.source;
        }
    }

    std::size_t vertex_count() const { return m_starts.size() - 1; }
    std::size_t edge_count() const { return m_neighbours.size() / 2; }
    id_range< vertex_id > vertices() const
    {
        return id_range< vertex_id >(vertex_count());
    }

    row neighbours(vertex_id v) const
    {
        return { m_neighbours.data() + m_starts[number(v)],
            m_neighbours.data() + m_starts[number(v) + 1] };
    }

    /// The rows lie end to end, and this numbers their entries.
    std::size_t position(const vertex_id* entry) const
    {
        return static_cast< std::size_t >(entry - m_neighbours.data());
    }

    void prefetch_row_start(vertex_id v) const
    {
        prefetch(&m_starts[number(v)]);
    }
    void prefetch_row(vertex_id v) const { prefetch(neighbours(v).first); }

private:
    std::vector< std::uint32_t > m_starts = { 0 };
    std::vector< vertex_id > m_neighbours;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
