// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_START_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_START_HPP

#include <boost/graph/mader/detail/core/start/auction_turns.hpp>
#include <boost/graph/mader/detail/core/start/cheap_paths.hpp>
#include <boost/graph/mader/detail/core/start/terminal_pairs.hpp>
#include <boost/graph/mader/detail/core/start/two_blocks.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// What the starts leave to the phases.
struct head_start
{
    /// If this is maximum, they leave nothing.
    solution answer;
    /// Empty if the run was stopped at once.
    fate_map fates;
};

/// Extends `given` by whatever is quicker than the blossom search.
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

    if (problem.block_count > 2 && is_crowded && !run.stopped()
        && packing.size() < run.max_paths())
    {
        run.start_phase();
        auction_turns(problem, packing, run).run();
        packing.announce(run);
        run.finish_phase();
        // An auction reroutes the pairs too.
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

} // namespace mader
} // namespace detail
} // namespace boost

#endif
