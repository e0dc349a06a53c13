// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_TRAIL_PACKING_HPP
#define BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_TRAIL_PACKING_HPP

#include <boost/graph/mader/detail/graph/instance.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// How the loose end of a trail moves.
enum class end_move : std::uint8_t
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
    end_move kind;
};

/// From a terminal to a terminal.
using trail_walk = buffer< walk_step >;

/// Edge-disjoint trails between blocks. A trail may pass a vertex twice, but
/// not a terminal. Until `free_cycles` there may be closed trails too, whose
/// blocks mean nothing.
class trail_packing
{
public:
    explicit trail_packing(const instance& problem)
        : m_problem(problem)
        , m_arcs(problem.graph)
        , m_links(2 * m_arcs.edge_count())
        , m_is_traced(m_arcs.edge_count(), false)
        , m_is_passed(m_arcs.vertex_count(), false)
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
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_problem.is_terminal(v))
                for (const arc_id a : m_arcs.leaving(v))
                    ends.push_back_if(a, is_wanted(a));
        return ends;
    }

    /// The trails that have one of these `ends`, each from the one in the lower
    /// block, and without its detours.
    arc_paths paths(const buffer< arc_id >& ends)
    {
        arc_paths found;
        buffer< arc_id > path;
        for (const arc_id start : ends)
        {
            if (behind(start) >= ahead(start))
                continue;
            path.clear();
            for (arc_id a = start; a != arc_id::none; a = next(a))
                if (mark(m_is_passed, m_arcs.head(a)))
                    path.push_back(a);
                else
                    for (; m_arcs.head(path.back()) != m_arcs.head(a);
                         path.pop_back())
                        m_is_passed[m_arcs.head(path.back())] = false;
            for (const arc_id a : path)
                m_is_passed[m_arcs.head(a)] = false;
            found.push_back(path);
        }
        return found;
    }

    arc_paths paths()
    {
        return paths(ends_where([](arc_id) { return true; }));
    }

    /// The edges of `walk` and of the trails that it meets, each as an arc that
    /// leads to an end. It lasts until the next call.
    const id_vector< arc_id, arc_id >& arcs_met(const trail_walk& walk)
    {
        m_met.reset(m_links.size());
        for (const walk_step s : walk)
            for (arc_id a : { s.arc, reversed(s.arc) })
                for (; a != arc_id::none && !m_met.contains(a); a = next(a))
                    m_met.insert(a);
        return m_met.members();
    }

    /// Can a search start with `a`, which leaves a terminal?
    bool is_root(arc_id a) const
    {
        return all_of(is_free(a), !m_problem.is_terminal(m_arcs.head(a)));
    }

    /// Does `walk` keep to the rules, by the blocks as they are now? A loose
    /// trail may join only what comes from another block.
    bool allows(const trail_walk& walk) const
    {
        block_id loose = m_problem.block[m_arcs.tail(walk[0].arc)];
        for (const walk_step move : walk)
        {
            if (is_free(move.arc) != (move.kind == end_move::extend)
                || behind(move.arc) == loose)
                return false;
            if (move.kind != end_move::extend)
                loose = ahead(move.arc);
        }
        return loose != m_problem.block[m_arcs.head(walk.back().arc)];
    }

    /// Adds a trail by a walk that it `allows`. But a walk that comes back to a
    /// trail finds it changed, and may join a block to itself. Then this
    /// changes nothing, and returns false.
    bool augment(const trail_walk& walk)
    {
        m_undo.clear();
        arc_id loose_end = arc_id::none;
        for (const walk_step move : walk)
            loose_end = follow(loose_end, move);
        for (const arc_id a : { walk[0].arc, loose_end })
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

    /// Adds a trail of free edges.
    template < class Arcs > void lay(const Arcs& trail)
    {
        const block_id first = m_problem.block[m_arcs.tail(trail.front())];
        const block_id last = m_problem.block[m_arcs.head(trail.back())];
        m_undo.clear();
        arc_id loose_end = arc_id::none;
        for (const arc_id a : trail)
        {
            loose_end = follow(loose_end, { a, end_move::extend });
            m_links[a].behind = first;
            m_links[loose_end].behind = last;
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
            for (; a != arc_id::none && mark(m_is_traced, edge_of(a));
                 a = next(a))
                traced.push_back(a);
            for (std::size_t i = first; a == start && i != traced.size(); ++i)
                free_edge(traced[i]);
        }
        for (const arc_id a : traced)
            m_is_traced[edge_of(a)] = false;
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

    /// `loose_end` is the arc that leads back along the loose trail, before and
    /// after. A walk may retreat over an edge in both directions, and the
    /// second time takes it up again.
    arc_id follow(arc_id loose_end, walk_step move)
    {
        const arc_id a = move.arc;
        if (is_free(a))
            return move.kind == end_move::turn ? loose_end
                                               : take_up(loose_end, a);
        if (a != loose_end)
        {
            change(loose_end).mate = mate(a);
            change(mate(a)).mate = loose_end;
            m_junctions.push_back(loose_end);
        }
        if (move.kind == end_move::turn)
            return a;
        loose_end = next(a);
        free_edge(a);
        return loose_end;
    }

    arc_id take_up(arc_id loose_end, arc_id a)
    {
        if (loose_end != arc_id::none)
            change(loose_end).mate = a;
        change(a) = { unknown(), loose_end };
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

    const instance& m_problem;
    const compressed_graph& m_arcs;
    id_vector< arc_id, link > m_links;
    buffer< former_link > m_undo;
    /// Every closed trail has one of these arcs.
    buffer< arc_id > m_junctions;
    id_vector< edge_id, bool > m_is_traced;
    id_vector< vertex_id, bool > m_is_passed;
    id_subset< arc_id > m_met;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
