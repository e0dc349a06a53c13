// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_SHORTEST_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_SHORTEST_FLOW_HPP

#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/flow/augmenting_paths.hpp>
#include <boost/graph/mader/detail/flow/price_check.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The shortest packing of the most paths between two blocks, up to the limit
/// of `run`, which has none yet. Its prices are added to `proof`.
///
/// Once a few augmentations have read much of the graph, it asks whether it
/// `gives_up`, unless that is empty.
template < class Cost = wide_int, class Lengths >
counted_solution solve_shortest_flow(const capacitated_instance& problem,
    const Lengths& lengths, const std::function< bool() >& gives_up,
    progress& run, workspace& space, std::vector< std::int64_t >& proof)
{
    flow_search< Lengths, Cost > search(problem, lengths, run, space);
    run.start_phase();
    search.run(problem.graph.edge_count(), few_searches);
    if (!search.is_proved() && !run.stopped() && !(gives_up && gives_up()))
        search.run(SIZE_MAX);
    run.finish_phase();
    search.for_each_price([&](vertex_id v, Cost entrance, Cost exit)
        { write_prices(proof, v, entrance, exit); });
    return search.answer();
}

/// The same in the user's lengths, in place of `answer`. The unit starts as
/// coarse as the longest edge needs, and is refined if the answer needs that.
template < class Cost, class Length >
length_claim< Length > find_shortest_flow(const capacitated_instance& problem,
    const length_maps< Length >& maps, const std::function< bool() >& gives_up,
    counted_solution& answer, progress& run, workspace& space)
{
    using scale = scaled_lengths< Length >;
    int exponent = scale::exponent_for(
        (std::max)(maps.longest_edge, maps.longest_vertex), scale::most_bits());
    for (;;)
    {
        const scale lengths(problem, maps, exponent);
        length_claim< Length > claim { 0, false,
            { may_share< Cost >() ? by_penalties : by_prices, exponent } };
        solve_anew(run, problem.graph, answer, true,
            [&](progress& inner)
            {
                return solve_shortest_flow< Cost >(
                    problem, lengths, gives_up, inner, space, claim.proof);
            });
        if (run.listener().has_stopped || !(answer.is_maximum || run.stopped()))
            return {};
        claim.is_shortest = lengths.is_fine_for(answer.paths);
        if (claim.is_shortest)
            return claim;
        // A cycle of fewer than 2^31 such terms gains less than one capped term
        // costs.
        exponent = scale::exponent_for(
            maps.longest_on(problem.graph, answer.paths), 60);
    }
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
