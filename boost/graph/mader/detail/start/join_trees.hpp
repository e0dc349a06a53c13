// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_START_JOIN_TREES_HPP
#define BOOST_GRAPH_MADER_DETAIL_START_JOIN_TREES_HPP

#include <boost/graph/mader/detail/model/progress.hpp>
#include <boost/graph/mader/detail/model/slot_packing.hpp>
#include <boost/graph/mader/detail/start/initial_forest.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The path from one root to another, through the edge `e` between their trees.
inline void trace_roots(const spanning_forest& forest, vertex_pair e,
    std::vector< vertex_id >& path)
{
    path.clear();
    for (vertex_id v = e.source; v != vertex_id::none; v = forest.parent[v])
        path.push_back(v);
    std::reverse(path.begin(), path.end());
    for (vertex_id v = e.target; v != vertex_id::none; v = forest.parent[v])
        path.push_back(v);
}

/// Cheap paths, shortest first: an edge between two unused trees of different
/// blocks completes an S-path.
inline void join_trees(const instance& problem, const spanning_forest& forest,
    slot_packing& packing, progress& run)
{
    id_vector< vertex_id, bool > is_unused(problem.graph.vertex_count(), false);
    for (const vertex_id v : problem.graph.vertices())
        if (problem.is_terminal(v) && !packing.is_on_path(v))
            is_unused[v] = true;

    std::vector< vertex_id > path;
    for (std::size_t next = 0; next != forest.order.size(); ++next)
    {
        problem.graph.prefetch_rows(forest.order, next);
        const vertex_id v = forest.order[next];
        // An edge between two roots was `terminal_pairing`'s to find.
        const vertex_id a = forest.root[v];
        if (a == v || !is_unused[a])
            continue;
        for (const vertex_id w : problem.graph.neighbours(v))
        {
            const vertex_id b = forest.root[w];
            if (!is_unused[b] || problem.block[a] == problem.block[b])
                continue;
            if (run.stopped())
                return;
            is_unused[a] = is_unused[b] = false;
            trace_roots(forest, { v, w }, path);
            packing.add_path(path.data(), path.data() + path.size());
            run.found(path.data(), path.data() + path.size());
            break;
        }
    }
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
