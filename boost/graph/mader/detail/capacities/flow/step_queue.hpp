// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_STEP_QUEUE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_STEP_QUEUE_HPP

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A queue by `Entry::key`. Entries that are known to be due skip the heap, and
/// come first in, first out. Ties are broken alike on every platform.
template < class Entry > class step_queue
{
public:
    bool empty() const { return !has_due() && m_heap.empty(); }
    const Entry& top() const
    {
        return has_due() ? m_due[m_next] : m_heap.front();
    }

    /// No entry has a lesser key than one that `is_due`.
    void push(const Entry& e, bool is_due)
    {
        if (is_due)
            return m_due.push_back(e);
        std::size_t i = m_heap.size();
        for (m_heap.push_back(e); i != 0 && e.key < m_heap[(i - 1) / 2].key;
             i = (i - 1) / 2)
            m_heap[i] = m_heap[(i - 1) / 2];
        m_heap[i] = e;
    }

    void pop()
    {
        if (!has_due())
            return pop_heap();

        // Dropping the front only once it is half keeps both time and memory
        // linear.
        if (2 * ++m_next < m_due.size())
            return;
        m_due.erase(m_due.begin(),
            m_due.begin()
                + static_cast< std::ptrdiff_t >(std::exchange(m_next, 0U)));
    }

private:
    bool has_due() const { return m_next != m_due.size(); }

    void pop_heap()
    {
        const Entry last = m_heap.back();
        const std::size_t size = m_heap.size() - 1;
        std::size_t i = 0;
        while (2 * i + 1 < size)
        {
            std::size_t least = 2 * i + 1;
            least += least + 1 < size
                && m_heap[least + 1].key < m_heap[least].key;
            if (!(m_heap[least].key < last.key))
                break;
            m_heap[i] = m_heap[least];
            i = least;
        }
        m_heap[i] = last;
        m_heap.pop_back();
    }

    std::vector< Entry > m_heap;
    std::vector< Entry > m_due;
    std::size_t m_next = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
