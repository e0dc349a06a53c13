// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_INDEX_ITERATOR_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_INDEX_ITERATOR_HPP

#include <boost/iterator/iterator_facade.hpp>

#include <cstddef>
#include <iterator>

namespace boost
{
namespace detail
{
namespace mader
{

/// Iterates over `list[0]`, `list[1]`, ..., which are views made on demand.
/// They are const values so that `auto&` binds to them.
template < class List, class Value >
class index_iterator : public iterator_facade< index_iterator< List, Value >,
                           Value, std::random_access_iterator_tag, const Value >
{
public:
    index_iterator() = default;
    index_iterator(const List& list, std::size_t index)
        : m_list(&list)
        , m_index(static_cast< std::ptrdiff_t >(index))
    {
    }

    Value operator[](std::ptrdiff_t n) const { return *(*this + n); }

private:
    friend class boost::iterator_core_access;

    Value dereference() const
    {
        return (*m_list)[static_cast< std::size_t >(m_index)];
    }
    bool equal(const index_iterator& other) const
    {
        return m_index == other.m_index;
    }
    void increment() { ++m_index; }
    void decrement() { --m_index; }
    void advance(std::ptrdiff_t n) { m_index += n; }
    std::ptrdiff_t distance_to(const index_iterator& other) const
    {
        return other.m_index - m_index;
    }

    const List* m_list = nullptr;
    std::ptrdiff_t m_index = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
