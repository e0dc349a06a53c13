// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_CAPACITATED_SHORTEST_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_CAPACITATED_SHORTEST_FLOW_HPP

#include <boost/graph/mader/detail/capacities/flow/flow_search.hpp>
#include <boost/graph/mader/detail/lengths/capacitated/length_claim.hpp>
#include <boost/graph/mader/detail/lengths/capacitated/simplex_flow.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The shortest packing of the most paths, up to `limit`, between two blocks.
/// Its prices are added to `proof`.
///
/// It begins with shortest augmenting paths. Once those have been many and have
/// read much of the graph, it turns to the simplex method, unless the
/// capacities are all 1, where that is slower.
template < class Lengths >
counted_solution solve_shortest_flow(const capacitated_instance& problem,
    const Lengths& lengths, amount limit, path_run& run, workspace& space,
    std::vector< std::int64_t >& proof)
{
    const auto write = [&](vertex_id v, wide_int entrance, wide_int exit)
    { write_prices(proof, v, entrance, exit); };
    flow_search< Lengths > search(problem, lengths, space);
    // The simplex method costs about as much as so many searches of the whole
    // graph.
    constexpr std::size_t few_augmentations = 32;
    search.run(limit, run, problem.arcs().size(), few_augmentations);
    const bool goes_on
        = !search.is_proved() && search.size() < limit && !run.stopped();
    if (goes_on && problem.has_capacities())
    {
        const wide_int most = wide_int(1) << 120U;
        wide_int gain = 2;
        for (const edge_number e : problem.arcs().all())
            gain = (std::min)(gain + 4 * wide_int(lengths(e)), most);
        if (gain < INT64_MAX / 8)
            return solve_by_simplex(problem, std::cref(lengths),
                static_cast< std::int64_t >(gain), limit, run, space, write);
        if (gain < most)
            return solve_by_simplex(
                problem, std::cref(lengths), gain, limit, run, space, write);
    }
    if (goes_on)
        search.run(limit, run);

    counted_solution answer;
    answer.is_maximum = search.is_proved();
    if (answer.is_maximum)
        answer.certificate = search.certificate();
    search.for_each_price(write);
    answer.paths = std::move(search).paths();
    return answer;
}

/// The same in the user's lengths. The unit starts as coarse as the longest
/// edge needs, and is refined if the answer needs that.
template < class Length >
counted_solution find_shortest_flow(const capacitated_instance& problem,
    const length_maps< Length >& maps, path_run& run, workspace& space,
    length_claim< Length >& claim)
{
    using scale = scaled_lengths< Length >;
    counted_solution answer;
    for (int exponent = scale::exponent_for(
             (std::max)(maps.longest_edge, maps.longest_vertex),
             scale::most_bits());
         ;)
    {
        const scale lengths(problem, maps, exponent);
        claim = { 0, false, { by_prices, exponent } };
        using narrow = std::conditional_t< std::is_integral< Length >::value,
            std::int64_t, wide_int >;
        counted_solution found = lengths.is_small()
            ? solve_shortest_flow(problem,
                lengths_as< narrow, scale > { lengths }, run.max_paths(), run,
                space, claim.proof)
            : solve_shortest_flow(problem,
                lengths_as< wide_int, scale > { lengths }, run.max_paths(), run,
                space, claim.proof);
        if (found.paths.total() < answer.paths.total())
            return answer;
        answer = std::move(found);
        claim.is_shortest = !run.stopped() && lengths.is_fine_for(answer.paths);
        if (claim.is_shortest || run.stopped() || !has_all(answer, run))
            return answer;
        // A cycle of fewer than 2^31 such terms gains less than one capped term
        // costs.
        exponent = scale::exponent_for(
            maps.longest_on(problem.arcs(), answer.paths), 60);
    }
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
