// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_CAPACITATED_SHORTEST_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_CAPACITATED_SHORTEST_FLOW_HPP

#include <boost/graph/mader/detail/capacities/flow/flow_search.hpp>
#include <boost/graph/mader/detail/lengths/capacitated/length_claim.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The shortest packing of the most paths, between two blocks. The unit starts
/// as coarse as the longest edge needs, and is refined if the answer needs
/// that. Each search gives up after `budget` steps.
template < class Length >
counted_solution find_shortest_flow(const capacitated_instance& problem,
    const length_maps< Length >& maps, std::size_t budget, path_run& run,
    workspace& space, length_claim< Length >& claim)
{
    using scale = scaled_lengths< Length >;
    counted_solution answer;
    for (int exponent = scale::exponent_for(
             (std::max)(maps.longest_edge, maps.longest_vertex),
             scale::most_bits());
         ;)
    {
        const scale lengths(problem, maps, exponent);
        flow_search< scale > search(problem, lengths, space);
        search.run(run.max_paths(), run, budget);
        claim.is_shortest = false;
        if (search.size() < answer.paths.total())
            return answer;
        answer.is_maximum = search.is_proved();
        answer.certificate
            = answer.is_maximum ? search.certificate() : capacity_certificate();
        claim.proof = { by_prices, exponent };
        search.for_each_price([&](vertex_id v, wide_int entrance, wide_int exit)
            { write_prices(claim.proof, v, entrance, exit); });
        answer.paths = std::move(search).paths();
        claim.is_shortest = lengths.is_fine_for(answer.paths);
        if (claim.is_shortest || !has_all(answer, run))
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
