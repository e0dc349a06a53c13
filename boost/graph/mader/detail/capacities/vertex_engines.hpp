// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_VERTEX_ENGINES_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_VERTEX_ENGINES_HPP

#include <boost/graph/mader/detail/capacities/copies/ample_trees.hpp>
#include <boost/graph/mader/detail/capacities/copies/capacity_scaling.hpp>
#include <boost/graph/mader/detail/capacities/subdivision.hpp>
#include <boost/graph/mader/detail/capacities/unit_relay.hpp>
#include <boost/graph/mader/detail/core/start/initial_forest.hpp>
#include <boost/graph/mader/detail/solve.hpp>

#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The plain engine, on a `reduction` with unit capacities. The visitor sees
/// each augmentation as it happens.
template < class Options >
counted_solution solve_by_units(const capacitated_instance& problem,
    subdivision& reduction, counted_paths start, const Options& options,
    path_run& run)
{
    counted_solution answer { std::move(start), false, {} };
    run.announce(problem.arcs(), answer);
    if (run.stopped())
        return answer;
    for (const arc_id a : path_list_access::items(answer.paths.paths()))
        reduction.prefer(a);
    const path_list begun = reduction.embed(answer.paths).paths();
    unit_relay relay(run, reduction,
        problem.disjoint == mader_disjoint::vertex
            && !problem.has_capacities());
    progress search(reduction.reduced(), begun, run.listed_limit(), relay);
    solution found = run_engine(reduction.reduced(), begun, options, search);
    answer.paths
        = reduction.lift(counted_list< vertex_id >(std::move(found.paths)));
    answer.is_maximum = found.is_maximum;
    if (found.is_maximum)
        answer.certificate = reduction.lift(std::move(found.certificate));
    return answer;
}

/// Extends `start` under any capacities, on the whole of `problem`. It
/// `lacks_few` if no more paths are missing than there are vertices.
template < class Options >
counted_solution solve_by_subdivision(const capacitated_instance& problem,
    counted_paths start, bool lacks_few, const Options& options, path_run& run)
{
    subdivision reduction(problem);
    if (reduction.has_unit_capacities())
        return solve_by_units(
            problem, reduction, std::move(start), options, run);
    for (const arc_id a : path_list_access::items(start.paths()))
        reduction.prefer(a);
    const ample_trees trees(reduction.reduced(), reduction.capacities());
    auto found = capacity_scaling< Options >(
        trees.reduced(), reduction.capacities(), options, run)
                     .extend(trees.embed(reduction.embed(start)), lacks_few);
    trees.lift(found);
    return { reduction.lift(found.paths), found.is_maximum,
        found.is_maximum ? reduction.lift(std::move(found.certificate))
                         : capacity_certificate() };
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
