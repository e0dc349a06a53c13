// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_ENGINE_HPP

#include <boost/graph/mader/detail/core/blossom/engine.hpp>
#include <boost/graph/mader/detail/labels/carried_labels.hpp>
#include <boost/graph/mader/detail/labels/labelled_start.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

/// Extends `start` by non-zero paths that avoid the vertices whose fate is
/// `cut`.
inline labelled_solution run_labelled_phases(const instance& problem,
    label_store& labels, const fate_map& fates, const step_paths& start,
    labelled_progress& run)
{
    labelled_packing packing(problem, labels, start);
    return run_phases(problem, fates, packing,
        basic_search< carried_labels >(fates.size(), packing, run), run);
}

/// The default engine, for non-zero paths.
inline labelled_solution solve_labelled(
    const instance& problem, label_store& labels, labelled_progress& run)
{
    if (run.listener().wants().forest)
        announce_forest(problem, {}, run.listener());
    return run_labelled_phases(problem, labels,
        fate_map(problem.graph.vertex_count(), fate::open),
        run_labelled_starts(problem, labels, run), run);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
