// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_SHORTEST_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_SHORTEST_FLOW_HPP

#include <boost/graph/mader/detail/capacities/adoption.hpp>
#include <boost/graph/mader/detail/flow/augmenting_paths.hpp>
#include <boost/graph/mader/detail/flow/mirrored_sides.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>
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
template < class Cost = wide_int, class Lengths = edge_measure >
void solve_shortest_flow(const capacitated_instance& problem,
    const Lengths& lengths, bool may_give_up, counted_solution& answer,
    progress& run, workspace& space, std::vector< std::int64_t >& proof)
{
    solve_anew(run, problem.graph, answer, true,
        [&](progress& inner)
        {
            flow_search< Cost, Lengths > search(problem, lengths, inner, space);
            inner.start_phase();
            // A cheapest flow on the whole graph reads it tens of times. This
            // search often ends sooner, but seldom if it is to cover some
            // dozens of terminals by vertex-disjoint paths.
            const std::size_t terminals = problem.terminals.size();
            const bool is_crowded = problem.is_plain() && terminals > 48
                && inner.max_paths() > terminals / 8;
            const std::size_t budget
                = problem.graph.edge_count() / (is_crowded ? 64 : 1) * 16
                + 4096;
            search.run(
                may_give_up ? budget : SIZE_MAX, is_crowded ? 0 : few_searches);
            inner.finish_phase();
            may_give_up = !search.is_proved() && !inner.stopped();
            if (!may_give_up)
                search.add_prices(proof);
            return search.answer();
        });
    if (may_give_up)
        solve_anew(run, problem.graph, answer, false,
            [&](progress& inner) {
                return solve_by_sides(
                    problem, std::cref(lengths), inner, proof);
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
    const Length longest
        = (std::max)(maps.of_edges.longest, maps.of_vertices.longest);
    // No price or key is more than a few times as long as a path can be.
    const bool is_narrow = std::is_integral< Length >() && !may_share< Cost >()
        && static_cast< amount >(longest)
            < (amount(1) << 56U) / (problem.block.size() + 1);
    int exponent = scale::exponent_for(longest, scale::most_bits());
    for (;;)
    {
        const scale lengths(problem, maps, exponent);
        length_claim< Length > claim { 0, false,
            { may_share< Cost >() ? by_penalties : by_prices, exponent } };
        if (is_narrow)
            solve_shortest_flow< std::int64_t >(
                problem, lengths, may_give_up, answer, run, space, claim.proof);
        else
            solve_shortest_flow< Cost >(problem, edge_measure(lengths),
                may_give_up, answer, run, space, claim.proof);
        if (run.listener().has_stopped)
            return {};
        claim.is_shortest = lengths.is_fine_for(answer.paths);
        if (claim.is_shortest)
            return claim;
        // A cycle of fewer than 2^31 such terms gains less than one capped term
        // costs.
        exponent
            = scale::exponent_for(maps.longest_on(problem, answer.paths), 60);
    }
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
