// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_BLOCK_SUPPLIES_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_BLOCK_SUPPLIES_HPP

#include <boost/graph/mader/detail/core/model/ids.hpp>

#include <cstddef>
#include <cstdint>
#include <queue>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// How many paths each block can still end. It allows just the pairs of blocks
/// that leave the fewest ends over: any two, until one block has half of all
/// ends, and from then on only that block and another.
class block_supplies
{
public:
    explicit block_supplies(std::size_t block_count)
        : m_ends(block_count, 0)
    {
    }

    void clear()
    {
        for (; !m_richest.empty(); m_richest.pop())
            m_ends[m_richest.top().second] = 0;
        m_total = 0;
    }

    /// `ends` is positive.
    void add(block_id b, std::uint64_t ends)
    {
        if (m_ends[b] == 0)
            m_richest.emplace(UINT64_MAX, b);
        m_ends[b] += ends;
        m_total += ends;
    }

    /// Takes an end from each, if they may be paired.
    bool take(block_id a, block_id b)
    {
        const block_id most = richest();
        const bool has_half = m_ends[most] >= m_total - m_ends[most];
        if (a == b || (has_half && a != most && b != most))
            return false;
        --m_ends[a];
        --m_ends[b];
        m_total -= 2;
        return true;
    }

private:
    block_id richest()
    {
        while (m_richest.top().first != m_ends[m_richest.top().second])
        {
            const block_id b = m_richest.top().second;
            m_richest.pop();
            m_richest.emplace(m_ends[b], b);
        }
        return m_richest.top().second;
    }

    id_vector< block_id, std::uint64_t > m_ends;
    std::uint64_t m_total = 0;
    /// Each block has one entry, which is no less than its ends.
    std::priority_queue< std::pair< std::uint64_t, block_id > > m_richest;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
