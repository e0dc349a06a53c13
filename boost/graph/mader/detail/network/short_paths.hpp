// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_SHORT_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_SHORT_PATHS_HPP

#include <boost/graph/mader/detail/lengths/capacitated/shortening_rounds.hpp>
#include <boost/graph/mader/detail/lengths/capacitated/shortest_flow.hpp>
#include <boost/graph/mader/detail/network/checked_answer.hpp>
#include <boost/graph/mader/detail/network/most_paths.hpp>
#include <boost/graph/mader/result.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Length > struct measured_solution : counted_solution
{
    Length length = 0;
    length_claim< Length > claim;
};

/// Finds the most paths, announces them, and makes them short. A claim that
/// they are shortest has been checked.
template < class Length, class Options >
measured_solution< Length > find_short_paths(
    const capacitated_instance& problem, const length_maps< Length >& maps,
    counted_paths start, bool must_be_shortest, const Options& options,
    path_run& run, workspace& space)
{
    measured_solution< Length > answer;
    counted_solution& found = answer;
    const bool is_flow = problem.block_count == 2;
    if (is_flow)
    {
        run.start_phase(0);
        found = mader::find_shortest_flow(
            problem, maps, run, space, answer.claim);
        run.finish_phase(found.paths.total());
    }
    else
        found = mader::find_most_paths(
            problem, std::move(start), options, run, space);
    run.announce(problem.arcs(), found);
    require_no_fault(check_paths(problem, found.paths, space));

    const std::size_t memory_limit = mader::in_full(options).memory_limit;
    if (!has_all(found, run))
        answer.claim = {};
    else if (!is_flow)
        answer.claim
            = shortening_rounds< Length >(problem, maps, found, run, space)
                  .run(must_be_shortest, memory_limit);
    if (found.paths.total() == too_many_paths)
        reject_count();
    if (!maps.add_up(problem.arcs(), found.paths, answer.length))
        reject_total();
    if (!answer.claim.is_shortest)
    {
        answer.claim.proof = {};
        answer.claim.bound = (std::min)(answer.claim.bound, answer.length);
        return answer;
    }

    // With more blocks, the rounds have checked each bound.
    if (problem.block_count == 2
        && !mader::proves_shortest(problem, maps, found.paths,
            answer.claim.proof, memory_limit, space))
        internal_error("the prices do not prove the paths shortest");
    answer.claim.bound = answer.length;

    // To the visitor, a flow is one round.
    for (std::size_t round = 0; is_flow && round != 2; ++round)
        run.user().shorten(round, found.paths.total(),
            static_cast< double >(answer.length),
            static_cast< double >(answer.length));
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
