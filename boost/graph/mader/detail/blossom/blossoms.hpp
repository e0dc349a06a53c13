// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_BLOSSOMS_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_BLOSSOMS_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/pending/disjoint_sets.hpp>

#include <array>
#include <cstdint>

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

/// The blossoms of the forest, as disjoint sets.
///
/// An even slot in no blossom is a set by itself. Each set hangs from one odd
/// slot, its stem, except the set of a tree's root, and each odd slot is the
/// stem of one set. So within a tree, the stem names the set.
class blossom_sets
{
    // It comes first, since its type is deduced.
    auto sets()
    {
        auto ranks = field_map(m_blossoms, &record::rank);
        auto parents = field_map(m_blossoms, &record::parent);
        return disjoint_sets< decltype(ranks), decltype(parents),
            find_with_path_halving >(ranks, parents);
    }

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
        return m_blossoms[b].parent = b;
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
        const node_slot new_stem = m_blossoms[outermost(b)].stem;
        sets().union_set(innermost(s), b);
        m_blossoms[outermost(b)].stem = new_stem;
    }

private:
    struct record
    {
        bridge ends;
        /// Valid in the representative of a set.
        node_slot stem;
        blossom_id parent;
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

    blossom_id outermost(blossom_id b) { return sets().find_set(b); }

    /// Grows with the first blossom that needs it, so a search without blossoms
    /// pays nothing.
    id_vector< node_slot, member > m_members;
    id_vector< blossom_id, record > m_blossoms;
};

/// The cycle that a bridge closes in its tree: two sides, each a chain of sets
/// from one end of the bridge up to their lowest common set.
class odd_cycle
{
public:
    /// A set on the cycle.
    struct set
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
            for (const set& s : steps)
                flip_climbed(forest, s.stem);
        // The other side has been at the top already, and perhaps past it.
        buffer< set >& other = m_sides[side ^ 1];
        if (m_top.stem != node_slot::none)
        {
            while (other.back().stem != m_top.stem)
                other.pop_back();
            other.pop_back();
        }
    }

    /// Side 0 starts at the bridge's near end. The top is on neither side.
    const buffer< set >& side(unsigned i) const { return m_sides[i]; }
    const set& top() const { return m_top; }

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

    std::array< buffer< set >, 2 > m_sides;
    set m_top = { node_slot::none, node_slot::none };
};

/// Lists the walk between an arrival and its tree's root, which is the exchange
/// that brings a loose path there. A stack replaces recursion.
template < class Labels > class walker
{
public:
    walker(const search_forest& forest, const blossom_sets& sets,
        const Labels& labels)
        : m_forest(forest)
        , m_sets(sets)
        , m_labels(labels)
    {
    }

    /// Appends the walk from `arrival` up to the odd slot `stop`, or else to
    /// the root.
    void trace(
        node_slot arrival, exchange& out, node_slot stop = node_slot::none)
    {
        m_pending.push_back({ arrival, stop, false });
        write(out);
    }

    /// The same for two arrivals and the edge that joins them: down the walk of
    /// one, and up that of the other.
    void trace(bridge ends, typename Labels::arc via, exchange& out,
        node_slot stop = node_slot::none)
    {
        push(false, { ends.near_end, stop, true },
            one_step(ends.near_end, ends.far_end, via, true),
            { ends.far_end, stop, false });
        write(out);
    }

private:
    /// The walk of `from` as far as `stop`. Without `from`, it is one step.
    struct piece
    {
        node_slot from;
        node_slot stop;
        bool is_reversed;
        edge_change edge = { {}, false };
    };

    piece one_step(
        node_slot s, node_slot t, typename Labels::arc via, bool is_added) const
    {
        return { node_slot::none, node_slot::none, false,
            { Labels::step_along(m_forest.vertex(s), m_forest.vertex(t), via),
                is_added } };
    }

    /// Three pieces in a row, or the reverse of that. What is pushed last is
    /// written first.
    void push(bool is_reversed, piece a, piece b, piece c)
    {
        for (piece p : { is_reversed ? a : c, b, is_reversed ? c : a })
        {
            p.is_reversed ^= is_reversed;
            m_pending.push_back(p);
        }
    }

    void write(exchange& out)
    {
        while (!m_pending.empty())
        {
            const piece next = m_pending.back();
            const edge_change& e = next.edge;
            m_pending.pop_back();
            if (next.from != node_slot::none)
                divide(next);
            // Steps within one vertex are no edges.
            else if (e.source != e.target)
                out.push_back(
                    { next.is_reversed ? reversed(e) : step(e), e.is_added });
        }
    }

    /// By R2, a walk that is to stop at one twin tip stops at either.
    bool has_reached(node_slot s, node_slot stop) const
    {
        return s == stop
            || (sibling(s) == stop && m_forest.node(s).has_twin_tips);
    }

    void divide(const piece& whole)
    {
        const node_slot s = whole.from;
        if (m_forest.state(s) == slot_state::bridged)
        {
            const bridge ends = m_sets.bridge_of(s);
            return push(whole.is_reversed, { ends.near_end, s, true },
                one_step(
                    ends.near_end, ends.far_end, m_labels.bridge_arc(s), true),
                { ends.far_end, whole.stop, false });
        }
        const node_slot mate = m_forest.up(s);
        if (mate == node_slot::none)
            return;
        // At the stop, a step within the mate's vertex ends the walk.
        const bool goes_on = !has_reached(mate, whole.stop);
        const node_slot above = goes_on ? m_forest.up(mate) : mate;
        push(whole.is_reversed,
            one_step(
                s, mate, m_labels.path_arc(m_forest.packing_slot(s)), false),
            one_step(mate, above, m_labels.entry(mate).reversed(), true),
            { goes_on ? above : node_slot::none, whole.stop, false });
    }

    const search_forest& m_forest;
    const blossom_sets& m_sets;
    const Labels& m_labels;
    buffer< piece > m_pending;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
