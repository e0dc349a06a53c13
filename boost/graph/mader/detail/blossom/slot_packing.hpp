// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SLOT_PACKING_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SLOT_PACKING_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/events/path_tracker.hpp>
#include <boost/graph/mader/detail/graph/instance.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Vertex v owns the slots 2v and 2v + 1. A terminal uses only the first.
enum class slot_id : std::uint32_t
{
    none = UINT32_MAX
};

constexpr slot_id slot_of(vertex_id v, unsigned side)
{
    return static_cast< slot_id >(2 * number(v) + side);
}
constexpr vertex_id owner(slot_id s)
{
    return static_cast< vertex_id >(number(s) / 2);
}
/// These two serve the slots of a search's nodes too.
template < class Slot > constexpr unsigned side_of(Slot s)
{
    return number(s) % 2;
}
template < class Slot > constexpr Slot sibling(Slot s)
{
    return Slot(number(s) ^ 1);
}

/// Lists linked paths, each from its lower end, and sorted by that. `starts`
/// has the slots by which they leave those ends, in order, and may have the
/// other ends too. `next` gives the slot that leaves the next vertex, or
/// `none`.
template < class Next >
path_list trace_paths(
    std::size_t vertex_count, const buffer< slot_id >& starts, Next next)
{
    std::vector< vertex_id > items;
    std::vector< std::size_t > ends;
    items.reserve(2 * starts.size());
    ends.reserve(starts.size());
    id_vector< vertex_id, bool > listed(vertex_count, false);
    for (const slot_id start : starts)
        if (!listed[owner(start)])
        {
            for (slot_id s = start; s != slot_id::none; s = next(s))
                items.push_back(owner(s));
            listed[items.back()] = true;
            ends.push_back(items.size());
        }
    return path_list_access::make(std::move(items), std::move(ends));
}

/// A packing, as slots that are mated across the edges of its paths.
///
/// The colour of a slot is the block of the terminal that its vertex stays
/// joined to when the slot's edge is cut. So an inner vertex has two colours, a
/// terminal has one, and a free non-terminal has none.
class slot_packing
{
public:
    slot_packing(const instance& problem, const path_list& paths)
    {
        assign(problem, paths);
    }

    void assign(const instance& problem, const path_list& paths)
    {
        m_slots.assign(2 * problem.graph.vertex_count(), slot());
        for (const vertex_id v : problem.graph.vertices())
            m_slots[slot_of(v, 0)].colour = problem.block[v];
        for (const auto& path : paths)
            add_path(path.begin(), path.end());
    }

    slot_id mate(slot_id s) const { return m_slots[s].mate; }
    block_id colour(slot_id s) const { return m_slots[s].colour; }

    bool is_on_path(vertex_id v) const
    {
        return mate(slot_of(v, 0)) != slot_id::none;
    }
    bool is_inner(vertex_id v) const
    {
        return colour(slot_of(v, 1)) != block_id::none;
    }
    bool is_terminal(vertex_id v) const
    {
        return all_of(colour(slot_of(v, 0)) != block_id::none, !is_inner(v));
    }
    bool is_free_terminal(vertex_id v) const
    {
        return all_of(is_terminal(v), !is_on_path(v));
    }

    void prefetch_vertex(vertex_id v) const
    {
        prefetch(&m_slots[slot_of(v, 0)]);
    }

    /// Adds an S-path whose vertices are all free.
    void add_path(const vertex_id* first, const vertex_id* last)
    {
        const block_id behind = colour(slot_of(*first, 0));
        const block_id ahead = colour(slot_of(last[-1], 0));
        slot_id previous = slot_of(*first, 0);
        for (const vertex_id* v = first + 1; v != last - 1; ++v)
        {
            pair_up(previous, slot_of(*v, 0));
            previous = slot_of(*v, 1);
            m_slots[sibling(previous)].colour = ahead;
            m_slots[previous].colour = behind;
        }
        pair_up(previous, slot_of(last[-1], 0));
    }

    /// Applies all removals and then all additions. That leaves paths, which
    /// are recoloured, and perhaps cycles of non-terminals, which are freed.
    void apply(const exchange& change)
    {
        apply(
            change, [](step, slot_id, slot_id) {}, [](slot_id, slot_id) {});
    }

    /// Each path starts at its lower end, and the paths are sorted by it.
    BOOST_NOINLINE path_list paths() const
    {
        const std::size_t n = m_slots.size() / 2;
        buffer< slot_id > starts;
        starts.reserve(n + 1);
        for (const vertex_id v : id_range< vertex_id >(n))
        {
            // A path of one edge is known by its lower end at once.
            const slot_id s = slot_of(v, 0);
            const slot_id t = (std::min)(s, mate(s));
            starts.push_back_if(s,
                all_of(is_on_path(v), !is_inner(v),
                    any_of(t == s, is_inner(owner(t)))));
        }
        return trace_paths(n, starts,
            [this](slot_id s) {
                return mate(s) == slot_id::none ? slot_id::none
                                                : sibling(mate(s));
            });
    }

protected:
    /// Calls `linked(e, s, t)` with the slots that each added edge takes, and
    /// then `mended(s, t)` with the ends of each path that is recoloured.
    template < class Linked, class Mended >
    void apply(const exchange& change, Linked linked, Mended mended)
    {
        for (const edge_change& e : change)
            if (!e.is_added)
                unlink(e);
        for (const edge_change& e : change)
            if (e.is_added)
            {
                const slot_id s = vacant_slot(e.source);
                pair_up(s, vacant_slot(e.target));
                linked(e, s, mate(s));
            }
        for (const step e : change)
        {
            repair(e.source, mended);
            repair(e.target, mended);
        }
    }

private:
    struct slot
    {
        slot_id mate = slot_id::none;
        block_id colour = block_id::none;
    };

    /// During `apply`, the second colour of a non-terminal whose edges changed.
    static constexpr block_id stale()
    {
        return static_cast< block_id >(UINT32_MAX - 1);
    }

    void pair_up(slot_id s, slot_id t)
    {
        m_slots[s].mate = t;
        m_slots[t].mate = s;
    }

    void mark_stale(vertex_id v)
    {
        if (!is_terminal(v))
            m_slots[slot_of(v, 1)].colour = stale();
    }

    void unlink(step e)
    {
        slot_id s = slot_of(e.source, 0);
        if (owner(mate(s)) != e.target)
            s = sibling(s);
        if (owner(mate(s)) != e.target)
            internal_error("an exchange removes an edge that is on no path");
        m_slots[mate(s)].mate = slot_id::none;
        m_slots[s].mate = slot_id::none;
        mark_stale(e.source);
        mark_stale(e.target);
    }

    slot_id vacant_slot(vertex_id v)
    {
        mark_stale(v);
        const slot_id s = slot_of(v, 0);
        if (mate(s) == slot_id::none)
            return s;
        if (is_terminal(v) || mate(sibling(s)) != slot_id::none)
            internal_error("an exchange puts too many edges at a vertex");
        return sibling(s);
    }

    /// Leaves through `from` and lists in `m_trail` each slot by which it
    /// leaves an inner vertex. Returns the slot of the terminal reached, or
    /// `none` on a cycle.
    slot_id follow(slot_id from)
    {
        for (slot_id s = from;;)
        {
            m_trail.push_back(s);
            const slot_id t = mate(s);
            if (t == slot_id::none)
                internal_error("an exchange leaves a loose path");
            if (!is_inner(owner(t)))
                return t;
            s = sibling(t);
            if (s == from)
                return slot_id::none;
        }
    }

    template < class Mended > void repair(vertex_id v, Mended mended)
    {
        const slot_id left = slot_of(v, 0);
        const slot_id right = slot_of(v, 1);
        if (colour(right) != stale())
            return;
        m_trail.clear();
        const bool is_isolated
            = mate(left) == slot_id::none && mate(right) == slot_id::none;
        const slot_id left_end = is_isolated ? slot_id::none : follow(left);
        if (left_end == slot_id::none)
        {
            m_trail.push_back(left);
            for (const slot_id s : m_trail)
                m_slots[s] = m_slots[sibling(s)] = slot();
            return;
        }
        for (slot_id& s : m_trail)
            s = sibling(s);
        const slot_id right_end = follow(right);
        // Now every listed slot faces the right end.
        for (const slot_id s : m_trail)
        {
            m_slots[s].colour = colour(left_end);
            m_slots[sibling(s)].colour = colour(right_end);
        }
        mended(left_end, right_end);
    }

    id_vector< slot_id, slot > m_slots;
    buffer< slot_id > m_trail;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
