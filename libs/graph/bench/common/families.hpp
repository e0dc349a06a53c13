// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_FAMILIES_HPP
#define MADER_BENCH_COMMON_FAMILIES_HPP

#include "workload.hpp"

#include <algorithm>
#include <cmath>
#include <random>

// Seeded graphs of about n vertices. Only the layered ones come with terminals.

namespace mader_bench
{

using generator = std::mt19937_64;

inline std::size_t square_side(std::size_t n)
{
    return static_cast< std::size_t >(
        std::lround(std::sqrt(static_cast< double >(n))));
}

/// 1.5 edges per vertex, between uniformly random ends.
inline workload random_graph(std::size_t n, generator& random)
{
    workload w("random", n);
    while (w.edges.size() < n + n / 2)
    {
        const std::size_t u = random() % n;
        const std::size_t v = random() % n;
        if (u != v)
            w.add_edge(u, v);
    }
    return w;
}

inline workload square_grid(const char* name, std::size_t n,
    unsigned percent_missing, generator& random)
{
    const std::size_t side = square_side(n);
    workload w(name, side * side);
    for (std::size_t v = 0; v < w.size(); ++v)
    {
        if (v % side + 1 < side && random() % 100 >= percent_missing)
            w.add_edge(v, v + 1);
        if (v + side < w.size() && random() % 100 >= percent_missing)
            w.add_edge(v, v + side);
    }
    return w;
}

inline workload full_grid(std::size_t n, generator& random)
{
    return square_grid("full grid", n, 0, random);
}
inline workload holed_grid(std::size_t n, generator& random)
{
    return square_grid("holed grid", n, 25, random);
}

/// Each new vertex joins two earlier ones, chosen in proportion to their
/// degrees.
inline workload preferential_attachment(std::size_t n, generator& random)
{
    workload w("preferential", n);
    w.add_edge(0, 1);
    for (std::size_t v = 2; v < n; ++v)
    {
        const std::size_t earlier = w.edges.size();
        for (int i = 0; i < 2; ++i)
        {
            const edge e = w.edges[random() % earlier];
            w.add_edge(v, random() % 2 == 0 ? e.first : e.second);
        }
    }
    return w;
}

inline workload empty_layers(
    const char* name, std::size_t layers, std::size_t width)
{
    workload w(name, layers * width);
    for (std::size_t i = 0; i < width; ++i)
    {
        w.block[i] = 0;
        w.block[w.size() - 1 - i] = 1;
    }
    return w;
}

/// 40 layers with a block at each end. Between neighbouring layers run two
/// random edges per vertex.
inline workload sparse_layers(std::size_t n, generator& random)
{
    const std::size_t width = n / 40;
    workload w = empty_layers("sparse layers", 40, width);
    for (std::size_t i = 0; i < 2 * (w.size() - width); ++i)
    {
        const std::size_t layer = i / 2 / width;
        const std::size_t v = layer * width + random() % width;
        w.add_edge(v, (layer + 1) * width + random() % width);
    }
    return w;
}

/// A block at each end, and all edges between neighbouring layers.
inline workload nine_joined_layers(std::size_t width)
{
    workload w = empty_layers("complete layers", 9, width);
    for (std::size_t v = 0; v + width < w.size(); ++v)
        for (std::size_t i = 0; i < width; ++i)
            w.add_edge(v, (v / width + 1) * width + i);
    return w;
}

/// Those with about n edges.
inline workload complete_layers(std::size_t n, generator&)
{
    return nine_joined_layers(square_side(n / 8) + 100);
}

/// The same, with a third of the first layer in a third block.
inline workload complete_layers_of_three(std::size_t n, generator& random)
{
    workload w = complete_layers(n, random);
    w.name += ", 3 blocks";
    std::fill_n(w.block.begin(), w.size() / 27, 2);
    return w;
}

/// For `scatter`: every terminal is a block by itself.
constexpr int own_blocks = 0;

/// Makes each vertex a terminal with this chance, in a random one of `blocks`
/// blocks.
inline workload scatter(
    workload w, unsigned percent, int blocks, generator& random)
{
    w.name += ", " + (percent == 100 ? "all" : std::to_string(percent) + "%");
    w.block.assign(w.size(), -1);
    for (std::size_t v = 0; v < w.size(); ++v)
        if (random() % 100 < percent)
            w.block[v] = static_cast< int >(blocks == own_blocks
                    ? v
                    : random() % static_cast< unsigned >(blocks));
    return w;
}

/// A tenth of the vertices are terminals, and 70% of those are in one block of
/// three.
inline workload skewed(workload w, generator& random)
{
    w.name += ", 10%, skewed";
    for (int& b : w.block)
        if (random() % 10 == 0)
            b = random() % 10 < 7 ? 0 : 1 + static_cast< int >(random() % 2);
    return w;
}

/// A tenth of the vertices are one block, and two more have five terminals
/// each.
inline workload lopsided(workload w, generator& random)
{
    w = scatter(std::move(w), 10, 1, random);
    w.name += ", lopsided";
    for (int i = 0; i != 10; ++i)
        w.block[random() % w.size()] = 1 + i % 2;
    return w;
}

/// Three terminals anywhere, and each is a block.
inline workload three_anywhere(workload w, generator& random)
{
    w.name += ", 3 terminals";
    for (int b = 0; b != 3; ++b)
        w.block[random() % w.size()] = b;
    return w;
}

/// A tenth of a grid's vertices are terminals, and each band of rows is a
/// block.
inline workload in_bands(workload grid, std::size_t bands, generator& random)
{
    grid.name += ", " + std::to_string(bands) + " bands";
    for (std::size_t v = 0; v < grid.size(); ++v)
        if (random() % 10 == 0)
            grid.block[v] = static_cast< int >(v * bands / grid.size());
    return grid;
}

/// The blocks are a grid's left and right sides, and with three also its top.
inline workload on_sides(workload grid, std::size_t sides)
{
    grid.name += ", " + std::to_string(sides) + " sides";
    const std::size_t side = square_side(grid.size());
    for (std::size_t i = 0; i < side; ++i)
    {
        if (sides == 3 && i > 0 && i + 1 < side)
            grid.block[i] = 2;
        grid.block[i * side] = 0;
        grid.block[i * side + side - 1] = 1;
    }
    return grid;
}

} // namespace mader_bench

#endif
