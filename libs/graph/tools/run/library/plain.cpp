// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/library/calls.hpp"
#include "run/library/conversions.hpp"

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/pending/disjoint_sets.hpp>

#include <cstdint>
#include <vector>

namespace mader
{
namespace
{

// What the certificate's bound counts: the cut, and the region vertices of each
// component that has two or more.
std::vector< vertex > bottleneck_of(
    const context& task, const certificate& proof)
{
    constexpr block_id in_cut = certificate::in_cut;
    const std::vector< block_id > place = proof.places(num_vertices(task.g));
    std::vector< std::uint8_t > rank(place.size());
    std::vector< vertex > parent(place.size());
    boost::disjoint_sets components(rank.data(), parent.data());
    for (vertex v = 0; v < place.size(); ++v)
        components.make_set(v);
    for (edge_id e = 0; e < task.is_closed.size(); ++e)
        if (const auto [u, v] = task.problem.edges[e]; !task.is_closed[e]
            && place[u] != in_cut && place[v] != in_cut
            && (place[u] != place[v] || place[u] == no_block))
            components.union_set(u, v);

    std::vector< vertex > in_regions(place.size());
    for (const region& each : proof.regions)
        for (const vertex v : each.vertices)
            ++in_regions[components.find_set(v)];
    std::vector< vertex > counted;
    for (vertex v = 0; v < place.size(); ++v)
        if (place[v] == in_cut
            || (place[v] != no_block && in_regions[components.find_set(v)] > 1))
            counted.push_back(v);
    return counted;
}

} // namespace

answer solve_plain(
    const context& task, const solve_options& options, search_control control)
{
    answer result = answer_from(boost::mader_s_path_packing(
        task.g, task.blocks(), options.library, monitoring_visitor(control)));
    if (result.proof)
        result.bottleneck.vertices = bottleneck_of(task, *result.proof);
    return result;
}

} // namespace mader
