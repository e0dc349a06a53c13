// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_RELATED_HARD_FAMILIES_HPP
#define MADER_BENCH_RELATED_HARD_FAMILIES_HPP

#include "../common/families.hpp"
#include "../common/far_apart.hpp"

#include <string>
#include <utility>
#include <vector>

// Graphs of about m edges, with high degrees or with skewed blocks.

namespace mader_bench
{

inline std::string with_blocks(const std::string& name, int blocks)
{
    return name + ", "
        + (blocks == own_blocks ? "T-paths"
                                : std::to_string(blocks) + " blocks");
}

/// The block of the terminal `i` of `count`, when they are sorted by block.
inline int sorted_block(std::size_t i, std::size_t count, int blocks)
{
    return static_cast< int >(blocks == own_blocks
            ? i
            : i * static_cast< std::size_t >(blocks) / count);
}

/// A leg per terminal meets the others at vertex 0. It is two bundles of
/// parallel edges in a row.
inline workload bundles(std::size_t m, int legs)
{
    workload w(with_blocks("bundles of parallel edges", legs), 1);
    for (int b = 0; b < legs; ++b)
    {
        const std::size_t knee = w.add_vertex(-1);
        const std::size_t foot = w.add_vertex(b);
        for (std::size_t i = m / 2 / static_cast< std::size_t >(legs); i > 0;
             --i)
        {
            w.add_edge(0, knee);
            w.add_edge(knee, foot);
        }
    }
    return w;
}

inline workload star(std::size_t m, int blocks)
{
    workload w(with_blocks("star", blocks), 1);
    for (std::size_t i = 0; i < m; ++i)
        w.add_edge(0, w.add_vertex(sorted_block(i, m, blocks)));
    return w;
}

/// Two neighbours, each with the leaves of one block.
inline workload double_star(std::size_t m)
{
    workload w("two stars", 2);
    w.add_edge(0, 1);
    for (std::size_t i = 0; i < m; ++i)
        w.add_edge(i % 2, w.add_vertex(static_cast< int >(i % 2)));
    return w;
}

/// The first layer is one block, and the last holds the others.
inline workload dense_layers(std::size_t m, int blocks)
{
    const std::size_t width = square_side(m / 8);
    workload w = nine_joined_layers(width);
    w.name = with_blocks("dense layers", blocks);
    for (std::size_t i = 0; i < width; ++i)
        w.block[8 * width + i] += sorted_block(i, width, blocks - 1);
    return w;
}

/// Each vertex of one side has as many edges again to a terminal of its own.
inline workload complete_bipartite(std::size_t m, int blocks)
{
    const std::size_t side = square_side(m / 2);
    workload w(with_blocks("complete bipartite", blocks), 2 * side);
    for (std::size_t v = 0; v < side; ++v)
    {
        const std::size_t end = w.add_vertex(sorted_block(v, side, blocks));
        for (std::size_t i = 0; i < side; ++i)
        {
            w.add_edge(v, side + i);
            w.add_edge(v, end);
        }
    }
    return w;
}

/// Adds non-terminals that share a tenth of all edges.
inline workload with_hubs(workload w, std::size_t hubs, generator& random)
{
    const std::size_t first = w.size();
    w.name += hubs == 1 ? ", one hub" : ", " + std::to_string(hubs) + " hubs";
    w.block.resize(first + hubs, -1);
    for (std::size_t left = w.edges.size() / 9; left > 0; --left)
        w.add_edge(first + left % hubs, random() % first);
    return w;
}

/// Each block becomes one new terminal, with an edge to each old one.
inline workload gathered(workload w, int blocks)
{
    const std::size_t first = w.size();
    w.name += ", a terminal each";
    for (int b = 0; b < blocks; ++b)
        w.add_vertex(b);
    for (std::size_t v = 0; v < first; ++v)
        if (w.block[v] >= 0)
            w.add_edge(v,
                first
                    + static_cast< std::size_t >(
                        std::exchange(w.block[v], -1)));
    return w;
}

/// One block is a grid's left side. Two more share every other vertex of its
/// right side.
inline workload side_and_a_half(workload grid)
{
    grid.name += ", a full side and half a side";
    const std::size_t side = square_side(grid.size());
    for (std::size_t i = 0; i < side; ++i)
    {
        grid.block[i * side] = 0;
        if (i % 2 == 0)
            grid.block[i * side + side - 1] = 1 + sorted_block(i, side, 2);
    }
    return grid;
}

inline std::vector< workload > skewed_families(std::size_t m)
{
    generator random(1);
    return { skewed(random_graph(m * 2 / 3, random), random),
        skewed(preferential_attachment(m / 2, random), random),
        side_and_a_half(full_grid(m / 2, random)) };
}

inline std::vector< workload > high_degree_families(std::size_t m)
{
    generator random(1);
    const auto sparse = [&] { return random_graph(m * 2 / 3, random); };
    const auto grid = [&] { return holed_grid(m * 2 / 3, random); };
    return { bundles(m, 2), bundles(m, 3), star(m, 2), star(m, 3),
        star(m, own_blocks), dense_layers(m, 2), dense_layers(m, 3),
        complete_bipartite(m, 3), complete_bipartite(m, own_blocks),
        with_hubs(scatter(sparse(), 10, 3, random), 10, random),
        scatter(preferential_attachment(m / 2, random), 10, 3, random),
        gathered(
            far_apart(preferential_attachment(m / 2, random), 3, random), 3),
        gathered(far_apart(sparse(), 4, random), 4),
        gathered(on_sides(grid(), 2), 2), gathered(on_sides(grid(), 3), 3) };
}

} // namespace mader_bench

#endif
