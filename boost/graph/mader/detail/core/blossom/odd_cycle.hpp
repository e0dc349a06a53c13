// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_ODD_CYCLE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_ODD_CYCLE_HPP

#include <boost/graph/mader/detail/core/blossom/blossom_sets.hpp>
#include <boost/graph/mader/detail/core/blossom/search_forest.hpp>

#include <array>

namespace boost
{
namespace detail
{
namespace mader
{

/// The cycle that a bridge closes in its tree: two sides, each a chain of sets
/// from one end of the bridge up to their lowest common set.
class odd_cycle
{
public:
    /// A set on the cycle.
    struct step
    {
        node_slot member;
        node_slot stem;
    };

    /// Climbs from both ends in turn, so the cost is at most twice the longer
    /// side.
    void climb(search_forest& forest, blossom_sets& sets, bridge ends)
    {
        m_sides[0].clear();
        m_sides[1].clear();
        std::array< node_slot, 2 > at = { { ends.near_end, ends.far_end } };
        std::array< bool, 2 > is_at_root = { { false, false } };
        unsigned side = 0;
        for (;; side = is_at_root[side ^ 1] ? side : side ^ 1)
        {
            m_top = { at[side], sets.stem(forest, at[side]) };
            if (m_top.stem == node_slot::none)
            {
                if (is_at_root[side ^ 1])
                    break;
                is_at_root[side] = true;
                continue;
            }
            if (is_climbed(forest, m_top.stem))
                break;
            flip_climbed(forest, m_top.stem);
            m_sides[side].push_back(m_top);
            at[side] = forest.up(m_top.stem);
        }

        for (const auto& steps : m_sides)
            for (const step& s : steps)
                flip_climbed(forest, s.stem);
        // The other side has been at the top already, and perhaps past it.
        buffer< step >& other = m_sides[side ^ 1];
        if (m_top.stem != node_slot::none)
        {
            while (other.back().stem != m_top.stem)
                other.pop_back();
            other.pop_back();
        }
    }

    /// Side 0 starts at the bridge's near end. The top is on neither side.
    const buffer< step >& side(unsigned i) const { return m_sides[i]; }
    const step& top() const { return m_top; }

    /// Ends the cycle one set early: the last set of side 1 becomes its top.
    void lower_top()
    {
        m_top = m_sides[1].back();
        m_sides[1].pop_back();
    }

private:
    static bool is_climbed(const search_forest& forest, node_slot s)
    {
        return (forest.node(s).climbed & (1 << side_of(s))) != 0;
    }

    static void flip_climbed(search_forest& forest, node_slot s)
    {
        search_node& x = forest[owner(s)];
        x.climbed = (x.climbed ^ (1U << side_of(s))) & 3U;
    }

    std::array< buffer< step >, 2 > m_sides;
    step m_top = { node_slot::none, node_slot::none };
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
