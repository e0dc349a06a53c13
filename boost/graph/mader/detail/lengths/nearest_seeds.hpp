// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_NEAREST_SEEDS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_NEAREST_SEEDS_HPP

#include <boost/graph/mader/detail/capacities/monotone_heap.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/graph/mader/detail/graph/scramble.hpp>
#include <boost/graph/mader/detail/lengths/length_proof.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

struct queued_vertex
{
    units key;
    vertex_id item;
};

using block_labels = id_vector< vertex_id, block_id >;
using distances = id_vector< vertex_id, units >;

inline distances at_terminals(const instance& problem, units start)
{
    distances distance(problem.block.size(), infinite_length);
    for (const vertex_id v : distance.ids())
        if (problem.is_terminal(v))
            distance[v] = start;
    return distance;
}

/// Dijkstra's search from the seeds, which are the vertices with a `distance`.
/// Each vertex that it reaches before a stop takes the label of its nearest
/// seed. A step e along a row's `entry` costs `cost(e, entry)`, and by then
/// its source has its new label. The seeds are shuffled, or the same one would
/// win a tie in each `round`.
template < class Cost >
void spread_labels(const instance& problem, block_labels& labels,
    distances distance, std::size_t round, Cost cost, progress& run)
{
    const compressed_graph& g = problem.graph;
    buffer< vertex_id > order;
    for (const vertex_id v : g.vertices())
        if (distance[v] != infinite_length)
            order.push_back(v);
    std::uint64_t draws = scramble(round);
    mader::shuffle(order, draws);
    monotone_heap< queued_vertex > heap;
    for (const vertex_id v : order)
        heap.push({ distance[v], v });
    while (!heap.empty() && !run.tick())
    {
        const auto next = heap.pop();
        const vertex_id v = next.item;
        if (next.key != distance[v])
            continue;
        for (const vertex_id& w : g.neighbours(v))
        {
            if (distance[w] <= next.key || problem.is_terminal(w))
                continue;
            const units key = saturated(
                next.key + cost({ v, w, g.arc_at(&w) }, g.position(&w)));
            if (key < distance[w])
            {
                distance[w] = key;
                labels[w] = labels[v];
                heap.push({ key, w }, key == next.key);
            }
        }
    }
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
