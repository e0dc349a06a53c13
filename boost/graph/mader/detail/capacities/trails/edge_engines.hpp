// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_EDGE_ENGINES_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_EDGE_ENGINES_HPP

#include <boost/graph/mader/detail/capacities/path_run.hpp>
#include <boost/graph/mader/detail/capacities/trails/edge_reduction.hpp>
#include <boost/graph/mader/detail/capacities/trails/trail_engine.hpp>
#include <boost/graph/mader/detail/solve.hpp>

#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Extends `start` to the most edge-disjoint paths. Nothing in `problem` is
/// closed, and no capacity is set.
inline counted_solution solve_by_trails(const capacitated_instance& problem,
    const counted_paths& start, no_options, path_run& run)
{
    run_relay relay(run, true);
    progress search(start.size(), run.listed_limit(), relay);
    return trail_engine(problem, start.paths(), search).run();
}

/// The parity engine knows only vertex-disjoint paths, and takes no start. The
/// search for trails only certifies its answer.
template < class Instance >
counted_solution solve_by_trails(const Instance& problem,
    const counted_paths& start, const mader_options& options, path_run& run)
{
    if (options.engine != mader_engine::matroid_parity)
        return solve_by_trails(problem, start, no_options(), run);
    const edge_reduction switches(problem, problem.arcs());
    run_relay relay(run, true);
    progress search(0, run.listed_limit(), relay);
    const solution found
        = run_engine(switches.reduced(), path_list(), options, search);
    counted_solution answer { counted_paths(switches.lift_paths(found.paths)),
        found.is_maximum, {} };
    if (!found.is_maximum)
        return answer;
    path_observer nobody;
    path_run proof(nobody, found.paths.size() + 1);
    counted_solution proved
        = solve_by_trails(problem, answer.paths, no_options(), proof);
    if (!proved.is_maximum)
        internal_error("a packing that was called maximum can be augmented");
    answer.certificate = std::move(proved.certificate);
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
