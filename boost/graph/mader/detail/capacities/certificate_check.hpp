// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_CERTIFICATE_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_CERTIFICATE_CHECK_HPP

#include <boost/graph/mader/detail/capacities/subproblem.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

// Certificates that are not whole are checked on a subproblem, so that a small
// question has a small check.

/// Whether listing all the vertices would cost little more. So a small graph
/// always gets a whole certificate, which is easier to read.
inline bool is_nearly_whole(
    const capacitated_instance& problem, const certificate& proof)
{
    return proof.is_whole
        || 8 * proof.listed.size() + 256 > problem.block.size();
}

/// A certificate that is not whole, on the subproblem of its vertices, the
/// terminals and the ends of its edges.
struct contracted_certificate
{
    contracted_certificate(const capacitated_instance& problem,
        const certificate& sparse, workspace& space)
        : part(problem, select(problem, sparse, space))
    {
        proof.places = sparse.places;
        proof.places.resize(part.problem().block.size(), sparse.rest);
        for (const auto& named : sparse.edges)
            if (space.edges.contains(named.first))
                proof.edges.emplace_back(
                    space.edges.find(named.first), named.second);
    }

    subproblem part;
    certificate proof;

private:
    static workspace& select(const capacitated_instance& problem,
        const certificate& sparse, workspace& space)
    {
        space.reset(problem.graph);
        space.vertices.insert_all(sparse.listed);
        space.vertices.insert_all(problem.terminals);
        for (const auto& named : sparse.edges)
            for (const vertex_id v : { problem.graph.ends(named.first).source,
                     problem.graph.ends(named.first).target })
                space.vertices.insert(v);
        return space;
    }
};

inline void lift(const subproblem& part, bottleneck& items)
{
    for (counted_item& x : items)
        if (x.edge == edge_id::none)
            x.vertex = part.origin(x.vertex);
        else
            x.edge = part.origin(x.edge);
}

/// A certificate counts an edge by its width. Where that is the limit of an
/// end, it is the end that must be widened or removed.
inline void blame_narrow_ends(
    const capacitated_instance& problem, bottleneck& items)
{
    for (counted_item& x : items)
        if (x.edge != edge_id::none && problem.capacity(x.edge) != x.capacity)
        {
            const vertex_pair ends
                = problem.graph.ends(std::exchange(x.edge, edge_id::none));
            x.vertex = problem.capacity(ends.source) == x.capacity
                ? ends.source
                : ends.target;
        }
}

/// `check_certificate`, for any `proof`. It takes time for the vertices that
/// are listed, and their edges.
inline finding check_listed(const capacitated_instance& problem,
    const certificate& proof, amount size, workspace& space,
    bottleneck& counted)
{
    if (proof.is_whole)
        return check_certificate(problem, proof, size, &counted);
    const contracted_certificate local(problem, proof, space);
    finding f
        = check_certificate(local.part.problem(), local.proof, size, &counted);
    if (f.vertex)
        f.vertex = number(local.part.origin(vertex_id(*f.vertex)));
    lift(local.part, counted);
    return f;
}

/// Leaves out the edges that need no name, since their ends say as much.
inline void drop_implied_edges(
    const capacitated_instance& problem, certificate& proof, workspace& space)
{
    if (proof.edges.empty())
        return;
    space.reset(problem.graph);
    space.vertices.insert_all(proof.listed);
    const auto place_of = [&](vertex_id v)
    {
        if (proof.is_whole)
            return proof.places[v];
        return space.vertices.contains(v) ? proof.places[space.vertices.find(v)]
                                          : proof.rest;
    };
    const auto is_implied = [&](const std::pair< edge_id, place >& named)
    {
        const vertex_pair ends = problem.graph.ends(named.first);
        const place v = place_of(ends.source);
        const place w = place_of(ends.target);
        const bool splits_v
            = is_region(v) && problem.capacity(ends.source) == unlimited;
        const bool splits_w
            = is_region(w) && problem.capacity(ends.target) == unlimited;
        return v == place::cut || w == place::cut
            || problem.width(named.first) == 0 || (is_region(v) && v == w)
            || (splits_v && splits_w) || (splits_v && v == named.second)
            || (splits_w && w == named.second);
    };
    proof.edges.erase(
        std::remove_if(proof.edges.begin(), proof.edges.end(), is_implied),
        proof.edges.end());
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
