// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_STRUCTURE_HITTING_HPP
#define BOOST_GRAPH_MADER_DETAIL_STRUCTURE_HITTING_HPP

#include <boost/graph/mader/detail/core/check/check.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/structure/separation.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The cut, and all but one region vertex of each component. An S-path that
/// avoids the cut has two region vertices in one component, so it is met. A
/// component with r of them adds r - 1 here and floor(r / 2) to the bound.
template < class Kept = across_regions >
std::vector< vertex_id > hitting_candidates(
    const compact_graph& g, const placement& places, Kept kept = {})
{
    std::vector< vertex_id > chosen;
    for_each_component(
        g, places,
        [&](const std::vector< vertex_id >& members)
        {
            for (const vertex_id v : members)
                if (is_region(places[v]))
                    chosen.push_back(v);
            chosen.pop_back();
        },
        {}, kept);
    // The cut comes last, so that it is the last to be given up.
    for (const vertex_id v : g.vertices())
        if (places[v] == place::cut)
            chosen.push_back(v);
    return chosen;
}

/// Gives up each of the `candidates` in turn, if the rest still meet every
/// S-path. The result is sorted and checked.
inline std::vector< vertex_id > minimal_subset(
    const instance& problem, const std::vector< vertex_id >& candidates)
{
    std::vector< vertex_id > needed;
    {
        separation rest(problem, candidates);
        for (const vertex_id v : candidates)
            if (!rest.restore(v))
                needed.push_back(v);
    }
    std::sort(needed.begin(), needed.end());
    if (!separation(problem, needed).separates())
        internal_error("the hitting set misses an S-path");
    return needed;
}

/// A checked, minimal set that meets every S-path. `answer` is maximum.
inline std::vector< vertex_id > find_hitting_set(
    const instance& problem, const solution& answer)
{
    std::vector< vertex_id > needed = minimal_subset(
        problem, hitting_candidates(problem.graph, answer.certificate));
    if (needed.size() > 2 * answer.paths.size())
        internal_error("the hitting set is too large");
    return needed;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
