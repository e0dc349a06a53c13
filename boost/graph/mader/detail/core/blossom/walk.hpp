// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_WALK_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_WALK_HPP

#include <boost/graph/mader/detail/core/blossom/blossom_sets.hpp>
#include <boost/graph/mader/detail/core/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

/// Lists the exchange that brings a loose path from a tree's root to an
/// arrival. The order of its edges does not matter, so a stack replaces
/// recursion.
template < class Labels > class walker
{
    using exchange_type = typename Labels::exchange_type;

public:
    walker(const search_forest& forest, const blossom_sets& sets,
        const Labels& labels)
        : m_forest(forest)
        , m_sets(sets)
        , m_labels(labels)
    {
    }

    void trace(node_slot arrival, exchange_type& out)
    {
        follow({ arrival, node_slot::none }, out);
        while (!m_pending.empty())
        {
            const stretch next = m_pending.back();
            m_pending.pop_back();
            follow(next, out);
        }
    }

    /// Steps within one vertex are no edges.
    template < class Steps >
    void note(
        node_slot s, node_slot t, typename Labels::arc a, Steps& edges) const
    {
        if (owner(s) != owner(t))
            edges.push_back(Labels::step_along(
                { m_forest.vertex(s), m_forest.vertex(t) }, a));
    }

private:
    /// The walk of `from`, as far as `stop` or else the root.
    struct stretch
    {
        node_slot from;
        node_slot stop;
    };

    /// By R2, a walk that is to stop at one twin tip stops at either.
    bool has_reached(node_slot s, node_slot stop) const
    {
        return s == stop
            || (sibling(s) == stop && m_forest.node(s).has_twin_tips);
    }

    void follow(stretch part, exchange_type& out)
    {
        for (node_slot s = part.from;;)
        {
            if (m_forest.state(s) == slot_state::bridged)
            {
                const bridge ends = m_sets.bridge_of(s);
                m_pending.push_back({ ends.near_end, s });
                note(ends.near_end, ends.far_end, m_labels.bridge_arc(s),
                    out.added);
                s = ends.far_end;
                continue;
            }
            const node_slot mate = m_forest.up(s);
            if (mate == node_slot::none)
                return;
            note(s, mate, m_labels.path_arc(m_forest.packing_slot(s)),
                out.removed);
            if (has_reached(mate, part.stop))
                return;
            s = m_forest.up(mate);
            note(mate, s, m_labels.entry(mate).reversed(), out.added);
        }
    }

    const search_forest& m_forest;
    const blossom_sets& m_sets;
    const Labels& m_labels;
    buffer< stretch > m_pending;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
