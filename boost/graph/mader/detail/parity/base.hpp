// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_BASE_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_BASE_HPP

#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/graph/mader/detail/parity/component.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstdint>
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

/// The forest of Algorithm 2, for all components: BGL's breadth-first search
/// grows disjoint trees from all terminals at once, and from the paths.
inline forest_links initial_forest(
    const instance& problem, const path_list& start, progress& run)
{
    auto is_reached = covered_by(problem, start);
    buffer< vertex_id > order;
    for (const vertex_id v : problem.graph.vertices())
    {
        is_reached[v] |= problem.is_terminal(v);
        order.push_back_if(v, is_reached[v]);
    }

    forest_links links(problem.block.size(), vertex_id::none);
    traverse(
        problem.graph, recording_queue(problem.graph, order),
        [&](step e) { return mark(is_reached, e.target); },
        [&](step e)
        {
            links[e.target] = e.source;
            run.edge_event(on::forest_edge, { e.source, e.target });
        });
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
    for (const edge_id e : part.graph.edges())
    {
        const step ends = part.original_step(e);
        base.has_line.add(links[ends.source] == ends.target
            || links[ends.target] == ends.source);
    }
    base.has_singleton.assign(part.size(), false);
    for (const vertex_id t : part.terminals)
        base.has_singleton[t] = links[part.original[t]] == vertex_id::none;
    return base;
}

/// The trees of G[B], each grown from its first terminal.
struct base_forest
{
    struct node
    {
        vertex_id root = vertex_id::none;

        /// The paper's back pointer psi, as the arc from the parent.
        arc_id arc = arc_id::none;
        std::uint32_t depth = 0;

        /// At a root, the other terminal of its tree, if there is one.
        vertex_id partner = vertex_id::none;
    };

    base_forest(const component& part, const feasible_base& base)
        : nodes(part.size())
    {
        for (const vertex_id t : part.terminals)
        {
            if (nodes[t].root != vertex_id::none)
            {
                nodes[nodes[t].root].partner = t;
                continue;
            }
            nodes[t].root = t;
            order.push_back(t);
            search_from(part.graph, order, order.size() - 1,
                [&](step e)
                {
                    if (!base.has_line[mader::edge_of(e.arc)]
                        || e.arc == reversed(nodes[e.source].arc))
                        return false;
                    if (nodes[e.target].root != vertex_id::none)
                        internal_error("a base has a cycle");
                    nodes[e.target] = { t, e.arc, nodes[e.source].depth + 1 };
                    return true;
                });
        }
    }

    id_vector< vertex_id, node > nodes;

    /// Tree by tree, with each vertex after its parent.
    buffer< vertex_id > order;
};

/// Algorithm 4. Appends to `packing` the path in each tree with two terminals,
/// in the ids of the whole instance.
inline void restore_packing(
    const component& part, const feasible_base& base, path_list& packing)
{
    const base_forest forest(part, base);
    std::vector< vertex_id > path;
    for (vertex_id v : part.terminals)
    {
        if (forest.nodes[v].depth == 0)
            continue;
        for (path.assign(1, part.original[v]); forest.nodes[v].depth != 0;
             path.push_back(part.original[v]))
            v = part.graph.tail(forest.nodes[v].arc);
        packing.push_back(make_iterator_range(path.rbegin(), path.rend()));
    }
}

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
