// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_TERRITORIES_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_TERRITORIES_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/compact_graph.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// Remembers which tree last held each vertex, so that a phase can stay near
/// the last one's augmentations.
///
/// A tree that grew to its end, and touched no frozen tree, would only grow the
/// same way again. So its root rests, and its vertices are closed. This is a
/// guess that saves time: a search with closed vertices proves nothing.
class territories
{
public:
    explicit territories(const compact_graph& g)
        : m_graph(g)
    {
    }

    bool any_closed() const { return m_any_closed; }
    bool is_closed(vertex_id v) const
    {
        return m_any_closed && m_holder[v] != vertex_id::none
            && m_resting[m_holder[v]];
    }

    void open_all() { m_any_closed = false; }

    /// `forest` is that of a phase that augmented.
    void update(const search_forest& forest)
    {
        if (!m_any_closed)
            m_whole = forest.size();
        if (!is_worth_closing(forest))
            return open_all();
        if (!m_any_closed)
        {
            m_holder.assign(m_graph.vertex_count(), vertex_id::none);
            m_resting.assign(m_graph.vertex_count(), false);
            m_any_closed = true;
        }
        for (const tree_id t : forest.trees())
            m_resting[forest[t].root] = is_finished(forest[t]);
        for (const node_id x : forest.nodes())
            m_holder[forest[x].vertex] = forest[forest.holder(x)].root;
        for (const node_id x : forest.nodes())
            if (forest[forest.holder(x)].frozen)
                wake_neighbours(forest[x].vertex);
    }

private:
    void wake_neighbours(vertex_id v)
    {
        for (const vertex_id w : m_graph.neighbours(v))
            if (m_holder[w] != vertex_id::none)
                m_resting[m_holder[w]] = false;
    }

    static bool is_finished(const search_tree& tree)
    {
        return !tree.frozen && tree.head == node_slot::none;
    }

    /// Only if the trees hold much of the graph, and little of that froze. A
    /// sample of the nodes tells.
    bool is_worth_closing(const search_forest& forest) const
    {
        const std::size_t stride = forest.size() / 256 + 1;
        std::size_t frozen = 0;
        for (std::size_t i = 0; i < forest.size(); i += stride)
            frozen += forest[forest.holder(make_id< node_id >(i))].frozen;
        return m_whole >= m_graph.vertex_count() / 16
            && frozen * stride < m_whole / 8;
    }

    const compact_graph& m_graph;
    /// The size of the last forest to which all was open.
    std::size_t m_whole = 0;
    bool m_any_closed = false;
    /// The root of the tree that last reached the vertex.
    id_vector< vertex_id, vertex_id > m_holder;
    id_vector< vertex_id, bool > m_resting;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
