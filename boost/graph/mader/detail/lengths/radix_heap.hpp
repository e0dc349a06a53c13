// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_RADIX_HEAP_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_RADIX_HEAP_HPP

#include <boost/graph/mader/detail/lengths/arc_lengths.hpp>

#include <algorithm>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// The position of the highest bit of `x`, which is not zero.
inline unsigned top_bit(std::uint64_t x)
{
#if defined(__GNUC__)
    return 63U - static_cast< unsigned >(__builtin_clzll(x));
#else
    unsigned position = 0;
    while ((x >>= 1U) != 0)
        ++position;
    return position;
#endif
}

/// The queue of Dijkstra's algorithm: no key is pushed that is less than the
/// last one popped. Ties are broken alike on every platform.
template < class Item > class radix_heap
{
public:
    struct entry
    {
        units key;
        Item item;
    };

    bool empty() const { return !has_tie() && m_filled == 0; }

    /// Whether the next key equals the last one popped.
    bool has_tie() const { return m_next != m_least.size(); }

    void push(units key, Item item)
    {
        BOOST_ASSERT(key >= m_last);
        if (key == m_last)
            return m_least.push_back({ key, item });
        const unsigned bit = top_bit(key ^ m_last);
        m_buckets[bit].push_back({ key, item });
        m_filled |= std::uint64_t(1) << bit;
    }

    entry pop()
    {
        if (!has_tie())
            refill();
        return m_least[m_next++];
    }

    void clear()
    {
        while (m_filled != 0)
            take_lowest().clear();
        m_least.clear();
        m_next = 0;
        m_last = 0;
    }

private:
    buffer< entry >& take_lowest()
    {
        const std::uint64_t lowest = m_filled & (0 - m_filled);
        m_filled ^= lowest;
        return m_buckets[top_bit(lowest)];
    }

    void refill()
    {
        m_least.clear();
        m_next = 0;
        buffer< entry >& bucket = take_lowest();
        m_last = infinite_length;
        for (const entry& e : bucket)
            m_last = (std::min)(m_last, e.key);
        for (const entry& e : bucket)
            push(e.key, e.item);
        bucket.clear();
    }

    /// The entries whose key is `m_last`, of which `m_next` are popped.
    buffer< entry > m_least;
    std::size_t m_next = 0;
    /// The others, by the highest bit in which they differ from it.
    buffer< entry > m_buckets[64];
    std::uint64_t m_filled = 0;
    units m_last = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
