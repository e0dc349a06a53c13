// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_TRAIL_PACKING_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_TRAIL_PACKING_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// How the tip of a loose trail moves.
enum class tip_move : std::uint8_t
{
    /// Over a free edge, which it takes up.
    extend,
    /// It joins the half of a trail that lies behind the arc. The other half is
    /// now the loose one, and starts with the arc.
    turn,
    /// It turns, and then gives up the arc's edge.
    retreat
};

struct walk_step
{
    arc_id arc;
    tip_move kind;
};

/// From a terminal to a terminal.
using trail_walk = buffer< walk_step >;

/// Edge-disjoint trails between blocks. A trail may pass a vertex twice, but
/// not a terminal. Until `free_cycles` there may be closed trails too, whose
/// blocks mean nothing.
class trail_packing
{
public:
    trail_packing(
        const capacitated_instance& problem, const numbered_edges& arcs)
        : m_problem(problem)
        , m_arcs(arcs)
        , m_links(2 * arcs.size())
        , m_is_traced(arcs.size(), false)
    {
    }

    bool is_free(arc_id a) const { return behind(a) == block_id::none; }

    /// The blocks at the two ends of the trail that runs along `a`.
    block_id behind(arc_id a) const { return m_links[a].behind; }
    block_id ahead(arc_id a) const { return behind(reversed(a)); }

    /// The other arc by which that trail leaves the tail of `a`, and the one
    /// that follows `a`. At a terminal they are `none`.
    arc_id mate(arc_id a) const { return m_links[a].mate; }
    arc_id next(arc_id a) const { return mate(reversed(a)); }

    /// The arcs from terminals that are wanted.
    template < class IsWanted >
    buffer< arc_id > ends_where(IsWanted is_wanted) const
    {
        buffer< arc_id > ends;
        for (const vertex_id v : m_problem.graph().vertices())
            if (m_problem.is_terminal(v))
                for (const arc_id a : m_arcs.leaving(v))
                    ends.push_back_if(a, is_wanted(a));
        return ends;
    }

    /// The first arc of each trail, from the end in the lower block.
    buffer< arc_id > starts() const
    {
        return ends_where([this](arc_id a) { return behind(a) < ahead(a); });
    }

    /// Can a search start with `a`, which leaves a terminal?
    bool is_root(arc_id a) const
    {
        return all_of(is_free(a), !m_problem.is_terminal(m_arcs.head(a)));
    }

    void prefetch_arc(arc_id a) const { prefetch(&m_links[a]); }

    /// Does `walk` keep to the rules, by the blocks as they are now? A loose
    /// trail may join only what comes from another block.
    bool allows(const trail_walk& walk) const
    {
        block_id loose = m_problem.block[m_arcs.tail(walk[0].arc)];
        for (const walk_step step : walk)
        {
            if (is_free(step.arc) != (step.kind == tip_move::extend)
                || behind(step.arc) == loose)
                return false;
            if (step.kind != tip_move::extend)
                loose = ahead(step.arc);
        }
        return loose != m_problem.block[m_arcs.head(walk.back().arc)];
    }

    /// Adds a trail by a walk that it `allows`. But a walk that comes back to a
    /// trail finds it changed, and may join a block to itself. Then this
    /// changes nothing, and returns false.
    bool augment(const trail_walk& walk)
    {
        m_undo.clear();
        arc_id tip = arc_id::none;
        for (const walk_step step : walk)
            tip = follow(tip, step);
        for (const arc_id a : { walk[0].arc, tip })
            m_links[a].behind = m_problem.block[m_arcs.tail(a)];

        const std::size_t relinked = m_undo.size();
        for (std::size_t i = 0; i != relinked; ++i)
            spread_block(reversed(m_undo[i].arc));
        for (std::size_t i = 0; i != relinked; ++i)
            if (!is_free(m_undo[i].arc)
                && behind(m_undo[i].arc) == ahead(m_undo[i].arc))
                return undo(), false;
        return true;
    }

    void clear() { m_links.assign(m_links.size(), link()); }

    /// Adds a trail of free edges.
    template < class Arcs > void lay(const Arcs& trail)
    {
        const block_id first = m_problem.block[m_arcs.tail(trail.front())];
        const block_id last = m_problem.block[m_arcs.head(trail.back())];
        m_undo.clear();
        arc_id tip = arc_id::none;
        for (const arc_id a : trail)
        {
            tip = follow(tip, { a, tip_move::extend });
            m_links[a].behind = first;
            m_links[tip].behind = last;
        }
    }

    /// The caller mends or frees the rest of the trail.
    void free_edge(arc_id a)
    {
        change(a) = link();
        change(reversed(a)) = link();
    }

    /// Takes time for the trails that have been rerouted since the last call.
    void free_cycles()
    {
        buffer< arc_id > traced;
        for (const arc_id start : m_junctions)
        {
            const std::size_t first = traced.size();
            arc_id a = is_free(start) ? arc_id::none : start;
            for (; a != arc_id::none && !m_is_traced[edge_under(a)];
                 a = next(a))
            {
                m_is_traced[edge_under(a)] = true;
                traced.push_back(a);
            }
            for (std::size_t i = first; a == start && i != traced.size(); ++i)
                free_edge(traced[i]);
        }
        for (const arc_id a : traced)
            m_is_traced[edge_under(a)] = false;
        m_junctions.clear();
    }

private:
    struct link
    {
        block_id behind = block_id::none;
        arc_id mate = arc_id::none;
    };

    struct former_link
    {
        arc_id arc;
        link value;
    };

    /// During `augment`, the block behind a new edge.
    static constexpr block_id unknown()
    {
        return static_cast< block_id >(UINT32_MAX - 1);
    }

    link& change(arc_id a)
    {
        m_undo.push_back({ a, m_links[a] });
        return m_links[a];
    }

    void undo()
    {
        for (; !m_undo.empty(); m_undo.pop_back())
            m_links[m_undo.back().arc] = m_undo.back().value;
    }

    /// `tip` is the arc that leads back along the loose trail, before and
    /// after. A walk may retreat over an edge in both directions, and the
    /// second time takes it up again.
    arc_id follow(arc_id tip, walk_step step)
    {
        const arc_id a = step.arc;
        if (is_free(a))
            return step.kind == tip_move::turn ? tip : take_up(tip, a);
        if (a != tip)
        {
            change(tip).mate = mate(a);
            change(mate(a)).mate = tip;
            m_junctions.push_back(tip);
        }
        if (step.kind == tip_move::turn)
            return a;
        tip = next(a);
        free_edge(a);
        return tip;
    }

    arc_id take_up(arc_id tip, arc_id a)
    {
        if (tip != arc_id::none)
            change(tip).mate = a;
        change(a) = { unknown(), tip };
        change(reversed(a)) = { unknown(), arc_id::none };

        return reversed(a);
    }

    /// Hands the block behind `a` on along its trail. It stops where that is no
    /// news, so rerouting between the same two blocks reads no whole trail.
    void spread_block(arc_id a)
    {
        const block_id b = behind(a);
        if (b == block_id::none || b == unknown())
            return;
        for (a = next(a); a != arc_id::none && behind(a) != b; a = next(a))
            change(a).behind = b;
    }

    const capacitated_instance& m_problem;
    const numbered_edges& m_arcs;
    id_vector< arc_id, link > m_links;
    buffer< former_link > m_undo;
    /// Every closed trail has one of these arcs.
    buffer< arc_id > m_junctions;
    id_vector< edge_number, bool > m_is_traced;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
