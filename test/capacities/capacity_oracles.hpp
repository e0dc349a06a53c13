// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_CAPACITIES_CAPACITY_ORACLES_HPP
#define MADER_TEST_CAPACITIES_CAPACITY_ORACLES_HPP

#include "support/oracles.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <set>
#include <vector>

// Slow and plain answers for vertex capacities.

namespace mader_test
{

using capacities = std::vector< std::uint64_t >;

/// The most of `all[next...]` that fit, each any number of times.
inline std::size_t most_that_fit(
    const std::vector< listed_path >& all, std::size_t next, capacities left)
{
    if (next == all.size())
        return 0;
    std::size_t best = 0;
    for (std::size_t times = 0;; ++times)
    {
        best = (std::max)(best, times + most_that_fit(all, next + 1, left));
        for (const std::size_t v : members(all[next].ends | all[next].inner))
            if (left[v]-- == 0)
                return best;
    }
}

/// The places of a vertex that is in no region.
constexpr int nowhere = -1;
constexpr int cut = -2;

/// The bound as the manual states it.
inline std::uint64_t stated_bound(
    const problem& p, const capacities& c, const std::vector< int >& where)
{
    std::vector< std::size_t > part(p.size());
    std::iota(part.begin(), part.end(), std::size_t(0));
    for (const auto& e : p.edges)
    {
        const int a = where[e.first];
        const int b = where[e.second];
        if (a != cut && b != cut && (a != b || a == nowhere))
            std::replace(part.begin(), part.end(), std::size_t(part[e.first]),
                std::size_t(part[e.second]));
    }
    std::uint64_t bound = 0;
    capacities in_regions(p.size(), 0);
    for (std::size_t v = 0; v < p.size(); ++v)
        if (where[v] == cut)
            bound += c[v];
        else if (where[v] != nowhere
            && std::count(part.begin(), part.end(), part[v]) > 1)
            in_regions[part[v]] += c[v];
    for (const std::uint64_t sum : in_regions)
        bound += sum / 2;
    return bound;
}

/// The least bound of all certificates that start as `where` does.
inline std::uint64_t least_bound(
    const problem& p, const capacities& c, std::vector< int >& where)
{
    const std::size_t v = where.size();
    if (v == p.size())
        return stated_bound(p, c, where);
    std::set< int > choices = { cut, p.block[v] };
    if (p.block[v] < 0)
        choices.insert(p.block.begin(), p.block.end());
    std::uint64_t least = UINT64_MAX;
    for (const int choice : choices)
    {
        where.push_back(choice);
        least = (std::min)(least, least_bound(p, c, where));
        where.pop_back();
    }
    return least;
}

inline problem with_all_copies(const problem& p, const capacities& c)
{
    problem q;
    std::vector< std::size_t > first;
    for (std::size_t v = 0; v < p.size(); ++v)
    {
        first.push_back(q.size());
        q.block.insert(q.block.end(), c[v], p.block[v]);
    }
    for (const auto& e : p.edges)
        for (std::size_t i = 0; i < c[e.first] * c[e.second]; ++i)
            if (e.first != e.second)
                q.edges.emplace_back(first[e.first] + i % c[e.first],
                    first[e.second] + i / c[e.first]);
    return q;
}

} // namespace mader_test

#endif
