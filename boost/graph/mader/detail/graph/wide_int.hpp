// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_WIDE_INT_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_WIDE_INT_HPP

#include <boost/config.hpp>

#ifndef BOOST_HAS_INT128
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace boost
{
namespace detail
{
namespace mader
{

/// A signed integer of 128 bits, in which sums of 64-bit lengths are exact.
#ifdef BOOST_HAS_INT128
using wide_int = int128_type;
#else
using wide_int = multiprecision::int128_t;
#endif

} // namespace mader
} // namespace detail
} // namespace boost

#endif
