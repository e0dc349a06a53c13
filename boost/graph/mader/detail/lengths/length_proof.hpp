// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_PROOF_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_PROOF_HPP

#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A proof that no packing of some size is shorter than a bound. It is a stored
/// format, which doc/shortest-method.adoc describes:
///
///     proof  = 1 node
///     node   = 0 | 1 leaf | 2 terminal next node node
///     leaf   = count (block block)... count (parent price)... vertex...
///     vertex = slot | label slot slot
///     slot   = set price
///     price  = word | INT64_MIN high low
using length_proof = std::vector< std::int64_t >;

namespace proof_word
{

constexpr std::int64_t format = 1;

constexpr std::int64_t empty_leaf = 0;
constexpr std::int64_t leaf = 1;
constexpr std::int64_t branch = 2;

/// Announces a price of `high * radix + low`.
constexpr std::int64_t wide = INT64_MIN;
constexpr std::int64_t radix = std::int64_t(1) << 45U;

} // namespace proof_word

} // namespace mader
} // namespace detail
} // namespace boost

#endif
