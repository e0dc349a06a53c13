// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_BLOSSOMS_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_BLOSSOMS_HPP

#include <boost/graph/mader/detail/graph/property_maps.hpp>
#include <boost/graph/mader/detail/parity/elements.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// The blossoms of one search, and their tips. An element in no blossom is a
/// set by itself.
///
/// Every element knows its set's representative, so a look-up is O(1). A merge
/// renames the smaller set, which comes to O(m log m) for a whole search.
class blossom_partition
{
public:
    void reset(std::size_t count)
    {
        m_nodes.clear();
        extend(count);
    }

    /// Makes room for new transforms.
    void extend(std::size_t count)
    {
        while (m_nodes.size() < count)
        {
            const auto x = element_id(m_nodes.size());
            m_nodes.add({ x, x, element_id::none, 1, false });
        }
    }

    bool together(element_id x, element_id y) const
    {
        return m_nodes[x].representative == m_nodes[y].representative;
    }
    bool in_blossom(element_id x) const { return m_nodes[x].next_member != x; }
    bool is_tip(element_id x) const
    {
        return m_nodes[x].next_tip != element_id::none;
    }

    /// The position of the first element of `path` whose set meets `other`, or
    /// the size of `path`.
    std::size_t first_meeting(
        const element_list& path, const element_list& other)
    {
        mark(other, true);
        std::size_t at = 0;
        while (at < path.size()
            && !m_nodes[m_nodes[path[at]].representative].is_marked)
            ++at;
        mark(other, false);
        return at;
    }

    void merge(element_id x, element_id y)
    {
        element_id large = m_nodes[x].representative;
        element_id small = m_nodes[y].representative;
        if (large == small)
            return;
        if (m_nodes[large].size < m_nodes[small].size)
            std::swap(large, small);
        for (element_id z = small; m_nodes[z].representative != large;
             z = m_nodes[z].next_member)
            m_nodes[z].representative = large;
        m_nodes[large].size += m_nodes[small].size;
        std::swap(m_nodes[large].next_member, m_nodes[small].next_member);
    }

    /// The tips of a new blossom: these two, and those of their old blossoms.
    void join_tips(element_id t0, element_id t1)
    {
        for (const element_id t : { t0, t1 })
            if (!is_tip(t))
                m_nodes[t].next_tip = t;
        std::swap(m_nodes[t0].next_tip, m_nodes[t1].next_tip);
    }

    /// If `x` is a tip, its blossom loses all its tips.
    void drop_tips(element_id x)
    {
        while (is_tip(x))
            x = std::exchange(m_nodes[x].next_tip, element_id::none);
    }

private:
    /// The members of a set form a ring, and so do its tips. Swapping two
    /// successors joins two rings.
    struct node
    {
        element_id representative;
        element_id next_member;
        element_id next_tip;
        /// These two count at a representative only.
        std::uint32_t size;
        bool is_marked;
    };

    void mark(const element_list& path, bool value)
    {
        for (const element_id x : path)
            m_nodes[m_nodes[x].representative].is_marked = value;
    }

    id_vector< element_id, node > m_nodes;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
