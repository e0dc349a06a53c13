// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_INDEX_ITERATOR_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_INDEX_ITERATOR_HPP

#include <boost/iterator/iterator_adaptor.hpp>

#include <cstddef>
#include <iterator>

namespace boost
{
namespace detail
{
namespace mader
{

/// Iterates over `list[0]`, `list[1]`, ..., which are views made on demand.
/// They are const values so that `auto&` binds to them. The adaptor's base is
/// the index.
template < class List, class Value >
class index_iterator
    : public iterator_adaptor< index_iterator< List, Value >, std::ptrdiff_t,
          Value, std::random_access_iterator_tag, const Value, std::ptrdiff_t >
{
public:
    index_iterator()
        : index_iterator::iterator_adaptor_(0)
    {
    }
    index_iterator(const List& list, std::size_t index)
        : index_iterator::iterator_adaptor_(
            static_cast< std::ptrdiff_t >(index))
        , m_list(&list)
    {
    }

    Value operator[](std::ptrdiff_t n) const { return *(*this + n); }

private:
    friend class boost::iterator_core_access;

    Value dereference() const
    {
        return (*m_list)[static_cast< std::size_t >(this->base())];
    }

    const List* m_list = nullptr;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
