// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_STRUCTURE_DECOMPOSITION_HPP
#define BOOST_GRAPH_MADER_DETAIL_STRUCTURE_DECOMPOSITION_HPP

#include <boost/graph/mader/detail/core/check/check.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/structure/exploration.hpp>

#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// The Edmonds-Gallai structure, free of the user's types.
struct decomposition
{
    /// The canonical certificate.
    placement places;
    /// Zero, one or two. With one, the label is the block of the region.
    id_vector< vertex_id, std::uint8_t > arrivals;
    /// The terminals without an arrival.
    id_vector< vertex_id, bool > always_covered;
};

inline decomposition decompose(
    const instance& problem, const path_list& maximum)
{
    exploration explorer(problem, maximum);
    explorer.search_from(free_terminals(problem, explorer.packing()));

    decomposition parts;
    parts.places = explorer.certificate();
    require_no_fault(check_certificate(problem, parts.places, maximum.size()));

    parts.arrivals.assign(problem.graph.vertex_count(), 0);
    const search_forest& forest = explorer.forest();
    for (const node_id x : forest.nodes())
        parts.arrivals[forest[x].vertex] = forest[x].arrivals;
    parts.always_covered.resize(problem.graph.vertex_count());
    for (const vertex_id v : problem.graph.vertices())
        parts.always_covered[v]
            = problem.is_terminal(v) && parts.arrivals[v] == 0;
    return parts;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
