// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_PATH_LIST_HPP
#define BOOST_GRAPH_MADER_PATH_LIST_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/mader/detail/graph/index_iterator.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{
struct path_list_access;
}
} // namespace detail

/// A random-access range of paths. A path is a random-access range of `T`, and
/// a view: it is valid for as long as the list is unchanged. All paths share
/// one array, so a million short paths cost two allocations.
template < class T > class mader_path_list
{
public:
    using value_type = iterator_range< const T* >;
    using const_iterator
        = detail::mader::index_iterator< mader_path_list, value_type >;
    using iterator = const_iterator;
    using size_type = std::size_t;

    std::size_t size() const { return m_ends.size(); }
    bool empty() const { return m_ends.empty(); }
    iterator begin() const { return { *this, 0 }; }
    iterator end() const { return { *this, size() }; }
    value_type front() const { return (*this)[0]; }
    value_type back() const { return (*this)[size() - 1]; }

    value_type operator[](std::size_t i) const
    {
        BOOST_ASSERT(i < size());
        return { m_items.data() + (i == 0 ? 0 : m_ends[i - 1]),
            m_items.data() + m_ends[i] };
    }

    /// Appends a copy of `path`, which is not a view into this list.
    template < class Range > BOOST_NOINLINE void push_back(const Range& path)
    {
        for (const auto& item : path)
            m_items.push_back(item);
        m_ends.push_back(m_items.size());
    }

    friend bool operator==(const mader_path_list& a, const mader_path_list& b)
    {
        return a.m_ends == b.m_ends && a.m_items == b.m_items;
    }
    friend bool operator!=(const mader_path_list& a, const mader_path_list& b)
    {
        return !(a == b);
    }

private:
    friend struct detail::mader::path_list_access;

    std::vector< T > m_items;
    std::vector< std::size_t > m_ends;
};

namespace detail
{
namespace mader
{

/// The flat form of a list, for the code that fills one.
struct path_list_access
{
    template < class T >
    static mader_path_list< T > make(
        std::vector< T > items, std::vector< std::size_t > ends)
    {
        mader_path_list< T > list;
        list.m_items = std::move(items);
        list.m_ends = std::move(ends);
        return list;
    }

    template < class T >
    static const std::vector< T >& items(const mader_path_list< T >& list)
    {
        return list.m_items;
    }

    /// The same paths, with `convert` applied to every item.
    template < class To, class From, class Convert >
    static mader_path_list< To > transform(
        mader_path_list< From > list, Convert convert)
    {
        std::vector< To > items;
        items.reserve(list.m_items.size());
        for (const From& item : list.m_items)
            items.push_back(convert(item));
        return path_list_access::make(std::move(items), std::move(list.m_ends));
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
