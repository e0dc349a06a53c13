// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_MONOTONE_HEAP_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_MONOTONE_HEAP_HPP

#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The queue of Dijkstra's algorithm, by `Entry::key`. The standard leaves the
/// order of ties in its heaps open, and this one is alike on every platform.
template < class Entry > class monotone_heap
{
public:
    bool empty() const { return size() == 0; }

    /// The entries that take memory, which may include some that have been
    /// served.
    std::size_t size() const { return m_due.size() + m_heap.size(); }

    const Entry& top() const
    {
        return m_due.empty() ? m_heap[0] : m_due[m_served];
    }

    void clear()
    {
        m_heap.clear();
        m_due.clear();
        m_served = 0;
    }

    /// An entry `is_due` if none has a lesser key. Those skip the heap, and
    /// come first in, first out.
    void push(const Entry& e, bool is_due = false)
    {
        if (is_due)
            return m_due.push_back(e);
        m_heap.push_back(e);
        raise(m_heap.size() - 1, e);
    }

    Entry pop()
    {
        const Entry first = top();
        if (!m_due.empty())
        {
            if (++m_served == m_due.size())
                m_due.resize(m_served = 0);
            return first;
        }
        // The hole sinks to a leaf, where the last entry most likely belongs.
        std::size_t hole = 0;
        for (std::size_t child; (child = 2 * hole + 1) + 1 < m_heap.size();
             hole = child)
        {
            child += m_heap[child + 1].key < m_heap[child].key;
            m_heap[hole] = m_heap[child];
        }
        raise(hole, m_heap.back());
        m_heap.pop_back();
        return first;
    }

private:
    void raise(std::size_t hole, Entry e)
    {
        for (; hole != 0 && e.key < m_heap[(hole - 1) / 2].key;
             hole = (hole - 1) / 2)
            m_heap[hole] = m_heap[(hole - 1) / 2];
        m_heap[hole] = e;
    }

    std::vector< Entry > m_heap;
    std::vector< Entry > m_due;
    std::size_t m_served = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
