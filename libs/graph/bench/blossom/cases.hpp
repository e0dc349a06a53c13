// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_BLOSSOM_CASES_HPP
#define MADER_BENCH_BLOSSOM_CASES_HPP

#include "../common/far_apart.hpp"

#include <functional>
#include <vector>

namespace mader_bench
{

/// Makes a workload of about so many vertices.
using family = std::function< workload(std::size_t, generator&) >;
using families = std::vector< family >;

inline families operator+(families some, const families& more)
{
    some.insert(some.end(), more.begin(), more.end());
    return some;
}

inline families generated_graphs()
{
    return { random_graph, holed_grid, preferential_attachment };
}

inline families scattered(const families& graphs, unsigned percent, int blocks)
{
    families all;
    for (const family& make : graphs)
        all.emplace_back([=](std::size_t n, generator& r)
            { return scatter(make(n, r), percent, blocks, r); });
    return all;
}

inline families dealt(
    const families& graphs, workload (*deal)(workload, generator&))
{
    families all;
    for (const family& make : graphs)
        all.emplace_back(
            [=](std::size_t n, generator& r) { return deal(make(n, r), r); });
    return all;
}

/// The same families from other random numbers, since some ratios swing widely
/// between two graphs of one family.
inline families redrawn(const families& cases)
{
    families all;
    for (const family& make : cases)
        all.emplace_back(
            [=](std::size_t n, generator& r)
            {
                r.seed(r());
                workload w = make(n, r);
                w.name += ", again";
                return w;
            });
    return all;
}

inline families far(const families& graphs, int blocks)
{
    families all;
    for (const family& make : graphs)
        all.emplace_back([=](std::size_t n, generator& r)
            { return far_apart(make(n, r), blocks, r); });
    return all;
}

inline families sides(const families& grids, std::size_t count)
{
    families all;
    for (const family& make : grids)
        all.emplace_back([=](std::size_t n, generator& r)
            { return on_sides(make(n, r), count); });
    return all;
}

inline families bands(const families& grids, std::size_t count)
{
    families all;
    for (const family& make : grids)
        all.emplace_back([=](std::size_t n, generator& r)
            { return in_bands(make(n, r), count, r); });
    return all;
}

} // namespace mader_bench

#endif
