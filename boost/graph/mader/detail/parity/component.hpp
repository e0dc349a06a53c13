// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_COMPONENT_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_COMPONENT_HPP

#include <boost/graph/mader/detail/graph/breadth_first.hpp>
#include <boost/graph/mader/detail/graph/instance.hpp>
#include <boost/graph/mader/detail/parity/field.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// What the paper assumes: a connected simple graph with two blocks or more.
/// Its vertices and its blocks are numbered afresh from zero.
///
/// The graph is numbered. The paper's mu is 1 at an edge's source and -1 at its
/// target.
struct component : instance
{
    /// Each vertex's id in the whole instance.
    id_vector< vertex_id, vertex_id > original;
    std::vector< vertex_id > terminals;
    prime_field field {};

    std::size_t size() const { return original.size(); }
    std::uint32_t theta(vertex_id t) const { return number(block[t]); }

    /// An edge in the ids of the whole instance.
    step original_step(edge_id e) const
    {
        return { original[graph.ends(e).source],
            original[graph.ends(e).target] };
    }

    /// The dimension of W, which is the size of every base.
    std::size_t dimension() const { return 2 * size() - terminals.size(); }
};

/// The components that can hold a path, in O(n + m) time but for sorting. They
/// come in the order of their first terminals, and keep the order of their
/// vertices.
inline std::vector< component > split_components(const instance& problem)
{
    const compressed_graph& g = problem.graph;
    std::vector< component > parts;
    id_vector< vertex_id, bool > is_reached(g.vertex_count(), false);
    id_vector< vertex_id, vertex_id > local(g.vertex_count());
    id_subset< block_id > blocks;
    id_subset< vertex_id > joined;
    for (const vertex_id t : g.vertices())
    {
        if (!problem.is_terminal(t) || !mark(is_reached, t))
            continue;
        buffer< vertex_id > members(1, t);
        search_from(
            g, members, 0, [&](step e) { return mark(is_reached, e.target); });
        std::sort(members.begin(), members.end());

        component part;
        blocks.reset(problem.block_count);
        for (const vertex_id v : members)
        {
            local[v] = part.original.add(v);
            part.block.add(problem.is_terminal(v)
                    ? blocks.insert(problem.block[v])
                    : block_id::none);
            if (problem.is_terminal(v))
                part.terminals.push_back(local[v]);
        }
        if (blocks.size() < 2)
            continue;
        part.field.order = least_prime_above(part.block_count = blocks.size());

        edge_list edges;
        for (const vertex_id v : members)
        {
            joined.reset(g.vertex_count());
            for (const vertex_id w : g.neighbours(v))
                if (v < w)
                    joined.insert(w);
            for (const vertex_id w : joined.members())
                edges.add({ local[v], local[w] });
        }
        part.graph = { part.size(), std::move(edges), true };
        parts.push_back(std::move(part));
    }
    return parts;
}

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
