// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_REPAIR_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_REPAIR_HPP

#include <boost/graph/mader/detail/network/most_paths.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// What still stands of an earlier packing.
struct remains
{
    counted_paths paths;

    /// The vertices of the paths that have lost some uses.
    buffer< vertex_id > freed;
};

/// Keeps as many uses of each path as there is room for, up to `limit` in all.
/// The paths were simple, and their arcs are those of this graph.
inline remains find_remains(const capacitated_instance& problem,
    const counted_paths& earlier, amount limit, workspace& space)
{
    remains left;
    capacity_loads loads(problem, space);
    step_list path;
    earlier.listed().for_each(
        [&](arc_range arcs, amount uses)
        {
            list_steps(problem.graph, arcs, path);
            amount count = (std::min)({ uses, limit - left.paths.total(),
                loads.room_at(path[0].source) });
            for (const step e : path)
                count = (std::min)({ count, loads.room_at(edge_of(e.arc)),
                    loads.room_at(e.target) });
            // The terminals may have changed, so no uses are tried first.
            if (check_path(problem, loads, path, 0).is_fault())
                count = 0;
            check_path(problem, loads, path, count);
            left.paths.add(arcs, count);
            if (count != uses)
                for (const vertex_id v : vertices_along(path))
                    left.freed.push_back(v);
        });
    return left;
}

/// Extends `paths` towards `goal` within the ball that `space` holds. Those
/// that leave the ball stay as they are.
inline void mend_in_ball(const capacitated_instance& problem,
    counted_paths& paths, amount goal, const mader_options& options,
    progress& run, workspace& space)
{
    const subproblem part(problem, space);
    counted_paths inside;
    counted_paths crossing;
    counted_paths mended;
    std::vector< arc_id > steps;
    paths.for_each(
        [&](arc_range path, amount count)
        {
            steps.clear();
            bool is_inside
                = space.vertices.contains(problem.graph.tail(path.front()));
            for (const arc_id a : path)
            {
                is_inside &= space.vertices.contains(problem.graph.head(a));
                if (space.edges.contains(edge_of(a)))
                    steps.push_back(
                        renumbered(a, space.edges.find(edge_of(a))));
            }
            if (!steps.empty())
                (is_inside ? inside : crossing).add(steps, count);
            if (!is_inside)
                mended.add(path, count);
        });
    capacitated_instance free_room = with_room_left(part.problem(), crossing);
    free_room.closed_vertices.set(part.outside(), true);
    progress inner(run, inside.total(), goal - mended.total(), on::search,
        part.lift_events());
    counted_solution found { std::move(inside) };
    most_paths(free_room, found, options, inner, space).extend_on_whole();
    part.lift(found.paths).for_each(mended.appender());
    paths = std::move(mended);
}

/// Tries to make `answer` meet the bound of an earlier certificate, which is
/// whole, by searches round the vertices that were `freed`. If that succeeds,
/// the certificate has been checked, and it returns what that counts.
inline optional< bottleneck > meet_earlier_bound(
    const capacitated_instance& problem, counted_solution& answer,
    const buffer< vertex_id >& freed, const certificate& proof,
    const mader_options& options, progress& run, workspace& space)
{
    const auto is_gone = [&](place where)
    { return is_region(where) && number(where) >= problem.block_count; };
    if (std::any_of(proof.places.begin(), proof.places.end(), is_gone)
        || std::any_of(proof.edges.begin(), proof.edges.end(),
            [&](const auto& named) { return is_gone(named.second); }))
        return none;
    bottleneck counted;
    const maybe_size goal
        = check_certificate(problem, proof, run.size(), &counted).bound;
    if (!goal || *goal >= run.max_paths())
        return none;
    for (growing_ball ball(problem, freed, space);
         run.size() < *goal && !freed.empty() && !run.poll() && ball.grow({});)
        mend_in_ball(problem, answer.paths, *goal, options, run, space);
    if (run.stopped() || answer.paths.total() != *goal)
        return none;
    answer.is_maximum = true;
    answer.proof = proof;
    return counted;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
