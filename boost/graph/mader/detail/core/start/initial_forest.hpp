// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_INITIAL_FOREST_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_INITIAL_FOREST_HPP

#include <boost/graph/breadth_first_search.hpp>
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

/// The search's queue. It forgets nothing, so it ends as the forest's order.
class forest_queue
{
public:
    using value_type = vertex_id;
    using size_type = std::size_t;

    forest_queue(const compact_graph& g, std::vector< vertex_id >& order)
        : m_graph(g)
        , m_order(order)
    {
    }

    /// Once all vertices are in the forest, no edge is left to find.
    bool empty() const
    {
        return m_head == m_order.size()
            || m_order.size() == m_graph.vertex_count();
    }
    void push(vertex_id v) { m_order.push_back(v); }
    vertex_id top() const { return m_order[m_head]; }

    void pop() { m_graph.prefetch_rows(m_order, ++m_head); }

private:
    const compact_graph& m_graph;
    std::vector< vertex_id >& m_order;
    std::size_t m_head = 0;
};

/// The search's colour map. A vertex is white until it has a root.
struct forest_colours
{
    using key_type = vertex_id;
    using value_type = default_color_type;
    using reference = default_color_type;
    using category = read_write_property_map_tag;

    const spanning_forest* forest;

    friend default_color_type get(forest_colours map, vertex_id v)
    {
        return map.forest->root[v] == vertex_id::none ? white_color
                                                      : gray_color;
    }
    friend void put(forest_colours, vertex_id, default_color_type) { }
};

struct forest_recorder : default_bfs_visitor
{
    explicit forest_recorder(spanning_forest& f)
        : forest(&f)
    {
    }

    void tree_edge(vertex_pair e, const compact_graph&) const
    {
        forest->parent[e.target] = e.source;
        forest->root[e.target] = forest->root[e.source];
    }

    spanning_forest* forest;
};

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
    forest_queue queue(problem.graph, forest.order);
    for (const vertex_id v : problem.graph.vertices())
        if (problem.is_terminal(v) || forest.root[v] == v)
        {
            forest.root[v] = v;
            queue.push(v);
        }

    // The roots are queued already, so the range of further sources is empty.
    const vertex_id* const no_source = nullptr;
    breadth_first_visit(problem.graph, no_source, no_source, queue,
        forest_recorder(forest), forest_colours { &forest });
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
