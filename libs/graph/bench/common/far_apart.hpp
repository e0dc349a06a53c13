// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_FAR_APART_HPP
#define MADER_BENCH_COMMON_FAR_APART_HPP

#include "families.hpp"

#include <algorithm>
#include <string>
#include <vector>

namespace mader_bench
{

/// The vertices that `order` can reach, nearest first.
inline std::vector< std::size_t > spread(
    const graph& g, std::vector< std::size_t > order)
{
    std::vector< bool > seen(num_vertices(g));
    for (const std::size_t v : order)
        seen[v] = true;
    for (std::size_t next = 0; next != order.size();)
        for (const std::size_t v :
            boost::make_iterator_range(adjacent_vertices(order[next++], g)))
            if (!seen[v])
            {
                seen[v] = true;
                order.push_back(v);
            }
    return order;
}

/// Each block is a fifth of the tenth of the graph that is nearest to a centre.
/// Each centre is as far as can be from those before it.
inline workload far_apart(workload w, int blocks, generator& random)
{
    const graph g = w.to_graph();
    w.name += ", " + std::to_string(blocks) + " far";
    w.block.assign(w.size(), -1);
    std::vector< std::size_t > centres;
    for (int b = 0; b < blocks; ++b)
    {
        centres.push_back(
            (b == 0 ? spread(g, { busiest_vertex(g) }) : spread(g, centres))
                .back());
        const std::vector< std::size_t > near = spread(g, { centres.back() });
        for (std::size_t i = 0; i < near.size() / 10; ++i)
            if (random() % 5 == 0)
                w.block[near[i]] = b;
    }
    return w;
}

} // namespace mader_bench

#endif
