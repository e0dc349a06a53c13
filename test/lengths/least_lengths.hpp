// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_LENGTHS_LEAST_LENGTHS_HPP
#define MADER_TEST_LENGTHS_LEAST_LENGTHS_HPP

#include "support/problem.hpp"

#include <algorithm>
#include <cstdint>

namespace mader_test
{

using numbers = std::vector< std::int64_t >;

constexpr std::int64_t impossible = INT64_MAX / 2;

/// The least length of an S-path on exactly each set of vertices.
inline numbers shortest_on_sets(const problem& p, const numbers& length)
{
    const std::size_t n = p.size();
    numbers whole(std::size_t(1) << n, impossible);
    for (std::size_t start = 0; start < n; ++start)
    {
        if (p.block[start] < 0)
            continue;
        numbers loose(whole.size() * n, impossible);
        loose[(n << start) + start] = 0;
        for (std::size_t set = 0; set < whole.size(); ++set)
            for (std::size_t arc = 0; arc < 2 * p.edges.size(); ++arc)
            {
                std::size_t v = p.edges[arc / 2].first;
                std::size_t w = p.edges[arc / 2].second;
                if (arc % 2 == 1)
                    std::swap(v, w);
                const std::size_t more = set | std::size_t(1) << w;
                if (more == set || p.block[w] == p.block[start])
                    continue;
                auto& best = p.block[w] < 0 ? loose[more * n + w] : whole[more];
                best = (std::min)(best, loose[set * n + v] + length[arc / 2]);
            }
    }
    return whole;
}

/// The least length of a packing of each size that there is.
inline numbers least_lengths(const problem& p, const numbers& length)
{
    const numbers one = shortest_on_sets(p, length);
    numbers least;
    for (numbers inside(one.size(), 0); inside.back() != impossible;)
    {
        least.push_back(inside.back());
        numbers more(one.size(), impossible);
        for (std::size_t set = 0; set < one.size(); ++set)
            for (std::size_t path = set; path != 0; path = (path - 1) & set)
                more[set]
                    = (std::min)(more[set], one[path] + inside[set ^ path]);
        inside = more;
    }
    return least;
}

} // namespace mader_test

#endif
