// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_SHORTEST_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_SHORTEST_FLOW_HPP

#include <boost/graph/mader/detail/flow/augmenting_paths.hpp>
#include <boost/graph/mader/detail/flow/network_simplex.hpp>
#include <boost/graph/mader/detail/flow/price_check.hpp>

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

/// How a shortest flow is found.
enum class flow_method
{
    /// Shortest augmenting paths, which give up once they have been many and
    /// have read much of the graph.
    few_paths,
    /// The same, to the end.
    all_paths,
    /// The network simplex method, if its costs fit.
    simplex
};

/// The shortest packing of the most paths between two blocks, up to the limit
/// of `run`, which has none yet. Its prices are added to `proof`.
template < class Lengths >
counted_solution solve_shortest_flow(const capacitated_instance& problem,
    const Lengths& lengths, flow_method how, progress& run, workspace& space, std::vector< std::int64_t >& proof)
{
    const price_visitor write = [&](vertex_id v, wide_int entrance, wide_int exit)
    { write_prices(proof, v, entrance, exit); };
    const wide_int most = wide_int(1) << 120U;
    wide_int gain = most;
    if (how == flow_method::simplex)
    {
        gain = 2;
        for (const edge_id e : problem.graph.edges())
            gain = (std::min)(gain + 4 * wide_int(lengths(e)), most);
    }
    if (gain == most)
    {
        // The other methods cost about as much as so many searches of the whole
        // graph.
        constexpr std::size_t few_augmentations = 32;
        flow_search< Lengths > search(problem, lengths, run, space);
        search.run(how == flow_method::few_paths ? problem.graph.edge_count() : SIZE_MAX, few_augmentations);
        search.for_each_price(write);
        return search.answer();
    }
    counted_solution answer;
    adopt(run, problem.graph, answer,
        gain < INT64_MAX / 8
            ? solve_by_simplex(problem, std::cref(lengths), std::int64_t(gain), run, space, write)
            : solve_by_simplex(problem, std::cref(lengths), gain, run, space, write));
    return answer;
}

/// The same in the user's lengths, in place of `answer`. The unit starts as
/// coarse as the longest edge needs, and is refined if the answer needs that.
template < class Length >
length_claim< Length > find_shortest_flow(const capacitated_instance& problem,
    const length_maps< Length >& maps,
    flow_method how, counted_solution& answer,
    progress& run, workspace& space)
{
    using scale = scaled_lengths< Length >;
    using narrow = std::conditional_t< std::is_integral< Length >::value,
        std::int64_t, wide_int >;
    for (int exponent = scale::exponent_for(
             (std::max)(maps.longest_edge, maps.longest_vertex),
             scale::most_bits());
         ;)
    {
        const scale lengths(problem, maps, exponent);
        length_claim< Length > claim { 0, false, { by_prices, exponent } };
        solve_anew(run, problem.graph, answer,
            [&](progress& inner)
            {
                inner.start_phase();
                counted_solution found = lengths.is_small()
                    ? solve_shortest_flow(problem,
                        lengths_as< narrow, scale > { lengths }, how,
                        inner, space, claim.proof)
                    : solve_shortest_flow(problem,
                        lengths_as< wide_int, scale > { lengths },
                        how, inner, space, claim.proof);
                inner.finish_phase();
                return found;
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
