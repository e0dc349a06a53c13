// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_NONZERO_HITTING_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_NONZERO_HITTING_HPP

#include <boost/graph/mader/detail/labels/labelled_engine.hpp>
#include <boost/graph/mader/detail/labels/nonzero.hpp>
#include <boost/graph/mader/detail/structure/hitting.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A checked set that meets every non-zero path. `answer` is maximum.
inline std::vector< vertex_id > find_hitting_set(
    const nonzero_judge& judge, const labelled_solution& answer)
{
    std::vector< vertex_id > chosen = hitting_candidates(
        judge.problem.graph, answer.certificate, judge.kept_edges());
    std::sort(chosen.begin(), chosen.end());
    if (chosen.size() > 2 * answer.paths.size())
        internal_error("the hitting set is too large");

    // If they give the whole bound as a cut, no path can avoid them.
    placement places = answer.certificate;
    for (const vertex_id v : chosen)
        places[v] = place::cut;
    require_no_fault(judge.certificate(places, chosen.size()));
    return chosen;
}

/// Whether no non-zero path avoids `members`. A walk that is non-zero need hold
/// no such path, so it takes a search. Either answer is checked.
inline bool hits_every_path(
    const nonzero_judge& judge, const std::vector< vertex_id >& members)
{
    fate_map fates(judge.problem.graph.vertex_count(), fate::open);
    std::size_t deleted = 0;
    for (const vertex_id v : members)
        deleted += std::exchange(fates[v], fate::cut) != fate::cut;

    observer nobody;
    labelled_progress run(judge.problem, judge.labels, 1, nobody, {});
    const labelled_solution rest
        = run_labelled_phases(judge.problem, judge.labels, fates, {}, run);
    require_no_fault(rest.is_maximum
            ? judge.certificate(rest.certificate, deleted)
            : judge.paths(rest.paths));
    return rest.is_maximum;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
