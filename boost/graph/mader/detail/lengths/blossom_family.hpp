// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_BLOSSOM_FAMILY_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_BLOSSOM_FAMILY_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/lengths/slot_graph.hpp>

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
namespace weighted
{

enum class blossom_id : std::uint32_t
{
    none = UINT32_MAX
};

/// An edge, as seen from the node that holds `own`.
struct slot_pair
{
    slot_id own;
    slot_id other;

    slot_pair reversed() const { return { other, own }; }
};

/// A matching, its nested blossoms and its prices.
///
/// A node is an outermost blossom, or a slot in none. It goes by the name of
/// its representative, which is that of its largest child. So shrinking and
/// expanding visit only the slots of the other children. Only nodes know their
/// matched edge: the matching within a blossom follows from it.
///
/// An edge's slack is its cost, less its slots' prices, plus twice the prices
/// of the blossoms that hold both. No slack is negative, and the edges of the
/// matching and of the blossoms' cycles have none. A node's price and those of
/// all its slots move together, at the node's rate per tick of one clock.
class blossom_family
{
public:
    struct child
    {
        slot_id representative;
        blossom_id inner;
        slot_pair to_next;
    };

    struct blossom
    {
        /// The representative's price when the blossom's own was zero.
        wide_int origin;
        /// Empty if the record is unused.
        buffer< child > cycle;
        slot_id last;
        std::uint32_t size;
    };

    /// All prices are zero, and each non-terminal is matched to itself.
    explicit blossom_family(const slot_graph& g)
    {
        m_slots.reserve(g.slot_count());
        for (const slot_id s : id_range< slot_id >(g.slot_count()))
        {
            const bool is_alone = g.part().is_terminal(owner(s));
            m_slots.add({ 0, s, slot_id::none, blossom_id::none, 0 });
            m_matched.add({ s, is_alone ? slot_id::none : sibling(s) });
        }
    }

    id_range< slot_id > slots() const { return m_slots.ids(); }
    slot_id node_of(slot_id s) const { return m_slots[s].representative; }
    blossom_id blossom_at(slot_id node) const { return m_slots[node].top; }
    const blossom& operator[](blossom_id b) const { return m_blossoms[b]; }
    id_range< blossom_id > blossoms() const { return m_blossoms.ids(); }

    std::uint32_t size_of(blossom_id b) const
    {
        return b == blossom_id::none ? 1 : m_blossoms[b].size;
    }

    /// Of the node that holds `s`.
    std::uint32_t size_at(slot_id s) const
    {
        return size_of(blossom_at(node_of(s)));
    }

    /// Visits the slots of a node or a child, even after it has been shrunk.
    template < class Visit >
    void for_each_slot(slot_id representative, blossom_id b, Visit visit) const
    {
        for (std::uint32_t left = size_of(b); left != 0; --left)
            visit(std::exchange(representative, m_slots[representative].next));
    }

    /// Of an exposed node, `own` is the exposed slot and `other` is `none`.
    slot_pair matched(slot_id node) const { return m_matched[node]; }
    void match(slot_pair edge) { m_matched[node_of(edge.own)] = edge; }
    bool is_exposed(slot_id node) const
    {
        return m_matched[node].other == slot_id::none;
    }

    units now() const { return m_now; }

    /// The clock may go back only while every rate is zero.
    void set_clock(units time) { m_now = time; }

    int rate(slot_id node) const { return m_slots[node].rate; }
    void set_rate(slot_id node, int rate)
    {
        m_slots[node].price += drift(m_slots[node].rate) - drift(rate);
        m_slots[node].rate = rate;
    }

    wide_int price(slot_id s) const
    {
        const slot& own = m_slots[s];
        const slot& representative = m_slots[own.representative];
        const wide_int base = representative.price + drift(representative.rate);
        return own.representative == s ? base : base + own.price;
    }

    /// The price of the blossom that `node` is.
    wide_int blossom_price(slot_id node) const
    {
        return price(node) - m_blossoms[blossom_at(node)].origin;
    }

    void lower(slot_id node, wide_int amount) { m_slots[node].price -= amount; }

    /// Makes one node of an odd cycle of them, which begins at its base. The
    /// new node has the rate zero.
    slot_id shrink(buffer< child > cycle)
    {
        child largest = cycle[0];
        for (const child& c : cycle)
        {
            set_rate(c.representative, 0);
            if (size_of(c.inner) > size_of(largest.inner))
                largest = c;
        }
        const slot_id node = largest.representative;
        blossom whole { price(node), {}, last_of(largest), 0 };
        for (const child& c : cycle)
        {
            whole.size += size_of(c.inner);
            if (c.representative == node)
                continue;
            set_representative(c, node, price(c.representative) - whole.origin);
            m_slots[c.representative].price -= whole.origin;
            m_slots[std::exchange(whole.last, last_of(c))].next
                = c.representative;
        }
        m_matched[node] = m_matched[cycle[0].representative];
        whole.cycle = std::move(cycle);
        if (m_unused.empty())
        {
            m_unused.push_back(blossom_id(m_blossoms.size()));
            m_blossoms.resize(m_blossoms.size() + 1);
        }
        m_slots[node].top = m_unused.back();
        m_blossoms[m_unused.back()] = std::move(whole);
        m_unused.pop_back();
        return node;
    }

    /// Undoes `shrink` for a blossom of price zero, and matches its children.
    /// Returns them, from the base on.
    buffer< child > expand(slot_id node)
    {
        BOOST_ASSERT(blossom_price(node) == 0);
        set_rate(node, 0);
        const slot_pair outer = m_matched[node];
        m_unused.push_back(blossom_at(node));
        buffer< child > cycle = std::move(m_blossoms[blossom_at(node)].cycle);
        for (const child& c : cycle)
        {
            m_slots[c.representative].top = c.inner;
            if (c.representative == node)
                continue;
            set_representative(
                c, c.representative, -m_slots[c.representative].price);
            m_slots[c.representative].price += m_slots[node].price;
        }
        std::rotate(cycle.begin(), cycle.begin() + index_in(cycle, outer.own),
            cycle.end());
        match(outer);
        for (std::size_t i = 1; i < cycle.size(); i += 2)
        {
            match(cycle[i].to_next);
            match(cycle[i].to_next.reversed());
        }
        return cycle;
    }

    /// Which child of an expanded blossom holds `s`.
    std::size_t index_in(const buffer< child >& cycle, slot_id s) const
    {
        std::size_t i = 0;
        while (cycle[i].representative != node_of(s))
            ++i;
        return i;
    }

private:
    struct slot
    {
        /// A representative's is as of time zero. Any other is relative to
        /// that.
        wide_int price;
        slot_id representative;
        /// The slots of a blossom are consecutive, from its representative on.
        slot_id next;
        blossom_id top;
        int rate;
    };

    wide_int drift(int rate) const { return wide_int(rate) * m_now; }

    slot_id last_of(const child& c) const
    {
        return c.inner == blossom_id::none ? c.representative
                                           : m_blossoms[c.inner].last;
    }

    /// Adds `shift` to the prices in `c`, but for that of its own
    /// representative.
    void set_representative(
        const child& c, slot_id representative, wide_int shift)
    {
        for_each_slot(c.representative, c.inner,
            [&](slot_id s)
            {
                m_slots[s].representative = representative;
                if (s != c.representative)
                    m_slots[s].price += shift;
            });
    }

    id_vector< slot_id, slot, std::vector< slot > > m_slots;
    id_vector< slot_id, slot_pair > m_matched;
    id_vector< blossom_id, blossom, std::vector< blossom > > m_blossoms;
    buffer< blossom_id > m_unused;
    units m_now = 0;
};

} // namespace weighted
} // namespace mader
} // namespace detail
} // namespace boost

#endif
