// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_WALK_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_WALK_HPP

#include <boost/graph/mader/detail/blossom/blossom_sets.hpp>
#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/model/observer.hpp>

#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Lists the exchange that brings a loose path from a tree's root to an
/// arrival. The order of its edges does not matter, so a stack replaces
/// recursion.
class walker
{
public:
    void trace(const search_forest& forest, const blossom_sets& sets,
        node_slot arrival, exchange& out)
    {
        follow(forest, sets, { arrival, node_slot::none }, out);
        while (!m_pending.empty())
        {
            const stretch next = m_pending.back();
            m_pending.pop_back();
            follow(forest, sets, next, out);
        }
    }

    /// Steps within one vertex are no edges.
    static void note(const search_forest& forest, node_slot s, node_slot t,
        std::vector< vertex_pair >& edges)
    {
        if (owner(s) != owner(t))
            edges.push_back({ forest.vertex(s), forest.vertex(t) });
    }

private:
    /// The walk of `from`, as far as `stop` or else the root.
    struct stretch
    {
        node_slot from;
        node_slot stop;
    };

    /// By R2, a walk that is to stop at one twin tip stops at either.
    static bool has_reached(
        const search_forest& forest, node_slot s, node_slot stop)
    {
        return s == stop
            || (sibling(s) == stop && forest.node(s).has_twin_tips);
    }

    void follow(const search_forest& forest, const blossom_sets& sets,
        stretch part, exchange& out)
    {
        for (node_slot s = part.from;;)
        {
            if (forest.state(s) == slot_state::bridged)
            {
                const bridge ends = sets.bridge_of(s);
                m_pending.push_back({ ends.near_end, s });
                note(forest, ends.near_end, ends.far_end, out.added);
                s = ends.far_end;
                continue;
            }
            const node_slot mate = forest.up(s);
            if (mate == node_slot::none)
                return;
            note(forest, s, mate, out.removed);
            if (has_reached(forest, mate, part.stop))
                return;
            s = forest.up(mate);
            note(forest, mate, s, out.added);
        }
    }

    buffer< stretch > m_pending;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
