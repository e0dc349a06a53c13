// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_SPLIT_ROUNDS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_SPLIT_ROUNDS_HPP

#include <boost/graph/mader/detail/flow/shortest_flow.hpp>
#include <boost/graph/mader/detail/graph/scramble.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Splits the blocks into two sides, as `seed` says, and reroutes the paths
/// between the sides as a flow of least length. The others stay in their room.
/// It takes any capacities. If the run stops, nothing changes.
inline counted_paths reroute_across_split(const capacitated_instance& problem,
    const edge_measure& length_of, const counted_paths& paths, std::size_t seed,
    progress& run, workspace& space)
{
    // Up to six blocks, the splits come in turn.
    const std::size_t last
        = (std::min)(problem.block_count, std::size_t(6)) - 1;
    const std::size_t split = 1 + seed % ((1U << last) - 1);
    capacitated_instance sides = problem;
    sides.block_count = 2;
    for (const vertex_id t : problem.terminals)
    {
        const std::uint32_t b = number(problem.block[t]);
        sides.block[t] = make_id< block_id >(
            (b <= last ? split >> b : scramble(seed, b)) % 2);
    }

    const compressed_graph& arcs = problem.graph;
    counted_paths result;
    for (std::size_t i = 0; i != paths.size(); ++i)
        if (sides.block[arcs.tail(paths[i].front())]
            == sides.block[arcs.head(paths[i].back())])
            result.add(paths[i], paths.count(i));
    sides = with_room_left(std::move(sides), result);

    std::vector< std::int64_t > unused;
    progress flow(run, 0, paths.total() - result.total());
    const counted_paths found = solve_shortest_flow(
        sides, length_of, [] { return false; }, flow, space, unused)
                                    .paths;
    if (run.stopped())
        return paths;
    for (std::size_t i = 0; i != found.size(); ++i)
        result.add(found[i], found.count(i));
    return result;
}

/// For each block, the length of the shortest S-path that ends there, or less,
/// and `infinity` if there is none. Each vertex goes to the nearest block, and
/// a path must leave its block's Voronoi region.
inline std::vector< wide_int > shortest_at_blocks(
    const capacitated_instance& problem, const edge_measure& length_of,
    wide_int infinity)
{
    struct arrival
    {
        wide_int key;
        vertex_id at;
        block_id from;
    };
    std::vector< arrival > settled(
        problem.block.size(), { 0, vertex_id::none, block_id::none });
    std::vector< wide_int > shortest(problem.block_count, infinity);
    monotone_heap< arrival > queue;
    for (const vertex_id t : problem.terminals)
        queue.push({ 0, t, problem.block[t] }, true);
    while (!queue.empty())
    {
        const arrival next = queue.pop();
        if (settled[number(next.at)].at != vertex_id::none)
            continue;
        settled[number(next.at)] = next;
        for (const arc_id a : problem.graph.leaving(next.at))
        {
            if (problem.width(edge_of(a)) == 0)
                continue;
            const arrival& there = settled[number(problem.graph.head(a))];
            const wide_int reach = next.key + length_of(edge_of(a));
            if (there.at == vertex_id::none)
                queue.push({ reach, problem.graph.head(a), next.from }, false);
            else if (there.from != next.from)
                for (const block_id b : { there.from, next.from })
                    shortest[number(b)]
                        = (std::min)(shortest[number(b)], reach + there.key);
        }
    }
    return shortest;
}

/// No packing of `size` paths is shorter than this. A path is no shorter than
/// the shortest at either of its ends, and a block has only so many ends.
inline wide_int bound_by_ends(const capacitated_instance& problem,
    const edge_measure& length_of, amount size)
{
    const auto infinity = beyond_any_path();
    const std::vector< wide_int > shortest
        = shortest_at_blocks(problem, length_of, infinity);
    std::vector< std::pair< wide_int, wide_int > > ends;
    ends.reserve(shortest.size());
    for (const wide_int length : shortest)
        ends.emplace_back(length, 0);
    for (const vertex_id t : problem.terminals)
    {
        wide_int room = 0;
        for (const arc_id a : problem.graph.leaving(t))
            room += problem.width(edge_of(a));
        ends[number(problem.block[t])].second
            += (std::min)(room, wide_int(problem.capacity(t)));
    }
    std::sort(ends.begin(), ends.end());
    wide_int left = 2 * wide_int(size);
    wide_int twice = 0;
    for (const auto& block : ends)
    {
        const wide_int taken
            = (std::min)({ left, block.second, wide_int(size) });
        if (taken != 0)
            twice
                += (std::min)(block.first, (infinity - twice) / taken) * taken;
        left -= taken;
    }
    return twice / 2;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
