// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_FIELD_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_FIELD_HPP

#include <boost/integer/mod_inverse.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{
namespace parity
{

inline bool is_prime(std::uint64_t q)
{
    for (std::uint64_t d = 2; d * d <= q; ++d)
        if (q % d == 0)
            return false;
    return q >= 2;
}

/// Line 1 of Algorithm 1. `count` is below the prime 2^31 - 1, so q is below
/// 2^31.
inline std::uint32_t least_prime_above(std::size_t count)
{
    auto q = static_cast< std::uint32_t >(count + 1);
    while (!is_prime(q))
        ++q;
    return q;
}

/// An element of a field. A product of two fits, with room to add a third.
using scalar = std::uint64_t;

/// The field F_q, on the values 0 to q - 1.
struct prime_field
{
    scalar order;

    /// For any numbers whose sum or product fits.
    scalar add(scalar x, scalar y) const { return (x + y) % order; }
    scalar multiply(scalar x, scalar y) const { return x * y % order; }
    scalar negate(scalar x) const { return multiply(x, order - 1); }

    /// `x` is not zero.
    scalar inverse(scalar x) const
    {
        return scalar(
            integer::mod_inverse(std::int64_t(x), std::int64_t(order)));
    }

    /// The fewest that hold any element.
    unsigned bytes() const
    {
        unsigned count = 1;
        while (order >> 8 * count != 0)
            ++count;
        return count;
    }
};

} // namespace parity
} // namespace mader
} // namespace detail
} // namespace boost

#endif
