// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/arcs.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace mader
{
namespace
{

vertex low_end(const edge& e) { return (std::min)(e.source, e.target); }

vertex high_end(const edge& e) { return (std::max)(e.source, e.target); }

bool may_pair(const edge& e, direction way, direction_set ways)
{
    return e.source != e.target
        && std::find(ways.begin(), ways.end(), way) != ways.end();
}

// An edge that may be in a pair. Sorting brings those of one pair together.
struct candidate
{
    std::pair< vertex, vertex > ends;
    edge_value value;
    edge_id index;
    bool rises;

    bool operator<(const candidate& other) const
    {
        return std::tie(ends, value, index)
            < std::tie(other.ends, other.value, other.index);
    }
};

std::vector< candidate > sorted_candidates(const instance& graph,
    direction_set ways, const std::function< edge_value(edge_id) >& value_of)
{
    std::vector< candidate > all;
    for (edge_id i = 0; i < graph.edges.size(); ++i)
        if (const edge& e = graph.edges[i];
            may_pair(e, graph.directions[i], ways))
            all.push_back({ { low_end(e), high_end(e) }, value_of(i), i,
                e.source < e.target });
    std::sort(all.begin(), all.end());
    return all;
}

} // namespace

// The edges are grouped by their lower end, and within a group each higher end
// keeps a balance of the two directions.
std::vector< bool > find_repeats(const std::vector< edge >& edges,
    const std::vector< direction >& directions, direction_set ways)
{
    struct entry
    {
        vertex high;
        std::uint32_t index;
        std::int32_t sign;
    };
    const auto for_each_candidate = [&](auto visit)
    {
        for (std::uint32_t i = 0; i < edges.size(); ++i)
            if (may_pair(edges[i], directions[i], ways))
                visit(edges[i], i);
    };
    std::vector< bool > is_repeat(edges.size());
    std::size_t ends = 0;
    bool rises = false;
    bool falls = false;
    for_each_candidate(
        [&](const edge& e, std::uint32_t)
        {
            ends = (std::max)(ends, std::size_t { high_end(e) } + 1);
            (e.source < e.target ? rises : falls) = true;
        });
    if (!rises || !falls)
        return is_repeat;

    // next[v] moves from the start of v's group to its end as that is filled.
    std::vector< std::uint32_t > next(ends + 1);
    for_each_candidate(
        [&](const edge& e, std::uint32_t) { ++next[low_end(e) + 1]; });
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector< entry > groups(next.back());
    for_each_candidate(
        [&](const edge& e, std::uint32_t i)
        {
            groups[next[low_end(e)]++]
                = { high_end(e), i, e.source < e.target ? 1 : -1 };
        });

    std::vector< std::int32_t > balance(ends);
    std::uint32_t start = 0;
    for (const std::uint32_t end : next)
    {
        for (std::uint32_t i = start; i < end; ++i)
        {
            if (balance[groups[i].high] * groups[i].sign < 0)
                is_repeat[groups[i].index] = true;
            balance[groups[i].high] += groups[i].sign;
        }
        for (; start < end; ++start)
            balance[groups[start].high] = 0;
    }
    return is_repeat;
}

std::size_t count_opposites(const std::vector< edge >& edges,
    const std::vector< direction >& directions, direction_set ways)
{
    const std::vector< bool > marks = find_repeats(edges, directions, ways);
    return static_cast< std::size_t >(
        std::count(marks.begin(), marks.end(), true));
}

pairing pair_by_value(const instance& graph, direction_set ways,
    const std::function< edge_value(edge_id) >& value_of)
{
    pairing result { std::vector< bool >(graph.edges.size()), std::nullopt };
    // The edges so far between the current ends that are in no pair. Those of
    // one value all point the same way.
    std::vector< candidate > single;
    const auto finish_ends = [&]
    {
        for (const candidate& each : single)
            if (!result.conflict && each.rises != single.front().rises)
                result.conflict
                    = { (std::min)(each.index, single.front().index),
                          (std::max)(each.index, single.front().index) };
        single.clear();
    };
    for (const candidate& next : sorted_candidates(graph, ways, value_of))
    {
        if (!single.empty() && single.back().ends != next.ends)
            finish_ends();
        if (single.empty() || single.back().value != next.value
            || single.back().rises == next.rises)
            single.push_back(next);
        else
        {
            single.pop_back();
            result.is_repeat[next.index] = true;
        }
    }
    finish_ends();
    return result;
}

} // namespace mader
