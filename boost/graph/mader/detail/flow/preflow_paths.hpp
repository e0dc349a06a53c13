// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_PREFLOW_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_PREFLOW_PATHS_HPP

#include <boost/graph/mader/detail/capacities/loads.hpp>
#include <boost/graph/mader/detail/flow/flow_decomposition.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Adds the flow along an arc to a list, as a path of one step.
struct step_lister
{
    counted_paths& steps;

    void operator()(arc_id a, amount count) const
    {
        if (a != arc_id::none)
            steps.add(arc_range(&a, &a + 1), count);
    }
};

/// So many paths of a preflow, for a `counted_paths` that lists them once they
/// are read. Following it back from the sinks leaves out any excess that
/// reached none.
inline counted_paths list_paths(const capacitated_instance& problem,
    const counted_paths& steps, amount size)
{
    const compressed_graph& g = problem.graph;
    std::vector< flow_step > backwards;
    for (std::size_t i = 0; i != steps.size(); ++i)
        backwards.push_back({ { g.head(steps[i][0]), g.tail(steps[i][0]) },
            steps.count(i), steps[i][0] });
    workspace space;
    counted_paths found;
    capacity_map< vertex_id > ends(g.vertex_count(), 0);
    flow_decomposition(problem, std::move(backwards), space)
        .for_each_path(
            [&](std::vector< arc_id >& path, amount count)
            {
                const vertex_id sink = g.head(path.front());
                std::reverse(path.begin(), path.end());
                count = (std::min)({ count, problem.capacity(sink) - ends[sink],
                    size - found.total() });
                ends[sink] += count;
                found.add(path, count);
            });
    require_packing(problem, found, space);
    if (found.total() != size)
        internal_error("a flow has lost a path");
    return found;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
