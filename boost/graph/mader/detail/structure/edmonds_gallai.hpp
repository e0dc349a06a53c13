// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_STRUCTURE_EDMONDS_GALLAI_HPP
#define BOOST_GRAPH_MADER_DETAIL_STRUCTURE_EDMONDS_GALLAI_HPP

#include <boost/graph/mader/detail/blossom/phases.hpp>
#include <boost/graph/mader/detail/blossom/search.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The terminals that `paths` miss, and for which `is_wanted(t)` holds.
template < class IsWanted >
std::vector< vertex_id > free_terminals(
    const instance& problem, const path_list& paths, IsWanted is_wanted)
{
    const auto covered = covered_by(problem, paths);
    std::vector< vertex_id > found;
    for (const vertex_id t : problem.graph.vertices())
        if (problem.is_terminal(t) && !covered[t] && is_wanted(t))
            found.push_back(t);
    return found;
}

/// Searches a maximum packing for the terminals that could be left out instead.
struct exploration
{
    /// Grows the trees of the `roots`, which are free terminals, to the end.
    exploration(const instance& problem, const path_list& maximum,
        const std::vector< vertex_id >& roots)
        : run(nobody, 0, 1)
        , packing(problem, maximum)
        , search(problem.block.size(), packing, run)
    {
        scheduler turns(problem.graph, run);
        turns.restart(search, roots);
        turns.grow(search);
        if (search.has_augmented())
            internal_error(
                "a packing that was called maximum can be augmented");
        places = read_certificate(problem,
            reduction_map(problem.block.size(), reduction_status::open), search)
                     .places;
    }

    /// A vertex that was not reached has no arrival, and no odd slot.
    search_node node_at(vertex_id v) const
    {
        const search_forest& forest = search.forest();
        return forest.has_node(v) ? forest[forest.find(v)] : search_node();
    }

    observer nobody;
    progress run;
    slot_packing packing;
    blossom_search search;
    /// If all free terminals are roots, the canonical certificate.
    placement places;
};

/// The Edmonds-Gallai structure, free of the user's types.
struct decomposition
{
    /// The canonical certificate.
    certificate proof;
    /// Zero, one or two. With one, the label is the block of the region.
    id_vector< vertex_id, std::uint8_t > arrivals;
    /// The terminals without an arrival.
    id_vector< vertex_id, bool > always_covered;
};

inline decomposition decompose(
    const instance& problem, const path_list& maximum)
{
    exploration explored(problem, maximum,
        free_terminals(problem, maximum, [](vertex_id) { return true; }));
    decomposition parts;
    parts.proof.places = std::move(explored.places);
    require_no_fault(check_certificate(problem, parts.proof, maximum.size()));
    for (const vertex_id v : problem.graph.vertices())
    {
        parts.arrivals.add(explored.node_at(v).arrivals);
        parts.always_covered.add(
            problem.is_terminal(v) && parts.arrivals[v] == 0);
    }
    return parts;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
