// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_MERSENNE_FIELD_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_MERSENNE_FIELD_HPP

#include <boost/graph/mader/detail/graph/wide_int.hpp>
#include <boost/integer/mod_inverse.hpp>

#include <cstdint>

// The integers modulo the prime 2^61 - 1. Since 2^61 is 1 there, nothing needs
// a division.

namespace boost
{
namespace detail
{
namespace mader
{

namespace mersenne
{

/// Less than `modulus`.
using residue = std::uint64_t;
constexpr residue modulus = (residue(1) << 61) - 1;

constexpr residue subtract(residue x, residue y)
{
    return x >= y ? x - y : x + modulus - y;
}
constexpr residue negate(residue x) { return subtract(0, x); }

inline residue multiply(residue x, residue y)
{
    const wide_int product = wide_int(x) * y;
    // The two halves sum to less than twice the modulus.
    return subtract(static_cast< residue >(product & modulus)
            + static_cast< residue >(product >> 61),
        modulus);
}

/// `x` is not zero.
inline residue inverse(residue x)
{
    return residue(
        integer::mod_inverse(std::int64_t(x), std::int64_t(modulus)));
}

} // namespace mersenne

} // namespace mader
} // namespace detail
} // namespace boost

#endif
