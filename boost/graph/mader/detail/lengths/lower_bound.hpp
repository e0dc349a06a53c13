// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LOWER_BOUND_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LOWER_BOUND_HPP

#include <boost/graph/mader/detail/core/model/progress.hpp>
#include <boost/graph/mader/detail/lengths/parts.hpp>
#include <boost/graph/mader/detail/lengths/price_check.hpp>
#include <boost/graph/mader/detail/lengths/radix_heap.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// For each terminal, the length of the shortest S-path that ends there, or
/// `too_long`. Dijkstra's algorithm settles each vertex for the two blocks
/// nearest to it.
inline id_vector< vertex_id, units > shortest_at_terminals(
    const arc_lengths& arcs, const graph_parts& parts, progress& run)
{
    struct arrival
    {
        vertex_id at;
        block_id from;
    };
    id_vector< vertex_id, block_id > first = parts.block;
    id_vector< vertex_id, units > second(first.size(), too_long);
    radix_heap< arrival > heap;
    const auto is_news = [&](arrival a)
    { return first[a.at] != a.from && second[a.at] == too_long; };
    const auto spread = [&](arrival a, units distance)
    {
        arcs.for_each_arc(a.at,
            [&](vertex_id w, units length)
            {
                if (distance + length < too_long && is_news({ w, a.from }))
                    heap.push(distance + length, { w, a.from });
            });
    };
    for (const vertex_id v : first.ids())
        if (first[v] != block_id::none)
            spread({ v, first[v] }, 0);
    while (!heap.empty() && !run.tick())
    {
        const auto top = heap.pop();
        const arrival a = top.item;
        if (!is_news(a))
            continue;
        if (first[a.at] == block_id::none)
            first[a.at] = a.from;
        else
            second[a.at] = top.key;
        if (parts.block[a.at] == block_id::none)
            spread(a, top.key);
    }
    return second;
}

/// A length for each part, which no packing of as many paths as `paths` can
/// beat there. A path is no shorter than the shortest at either of its ends.
/// It means nothing if the run stops.
inline id_vector< part_id, units > lower_bounds(const arc_lengths& arcs,
    const graph_parts& parts, const path_list& paths, progress& run)
{
    const auto shortest = shortest_at_terminals(arcs, parts, run);
    std::vector< std::vector< units > > at_ends(parts.size());
    for (const vertex_id v : shortest.ids())
        if (parts.block[v] != block_id::none)
            at_ends[number(parts.part[v])].push_back(shortest[v]);
    id_vector< part_id, std::size_t > ends(parts.size(), 0);
    for (const auto& path : paths)
        ends[parts.part[path.front()]] += 2;

    id_vector< part_id, units > bounds;
    for (const part_id p : ends.ids())
        bounds.add(
            (sum_of_least(std::move(at_ends[number(p)]), ends[p]) + 1) / 2);
    return bounds;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
