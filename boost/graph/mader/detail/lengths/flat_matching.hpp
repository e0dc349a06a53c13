// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_FLAT_MATCHING_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_FLAT_MATCHING_HPP

#include <boost/graph/mader/detail/blossom/blossoms.hpp>
#include <boost/graph/mader/detail/lengths/blossom_family.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{
namespace weighted
{

enum class set_id : std::uint32_t
{
    whole = 0
};

/// A `blossom_family` read out, with each slot's mate. The blossoms whose price
/// is not zero are the odd sets, and each comes after those that hold it.
class flat_matching
{
public:
    struct odd_set
    {
        /// The sum of the prices of this set and all that hold it.
        wide_int total;
        set_id parent;
        /// The outermost set with the same representative.
        set_id head;
        slot_id representative;
    };

    explicit flat_matching(const blossom_family& family, std::size_t slot_count)
        : mate(slot_count, slot_id::none)
        , innermost(slot_count, set_id::whole)
        , m_position(slot_count, 0)
    {
        sets.add({ 0, set_id::whole, set_id::whole, slot_id::none });
        for (const slot_id s : family.slots())
            price.add(family.price(s));
        for (const slot_id node : family.slots())
        {
            if (family.node_of(node) != node)
                continue;
            std::uint32_t position = 0;
            family.for_each_slot(node, family.blossom_at(node),
                [&](slot_id s) { m_position[s] = position++; });
            visit({ node, family.blossom_at(node), family.matched(node),
                set_id::whole });
            while (!m_stack.empty())
                open_next(family);
        }
    }

    /// Takes logarithmic time, since a set with another representative than its
    /// parent is at most half as large.
    wide_int slack(slot_id s, slot_id t, wide_int cost) const
    {
        set_id a = innermost[s];
        set_id b = innermost[t];
        while (a != set_id::whole && b != set_id::whole
            && sets[a].head != sets[b].head)
        {
            set_id& deeper = sets[a].head > sets[b].head ? a : b;
            deeper = sets[sets[deeper].head].parent;
        }
        return cost - price[s] - price[t] + 2 * sets[(std::min)(a, b)].total;
    }

    id_vector< slot_id, slot_id > mate;
    id_vector< slot_id, wide_int, std::vector< wide_int > > price;
    id_vector< slot_id, set_id > innermost;
    id_vector< set_id, odd_set, std::vector< odd_set > > sets;

private:
    struct task
    {
        slot_id representative;
        blossom_id inner;
        slot_pair matched;
        set_id within;
    };

    void visit(const task& t)
    {
        if (t.inner != blossom_id::none)
            return m_stack.push_back(t);
        mate[t.representative] = t.matched.other;
        innermost[t.representative] = t.within;
    }

    void open_next(const blossom_family& family)
    {
        task t = m_stack.back();
        m_stack.pop_back();
        const wide_int total = price[t.representative] - family[t.inner].origin;
        const odd_set outer = sets[t.within];
        if (total != outer.total)
            t.within = sets.add({ total, t.within,
                outer.representative == t.representative ? outer.head
                                                         : set_id(sets.size()),
                t.representative });
        const auto& cycle = family[t.inner].cycle;
        std::size_t base = 0;
        while (
            m_position[t.matched.own] - m_position[cycle[base].representative]
            >= family.size_of(cycle[base].inner))
            ++base;
        slot_pair edge = t.matched;
        for (std::size_t i = 0; i != cycle.size(); ++i)
        {
            const auto& c = cycle[(base + i) % cycle.size()];
            if (i != 0)
                edge = i % 2 == 1 ? c.to_next : edge.reversed();
            visit({ c.representative, c.inner, edge, t.within });
        }
    }

    /// Of each slot within its node.
    id_vector< slot_id, std::uint32_t > m_position;
    buffer< task > m_stack;
};

} // namespace weighted
} // namespace mader
} // namespace detail
} // namespace boost

#endif
