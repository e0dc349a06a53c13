// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_ALL_PAIRS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_ALL_PAIRS_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/mader/detail/network/pipeline.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

using count_table = std::vector< std::vector< std::size_t > >;
using component_sets = std::vector< std::set< std::size_t > >;

/// The biconnected components that each vertex lies in. Two vertices in none
/// together are parted by a third. Two in one have a cycle through both, or
/// else an edge.
inline component_sets biconnected_components_at(
    const capacitated_instance& problem)
{
    // BGL's search would give a parallel edge no component.
    adjacency_list< setS, vecS, undirectedS, no_property, std::size_t > usable;
    for (const edge_id e : problem.graph.edges())
        if (problem.width(e) != 0)
            add_edge(number(problem.graph.ends(e).source),
                number(problem.graph.ends(e).target), 0, usable);
    biconnected_components(usable, get(edge_bundle, usable));

    component_sets components(problem.block.size());
    for (const auto e : make_iterator_range(edges(usable)))
        for (const std::size_t v : { source(e, usable), target(e, usable) })
            components[v].insert(usable[e]);
    return components;
}

/// The most paths from each of the `sites` to each other. Every flow that it
/// rests on is checked. It is empty if the listener stops one.
inline count_table count_all_pairs(capacitated_instance& problem,
    const std::vector< vertex_id >& sites, mader_disjoint disjoint,
    observer& listener, workspace& space)
{
    problem.block_count = 2;
    problem.min_paths = 0;
    const auto solve = [&](vertex_id from, vertex_id to, mader_disjoint kind)
    {
        problem.clear_terminals();
        problem.add_terminal(from, block_id(0));
        problem.add_terminal(to, block_id(1));
        problem.disjoint = kind;
        length_claim< std::intmax_t > unused;
        return answer_question({ problem, mader_goal::most, {}, false }, {}, {},
            unused, listener, space);
    };
    const std::size_t k = sites.size();
    count_table counts(k, std::vector< std::size_t >(k));

    // Limits on undirected edges alone have a Gomory-Hu tree. In Gusfield's
    // form it takes one flow for each site, to its parent. A pair has the least
    // count on its way through the tree.
    const bool by_edges = disjoint == mader_disjoint::edge;
    const bool has_tree = !problem.is_directed && !problem.vertex_capacities
        && (by_edges || !problem.edge_capacities);
    std::vector< std::size_t > parent(k, 0);
    for (std::size_t i = 1; i < k && has_tree; ++i)
    {
        const std::size_t p = parent[i];
        network_solution found
            = solve(sites[i], sites[p], mader_disjoint::edge);
        if (listener.has_stopped)
            return {};
        found.proof.make_whole(problem.block.size());
        const std::size_t paths = found.paths.total();
        for (std::size_t j = 0; j != k; ++j)
            if (j < i)
                counts[i][j] = counts[j][i]
                    = j == p ? paths : (std::min)(paths, counts[p][j]);
            else if (parent[j] == p
                && found.proof.places[sites[j]] == region_of(block_id(0)))
                parent[j] = i;
    }
    if (has_tree && by_edges)
        return counts;

    // Paths that share less are no more, and the components tell one from two.
    // Paths that do not share their ends are one at most, as if there were no
    // components.
    const auto components = has_tree && disjoint == mader_disjoint::open
        ? biconnected_components_at(problem)
        : component_sets(problem.block.size());
    for (std::size_t i = 0; i != k; ++i)
        for (std::size_t j = 0; j != k; ++j)
        {
            std::size_t& paths = counts[i][j];
            const auto& own = components[number(sites[i])];
            const auto& other = components[number(sites[j])];
            if (j <= i && !problem.is_directed)
                paths = counts[j][i];
            else if (has_tree
                && std::find_first_of(
                       own.begin(), own.end(), other.begin(), other.end())
                    == own.end())
                paths = paths != 0;
            else if (i != j && (!has_tree || paths > 2))
                paths = solve(sites[i], sites[j], disjoint).paths.total();
            if (listener.has_stopped)
                return {};
        }
    return counts;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
