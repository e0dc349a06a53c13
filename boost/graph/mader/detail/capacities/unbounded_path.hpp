// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_UNBOUNDED_PATH_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_UNBOUNDED_PATH_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/workspace.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The vertices of an S-path on which nothing has a limit, if there is one. It
/// reads only what has no limit.
inline std::vector< vertex_id > find_unbounded_path(
    const capacitated_instance& problem, workspace& space)
{
    struct arrival
    {
        block_id block;
        vertex_id parent;
    };
    id_vector< vertex_id, arrival > tree;
    space.reset(problem.graph);
    for (const vertex_id t : problem.terminals)
        if (problem.capacity(t) == unlimited)
        {
            space.vertices.insert(t);
            tree.add({ problem.block[t], vertex_id::none });
        }
    std::vector< vertex_id > path;
    for (std::size_t next = 0; next != tree.size(); ++next)
    {
        const auto at = make_id< vertex_id >(next);
        for (const arc_id a :
            problem.graph.leaving(space.vertices.members()[at]))
        {
            // The trees of the sinks grow against the arcs.
            if (problem.width(edge_of(a)) != unlimited || !problem.allows(tree[at].block == block_id(0) ? a : reversed(a)))
                continue;
            const vertex_id there
                = space.vertices.insert(problem.graph.head(a));
            if (number(there) == tree.size())
                tree.add({ tree[at].block, at });
            if (tree[there].block == tree[at].block)
                continue;
            for (vertex_id v : { at, there })
            {
                std::reverse(path.begin(), path.end());
                for (; v != vertex_id::none; v = tree[v].parent)
                    path.push_back(space.vertices.members()[v]);
            }
            return path;
        }
    }
    return path;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
