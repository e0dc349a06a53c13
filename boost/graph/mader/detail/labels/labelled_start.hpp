// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_START_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_START_HPP

#include <boost/graph/mader/detail/core/blossom/engine.hpp>
#include <boost/graph/mader/detail/core/model/stop_relay.hpp>
#include <boost/graph/mader/detail/labels/balance.hpp>
#include <boost/graph/mader/detail/labels/labelled_draft.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Where labels are nearly balanced, trees of one block would flood the graph
/// in phase after phase. The auction for two blocks does not.
inline void add_balanced_paths(const instance& problem, label_store& labels,
    labelled_draft& packing, progress& run)
{
    const instance sides = balanced_part(problem, labels, run).run();
    if (sides.block_count != 2)
        return;
    stop_relay relay(run.listener());
    progress inner(sides, {}, run.max_paths(), relay);
    const path_list paths = run_starts(sides, {}, inner).answer.paths;
    if (relay.is_stopped())
        run.stop();

    // As in `draft::announce`.
    const bool was_stopped = run.stopped();
    for (std::size_t i = 0; i < paths.size() && (was_stopped || !run.stopped());
         ++i)
        packing.add_by_any_arcs(paths[i]);
}

/// Finds the non-zero paths that are quicker to find than by the blossom
/// search.
inline step_paths run_labelled_starts(
    const instance& problem, label_store& labels, labelled_progress& run)
{
    if (run.poll())
        return {};
    labelled_draft packing(problem, labels, run);
    add_balanced_paths(problem, labels, packing, run);
    basic_cheap_search< labelled_draft >(problem, packing, run).run();
    return std::move(packing).release();
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
