// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_BLOSSOM_SETS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_BLOSSOM_SETS_HPP

#include <boost/graph/mader/detail/core/blossom/search_forest.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

enum class blossom_id : std::uint32_t
{
    none = UINT32_MAX
};

/// The two even slots whose join closed a blossom.
struct bridge
{
    node_slot near_end;
    node_slot far_end;
};

/// The blossoms of the forest, as disjoint sets with union by rank and path
/// halving.
///
/// An even slot in no blossom is a set by itself. Each set hangs from one odd
/// slot, its stem, except the set of a tree's root, and each odd slot is the
/// stem of one set. So within a tree, the stem names the set.
class blossom_sets
{
public:
    void clear()
    {
        m_members.clear();
        m_blossoms.clear();
    }

    /// The stem of the set that holds the even slot `s`.
    node_slot stem(const search_forest& forest, node_slot s)
    {
        const blossom_id b = innermost(s);
        return b == blossom_id::none ? forest.up(s)
                                     : m_blossoms[outermost(b)].stem;
    }

    /// The bridge that made `s` even. `near_end` is the end that lay below `s`.
    bridge bridge_of(node_slot s) const
    {
        const member m = m_members[s];
        const bridge ends = m_blossoms[m.innermost()].ends;
        return m.is_above_far() ? bridge { ends.far_end, ends.near_end } : ends;
    }

    /// Starts an empty blossom, which may take any slot that `forest` has now.
    blossom_id add(const search_forest& forest, bridge ends, node_slot new_stem)
    {
        if (m_members.size() < 2 * forest.size())
            m_members.resize(2 * forest.size());
        const blossom_id b
            = m_blossoms.add({ ends, new_stem, blossom_id::none, 0 });
        return m_blossoms[b].leader = b;
    }

    /// Puts a slot that was odd into the new blossom `b`.
    void add_bridged(blossom_id b, node_slot s, bool is_above_far)
    {
        m_members[s] = member(b, is_above_far);
    }

    /// Merges the set of the even slot `s` into the new blossom `b`.
    void absorb(blossom_id b, node_slot s)
    {
        if (innermost(s) == blossom_id::none)
        {
            m_members[s] = member(b, false);
            return;
        }
        blossom_id large = outermost(innermost(s));
        blossom_id small = outermost(b);
        const node_slot new_stem = m_blossoms[small].stem;
        if (m_blossoms[large].rank < m_blossoms[small].rank)
            std::swap(large, small);
        m_blossoms[small].leader = large;
        m_blossoms[large].rank
            = (std::max)(m_blossoms[large].rank, m_blossoms[small].rank + 1);
        m_blossoms[large].stem = new_stem;
    }

private:
    struct record
    {
        bridge ends;
        /// Valid in a leader.
        node_slot stem;
        blossom_id leader;
        std::uint32_t rank;
    };

    /// A slot's first blossom and its side of the bridge. A blossom makes a
    /// slot even, so there are fewer than 2^31 and both fit one word.
    class member
    {
    public:
        member() = default;
        member(blossom_id b, bool is_above_far)
            : m_code(2 * (number(b) + 1) + is_above_far)
        {
        }

        blossom_id innermost() const
        {
            return static_cast< blossom_id >(m_code / 2 - 1);
        }
        bool is_above_far() const { return m_code % 2 != 0; }

    private:
        std::uint32_t m_code = 0;
    };

    blossom_id innermost(node_slot s) const
    {
        return number(s) < m_members.size() ? m_members[s].innermost()
                                            : blossom_id::none;
    }

    blossom_id outermost(blossom_id b)
    {
        while (m_blossoms[b].leader != b)
            b = m_blossoms[b].leader = m_blossoms[m_blossoms[b].leader].leader;
        return b;
    }

    /// Grows with the first blossom that needs it, so a search without blossoms
    /// pays nothing.
    id_vector< node_slot, member > m_members;
    id_vector< blossom_id, record > m_blossoms;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
