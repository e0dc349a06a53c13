// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/arcs.hpp"

#include <algorithm>
#include <numeric>

namespace mader
{
namespace
{

vertex low_end(const edge& e) { return (std::min)(e.source, e.target); }

vertex high_end(const edge& e) { return (std::max)(e.source, e.target); }

// Marks the later edge of each pair. The edges are grouped by their lower end,
// and within a group each higher end keeps a balance of the two directions.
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
            if (edges[i].source != edges[i].target
                && std::find(ways.begin(), ways.end(), directions[i])
                    != ways.end())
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

std::size_t count_marks(const std::vector< bool >& marks)
{
    return static_cast< std::size_t >(
        std::count(marks.begin(), marks.end(), true));
}

template < typename T >
void drop(std::vector< T >& items, const std::vector< bool >& marks)
{
    std::size_t kept = 0;
    for (std::size_t i = 0; i < items.size(); ++i)
        if (!marks[i])
            items[kept++] = items[i];
    items.resize(kept);
}

} // namespace

std::size_t count_opposites(const std::vector< edge >& edges,
    const std::vector< direction >& directions, direction_set ways)
{
    return count_marks(find_repeats(edges, directions, ways));
}

std::size_t merge_opposites(instance& graph, direction_set ways)
{
    const std::vector< bool > is_repeat
        = find_repeats(graph.edges, graph.directions, ways);
    const std::size_t pairs = count_marks(is_repeat);
    if (pairs == 0)
        return 0;
    drop(graph.edges, is_repeat);
    drop(graph.directions, is_repeat);
    for (attribute& each : graph.edge_attributes)
        drop(each.text_of, is_repeat);
    return pairs;
}

} // namespace mader
