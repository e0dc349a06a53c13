// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_CLAIM_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_CLAIM_HPP

#include <boost/graph/mader/detail/flow/price_check.hpp>
#include <boost/graph/mader/detail/lengths/length_check.hpp>
#include <boost/graph/mader/detail/lengths/measured_copies.hpp>
#include <boost/graph/mader/detail/lengths/slot_graph.hpp>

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

/// What a search that need not be exact may take for its copies, whatever the
/// limit.
constexpr std::size_t near_shortest_memory = std::size_t(1) << 24U;

/// Whether `proof` shows that no packing as large as the valid one `paths` is
/// shorter. If they `share` something, it must show that none shares less, and
/// none that shares as little is shorter.
template < class Length >
bool proves_shortest(const capacitated_instance& problem,
    const length_maps< Length >& maps, const counted_paths& paths, bool share,
    const std::vector< std::int64_t >& proof, std::size_t memory_limit,
    workspace& space)
{
    if (!share && maps.longest_on(problem, paths) == 0)
        return true;
    if (proof.size() < 2 || !scaled_lengths< Length >::allows(proof[1]))
        return false;
    const scaled_lengths< Length > lengths(
        problem, maps, static_cast< int >(proof[1]));
    if (!lengths.is_fine_for(paths))
        return false;
    const std::int64_t* word = proof.data() + 2;
    const std::int64_t* const last = proof.data() + proof.size();
    if (share)
        return proof[0] == by_penalties
            && price_check< penalised_length >(
                problem, std::cref(lengths), space)
                   .proves(paths, { word, last });
    if (proof[0] == by_prices)
        return price_check< wide_int >(problem, std::cref(lengths), space)
            .proves(paths, { word, last });
    if ((proof[0] != by_matching && proof[0] != by_plain_matching)
        || word == last || *word < 0 || *word >= last - word)
        return false;

    const std::int64_t* const rest = word + 1 + *word;
    const wide_int length = capped_total(lengths, paths);
    const auto proves_on
        = [&](const capacitated_instance& part, const edge_measure& length_of)
    {
        measured_copies copies(part, paths.total(), proof[0] == by_matching);
        if (length >= too_long
            || !copies.can_build(
                (std::max)(memory_limit, std::size_t(near_shortest_memory))))
            return false;
        observer nobody;
        progress run(nobody);
        copies.measure(length_of, run);
        return proved_bound(copies.reduced(),
                   static_cast< std::size_t >(paths.total()), { rest, last })
            == static_cast< units >(length);
    };
    if (*word++ == 0)
        return proves_on(problem, std::cref(lengths));
    space.reset(problem.graph);
    for (; word != rest; ++word)
    {
        if (static_cast< std::uint64_t >(*word) >= problem.block.size())
            return false;
        space.vertices.insert(static_cast< vertex_id >(*word));
    }
    space.vertices.insert_all(problem.terminals);
    const subproblem part(problem, space);
    return proves_on(
        part.problem(), [&](edge_id e) { return lengths(part.origin(e)); });
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
