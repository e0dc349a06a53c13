// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_ENGINE_HPP

#include <boost/graph/mader/detail/capacities/subdivision.hpp>
#include <boost/graph/mader/detail/scaling/capacity_scaling.hpp>
#include <boost/graph/mader/detail/scaling/contraction.hpp>

#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Extends `answer` by the search for vertex-disjoint paths, under any
/// capacities.
inline void extend_on_subdivision(const capacitated_instance& problem,
    counted_solution& answer, const mader_options& options, progress& run)
{
    subdivision reduction(problem);
    for (const arc_id a : answer.paths.items())
        reduction.prefer(a);
    counted_list< vertex_id > start = reduction.embed(answer.paths);

    // Of the parallel edges that limit nothing, all paths now take one.
    run.rerouted(
        problem.graph, answer.paths, reduction.lift({ start }).paths, true);

    // The parity engine's own events make sense only on the graph itself.
    const bool has_own_ids
        = reduction.reduced().block.size() == problem.block.size();
    progress divided(run, run.size(), run.max_paths(),
        has_own_ids && problem.disjoint == mader_disjoint::vertex
            ? on::everything
            : on::search,
        reduction.lift_events());
    if (reduction.has_unit_capacities())
    {
        solution found
            = run_engine(reduction.reduced(), start.paths(), options, divided);
        answer = reduction.lift(
            { counted_list< vertex_id >(std::move(found.paths)),
                found.is_maximum, std::move(found.proof) });
        return;
    }

    // The start may take other ways through the trees, which its first
    // augmentation reports. Without one, it stays as it is.
    const contraction trees(reduction.reduced(), reduction.capacities());
    const compressed_graph& g = reduction.reduced().graph;
    const counted_list< vertex_id > begun = trees.embed(start);
    progress contracted(divided, run.size(), run.max_paths(),
        on::phase | on::change, trees.lift_events());
    divided.add_loads(g, start, -1);
    contracted.add_loads(g, begun, 1);
    auto found
        = capacity_scaling(trees.reduced(), options, contracted).extend(begun);
    trees.lift(found.proof.places);
    const auto reduced = std::move(found.paths);
    counted_list< vertex_id > listed;
    flow_sum sum(problem);
    if (reduced.total() == start.total())
    {
        contracted.add_loads(g, reduced, -1);
        divided.add_loads(g, listed = start, 1);
    }
    else
        reduced.for_each(
            [&](vertex_range path, amount count)
            {
                const auto vertices = trees.expand(path, true);
                if (listed.items().size() < 4 * g.edge_count())
                    listed.add(vertices, count);
                else
                    sum.add(
                        range_of(reduction.lift(range_of(vertices))), count);
            });
    found.paths = merge_equal_paths(listed);
    answer = reduction.lift(std::move(found));
    if (sum.total() == 0)
        return;

    // Written out, the paths are many times as large as the graph. So they are
    // checked by their sum, and written out again if they are read.
    sum.add_all(answer.paths);
    sum.check();
    answer.paths = listed_when_read(
        problem, sum.total(),
        [=](const auto& visit, progress* reader)
        {
            // These take notes as they go, and threads may read at once.
            const auto own = std::make_pair(reduction, trees);
            reduced.for_each(
                [&](vertex_range path, amount count)
                {
                    visit(range_of(own.first.lift(
                              range_of(own.second.expand(path, true)))),
                        count);
                },
                reader);
        },
        /* may_repeat = */ true);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
