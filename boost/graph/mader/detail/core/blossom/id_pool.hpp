// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_ID_POOL_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_ID_POOL_HPP

#include <boost/graph/mader/detail/core/model/ids.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// Records that are numbered as they are added. The number of one that is
/// released is used again, so the pool is no larger than its fullest moment.
template < class Id, class T > class id_pool
{
public:
    T& operator[](Id id) { return m_items[id]; }
    const T& operator[](Id id) const { return m_items[id]; }

    /// These two count the released records as well.
    std::size_t size() const { return m_items.size(); }
    id_range< Id > ids() const { return m_items.ids(); }

    std::size_t in_use() const { return m_items.size() - m_released.size(); }

    void reserve(std::size_t count) { m_items.reserve(count); }

    void clear()
    {
        m_items.clear();
        m_released.clear();
    }

    Id add(const T& value)
    {
        if (m_released.empty())
            return m_items.add(value);
        const Id id = m_released.back();
        m_released.pop_back();
        m_items[id] = value;
        return id;
    }

    void release(Id id) { m_released.push_back(id); }

private:
    id_vector< Id, T > m_items;
    buffer< Id > m_released;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
