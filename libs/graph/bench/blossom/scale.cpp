// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The default engine on very large and very small graphs.

#include "../common/heap_meter.hpp"
#include "../common/rows.hpp"
#include "cases.hpp"

#include <boost/graph/mader_s_path_packing.hpp>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <functional>

using namespace mader_bench;

namespace
{

struct measurement
{
    timing call;
    timing search;
    double longest_wait;
    double peak_bytes;
};

/// Finds the longest time for which a visitor could not have stopped the call.
struct stopwatch : boost::default_mader_visitor
{
    using clock = std::chrono::steady_clock;

    clock::time_point last = clock::now();
    std::chrono::duration< double > longest {};

    bool should_stop()
    {
        const clock::time_point before = std::exchange(last, clock::now());
        longest = (std::max)(
            longest, std::chrono::duration< double >(last - before));
        return false;
    }
};

/// One call and one search, which both pay for fresh pages.
measurement measure(const workload& w)
{
    const timing late = { long_limit, long_limit, 0, true };
    return isolated(
        [&]
        {
            const graph g = w.to_graph();
            measurement m = {};
            set_deadline(long_limit);
            const heap_meter heap;
            stopwatch watch;
            m.call = time_once(
                [&]
                {
                    return boost::mader_s_path_packing(
                        g, w.block.data(), std::ref(watch))
                        .size();
                });
            watch.should_stop();
            set_deadline(0);
            m.longest_wait = watch.longest.count();
            m.peak_bytes = static_cast< double >(heap.peak());
            const std::size_t start = busiest_vertex(g);
            m.search = time_once([&] { return count_reached(g, start); });
            return m;
        })
        .value_or(measurement { late, late, 0, 0 });
}

void print_peak(const workload& w, const measurement& m)
{
    if (!m.call.timed_out)
        print_amounts(
            { "Memory", "the budget",
                w.name + ", " + std::to_string(w.size()) + " vertices" },
            "bytes", m.peak_bytes,
            static_cast< double >(100 * w.size() + 10 * w.edges.size()));
}

void print_large(std::size_t n)
{
    for (const family& make : scattered(generated_graphs(), 10, 4)
            + far(generated_graphs(), 4) + far({ holed_grid }, 2)
            + families { sparse_layers })
    {
        generator random(1);
        const workload w = make(n, random);
        const measurement m = measure(w);
        print_times(
            { "Scale, " + std::to_string(n) + " vertices", one_search, w.name },
            m.call, m.search);
        print_peak(w, m);
        if (!m.call.timed_out)
            print_amounts(
                { "Longest wait for should_stop", "the whole call", w.name },
                "ms", 1e3 * m.longest_wait, 1e3 * m.call.first);
    }
}

void print_memory(std::size_t n)
{
    const families graphs = generated_graphs();
    const families grids = { full_grid, holed_grid };
    families all = far(graphs, 2) + far(graphs, 4) + sides(grids, 3)
        + bands(grids, 4) + families { sparse_layers, complete_layers };
    for (const int blocks : { own_blocks, 2, 4 })
        for (const unsigned percent : { 1U, 10U, 100U })
            all = all + scattered(graphs, percent, blocks);
    for (const family& make : all)
    {
        generator random(1);
        const workload w = make(n, random);
        print_peak(w, measure(w));
    }
}

/// A thousand different graphs, so that the branch predictor cannot learn one.
void print_small(std::size_t calls)
{
    generator random(1);
    std::vector< workload > workloads;
    std::vector< graph > graphs;
    for (int i = 0; i < 1000; ++i)
    {
        workloads.push_back(scatter(random_graph(20, random), 40, 4, random));
        graphs.push_back(workloads.back().to_graph());
    }
    const auto time_each = [&](auto call)
    {
        timing t = time_once(
            [&]
            {
                std::size_t total = 0;
                for (std::size_t i = 0; i < calls; ++i)
                    total += call(graphs[i % graphs.size()],
                        workloads[i % graphs.size()]);
                return total;
            });
        t.first = t.best /= static_cast< double >(calls);
        return t;
    };
    const timing ours = time_each([](const graph& g, const workload& w)
        { return boost::mader_s_path_packing(g, w.block.data()).size(); });
    const timing search = time_each([](const graph& g, const workload& w)
        { return count_reached(g, w.edges.front().first); });
    print_times(
        { "Scale, 20 vertices", one_search, "random, 40%" }, ours, search);
}

} // namespace

int main(int argc, char** argv)
{
    const std::size_t n
        = argc > 1 ? std::strtoul(argv[1], nullptr, 10) : 10000000;
    if (argc > 2 || n < 10000)
    {
        std::fputs("usage: mader_scale_bench [VERTICES], with at least 10000\n",
            stderr);
        return 2;
    }
    print_large(n);
    print_memory((std::max)(n / 40, std::size_t(2000)));
    print_small(n / 10);
}
