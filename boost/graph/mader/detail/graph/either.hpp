// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_EITHER_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_EITHER_HPP

#include <type_traits>

namespace boost
{
namespace detail
{
namespace mader
{

/// `?:` on a trait, between values whose types may differ. The one that is not
/// chosen is not copied.
template < class First, class Second >
First either(std::true_type, First first, const Second&)
{
    return first;
}

template < class First, class Second >
Second either(std::false_type, const First&, Second second)
{
    return second;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
