// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_MONOTONE_HEAP_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_MONOTONE_HEAP_HPP

#include <cstddef>
#include <cstdint>
#include <deque>
#include <queue>

namespace boost
{
namespace detail
{
namespace mader
{

/// The queue of Dijkstra's algorithm, by `Entry::key`. Ties come first in,
/// first out, so alike on every platform.
template < class Entry > class monotone_heap
{
public:
    bool empty() const { return m_due.empty() && m_heap.empty(); }
    std::size_t size() const { return m_due.size() + m_heap.size(); }

    const Entry& top() const
    {
        return m_due.empty() ? m_heap.top().entry : m_due.front();
    }

    /// An entry `is_due` if none has a lesser key. It then skips the heap.
    void push(const Entry& e, bool is_due = false)
    {
        is_due ? m_due.push_back(e) : m_heap.push({ e, m_pushes++ });
    }

    Entry pop()
    {
        const Entry first = top();
        m_due.empty() ? m_heap.pop() : m_due.pop_front();
        return first;
    }

private:
    struct ranked
    {
        Entry entry;
        std::uint64_t serial;

        /// The greatest comes first.
        bool operator<(const ranked& other) const
        {
            return entry.key != other.entry.key ? entry.key > other.entry.key
                                                : serial > other.serial;
        }
    };

    std::priority_queue< ranked > m_heap;
    std::deque< Entry > m_due;
    std::uint64_t m_pushes = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
