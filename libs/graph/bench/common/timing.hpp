// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_TIMING_HPP
#define MADER_BENCH_COMMON_TIMING_HPP

#include "workload.hpp"

#include <boost/graph/breadth_first_search.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>

namespace mader_bench
{

/// Times in seconds, and what the timed call returned.
struct timing
{
    double first = 0;
    double best = 0;
    std::size_t answer = 0;
};

template < class Call > timing time_once(Call call)
{
    using clock = std::chrono::steady_clock;
    timing t;
    const auto start = clock::now();
    t.answer = call();
    t.first = t.best
        = std::chrono::duration< double >(clock::now() - start).count();
    return t;
}

/// The best of five calls, or of as many as start within two seconds.
template < class Call > timing time_best(Call call)
{
    timing t = time_once(call);
    double spent = t.first;
    for (int calls = 1; calls < 5 && spent < 2; ++calls)
    {
        const double seconds = time_once(call).first;
        t.best = (std::min)(t.best, seconds);
        spent += seconds;
    }
    return t;
}

/// The yardstick: one `breadth_first_search`. It starts from a vertex of the
/// greatest degree, which in every family lies in the largest component.
inline timing time_search(const graph& g)
{
    const auto all = vertices(g);
    const std::size_t start = *std::max_element(all.first, all.second,
        [&](std::size_t u, std::size_t v)
        { return out_degree(u, g) < out_degree(v, g); });

    struct counter : boost::default_bfs_visitor
    {
        std::size_t* reached = nullptr;
        void discover_vertex(std::size_t, const graph&) const { ++*reached; }
    };
    return time_best(
        [&]
        {
            std::size_t reached = 0;
            counter count;
            count.reached = &reached;
            boost::breadth_first_search(g, start, boost::visitor(count));
            return reached;
        });
}

} // namespace mader_bench

#endif
