// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_HEAVIEST_BASE_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_HEAVIEST_BASE_HPP

#include <boost/graph/mader/detail/blossom/engine.hpp>
#include <boost/graph/mader/detail/matroid/odd_components.hpp>

#include <cstddef>
#include <utility>

// The sets of terminals that maximum packings cover are the bases of a matroid.
// This chooses a heaviest base first, and then looks for its paths.

namespace boost
{
namespace detail
{
namespace mader
{

/// The zone of p is what the unmatched components of priority p or more could
/// displace.
inline zone_certificate read_zones(const odd_components& parts)
{
    const auto threat = threats(parts);
    zone_certificate proof = { parts.places, priorities(parts.places.size()) };
    for (const vertex_id v : parts.places.ids())
        if (parts.component[v] != vertex_id::none)
            proof.level[v] = priority_of(threat[parts.component[v]]);
    return proof;
}

/// The edges that the matching needs: those within a component, those from a
/// component to its mate, and elsewhere those of `old`. A missed terminal has
/// none. So only the pairs within components are left to search for.
inline compressed_graph routes(const compressed_graph& g,
    const odd_components& parts, const slot_packing& old)
{
    struct role
    {
        vertex_id component;
        /// The site of the component's mate.
        vertex_id exit;
    };
    id_vector< vertex_id, role > roles;
    id_vector< vertex_id, bool > is_missed(g.vertex_count(), false);
    for (const vertex_id x : parts.component)
    {
        const bool is_matched = x != vertex_id::none && !parts.is_unmatched(x);
        roles.add(
            { x, is_matched ? parts.site[parts.mate[x]] : vertex_id::none });
        if (x != vertex_id::none && !is_matched)
            is_missed[parts.site[x]] = true;
    }
    return g.keep_edges(
        [&](vertex_id v, vertex_id w)
        {
            if (is_missed[v] || is_missed[w])
                return false;
            if (roles[v].component != roles[w].component)
                return roles[v].exit == w || roles[w].exit == v;
            return roles[v].component != vertex_id::none
                || owner(old.mate(slot_of(v, 0))) == w
                || owner(old.mate(slot_of(v, 1))) == w;
        });
}

/// The paths of the matching. They are too few if the run stops.
inline path_list follow_matching(const instance& problem,
    const odd_components& parts, const path_list& maximum, progress& whole)
{
    const slot_packing old(problem, maximum);
    const instance narrow = { routes(problem.graph, parts, old), problem.block,
        problem.block_count };
    progress run(whole, 0, maximum.size());
    path_list paths = solve_by_blossoms(narrow, {}, run).paths;
    if (!run.stopped())
        internal_error("no packing covers the base that was chosen");
    return paths;
}

struct heaviest_packing
{
    /// Too few after an early stop.
    path_list paths;
    zone_certificate proof;
};

inline heaviest_packing find_heaviest(const instance& problem,
    const priorities& priority, const path_list& maximum, progress& whole)
{
    const std::size_t n = problem.graph.vertex_count();
    // Only a free terminal that outranks a covered one can gain anything.
    const priority_level lowest = lowest_covered(maximum, priority);
    const auto roots = free_terminals(
        problem, maximum, [&](vertex_id t) { return priority[t] > lowest; });
    if (roots.empty())
        return { maximum, { placement(n, place::cut), priorities(n, 0) } };

    progress run(whole, 0);
    if (run.poll())
        return {};
    odd_components parts
        = component_reader(problem, maximum, roots).read(priority);
    weight_division(parts, run).run();
    if (run.stopped())
        return {};
    for (const vertex_id x : parts.left)
        if (parts.is_unmatched(x) && parts.site[x] == vertex_id::none)
            internal_error("a component without a terminal is unmatched");
    return { follow_matching(problem, parts, maximum, run), read_zones(parts) };
}

/// Turns a maximum packing into one that covers a heaviest base, and checks it.
/// The size does not change, so the certificate still holds. After an early
/// stop the paths are those that it was given.
inline void favour(const instance& problem, const priorities& priority,
    observer& listener, solution& answer)
{
    if (!answer.is_maximum)
        return;
    progress run(listener, answer.paths.size());
    const heaviest_packing best
        = find_heaviest(problem, priority, answer.paths, run);
    if (best.paths.size() != answer.paths.size())
    {
        answer.is_maximum = false;
        answer.proof = {};
        return;
    }
    // This lists each path from its lower end, in order.
    const path_list before = std::exchange(
        answer.paths, slot_packing(problem, best.paths).paths());
    run.rerouted(problem.graph, before, answer.paths);
    require_sound(problem, answer);
    if (!proves_heaviest(problem, priority, answer.paths, best.proof))
        internal_error("the terminals covered are not proved the heaviest");
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
