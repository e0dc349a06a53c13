// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_MOST_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_MOST_PATHS_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/capacities/flow/flow_search.hpp>
#include <boost/graph/mader/detail/capacities/flow/multiflow.hpp>
#include <boost/graph/mader/detail/capacities/flow/preflow.hpp>
#include <boost/graph/mader/detail/capacities/growing_ball.hpp>
#include <boost/graph/mader/detail/capacities/trails/edge_engines.hpp>
#include <boost/graph/mader/detail/capacities/vertex_engines.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

inline bool limits_only_edges(const capacitated_instance& problem)
{
    for (const vertex_id v : problem.graph().vertices())
        if (problem.capacity(v) != unlimited && problem.capacity(v) != 0)
            return false;
    return problem.edge_capacities != nullptr;
}

/// Extends `start` on the whole of `problem`, by the engine that suits it.
template < class Options >
counted_solution solve_whole(const capacitated_instance& problem,
    counted_paths start, const Options& options, path_run& run,
    workspace& space)
{
    if (problem.disjoint != mader_disjoint::edge || problem.has_capacities())
    {
        counted_solution flows;
        bool lacks_few = false;
        if (problem.block_count > 2
            && mader::in_full(options).engine == mader_engine::blossom
            && limits_only_edges(problem))
        {
            run.start_phase(start.total());
            lacks_few = multiflow(problem, run, space).solve(flows);
            run.finish_phase((std::max)(start.total(), flows.paths.total()));
        }
        if (lacks_few && has_all(flows, run))
            return flows;
        return mader::solve_by_subdivision(problem,
            std::move(
                flows.paths.total() > start.total() ? flows.paths : start),
            lacks_few, options, run);
    }

    if (!problem.has_closures())
        return mader::solve_by_trails(problem, start, options, run);
    space.reset(problem.arcs());
    for (const vertex_id v : problem.graph().vertices())
        space.vertices.insert(v);
    const subproblem open_part(problem, space);
    counted_solution answer = mader::solve_by_trails(
        open_part.problem(), subproblem::embed(start, space), options, run);
    answer.paths = open_part.lift(answer.paths);
    if (answer.is_maximum)
        answer.certificate.places.resize(problem.block.size());
    return answer;
}

/// How many steps a `flow_search` may look at, before a search of the whole
/// graph would have been quicker. A step costs several times as much here, and
/// setting up that search as much as a thousand. With under 128 steps for each
/// terminal, a try seldom ends, and can triple a small solve.
inline std::size_t flow_budget(const capacitated_instance& problem)
{
    const std::size_t budget = problem.arcs().size() / 4 + 1024;
    return problem.terminals.size() <= budget / 128 ? budget : 0;
}

/// Extends `answer` by a flow, within that budget.
inline void extend_by_flow(const capacitated_instance& problem,
    counted_solution& answer, path_run& run, workspace& space)
{
    const no_lengths lengths;
    flow_search< no_lengths > search(problem, lengths, space);
    search.lay(answer.paths);
    search.run(run.max_paths(), run, flow_budget(problem));
    answer.is_maximum = search.is_proved();
    if (answer.is_maximum)
        answer.certificate = search.certificate();
    answer.paths = std::move(search).paths();
}

/// Extends `answer` within the ball that `space` holds. It is maximum if the
/// outside could add nothing.
inline void extend_in_ball(const capacitated_instance& problem,
    counted_solution& answer, path_run& run, workspace& space)
{
    subproblem part(problem, space);
    part.close_outside(true);
    inner_run inside(run, run.max_paths());
    counted_solution found
        = solve_whole(part.problem(), subproblem::embed(answer.paths, space),
            no_options(), inside.get(), space);
    answer.paths = part.lift(found.paths);
    if (!found.is_maximum)
        return;

    part.close_outside(false);
    found.certificate.places[part.outside()] = place::nowhere;
    if (find_bottleneck(part.problem(), found.certificate).bound
        != answer.paths.total())
    {
        inner_run beyond(run, answer.paths.total() + 1);
        found = solve_whole(part.problem(), std::move(found.paths),
            no_options(), beyond.get(), space);
    }
    answer.is_maximum = found.is_maximum;
    if (found.is_maximum)
        answer.certificate = part.lift(std::move(found.certificate));
}

/// With fewer than two blocks there is no path, and all lies in one region.
inline counted_solution without_paths(
    const capacitated_instance& problem, const path_run& run)
{
    counted_solution answer;
    answer.is_maximum = run.max_paths() != 0;
    answer.certificate.is_whole = !answer.is_maximum;
    if (answer.is_maximum && problem.block_count != 0)
        answer.certificate.rest = region_of(block_id(0));
    return answer;
}

/// Whether the capacities take so few plain searches that a flow would be
/// slower. Push-relabel costs about as much as the searches of two bits.
inline bool has_few_bits(const capacitated_instance& problem)
{
    if (problem.edge_capacities || !problem.vertex_capacities)
        return !problem.edge_capacities;
    const capacity_map< vertex_id >& all = *problem.vertex_capacities;
    const amount ample = least_ample(problem, all);
    amount largest = 0;
    amount least_inside = unlimited;
    for (const vertex_id v : all.ids())
        if (!problem.is_terminal(v))
            least_inside = (std::min)(least_inside, all[v]);
    // Non-terminals that are all ample are contracted, and so have no bits. On
    // a large grid, that is up to six times as fast as a flow.
    for (const vertex_id v : all.ids())
        if (least_inside < ample || problem.is_terminal(v))
            largest = (std::max)(largest, all[v]);
    return problem.disjoint != mader_disjoint::edge
        && largest / common_divisor(all) < 4;
}

/// Extends `start` to the most paths. The searches that cost only what they
/// touch come first, for as long as that is little.
template < class Options >
counted_solution find_most_paths(const capacitated_instance& problem,
    counted_paths start, const Options& options, path_run& run,
    workspace& space)
{
    if (problem.block_count < 2)
        return without_paths(problem, run);
    counted_solution answer { std::move(start), false, {} };
    const auto is_done = [&] { return has_all(answer, run) || run.stopped(); };
    const auto in_one_phase = [&](auto search)
    {
        run.start_phase(answer.paths.total());
        search();
        run.finish_phase(answer.paths.total());
    };

    const bool is_default
        = mader::in_full(options).engine == mader_engine::blossom;
    if (is_default && problem.block_count == 2 && flow_budget(problem) != 0)
        in_one_phase([&] { extend_by_flow(problem, answer, run, space); });
    for (growing_ball ball(problem, problem.terminals, space); is_default
         && problem.block_count > 2 && !is_done() && ball.grow(answer.paths);)
        in_one_phase([&] { extend_in_ball(problem, answer, run, space); });
    if (is_done())
        return answer;
    if (!is_default || problem.block_count > 2 || has_few_bits(problem))
        return mader::solve_whole(
            problem, std::move(answer.paths), options, run, space);
    in_one_phase(
        [&]
        {
            counted_solution found
                = solve_by_preflow(problem, run.max_paths(), run, space);
            if (found.paths.total() >= answer.paths.total())
                answer = std::move(found);
        });
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
