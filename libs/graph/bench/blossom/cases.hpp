// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_BLOSSOM_CASES_HPP
#define MADER_BENCH_BLOSSOM_CASES_HPP

#include "../common/families.hpp"

#include <functional>
#include <vector>

namespace mader_bench
{

/// Makes a workload of about so many vertices.
using family = std::function< workload(std::size_t, generator&) >;

inline std::vector< family > scattered(
    int blocks, std::initializer_list< unsigned > percents)
{
    std::vector< family > all;
    for (const auto make :
        { random_graph, holed_grid, preferential_attachment })
        for (const unsigned percent : percents)
            all.emplace_back([=](std::size_t n, generator& r)
                { return scatter(make(n, r), percent, blocks, r); });
    return all;
}

inline std::vector< family > grids(std::size_t sides, std::size_t bands)
{
    std::vector< family > all;
    for (const auto make : { full_grid, holed_grid })
    {
        all.emplace_back([=](std::size_t n, generator& r)
            { return on_sides(make(n, r), sides); });
        all.emplace_back([=](std::size_t n, generator& r)
            { return in_bands(make(n, r), bands, r); });
    }
    return all;
}

inline std::vector< family > matching_families()
{
    return scattered(own_blocks, { 10, 100 });
}

inline std::vector< family > four_block_families()
{
    return scattered(4, { 1, 10, 100 });
}

inline std::vector< family > two_block_families()
{
    std::vector< family > all = scattered(2, { 1, 10, 100 });
    for (const family& f : grids(2, 2))
        all.push_back(f);
    all.insert(all.end(), { sparse_layers, complete_layers });
    return all;
}

} // namespace mader_bench

#endif
