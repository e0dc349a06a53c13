// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_BASE_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_BASE_HPP

#include <boost/graph/mader/detail/core/start/initial_forest.hpp>
#include <boost/graph/mader/detail/parity/component.hpp>

#include <cstddef>
#include <utility>
#include <vector>

// From a packing to a base, and back: the two halves of Proposition 1.

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// The paper's B. Each tree of the forest G[B] has either one terminal, whose
/// singleton is in B, or two of different blocks, whose singletons are not.
struct feasible_base
{
    /// E[B].
    id_vector< edge_id, bool > has_line;
    /// T[B].
    id_vector< vertex_id, bool > has_singleton;
};

/// The initial forest together with the paths that the run starts from. Each
/// edge is a link of one of its ends, and a free terminal has no link.
using forest_links = id_vector< vertex_id, vertex_id >;

inline forest_links link_paths(spanning_forest forest, const path_list& start)
{
    forest_links links = std::move(forest.parent);
    for (const auto& path : start)
    {
        links[path[0]] = path[1];
        for (const vertex_id* v = path.begin(); v + 1 != path.end(); ++v)
            links[v[1]] = v[0];
    }
    return links;
}

/// Algorithm 2. `initial_forest` has grown the trees, for all components.
inline feasible_base initialize_base(
    const component& part, const forest_links& links)
{
    feasible_base base;
    base.has_line.reserve(part.edges.size());
    for (const vertex_pair e : part.edges)
    {
        const vertex_id u = part.original[e.source];
        const vertex_id v = part.original[e.target];
        base.has_line.add(links[u] == v || links[v] == u);
    }
    base.has_singleton.assign(part.size(), false);
    for (const vertex_id t : part.terminals)
        base.has_singleton[t] = links[part.original[t]] == vertex_id::none;
    return base;
}

/// G[B].
inline compact_graph forest_of(const component& part, const feasible_base& base)
{
    std::vector< vertex_pair > edges;
    edges.reserve(part.size());
    for (const edge_id e : part.edges.ids())
        if (base.has_line[e])
            edges.push_back(part.edges[e]);
    return { part.size(), edges };
}

/// Algorithm 4. Appends to `packing` the path in each tree with two terminals,
/// in the ids of the whole instance.
inline void restore_packing(
    const component& part, const feasible_base& base, path_list& packing)
{
    const compact_graph forest = forest_of(part, base);

    // The parents are the paper's back pointers, psi.
    spanning_forest trees;
    trees.parent.assign(part.size(), vertex_id::none);
    trees.root.assign(part.size(), vertex_id::none);

    std::vector< vertex_id > path;
    for (const vertex_id t : part.terminals)
    {
        if (base.has_singleton[t])
            continue;
        if (trees.root[t] == vertex_id::none)
        {
            trees.root[t] = t;
            trees.order.push_back(t);
            grow_forest(forest, trees, trees.order.size() - 1);
            continue;
        }
        path.clear();
        for (vertex_id v = t; v != vertex_id::none; v = trees.parent[v])
            path.push_back(part.original[v]);
        packing.push_back(make_iterator_range(path.rbegin(), path.rend()));
    }
}

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
