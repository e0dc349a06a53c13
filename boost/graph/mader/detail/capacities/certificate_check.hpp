// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_CERTIFICATE_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_CERTIFICATE_CHECK_HPP

#include <boost/graph/mader/detail/capacities/bound.hpp>
#include <boost/graph/mader/detail/capacities/subproblem.hpp>
#include <boost/graph/mader/detail/core/check/check.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Whether listing all the vertices would cost little more. So a small graph
/// always gets a whole certificate, which is easier to read.
inline bool is_nearly_whole(
    const capacitated_instance& problem, const capacity_certificate& proof)
{
    return proof.is_whole
        || 8 * proof.listed.size() + 256 > problem.block.size();
}

/// The same certificate, with a place for every vertex. One without capacity is
/// in the cut.
inline capacity_certificate made_whole(
    const capacitated_instance& problem, capacity_certificate proof)
{
    if (!proof.is_whole)
    {
        placement places(problem.block.size(), proof.rest);
        for (const vertex_id v : proof.listed.ids())
            places[proof.listed[v]] = proof.places[v];
        proof = { true, std::move(places), {}, place::nowhere,
            std::move(proof.edges) };
    }
    for (const vertex_id v : proof.places.ids())
        if (problem.capacity(v) == 0)
            proof.places[v] = place::cut;
    return proof;
}

/// A certificate that is not whole, on the subproblem of its vertices, the
/// terminals and the ends of its edges.
struct contracted_certificate
{
    contracted_certificate(const capacitated_instance& problem,
        const capacity_certificate& sparse, workspace& space)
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
    capacity_certificate proof;

private:
    static workspace& select(const capacitated_instance& problem,
        const capacity_certificate& sparse, workspace& space)
    {
        space.reset(problem.arcs());
        for (const vertex_id v : sparse.listed)
            space.vertices.insert(v);
        for (const vertex_id t : problem.terminals)
            space.vertices.insert(t);
        for (const auto& named : sparse.edges)
            for (const vertex_id v : { problem.ends(named.first).source,
                     problem.ends(named.first).target })
                space.vertices.insert(v);
        return space;
    }
};

inline void lift(const subproblem& part, vertices_and_edges& items)
{
    for (vertex_id& v : items.vertices)
        v = part.origin(v);
    for (edge_number& e : items.edges)
        e = part.origin(e);
}

/// Does `proof` show that a valid packing of this size is maximum? Fills in
/// `found`. It takes time for the vertices that `proof` lists, and their edges.
inline finding check_certificate(const capacitated_instance& problem,
    const capacity_certificate& proof, amount size, workspace& space,
    bottleneck& found)
{
    if (!proof.is_whole)
    {
        const contracted_certificate local(problem, proof, space);
        finding f = check_certificate(
            local.part.problem(), local.proof, size, space, found);
        if (f.vertex)
            f.vertex
                = number(local.part.origin(make_id< vertex_id >(*f.vertex)));
        lift(local.part, found.counted);
        lift(local.part, found.spare);
        return f;
    }
    for (const vertex_id t : problem.terminals)
        if (proof.places[t] != place::cut
            && proof.places[t] != region_of(problem.block[t])
            && problem.capacity(t) != 0)
            return fault_at(mader_fault::misplaced_terminal, t);
    found = find_bottleneck(problem, proof);
    finding f = sound_packing(static_cast< std::size_t >(size));

    // To a finding, SIZE_MAX means that there is no bound.
    f.bound = static_cast< std::size_t >(
        (std::min)(found.bound, wide_int(SIZE_MAX - 1)));
    if (found.bound != size)
        f.fault = mader_fault::bound_not_met;
    return f;
}

/// Leaves out the edges that need no name, since their ends say as much.
inline void drop_implied_edges(const capacitated_instance& problem,
    capacity_certificate& proof, workspace& space)
{
    if (proof.edges.empty())
        return;
    space.reset(problem.arcs());
    for (const vertex_id v : proof.listed)
        space.vertices.insert(v);
    const auto place_of = [&](vertex_id v)
    {
        if (proof.is_whole)
            return proof.places[v];
        return space.vertices.contains(v) ? proof.places[space.vertices.find(v)]
                                          : proof.rest;
    };
    const auto is_implied = [&](const std::pair< edge_number, place >& named)
    {
        const vertex_pair ends = problem.ends(named.first);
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
