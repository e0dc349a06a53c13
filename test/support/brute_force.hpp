// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_BRUTE_FORCE_HPP
#define MADER_TEST_SUPPORT_BRUTE_FORCE_HPP

#include "random_problem.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace mader_test
{

/// The size of a maximum packing, by dynamic programming over the sets of
/// vertices. For up to about 14.
inline std::size_t brute_force(const problem& p)
{
    const std::size_t n = p.size();
    const std::uint32_t subsets = 1U << n;
    const auto around = neighbour_lists(p);

    // best[set] is the most paths inside `set`. First, mark the sets that are
    // one S-path.
    std::vector< std::uint8_t > best(subsets, 0);
    std::vector< std::uint32_t > path_sets;
    std::vector< std::uint32_t > ends;
    for (std::size_t start = 0; start < n; ++start)
    {
        if (p.block[start] < 0)
            continue;
        // ends[set] has the last vertices of the loose paths from `start` that
        // use exactly `set`.
        ends.assign(subsets, 0);
        ends[1U << start] = 1U << start;
        for (std::uint32_t set = 0; set < subsets; ++set)
            for (std::size_t v = 0; (ends[set] >> v) != 0; ++v)
                for (const std::size_t w : around[v])
                {
                    const std::uint32_t longer = set | 1U << w;
                    if (!(ends[set] >> v & 1) || longer == set)
                        continue;
                    if (p.block[w] < 0)
                        ends[longer] |= 1U << w;
                    else if (p.block[w] != p.block[start] && best[longer] == 0)
                    {
                        best[longer] = 1;
                        path_sets.push_back(longer);
                    }
                }
    }
    for (std::uint32_t set = 0; set < subsets; ++set)
        for (const std::uint32_t path : path_sets)
            if ((set & path) == path)
                best[set] = (std::max)(best[set],
                    static_cast< std::uint8_t >(best[set ^ path] + 1));
    return best[subsets - 1];
}

} // namespace mader_test

#endif
