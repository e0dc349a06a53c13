// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_TERRITORIES_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_TERRITORIES_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/model/compact_graph.hpp>
#include <boost/graph/mader/detail/model/slot_packing.hpp>

#include <cstddef>
#include <utility>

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

    /// The initial forest counts as a phase, whose frozen trees are those with
    /// their root on a path. `root_of` is that forest's.
    void start(
        id_vector< vertex_id, vertex_id > root_of, const slot_packing& packing)
    {
        const auto is_frozen = [&](vertex_id v) {
            return root_of[v] != vertex_id::none
                && packing.is_on_path(root_of[v]);
        };
        m_whole = root_of.size();
        if (!is_worth_closing< vertex_id >(m_whole, is_frozen))
            return;
        m_resting.assign(m_whole, true);
        for (const vertex_id v : root_of.ids())
            if (is_frozen(v))
                wake_around(v, root_of);
        m_holder = std::move(root_of);
        m_any_closed = true;
    }

    /// `forest` is that of a phase that augmented.
    void update(const search_forest& forest)
    {
        const auto is_frozen
            = [&](node_id x) { return forest[forest.holder(x)].frozen; };
        if (!m_any_closed)
            m_whole = forest.size();
        if (!is_worth_closing< node_id >(forest.size(), is_frozen))
            return open_all();
        if (!std::exchange(m_any_closed, true))
        {
            m_holder.assign(m_graph.vertex_count(), vertex_id::none);
            m_resting.assign(m_graph.vertex_count(), false);
        }
        for (const tree_id t : forest.trees())
            m_resting[forest[t].root]
                = !forest[t].frozen && forest[t].head == node_slot::none;
        for (const node_id x : forest.nodes())
            m_holder[forest[x].vertex] = forest[forest.holder(x)].root;
        for (const node_id x : forest.nodes())
            if (is_frozen(x))
                wake_around(forest[x].vertex, m_holder);
    }

private:
    void wake_around(
        vertex_id v, const id_vector< vertex_id, vertex_id >& holder)
    {
        m_resting[holder[v]] = false;
        for (const vertex_id w : m_graph.neighbours(v))
            if (holder[w] != vertex_id::none)
                m_resting[holder[w]] = false;
    }

    /// Only if the trees hold much of the graph, and little of that froze. A
    /// sample of the `count` ids tells.
    template < class Id, class IsFrozen >
    bool is_worth_closing(std::size_t count, IsFrozen is_frozen) const
    {
        const std::size_t stride = count / 256 + 1;
        std::size_t frozen = 0;
        for (std::size_t i = 0; i < count; i += stride)
            frozen += is_frozen(make_id< Id >(i));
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
