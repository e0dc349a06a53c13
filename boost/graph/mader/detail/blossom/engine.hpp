// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_ENGINE_HPP

#include <boost/graph/mader/detail/blossom/half_paths.hpp>
#include <boost/graph/mader/detail/blossom/initial_forest.hpp>
#include <boost/graph/mader/detail/blossom/isolating_cuts.hpp>
#include <boost/graph/mader/detail/blossom/phases.hpp>
#include <boost/graph/mader/detail/blossom/search.hpp>
#include <boost/graph/mader/detail/blossom/two_blocks.hpp>

#include <type_traits>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Packing, class Search >
auto run_phases(const instance& problem, const reduction_map& statuses,
    Packing& packing, Search&& search, progress& run, bool may_sleep = true)
{
    return phase_runner< std::remove_reference_t< Search > >(
        problem, statuses, packing, search, run, may_sleep)
        .run();
}

/// Extends `paths`, all of which `run` has counted.
inline solution finish_by_phases(const instance& problem, path_list paths,
    progress& run, reduction_map statuses = {}, bool may_sleep = true)
{
    run.track(problem.graph, paths);
    slot_packing packing(problem, std::exchange(paths, {}));
    if (run.stopped())
        return { packing.paths() };
    statuses.resize(problem.block.size(), reduction_status::open);
    return run_phases(problem, statuses, packing,
        blossom_search(statuses.size(), packing, run), run, may_sleep);
}

/// Solves the problem without the vertices of `given`, for three or more blocks
/// that lie far apart. What lies behind a block's cut is then searched only
/// once. `run` hears of no path, since the flows may uncover terminals.
inline solution solve_far_blocks(
    const instance& problem, const path_list& given, progress& run)
{
    const isolating_cuts cuts(problem, covered_by(problem, given), run);
    if (!cuts.is_found())
        return {};
    path_list paths = half_path_joiner(cuts.kernel(), cuts.halves(), run).run();
    progress inner(run, paths.size(), run.max_paths() - given.size());
    return cuts.lift(finish_by_phases(cuts.kernel(), std::move(paths), inner));
}

/// What the starts leave to the phases.
struct head_start
{
    /// If this is maximum, they leave nothing.
    solution answer;
    /// Empty if all are open.
    reduction_map statuses;
};

/// Extends `given` by whatever is quicker than phases on the whole graph.
inline head_start run_starts(
    const instance& problem, const path_list& given, progress& run)
{
    head_start result;
    if (run.poll())
    {
        result.answer.paths = given;
        return result;
    }
    greedy_packing packing(problem, given);
    result.statuses = terminal_pairing(problem, packing).run();
    const bool is_crowded = greedy_forest(problem, packing, run).run();
    if (is_crowded && !run.stopped() && packing.size() < run.max_paths())
    {
        run.start_phase();
        result.answer = solve_far_blocks(problem, given, run);
        packing.offer(result.answer.paths);
        packing.announce(run);
        run.finish_phase();
        result.answer.is_maximum &= given.empty() && !run.stopped();
        if (!result.answer.is_maximum)
            result.answer = {};
        // The pairs may have been rerouted too.
        result.statuses.clear();
    }
    else
        packing.announce(run);
    // With every terminal covered, an empty search gives a shorter certificate.
    if (problem.block_count == 2 && !run.stopped()
        && !packing.covers_all_terminals())
    {
        result.answer = two_block_solver(problem, packing, run).run();
        result.statuses.clear();
    }
    else
        result.answer.paths = std::move(packing).release();
    return result;
}

/// The default engine.
inline solution solve_by_blossoms(const instance& problem,
    const path_list& start, progress& run, bool greedy_start = true)
{
    if (!greedy_start)
        return finish_by_phases(problem, start, run, {}, false);
    head_start begun = run_starts(problem, start, run);
    if (begun.answer.is_maximum)
        return std::move(begun.answer);
    return finish_by_phases(
        problem, std::move(begun.answer.paths), run, std::move(begun.statuses));
}

/// The certificate of a packing that another engine calls maximum. If the
/// search can augment it, that engine is wrong, and nothing is repaired.
inline certificate certify(const instance& problem, const path_list& paths)
{
    observer nobody;
    progress run(nobody, 0, 1);
    solution answer = finish_by_phases(problem, paths, run);
    if (!answer.is_maximum)
        internal_error("a packing that was called maximum can be augmented");
    return std::move(answer.proof);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
