// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_ENGINE_HPP

#include <boost/graph/mader/detail/core/blossom/phase.hpp>
#include <boost/graph/mader/detail/core/blossom/search.hpp>
#include <boost/graph/mader/detail/core/start/initial_forest.hpp>
#include <boost/graph/mader/detail/core/start/start.hpp>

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

/// The default engine.
inline solution solve_by_blossoms(
    const instance& problem, const path_list& start, progress& run)
{
    if (run.listener().wants().forest)
        announce_forest(problem, start, run.listener());
    head_start begun = run_starts(problem, start, run);
    if (begun.answer.is_maximum)
        return std::move(begun.answer);

    slot_packing packing(problem, std::exchange(begun.answer.paths, {}));
    if (run.stopped())
    {
        begun.answer.paths = packing.paths();
        return std::move(begun.answer);
    }
    return run_phases(problem, begun.fates, packing,
        blossom_search(begun.fates.size(), packing, run), run);
}

/// The certificate of a packing that another engine calls maximum. If the
/// search can augment it, that engine is wrong, and nothing is repaired.
inline placement certify(const instance& problem, const path_list& paths)
{
    observer nobody;
    progress run(problem, paths, paths.size() + 1, nobody);
    slot_packing packing(problem, paths);
    const fate_map undecided(problem.graph.vertex_count(), fate::open);
    solution answer = run_phases(problem, undecided, packing,
        blossom_search(undecided.size(), packing, run), run);
    if (!answer.is_maximum)
        internal_error("a packing that was called maximum can be augmented");
    return std::move(answer.certificate);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
