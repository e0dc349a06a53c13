// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_ORACLES_HPP
#define MADER_TEST_SUPPORT_ORACLES_HPP

#include "support/brute_force.hpp"
#include "support/random_problem.hpp"
#include <algorithm>
#include <cstdint>
#include <set>
#include <vector>

// Exhaustive answers for small multigraphs. Sets are bit masks.

namespace mader_test
{

struct listed_path
{
    std::uint32_t ends;
    std::uint32_t inner;
    std::uint32_t edges;
};

inline std::uint32_t bit(std::size_t i) { return std::uint32_t(1) << i; }

inline std::vector< std::size_t > members(std::uint32_t set)
{
    std::vector< std::size_t > list;
    for (std::size_t v = 0; v < 32; ++v)
        if (set & bit(v))
            list.push_back(v);
    return list;
}

/// Extends `path`, which runs from `start` to `at`, in every way.
inline void list_paths(const problem& p, std::size_t start, std::size_t at,
    listed_path path, std::vector< listed_path >& out)
{
    for (std::size_t e = 0; e < p.edges.size(); ++e)
    {
        if (p.edges[e].first != at && p.edges[e].second != at)
            continue;
        const std::size_t w = p.edges[e].first + p.edges[e].second - at;
        if (p.block[w] < 0 && !(path.inner & bit(w)))
            list_paths(p, start, w,
                { path.ends, path.inner | bit(w), path.edges | bit(e) }, out);
        else if (p.block[w] > p.block[start])
            out.push_back(
                { path.ends | bit(w), path.inner, path.edges | bit(e) });
    }
}

/// Each S-path once. For up to 32 vertices and edges.
inline std::vector< listed_path > all_paths(const problem& p)
{
    std::vector< listed_path > out;
    for (std::size_t v = 0; v < p.size(); ++v)
        if (p.block[v] >= 0)
            list_paths(p, v, v, { bit(v), 0, 0 }, out);
    return out;
}

/// Calls `visit(union, size)` for each family of paths of which none clashes
/// with the union of the others.
template < class Clash, class Visit >
void for_each_family(const std::vector< listed_path >& all, Clash clash,
    Visit visit, std::size_t next = 0, listed_path used = {},
    std::size_t size = 0)
{
    visit(used, size);
    for (std::size_t i = next; i < all.size(); ++i)
        if (!clash(all[i], used))
            for_each_family(all, clash, visit, i + 1,
                { used.ends | all[i].ends, used.inner | all[i].inner,
                    used.edges | all[i].edges },
                size + 1);
}

template < class Clash >
std::size_t largest_family(const problem& p, Clash clash)
{
    std::size_t best = 0;
    for_each_family(all_paths(p), clash,
        [&](listed_path, std::size_t size) { best = (std::max)(best, size); });
    return best;
}

inline std::size_t most_edge_disjoint(const problem& p)
{
    return largest_family(p,
        [](listed_path a, listed_path b) { return (a.edges & b.edges) != 0; });
}

inline std::size_t most_openly_disjoint(const problem& p)
{
    return largest_family(p,
        [](listed_path a, listed_path b)
        { return (a.edges & b.edges) || (a.inner & b.inner); });
}

inline bool share_a_vertex(listed_path a, listed_path b)
{
    return (a.ends & b.ends) || (a.inner & b.inner);
}

inline std::size_t most_vertex_disjoint(const problem& p)
{
    return largest_family(p, share_a_vertex);
}

/// The sets of terminals that maximum packings cover.
inline std::set< std::uint32_t > all_bases(const problem& p)
{
    std::set< std::uint32_t > bases;
    const std::size_t maximum = brute_force(p);
    for_each_family(all_paths(p), share_a_vertex,
        [&](listed_path used, std::size_t size)
        {
            if (size == maximum)
                bases.insert(used.ends);
        });
    return bases;
}

template < class Paths > std::uint32_t ends_of(const Paths& packing)
{
    std::uint32_t ends = 0;
    for (const auto& path : packing)
        ends |= bit(path.front()) | bit(path.back());
    return ends;
}

/// A random problem with some edges doubled, and at most `max_edges`.
inline problem small_multigraph(
    dice& d, std::size_t max_size, std::size_t max_edges)
{
    problem p = random_problem(d, max_size);
    for (std::size_t left = d.below(7); left > 0 && !p.edges.empty(); --left)
    {
        const auto e = p.edges[d.below(p.edges.size())];
        p.edges.emplace_back(
            d.chance(50) ? e.second : d.below(p.size()), e.first);
    }
    d.shuffle(p.edges);
    p.edges.resize((std::min)(p.edges.size(), max_edges));
    return p;
}

inline std::vector< char > terminal_marks(const problem& p)
{
    std::vector< char > marks;
    for (const int b : p.block)
        marks.push_back(b >= 0 ? 1 : 0);
    return marks;
}

inline problem with_a_block_each(problem p)
{
    for (std::size_t v = 0; v < p.size(); ++v)
        if (p.block[v] >= 0)
            p.block[v] = static_cast< int >(v);
    return p;
}

} // namespace mader_test

#endif
