// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_REPAIR_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_REPAIR_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/capacities/path_check.hpp>
#include <boost/graph/mader/detail/network/most_paths.hpp>

#include <algorithm>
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
/// An arc may be `none`.
inline remains find_remains(const capacitated_instance& problem,
    const counted_paths& earlier, amount limit, workspace& space)
{
    remains left;
    path_check room(problem, space);
    for (std::size_t i = 0; i != earlier.size(); ++i)
    {
        const amount count = room.admit(earlier[i],
            (std::min)(earlier.count(i), limit - left.paths.total()));
        left.paths.add(earlier[i], count);
        for (const arc_id a : earlier[i])
            if (count != earlier.count(i) && a != arc_id::none)
            {
                left.freed.push_back(problem.arcs().tail(a));
                left.freed.push_back(problem.arcs().head(a));
            }
    }
    return left;
}

/// Extends `paths` towards `goal` within the ball that `space` holds. Those
/// that leave the ball stay as they are.
inline void mend_in_ball(const capacitated_instance& problem,
    counted_paths& paths, amount goal, path_run& run, workspace& space)
{
    const subproblem part(problem, space);
    counted_paths inside;
    counted_paths crossing;
    std::vector< std::size_t > others;
    std::vector< arc_id > steps;
    for (std::size_t i = 0; i != paths.size(); ++i)
    {
        steps.clear();
        for (const arc_id a : paths[i])
            if (space.edges.contains(edge_under(a)))
                steps.push_back(renumbered(a, space.edges.find(edge_under(a))));
        const numbered_edges& arcs = part.problem().arcs();
        const bool is_inside = steps.size() == paths[i].size()
            && std::none_of(steps.begin(), steps.end(),
                [&](arc_id a) {
                    return arcs.tail(a) == part.outside()
                        || arcs.head(a) == part.outside();
                });
        if (!steps.empty())
            (is_inside ? inside : crossing).add(steps, paths.count(i));
        if (!is_inside)
            others.push_back(i);
    }
    capacitated_instance free_room = with_room_left(part.problem(), crossing);
    free_room.closed_vertices.set(part.outside(), true);
    inner_run search(run, goal - (paths.total() - inside.total()));
    const counted_paths found
        = solve_whole(free_room, inside, no_options(), search.get(), space)
              .paths;
    if (found.total() <= inside.total())
        return;
    counted_paths mended = part.lift(found);
    for (const std::size_t i : others)
        mended.add(paths[i], paths.count(i));
    paths = std::move(mended);
}

/// Tries to meet the bound of an earlier certificate, by searches round what
/// has broken. If that succeeds, `proof` has been checked, and `found` is what
/// it counts.
inline bool meet_earlier_bound(const capacitated_instance& problem,
    remains& left, const capacity_certificate& proof, path_run& run,
    workspace& space, bottleneck& found)
{
    const auto is_gone = [&](place where)
    { return is_region(where) && number(where) >= problem.block_count; };
    if (std::any_of(proof.places.begin(), proof.places.end(), is_gone)
        || std::any_of(proof.edges.begin(), proof.edges.end(),
            [&](const auto& named) { return is_gone(named.second); }))
        return false;
    if (check_certificate(problem, proof, left.paths.total(), space, found)
                .fault
            == mader_fault::misplaced_terminal
        || found.bound >= run.max_paths())
        return false;
    const auto goal = static_cast< amount >(found.bound);
    for (growing_ball ball(problem, left.freed, space);
         left.paths.total() < goal && !left.freed.empty() && !run.poll()
         && ball.grow({});)
        mend_in_ball(problem, left.paths, goal, run, space);
    return left.paths.total() == goal;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
