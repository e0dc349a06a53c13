// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_ENGINE_HPP

#include <boost/graph/mader/detail/core/blossom/phase.hpp>
#include <boost/graph/mader/detail/core/blossom/search.hpp>
#include <boost/graph/mader/detail/core/model/stop_relay.hpp>
#include <boost/graph/mader/detail/core/start/auction_turns.hpp>
#include <boost/graph/mader/detail/core/start/cheap_paths.hpp>
#include <boost/graph/mader/detail/core/start/initial_forest.hpp>
#include <boost/graph/mader/detail/core/start/isolating_cuts.hpp>
#include <boost/graph/mader/detail/core/start/terminal_pairs.hpp>
#include <boost/graph/mader/detail/core/start/two_blocks.hpp>

#include <type_traits>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Packing, class Search, class Progress >
auto run_phases(const instance& problem, const fate_map& fates,
    Packing& packing, Search&& search, Progress& run)
{
    return phase_runner< std::remove_reference_t< Search > >(
        problem, fates, packing, search, run)
        .run();
}

/// Extends `paths`, all of which `run` has counted.
inline solution finish_by_phases(const instance& problem, const fate_map& fates,
    path_list paths, progress& run)
{
    slot_packing packing(problem, std::exchange(paths, {}));
    if (run.stopped())
        return { packing.paths(), false, {}, {} };
    return run_phases(problem, fates, packing,
        blossom_search(fates.size(), packing, run), run);
}

/// Solves the problem without the vertices of `given`, for three or more blocks
/// that lie far apart. What lies behind a block's cut is then searched only
/// once. `run` hears of no path, since the turns may uncover terminals.
inline solution solve_far_blocks(
    const instance& problem, const path_list& given, progress& run)
{
    const isolating_cuts cuts(problem, covered_by(problem, given), run);
    if (!cuts.is_found())
        return {};
    const instance& middle = cuts.middle();
    path_list paths = auction_turns(middle, cuts.halves(), run).run();
    stop_relay relay(run.listener());
    progress inner(paths.size(), run.max_paths() - given.size(), relay);
    if (run.stopped())
        inner.stop();
    const solution found = finish_by_phases(middle,
        fate_map(middle.block.size(), fate::open), std::move(paths), inner);
    if (relay.is_stopped())
        run.stop();
    return cuts.lift(found);
}

/// What the starts leave to the phases.
struct head_start
{
    /// If this is maximum, they leave nothing.
    solution answer;
    /// Empty if the run was stopped at once.
    fate_map fates;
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
    draft packing(problem, given);
    result.fates = terminal_pairing(problem, packing).run();
    const bool is_crowded = cheap_path_search(problem, packing, run).run();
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
        result.fates.assign(result.fates.size(), fate::open);
    }
    else
        packing.announce(run);
    // With every terminal covered, an empty search gives a shorter certificate.
    if (problem.block_count == 2 && !run.stopped()
        && !packing.covers_all_terminals())
    {
        result.answer = two_block_solver(problem, packing, run).run();
        result.fates.assign(result.fates.size(), fate::open);
    }
    else
        result.answer.paths = std::move(packing).release();
    return result;
}

/// The default engine.
inline solution solve_by_blossoms(
    const instance& problem, const path_list& start, progress& run)
{
    if (run.listener().wants().forest)
        announce_forest(problem, start, run.listener());
    head_start begun = run_starts(problem, start, run);
    if (begun.answer.is_maximum)
        return std::move(begun.answer);
    return finish_by_phases(
        problem, begun.fates, std::move(begun.answer.paths), run);
}

/// The certificate of a packing that another engine calls maximum. If the
/// search can augment it, that engine is wrong, and nothing is repaired.
inline placement certify(const instance& problem, const path_list& paths)
{
    observer nobody;
    progress run(problem, paths, paths.size() + 1, nobody);
    solution answer = finish_by_phases(
        problem, fate_map(problem.block.size(), fate::open), paths, run);
    if (!answer.is_maximum)
        internal_error("a packing that was called maximum can be augmented");
    return std::move(answer.certificate);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
