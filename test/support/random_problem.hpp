// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_RANDOM_PROBLEM_HPP
#define MADER_TEST_SUPPORT_RANDOM_PROBLEM_HPP

#include "problem.hpp"
#include "random.hpp"

#include <algorithm>
#include <numeric>

namespace mader_test
{

/// Renames the vertices, and reorders and turns the edges.
inline problem shuffled(problem q, dice& d)
{
    std::vector< std::size_t > name(q.size());
    std::iota(name.begin(), name.end(), std::size_t(0));
    d.shuffle(name);
    const std::vector< int > block = q.block;
    for (std::size_t v = 0; v < q.size(); ++v)
        q.block[name[v]] = block[v];
    for (auto& e : q.edges)
    {
        e = { name[e.first], name[e.second] };
        if (d.chance(50))
            std::swap(e.first, e.second);
    }
    d.shuffle(q.edges);
    return q;
}

/// A sparse multigraph with loops, of 2 to `max_size` vertices. Half of these
/// hang their terminals on a core of non-terminals, which makes paths long and
/// contested.
inline problem random_problem(dice& d, std::size_t max_size)
{
    const std::size_t n = d.between(2, max_size);
    const std::size_t blocks = d.between(2, d.chance(50) ? 4 : 9);
    const bool is_skewed = d.chance(50);
    const auto some_block = [&]
    {
        const std::size_t b = d.below(blocks);
        return static_cast< int >(
            is_skewed ? (std::min)(b, d.below(blocks)) : b);
    };

    problem p;
    p.block.assign(n, -1);
    p.edges.reserve(2 * n);
    const bool has_core = n > 4 && d.chance(50);
    const std::size_t core = has_core
        ? n - (std::max)(n * d.between(15, 50) / 100, std::size_t(2))
        : n;
    const std::size_t terminal_share = has_core ? 0 : d.between(10, 70);
    for (std::size_t v = 0; v < n; ++v)
    {
        if (v >= core || d.chance(terminal_share))
            p.block[v] = some_block();
        for (bool more = v >= core; more; more = d.chance(15))
            p.edges.emplace_back(v, d.below(core));
    }

    // A short reach gives many small cycles.
    const std::size_t reach = d.chance(50) ? core : d.between(2, 8);
    const bool has_spine = d.chance(40);
    for (std::size_t v = 1; has_spine && v < core; ++v)
        p.edges.emplace_back(v, v - 1 - d.below((std::min)(v, std::size_t(3))));
    for (std::size_t left
         = core * (has_spine ? d.below(60) : d.between(80, 200)) / 100;
         left > 0; --left)
    {
        const std::size_t v = d.below(core);
        p.edges.emplace_back(v, (v + 1 + d.below(reach)) % core);
    }
    return shuffled(std::move(p), d);
}

/// A grid of at most `max_side` by `max_side`, with holes and a few diagonals.
/// Each block lies around a centre of its own, so paths are long and crowded.
/// Zero `blocks` means three to six.
inline problem random_map(dice& d, std::size_t max_side, std::size_t blocks = 0)
{
    const std::size_t width = d.between(3, max_side);
    const std::size_t height = d.between(3, max_side);
    const std::size_t holes = d.below(30);
    problem p;
    p.block.assign(width * height, -1);
    for (std::size_t v = 0; v < p.size(); ++v)
    {
        if (v % width != 0 && !d.chance(holes))
            p.edges.emplace_back(v - 1, v);
        if (v >= width && !d.chance(holes))
            p.edges.emplace_back(v - width, v);
        if (v % width != 0 && v >= width && d.chance(10))
            p.edges.emplace_back(v - width - 1, v);
    }
    for (std::size_t b = blocks != 0 ? blocks : d.between(3, 6); b-- > 0;)
    {
        const std::size_t x = d.below(width - width / 3);
        const std::size_t y = d.below(height - height / 3);
        for (std::size_t left = d.between(1, width + height); left > 0; --left)
        {
            const std::size_t row = y + d.below(height / 3 + 1);
            p.block[row * width + x + d.below(width / 3 + 1)]
                = static_cast< int >(b);
        }
    }
    return shuffled(p, d);
}

inline std::vector< std::vector< std::size_t > > neighbour_lists(
    const problem& p)
{
    std::vector< std::vector< std::size_t > > lists(p.size());
    for (auto& list : lists)
        list.reserve(8);
    for (const auto& e : p.edges)
    {
        lists[e.first].push_back(e.second);
        lists[e.second].push_back(e.first);
    }
    return lists;
}

/// A packing of self-avoiding random walks, which wind where a search would
/// not.
inline paths random_packing(const problem& p, dice& d)
{
    auto around = neighbour_lists(p);
    std::vector< bool > used(p.size(), false);
    paths packing;
    std::vector< std::size_t > walk;
    for (std::size_t attempt = 0; attempt < 3 * p.size(); ++attempt)
    {
        const std::size_t start = attempt / 3;
        if (p.block[start] < 0 || used[start])
            continue;
        walk.clear();
        for (std::size_t next = start; next != p.size();)
        {
            const std::size_t v = next;
            walk.push_back(v);
            used[v] = true;
            next = p.size();
            if (v != start && p.block[v] >= 0)
                break;
            d.shuffle(around[v]);
            for (const std::size_t w : around[v])
                if (!used[w] && p.block[w] != p.block[start]
                    && (next == p.size() || (p.block[w] < 0 && d.chance(60))))
                    next = w;
        }
        if (walk.size() > 1 && p.block[walk.back()] >= 0)
            packing.push_back(walk);
        else
            for (const std::size_t v : walk)
                used[v] = false;
    }
    return packing;
}

} // namespace mader_test

#endif
