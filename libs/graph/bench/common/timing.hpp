// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_TIMING_HPP
#define MADER_BENCH_COMMON_TIMING_HPP

#include "isolate.hpp"
#include "workload.hpp"

#include <boost/graph/breadth_first_search.hpp>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cstddef>
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace mader_bench
{

/// The seconds that either side of a comparison with a peer may take.
constexpr double time_limit = 5;
/// The seconds that we may take where there is no peer.
constexpr double long_limit = 60;

/// Times in seconds, and what the timed call returned.
struct timing
{
    double first = 0;
    double best = 0;
    std::size_t answer = 0;
    /// Then both times are the limit, and there is no answer.
    bool timed_out = false;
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

/// By default glibc gives freed memory back to the system or keeps it,
/// depending on the sizes of earlier requests. So a repeated call would pay for
/// its pages again in one case and not in the next.
inline void keep_freed_memory()
{
#ifdef __GLIBC__
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
#endif
}

/// The first call, which pays for fresh pages, and the best of five, or of as
/// many as start within a second.
template < class Call > timing time_best(Call call)
{
    timing t = time_once(call);
    keep_freed_memory();
    double spent = t.first;
    for (int calls = 1; calls < 5 && spent < 1; ++calls)
    {
        const double seconds = time_once(call).first;
        t.best = (std::min)(t.best, seconds);
        spent += seconds;
    }
    return t;
}

/// Ends the process if the first call takes more than `limit` seconds.
template < class Call > timing time_within(double limit, Call call)
{
    set_deadline(limit);
    return time_best(
        [&]
        {
            const auto answer = call();
            set_deadline(0);
            return answer;
        });
}

/// The same in a process of its own, so that this one survives.
template < class Call > timing time_apart(double limit, Call call)
{
    return isolated([&] { return time_within(limit, call); })
        .value_or(timing { limit, limit, 0, true });
}

inline std::size_t count_reached(const graph& g, std::size_t start)
{
    struct counter : boost::default_bfs_visitor
    {
        std::size_t* reached = nullptr;
        void discover_vertex(std::size_t, const graph&) const { ++*reached; }
    };
    std::size_t reached = 0;
    counter count;
    count.reached = &reached;
    boost::breadth_first_search(g, start, boost::visitor(count));
    return reached;
}

/// The yardstick: one `breadth_first_search`.
inline timing time_search(const graph& g)
{
    const std::size_t start = busiest_vertex(g);
    return time_apart(long_limit, [&] { return count_reached(g, start); });
}

} // namespace mader_bench

#endif
