// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_PARITY_ELIMINATION_HPP
#define MADER_TEST_PARITY_ELIMINATION_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace mader_test
{

/// Rows of residues. Nothing here shares code with the engine.
using matrix = std::vector< std::vector< std::uint64_t > >;

/// By Euclid's algorithm.
inline std::uint64_t inverse_modulo(std::uint64_t x, std::uint64_t q)
{
    std::uint64_t remainder = q;
    std::uint64_t before = 0;
    std::uint64_t now = 1;
    while (x > 1)
    {
        before = std::exchange(now, (before + (q - remainder / x) * now) % q);
        remainder = std::exchange(x, remainder % x);
    }
    return now;
}

/// Gauss-Jordan elimination, which turns [B | N] into [I | B^-1 N]. Throws if B
/// is singular.
inline void eliminate(matrix& a, std::uint64_t q)
{
    for (std::size_t c = 0; c < a.size(); ++c)
    {
        const auto pivot = std::find_if(
            a.begin() + static_cast< std::ptrdiff_t >(c), a.end(),
            [&](const std::vector< std::uint64_t >& r) { return r[c] != 0; });
        if (pivot == a.end())
            throw std::logic_error("the base is not independent");
        std::swap(a[c], *pivot);
        const std::uint64_t scale = inverse_modulo(a[c][c], q);
        for (std::uint64_t& x : a[c])
            x = x * scale % q;
        for (std::size_t r = 0; r < a.size(); ++r)
        {
            const std::uint64_t times = a[r][c];
            for (std::size_t j = c; r != c && times != 0 && j < a[r].size();
                 ++j)
                a[r][j] = (a[r][j] + (q - times) * a[c][j]) % q;
        }
    }
}

} // namespace mader_test

#endif
