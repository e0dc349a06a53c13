// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/context.hpp"

namespace mader
{
namespace
{

// Every solver obeys a closure, since it never sees the edges.
std::vector< bool > closed_edges(const instance& problem, const question& asked)
{
    std::vector< bool > is_shut(problem.vertices.size());
    for (const vertex v : asked.closed.vertices)
        is_shut[v] = true;
    // Rows of pairs each open other zones, which the network does for them. A
    // row's proof of length must later be checked on those same edges.
    if (problem.terminals.terminal_count != 0 && !asked.has_lengths)
        for (const vertex v : problem.zones)
            if (problem.terminals.block_of[v] == no_block)
                is_shut[v] = true;
    std::vector< bool > is_closed(problem.edges.size());
    for (edge_id e = 0; e < is_closed.size(); ++e)
        is_closed[e] = is_shut[problem.edges[e].source]
            || is_shut[problem.edges[e].target];
    for (const edge_id e : asked.closed.edges)
        is_closed[e] = true;
    return is_closed;
}

} // namespace

context::context(const instance& given, std::shared_ptr< const question > terms)
    : problem(given)
    , asked(std::move(terms))
    , is_closed(closed_edges(given, *asked))
    , g(given, is_closed)
{
}

std::int64_t context::edge_capacity(edge_id e) const
{
    const auto [u, v] = problem.edges[e];
    return asked->edge_capacity_attribute
        ? problem.edge_capacities[e]
        : asked->usual_edge_capacity(is_terminal(u) && is_terminal(v));
}

bool context::has_parallel(edge_id e) const
{
    auto [u, v] = problem.edges[e];
    if (out_degree(v, g) < out_degree(u, g))
        std::swap(u, v);
    for (const step other : g.steps_from(u))
        if (const edge_id f = other.index(); other.to == v && f != e
            && !(problem.leads_one_way(e) && problem.leads_one_way(f)
                && problem.edges[f].source != problem.edges[e].source))
            return true;
    return false;
}

} // namespace mader
