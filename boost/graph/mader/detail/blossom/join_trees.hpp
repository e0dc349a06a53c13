// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_JOIN_TREES_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_JOIN_TREES_HPP

#include <boost/graph/mader/detail/blossom/slot_packing.hpp>
#include <boost/graph/mader/detail/initial_forest.hpp>
#include <boost/graph/mader/detail/progress.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The cheap paths: an edge between two unused trees of different blocks is an
/// S-path.
inline void join_trees(const instance& problem, const spanning_forest& forest,
    slot_packing& packing, progress& run)
{
    std::vector< vertex_id > path;
    exchange change;
    for (const vertex_id v : forest.order)
    {
        const vertex_id a = forest.root[v];
        if (run.stopped())
            return;
        if (packing.is_on_path(a))
            continue;
        for (const vertex_id w : problem.graph.neighbours(v))
        {
            const vertex_id b = forest.root[w];
            if (packing.is_on_path(b) || problem.block[a] == problem.block[b])
                continue;
            path.clear();
            for (vertex_id u = v; u != vertex_id::none; u = forest.parent[u])
                path.push_back(u);
            std::reverse(path.begin(), path.end());
            for (vertex_id u = w; u != vertex_id::none; u = forest.parent[u])
                path.push_back(u);
            packing.add_path(path.data(), path.data() + path.size());
            change.clear();
            for (std::size_t i = 1; run.wants_exchanges() && i < path.size();
                 ++i)
                change.added.push_back({ path[i - 1], path[i] });
            run.augmented({ a, b }, change);
            break;
        }
    }
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
