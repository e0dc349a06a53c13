// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The default engine on very large and very small graphs. Prints AsciiDoc
// tables.

#include "../common/heap_meter.hpp"
#include "../common/isolate.hpp"
#include "../common/timing.hpp"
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
    char name[64];
    double seconds;
    double searches;
    double longest_wait;
    double bytes_per_vertex;
    /// Of 100 bytes a vertex plus 10 an edge.
    double share_of_budget;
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
measurement measure(const family& make, std::size_t n)
{
    return *isolated(
        [&]
        {
            generator random(1);
            const workload w = make(n, random);
            const graph g = w.to_graph();
            measurement m = {};
            w.name.copy(m.name, sizeof m.name - 1);
            const heap_meter heap;
            stopwatch watch;
            m.seconds = time_once(
                [&]
                {
                    return boost::mader_s_path_packing(
                        g, w.block.data(), std::ref(watch))
                        .size();
                }).first;
            watch.should_stop();
            m.longest_wait = watch.longest.count();
            const auto peak = static_cast< double >(heap.peak());
            m.searches = m.seconds / time_search(g, 0).first;
            m.bytes_per_vertex = peak / static_cast< double >(w.size());
            m.share_of_budget = peak
                / static_cast< double >(100 * w.size() + 10 * w.edges.size());
            return m;
        });
}

void print_large(std::size_t n)
{
    std::printf("// tag::large[]\n.Graphs of %zu vertices\n"
                "[%%autowidth,cols=\"1,5*>\",options=\"header\"]\n|===\n"
                "|Graph, terminals |Seconds |Searches |Longest wait, seconds "
                "|Peak bytes a vertex |Of the budget\n",
        n);
    for (const family& make : scattered(generated_graphs(), 10, 4)
            + far(generated_graphs(), 4) + far({ holed_grid }, 2)
            + families { sparse_layers })
    {
        const measurement m = measure(make, n);
        std::printf("|%-20s |%5.2f |%5.1f |%5.2f |%4.0f |%3.0f%%\n", m.name,
            m.seconds, m.searches, m.longest_wait, m.bytes_per_vertex,
            100 * m.share_of_budget);
    }
    std::printf("|===\n// end::large[]\n\n");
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
    measurement worst = {};
    for (const family& make : all)
    {
        const measurement m = measure(make, n);
        if (m.share_of_budget > worst.share_of_budget)
            worst = m;
    }
    std::printf(
        "// tag::memory[]\nOver %zu families at %zu vertices, the highest peak "
        "is %.0f%% of the budget (%s).\n// end::memory[]\n\n",
        all.size(), n, 100 * worst.share_of_budget, worst.name);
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
    const auto microseconds = [&](auto call)
    {
        const timing t = time_once(
            [&]
            {
                std::size_t total = 0;
                for (std::size_t i = 0; i < calls; ++i)
                    total += call(graphs[i % graphs.size()],
                        workloads[i % graphs.size()]);
                return total;
            });
        return 1e6 * t.best / static_cast< double >(calls);
    };
    const double ours = microseconds([](const graph& g, const workload& w)
        { return boost::mader_s_path_packing(g, w.block.data()).size(); });
    const double search = microseconds([](const graph& g, const workload& w)
        { return count_reached(g, w.edges.front().first); });
    std::printf(
        "// tag::small[]\nOver %zu calls on random graphs of 20 vertices, a "
        "call takes %.1f microseconds, or %.1f searches.\n// end::small[]\n",
        calls, ours, ours / search);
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
