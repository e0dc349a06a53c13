// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_FLOW_COST_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_FLOW_COST_HPP

#include <boost/graph/mader/detail/graph/wide_int.hpp>

#include <array>
#include <type_traits>

namespace boost
{
namespace detail
{
namespace mader
{

/// The cost of a flow that may exceed its limits: a penalty for that, and then
/// a length. Any penalty counts for more than every length.
struct penalised_length : std::array< wide_int, 2 >
{
    penalised_length(wide_int length = 0, wide_int penalty = 0)
        : array { { penalty, length } }
    {
    }

    friend penalised_length operator+(penalised_length a, penalised_length b)
    {
        return { a[1] + b[1], a[0] + b[0] };
    }
    friend penalised_length operator-(penalised_length a)
    {
        return { -a[1], -a[0] };
    }
    friend penalised_length operator-(penalised_length a, penalised_length b)
    {
        return a + -b;
    }
};

/// Whether a flow with this type of cost may exceed its limits.
template < class Cost >
using may_share = std::is_same< Cost, penalised_length >;

template < class Cost > Cost penalty(wide_int) { return {}; }
template <> inline penalised_length penalty(wide_int weight)
{
    return { 0, weight };
}

/// For each use beyond a limit. That of an edge outweighs those of all the
/// vertices of a cycle.
template < class Cost > Cost penalty_at(bool is_edge)
{
    return penalty< Cost >(wide_int(1) << 32U * is_edge);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
