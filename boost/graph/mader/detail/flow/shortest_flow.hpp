// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_SHORTEST_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_SHORTEST_FLOW_HPP

#include <boost/graph/mader/detail/capacities/adoption.hpp>
#include <boost/graph/mader/detail/flow/augmenting_paths.hpp>
#include <boost/graph/mader/detail/flow/cheapest_flow.hpp>

#include <algorithm>
#include <cstddef>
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
/// of `run`, in place of `answer`. Its prices are added to `proof`.
///
/// It begins with augmenting paths. If it `may_give_up`, it does so once a few
/// of them have read much of the graph, and turns to the methods for the whole.
template < class Cost = wide_int, class Lengths >
void solve_shortest_flow(const capacitated_instance& problem,
    const Lengths& lengths, bool may_give_up, counted_solution& answer,
    progress& run, workspace& space, std::vector< std::int64_t >& proof)
{
    solve_anew(run, problem.graph, answer, true,
        [&](progress& inner)
        {
            flow_search< Lengths, Cost > search(problem, lengths, inner, space);
            inner.start_phase();
            // A flow on the whole graph costs as much as tens of these
            // searches. Under capacities they often end sooner, but among many
            // vertex-disjoint paths they seldom do.
            const std::size_t budget
                = (problem.is_plain() ? 1 : 16) * problem.graph.edge_count()
                + 4096;
            search.run(may_give_up ? budget : SIZE_MAX, few_searches);
            inner.finish_phase();
            may_give_up = !search.is_proved() && !inner.stopped();
            if (!may_give_up)
                search.for_each_price([&](vertex_id v, Cost entrance, Cost exit)
                    { write_prices(proof, v, entrance, exit); });
            return search.answer();
        });
    if (may_give_up)
        solve_anew(run, problem.graph, answer, false,
            [&](progress& inner)
            {
                counted_solution found = solve_by_preflow(problem, inner);
                if (!inner.stopped())
                    make_cheapest(
                        problem, std::cref(lengths), found, inner, proof);
                return found;
            });
}

/// The same in the user's lengths, in place of `answer`. The unit starts as
/// coarse as the longest edge needs, and is refined if the answer needs that.
template < class Cost, class Length >
length_claim< Length > find_shortest_flow(const capacitated_instance& problem,
    const length_maps< Length >& maps, bool may_give_up,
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
        solve_shortest_flow< Cost >(
            problem, lengths, may_give_up, answer, run, space, claim.proof);
        if (run.listener().has_stopped)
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
