// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_FIELD_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_FIELD_HPP

#include <boost/assert.hpp>
#include <boost/integer.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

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

/// Calls `use` with a zero of the narrowest type that holds `q`.
template < class Use > auto with_entry_type(std::uint32_t q, Use use)
{
    if (q <= UINT8_MAX)
        return use(std::uint8_t());
    if (q <= UINT16_MAX)
        return use(std::uint16_t());
    return use(std::uint32_t());
}

/// Rows are cut into tiles. A loop over a tile has a fixed length and writes to
/// a local, so it needs neither a remainder nor a test for overlap, and
/// compilers vectorise it at their ordinary level of optimisation.
constexpr std::size_t tile_width = 64;
template < class Entry > using tile = std::array< Entry, tile_width >;

template < class Count > constexpr Count tiles_for(Count entries)
{
    return (entries + tile_width - 1) / tile_width;
}

template < class Entry > bool is_zero(const tile< Entry >& x)
{
    Entry any = 0;
    for (std::size_t i = 0; i < tile_width; ++i)
        any |= x[i];
    return any == 0;
}

/// The field F_q, on the values 0 to q - 1. Only `prepare` and `inverse`
/// divide, and they are called once per row, not once per entry.
template < class Entry > class prime_field
{
    static constexpr int bits = std::numeric_limits< Entry >::digits;
    using wide = typename uint_t< 2 * bits >::least;
    /// Holds 2q, in lanes no wider than it must.
    using doubled = typename uint_t< (bits < 32 ? 2 * bits : 32) >::least;

public:
    /// A multiplier w, with w / q in fixed point (Shoup's method).
    struct factor
    {
        Entry value;
        Entry ratio;
    };

    explicit prime_field(std::uint32_t q)
        : m_order(static_cast< Entry >(q))
    {
        BOOST_ASSERT(m_order == q && q <= INT32_MAX);
    }

    Entry minus_one() const { return static_cast< Entry >(m_order - 1); }

    /// The difference may wrap round, and then adding q wraps it back.
    Entry subtract(Entry x, Entry y) const
    {
        const auto borrow = static_cast< Entry >(-Entry(x < y));
        return static_cast< Entry >(x - y + (borrow & m_order));
    }

    Entry add(Entry x, Entry y) const { return subtract(x, subtract(0, y)); }

    factor prepare(Entry w) const
    {
        return { w, static_cast< Entry >((wide(w) << bits) / m_order) };
    }

    /// The estimated quotient is short by at most one, so `rest` is below 2q.
    Entry multiply(factor w, Entry x) const
    {
        const auto quotient = static_cast< Entry >(wide(x) * w.ratio >> bits);
        const auto rest = static_cast< doubled >(
            doubled(x) * w.value - doubled(quotient) * m_order);
        const auto borrow = static_cast< doubled >(-doubled(rest < m_order));
        return static_cast< Entry >(rest - m_order + (borrow & m_order));
    }

    /// x^(q - 2), by Fermat's little theorem.
    Entry inverse(Entry x) const
    {
        BOOST_ASSERT(x != 0);
        Entry result = 1;
        for (std::uint32_t power = m_order - 2U; power != 0; power >>= 1)
        {
            const factor square = prepare(x);
            if (power & 1)
                result = multiply(square, result);
            x = multiply(square, x);
        }
        return result;
    }

    tile< Entry > subtract(const tile< Entry >& x, const tile< Entry >& y) const
    {
        tile< Entry > result;
        for (std::size_t i = 0; i < tile_width; ++i)
            result[i] = subtract(x[i], y[i]);
        return result;
    }

    tile< Entry > multiply(factor w, const tile< Entry >& x) const
    {
        tile< Entry > result;
        for (std::size_t i = 0; i < tile_width; ++i)
            result[i] = multiply(w, x[i]);
        return result;
    }

private:
    Entry m_order;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
