// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_BASE_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_BASE_HPP

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/graph/mader/detail/parity/component.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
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

/// Records each tree edge of BGL's search as its child's link.
class forest_recorder : public default_bfs_visitor
{
public:
    forest_recorder(forest_links& links, progress& run)
        : m_links(links)
        , m_run(run)
    {
    }

    void tree_edge(step e, const compressed_graph&) const
    {
        m_links[e.target] = e.source;
        m_run.edge_event(on::forest_edge, { e.source, e.target });
    }

private:
    forest_links& m_links;
    progress& m_run;
};

/// The forest of Algorithm 2, for all components: BGL's breadth-first search
/// grows disjoint trees from all terminals at once, and from the paths.
inline forest_links initial_forest(
    const instance& problem, const path_list& start, progress& run)
{
    const std::size_t n = problem.graph.vertex_count();
    const auto is_on_path = covered_by(problem, start);
    buffer< vertex_id > roots;
    for (const vertex_id v : problem.graph.vertices())
        roots.push_back_if(v, problem.is_terminal(v) || is_on_path[v]);

    forest_links links(n, vertex_id::none);
    id_vector< vertex_id, default_color_type > colours(n, white_color);
    buffer< vertex_id > order;
    recording_queue queue(problem.graph, order);
    boost::breadth_first_visit(problem.graph, roots.begin(), roots.end(), queue,
        forest_recorder(links, run),
        make_function_property_map< vertex_id >(
            [&](vertex_id v) -> default_color_type& { return colours[v]; }));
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

/// Traverses the trees of G[B], for any base of the component.
class tree_walker
{
public:
    explicit tree_walker(const component& part)
        : m_graph(part.size(), part.edges, true)
    {
    }

    /// Calls `visit(e)` for each step away from `root` in its tree. It goes
    /// depth first, which gathers the entries of a row in few tiles.
    template < class Visit >
    void walk(const feasible_base& base, vertex_id root, Visit visit)
    {
        push_children(base, { root, root });
        while (!m_pending.empty())
        {
            const step e = m_pending.back();
            m_pending.pop_back();
            visit(e);
            push_children(base, e);
        }
    }

private:
    void push_children(const feasible_base& base, step arrival)
    {
        const arc_range around = m_graph.leaving(arrival.target);
        for (const arc_id* a = around.end(); a != around.begin();)
            if (base.has_line[mader::edge_of(*--a)]
                && m_graph.head(*a) != arrival.source)
                m_pending.push_back(m_graph.step_along(*a));
    }

    compressed_graph m_graph;
    step_list m_pending;
};

/// Algorithm 4. Appends to `packing` the path in each tree with two terminals,
/// in the ids of the whole instance.
inline void restore_packing(
    const component& part, const feasible_base& base, path_list& packing)
{
    tree_walker trees(part);

    // The paper's back pointers, psi.
    id_vector< vertex_id, vertex_id > parent(part.size(), vertex_id::none);
    std::vector< vertex_id > path;
    for (const vertex_id t : part.terminals)
    {
        if (base.has_singleton[t])
            continue;
        if (parent[t] == vertex_id::none)
        {
            trees.walk(base, t, [&](step e) { parent[e.target] = e.source; });
            continue;
        }
        path.clear();
        for (vertex_id v = t; v != vertex_id::none; v = parent[v])
            path.push_back(part.original[v]);
        packing.push_back(make_iterator_range(path.rbegin(), path.rend()));
    }
}

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
