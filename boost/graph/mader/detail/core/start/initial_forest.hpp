// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_INITIAL_FOREST_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_INITIAL_FOREST_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A forest that spans every component with a terminal. Its roots are the
/// terminals, and the inner vertices of the paths that the run starts from.
struct spanning_forest
{
    /// `none` at a root, and outside the forest.
    id_vector< vertex_id, vertex_id > parent;
    /// `none` outside the forest.
    id_vector< vertex_id, vertex_id > root;
    /// The forest's vertices, by rising depth.
    std::vector< vertex_id > order;
};

/// A breadth-first search from the vertices of `forest.order`, from the
/// position `next` on. It ends once all vertices are in the forest.
inline void grow_forest(
    const compact_graph& g, spanning_forest& forest, std::size_t next)
{
    for (;
         next != forest.order.size() && forest.order.size() != g.vertex_count();
         ++next)
    {
        const vertex_id v = forest.order[next];
        for (const vertex_id w : g.neighbours(v))
            if (forest.root[w] == vertex_id::none)
            {
                forest.parent[w] = v;
                forest.root[w] = forest.root[v];
                forest.order.push_back(w);
            }
    }
}

/// The paper's Algorithm 2: grow disjoint trees from all terminals at once.
inline spanning_forest initial_forest(
    const instance& problem, const path_list& start)
{
    const std::size_t n = problem.graph.vertex_count();
    spanning_forest forest;
    forest.parent.assign(n, vertex_id::none);
    forest.root.assign(n, vertex_id::none);
    forest.order.reserve(n);

    for (const vertex_id v : path_list_access::items(start))
        forest.root[v] = v;

    for (const vertex_id v : problem.graph.vertices())
        if (problem.is_terminal(v) || forest.root[v] == v)
        {
            forest.root[v] = v;
            forest.order.push_back(v);
        }

    grow_forest(problem.graph, forest, 0);
    return forest;
}

/// The parity engine starts from this forest. The default engine grows the same
/// trees only until they touch, so it builds this for the visitor alone.
inline spanning_forest announce_forest(
    const instance& problem, const path_list& start, observer& listener)
{
    spanning_forest forest = initial_forest(problem, start);
    if (listener.wants().forest)
        listener.forest(forest);
    return forest;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
