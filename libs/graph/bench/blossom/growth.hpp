// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_BLOSSOM_GROWTH_HPP
#define MADER_BENCH_BLOSSOM_GROWTH_HPP

#include "../common/families.hpp"

#include <numeric>
#include <string>
#include <vector>

// Families that are built to make the time grow faster than the graph.

namespace mader_bench
{

/// Hangs so many new non-terminals on `v` in a row, and returns the last.
inline std::size_t add_chain(workload& w, std::size_t v, std::size_t length)
{
    for (; length != 0; --length)
    {
        const std::size_t next = w.add_vertex(-1);
        w.add_edge(std::exchange(v, next), next);
    }
    return v;
}

/// A warm start along a spine, on which every vertex has a terminal as a tooth.
/// A root that is served in order cuts only the end off the spine.
inline workload comb(std::size_t n, int blocks)
{
    workload w("comb, " + std::to_string(blocks) + " blocks, warm", 0);
    w.block[add_chain(w, w.add_vertex(0), n / 2)] = 1;
    w.start.emplace_back(w.size());
    std::iota(w.start[0].begin(), w.start[0].end(), std::size_t(0));
    for (std::size_t v = 1; v < n / 2; ++v)
        w.add_edge(v, w.add_vertex(static_cast< int >(v) % blocks));
    return w;
}

/// Cells in a row, along which a cold call lays such a spine by itself.
inline workload cells(std::size_t n)
{
    workload w("cells", 0);
    std::size_t spine = w.add_vertex(-1);
    for (std::size_t i = 0; i < n / 13; ++i)
    {
        spine = add_chain(w, spine, 1);
        const std::size_t a = w.add_vertex(i % 2 == 0 ? 0 : 1);
        const std::size_t b = w.add_vertex(w.block[a]);
        const std::size_t x = w.add_vertex(2);
        const std::size_t y = w.add_vertex(3);
        const std::size_t z = w.add_vertex(4);
        const std::size_t gate = add_chain(w, a, 1);
        w.add_edge(b, gate);
        w.add_edge(add_chain(w, gate, 4), spine);
        w.add_edge(x, spine);
        w.add_edge(x, y);
        w.add_edge(add_chain(w, a, 1), x);
        w.add_edge(add_chain(w, y, 1), z);
    }
    w.add_edge(w.add_vertex(0), 0);
    spine = add_chain(w, spine, 1);
    w.add_edge(spine, w.add_vertex(1));
    return w;
}

/// The blocks share the top row of a grid, so the paths nest. A warm start has
/// the innermost eighth of those between the first two blocks.
inline workload one_side(std::size_t n, std::size_t blocks, bool is_warm)
{
    generator unused;
    workload w = full_grid(4 * n, unused);
    w.name = "one side, " + std::to_string(blocks) + " blocks"
        + (is_warm ? ", warm" : "");
    const std::size_t side = square_side(w.size());
    for (std::size_t v = 0; v < side; ++v)
        w.block[v] = static_cast< int >(v * blocks / side);
    const std::size_t border = (side + blocks - 1) / blocks;
    for (std::size_t depth = 0; is_warm && depth < border / 8; ++depth)
    {
        std::vector< std::size_t > path = { border - 1 - depth };
        for (std::size_t i = 0; i < depth; ++i)
            path.push_back(path.back() + side);
        for (std::size_t i = 0; i <= 2 * depth; ++i)
            path.push_back(path.back() + 1);
        for (std::size_t i = 0; i < depth; ++i)
            path.push_back(path.back() - side);
        w.start.push_back(path);
    }
    return w;
}

/// Terminals hang on a random core by tails of all different lengths, so the
/// nearest tree can fill the core before the next arrives.
inline workload staggered_tails(std::size_t n, std::size_t blocks)
{
    generator random(1);
    const std::size_t core = square_side(4 * n);
    const std::size_t tails = core / 2;
    workload w("staggered tails, " + std::to_string(blocks) + " blocks", core);
    for (std::size_t i = 0; i < 4 * core; ++i)
        w.add_edge(i % core, (i % core + 1 + random() % (core - 1)) % core);
    for (std::size_t i = 0; i < tails; ++i)
        w.block[add_chain(w, i, 8 * i + 1)]
            = static_cast< int >(i * blocks / tails);
    return w;
}

/// A long strip, with a block at each end and a terminal of a third beside
/// every tenth row. Each path that is rerouted is long.
inline workload strip(std::size_t n)
{
    const std::size_t width = 8;
    workload w("strip", n / width * width);
    for (std::size_t v = 0; v < w.size(); ++v)
    {
        if (v % width != 0)
            w.add_edge(v - 1, v);
        if (v >= width)
            w.add_edge(v - width, v);
        w.block[v] = v < width      ? 0
            : v + width >= w.size() ? 1
            : v % (10 * width) == 0 ? 2
                                    : -1;
    }
    return w;
}

/// Terminals in a ring, each with a private way to a partner, and all next to
/// a few hubs.
inline workload wheel(std::size_t n, int blocks)
{
    workload w("wheel, " + std::to_string(blocks) + " blocks", 4);
    for (std::size_t i = 0; i < n / 2; ++i)
    {
        const std::size_t rim = w.add_vertex(-1);
        w.add_edge(rim, i % 4);
        w.add_edge(rim, i == 0 ? n / 2 * 2 + 2 : rim - 2);
        w.add_edge(rim, w.add_vertex(static_cast< int >(2 * i * blocks / n)));
    }
    return w;
}

inline std::vector< workload > growth_families(std::size_t n)
{
    return { comb(n, 3), comb(n, 2), cells(n), one_side(n, 2, false),
        one_side(n, 2, true), one_side(n, 3, false), one_side(n, 3, true),
        staggered_tails(n, 2), staggered_tails(n, 3), strip(n), wheel(n, 2),
        wheel(n, 3) };
}

} // namespace mader_bench

#endif
