// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_ENGINE_HPP

#include <boost/graph/mader/detail/labels/balance.hpp>
#include <boost/graph/mader/detail/labels/carried_labels.hpp>
#include <boost/graph/mader/detail/structure/hitting_set.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Extends `start`, which the run has counted, by non-zero paths that avoid the
/// vertices whose status is `cut`.
inline labelled_solution run_labelled_phases(const labelled_instance& problem,
    const reduction_map& statuses, const arc_paths& start, progress& run,
    bool may_sleep = true)
{
    run.track(problem.graph, start);
    labelled_packing packing(problem, start);
    return run_phases(problem, statuses, packing,
        basic_search< carried_labels >(statuses.size(), packing, run), run,
        may_sleep);
}

/// The default engine, for non-zero paths. The answer is not yet checked.
inline labelled_solution solve_labelled(const labelled_instance& problem,
    const mader_options& options, observer& listener)
{
    if (options.engine == mader_engine::matroid_parity)
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            "the matroid parity engine cannot pack odd or non-zero paths: its "
            "matrix has no place for a label that changes along an edge. Use "
            "the blossom engine"));
    progress run(listener, 0, options.max_paths);
    const arc_paths start = options.greedy_start && !run.poll()
        ? find_balanced_paths(problem, run)
        : arc_paths();
    return run_labelled_phases(problem,
        reduction_map(problem.block.size(), reduction_status::open), start, run,
        options.greedy_start);
}

/// A checked set that meets every non-zero path. `answer` is maximum.
inline std::vector< vertex_id > find_nonzero_hitting_set(
    const labelled_instance& problem, const labelled_solution& answer)
{
    std::vector< vertex_id > chosen = hitting_candidates(problem, answer);
    std::sort(chosen.begin(), chosen.end());
    // If they give the whole bound as a cut, no path can avoid them.
    certificate proof { answer.proof.places };
    for (const vertex_id v : chosen)
        proof.places[v] = place::cut;
    require_no_fault(check_certificate(problem, proof, chosen.size()));
    return chosen;
}

/// Whether no non-zero path avoids `members`. A walk that is non-zero need hold
/// no such path, so it takes a search. Either answer is checked.
inline bool hits_every_nonzero_path(
    const labelled_instance& problem, const std::vector< vertex_id >& members)
{
    reduction_map statuses(problem.block.size(), reduction_status::open);
    std::size_t deleted = 0;
    for (const vertex_id v : members)
        deleted += std::exchange(statuses[v], reduction_status::cut)
            != reduction_status::cut;

    observer nobody;
    progress run(nobody, 0, 1);
    const labelled_solution rest
        = run_labelled_phases(problem, statuses, {}, run);
    require_no_fault(rest.is_maximum
            ? check_certificate(problem, rest.proof, deleted)
            : check_paths(problem, rest.paths, disjoint_loads(problem)));
    return rest.is_maximum;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
