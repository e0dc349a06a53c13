// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_CHECKED_ANSWER_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_CHECKED_ANSWER_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/capacities/path_check.hpp>
#include <boost/graph/mader/detail/capacities/path_run.hpp>
#include <boost/graph/mader/detail/common/subgraph.hpp>
#include <boost/graph/mader/detail/core/start/initial_forest.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The initial forest, among the edges that a path could use.
inline void announce_usable_forest(
    const capacitated_instance& problem, observer& user)
{
    if (!user.wants().forest || problem.disjoint == mader_disjoint::edge)
        return;
    const auto is_usable = [&](vertex_id v, vertex_id w)
    {
        const arc_range parallel = problem.arcs().between(v, w);
        return std::any_of(parallel.begin(), parallel.end(),
            [&](arc_id a) { return problem.width(edge_under(a)) != 0; });
    };
    announce_forest({ keep_edges(problem.graph(), is_usable), problem.block,
                        problem.block_count },
        {}, user);
}

/// Every answer passes through here, in release builds too. A certificate that
/// lists much of the graph is made whole. Returns what its bound counts.
inline bottleneck require_sound(const capacitated_instance& problem,
    counted_solution& answer, workspace& space)
{
    require_no_fault(check_paths(problem, answer.paths, space));
    bottleneck found;
    if (!answer.is_maximum)
        return found;
    capacity_certificate& proof = answer.certificate;
    if (is_nearly_whole(problem, proof))
        proof = made_whole(problem, std::move(proof));
    drop_implied_edges(problem, proof, space);
    require_no_fault(
        check_certificate(problem, proof, answer.paths.total(), space, found));
    return found;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
