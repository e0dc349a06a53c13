// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_HEAVIEST_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_HEAVIEST_CHECK_HPP

#include <boost/graph/mader/detail/verify/verifier.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

// The verifier of weights and covers. It takes linear time, however many
// weights there are. doc/matroid.adoc has the bound and its proof.

namespace boost
{
namespace detail
{
namespace mader
{

/// A number per terminal that orders them as their weights do. Each is less
/// than the number of vertices, or is 1.
using priority_level = std::uint32_t;
using priorities = id_vector< vertex_id, priority_level >;

/// A certificate for each priority p at once. The *zone* of p is the vertices
/// of level p or more, and the cut is in no zone. It bounds how many of the
/// zone's terminals any packing covers.
struct zone_certificate
{
    placement places;
    priorities level;
};

/// The greatest number if there is no path.
inline priority_level lowest_covered(
    const path_list& paths, const priorities& priority)
{
    priority_level lowest = UINT32_MAX;
    for (const auto& path : paths)
        lowest = (std::min)(
            { lowest, priority[path.front()], priority[path.back()] });
    return lowest;
}

/// The highest zones in which a first and a second path could end, and leave by
/// a step to one vertex.
struct ways_out
{
    priority_level first = 0;
    priority_level second = 0;
};

inline ways_out ways_out_through(
    const instance& problem, const zone_certificate& proof, vertex_id w)
{
    ways_out ways;
    place highest = place::nowhere;
    for (const vertex_id v : problem.graph.neighbours(w))
    {
        const place p = proof.places[v];
        if (problem.is_terminal(w) && p == region_of(problem.block[w]))
            continue;
        if (proof.level[v] > ways.first)
        {
            ways.first = proof.level[v];
            highest = p;
        }
    }
    // Two ends of one path are in different blocks.
    if (!problem.is_terminal(w))
        for (const vertex_id v : problem.graph.neighbours(w))
            if (proof.places[v] != highest || !is_region(highest))
                ways.second = (std::max)(ways.second, proof.level[v]);
    return ways;
}

inline bool is_well_formed(
    const instance& problem, const zone_certificate& proof)
{
    for (const vertex_id v : problem.graph.vertices())
    {
        const bool is_cut = proof.places[v] == place::cut;
        if (proof.level[v] > (is_cut ? 0 : problem.block.size()))
            return false;
        if (!is_cut && problem.is_terminal(v)
            && proof.places[v] != region_of(problem.block[v]))
            return false;
    }
    return true;
}

/// Entry p, with all later ones, sums to the bound of the zone of p.
inline std::vector< std::ptrdiff_t > zone_bounds(
    const instance& problem, const zone_certificate& proof)
{
    std::vector< std::ptrdiff_t > steps(problem.block.size() + 1, 0);
    certificate_graph< instance >(problem, { proof.places })
        .for_each_component(
            [&](const buffer< vertex_id >& members, const step_list&)
            {
                std::ptrdiff_t in_regions = 0;
                priority_level highest = 0;
                for (const vertex_id v : members)
                {
                    in_regions += is_region(proof.places[v]);
                    highest = (std::max)(highest, proof.level[v]);
                }
                steps[highest] += in_regions / 2 * 2;
            });
    for (const vertex_id w : problem.graph.vertices())
    {
        const ways_out ways = ways_out_through(problem, proof, w);
        for (const priority_level top : { ways.first, ways.second })
            if (top > proof.level[w])
            {
                ++steps[top];
                --steps[proof.level[w]];
            }
    }
    return steps;
}

/// Does `proof` show, for each p, that no packing covers more terminals of
/// priority p or more than the valid maximum packing `paths` does?
inline bool proves_heaviest(const instance& problem, const priorities& priority,
    const path_list& paths, const zone_certificate& proof)
{
    if (!is_well_formed(problem, proof))
        return false;
    // Summed likewise: how many more of those terminals a packing might cover.
    std::vector< std::ptrdiff_t > gain = zone_bounds(problem, proof);
    const auto covered = covered_by(problem, paths);
    for (const vertex_id t : problem.graph.vertices())
        if (problem.is_terminal(t))
        {
            gain[priority[t]] += !covered[t];
            --gain[(std::min)(priority[t], proof.level[t])];
        }
    // From `lowest` down, every end counts, and no packing has more ends.
    const priority_level lowest = lowest_covered(paths, priority);
    std::ptrdiff_t sum = 0;
    for (std::size_t p = gain.size() - 1; p > lowest; --p)
        if ((sum += gain[p]) > 0)
            return false;
    return true;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
