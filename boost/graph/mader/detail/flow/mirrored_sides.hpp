// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_MIRRORED_SIDES_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_MIRRORED_SIDES_HPP

#include <boost/graph/mader/detail/blossom/two_blocks.hpp>
#include <boost/graph/mader/detail/capacities/subdivision.hpp>
#include <boost/graph/mader/detail/flow/cheapest_flow.hpp>
#include <boost/graph/mader/detail/flow/price_check.hpp>
#include <boost/graph/mader/detail/flow/split_network.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Replaces the paths of `answer` by as many of the least length, and adds
/// their prices to `proof`. If the run stops, nothing changes. The certificate
/// of `answer` must be a minimum cut. If it is not maximum, it has none, and
/// all excess starts at the sources.
///
/// Every maximum flow fills the cut, so its two sides are problems of
/// their own. The sources' side is *mirrored*, with its steps turned round.
/// Then the cut leaves an excess on both sides, for which the terminals have a
/// deficit.
template < class Cost >
void make_cheapest(const capacitated_instance& problem, split_network network,
    const edge_measure& length_of, counted_solution& answer, progress& run,
    std::vector< std::int64_t >& proof)
{
    const placement& cut = answer.proof.places;
    id_vector< flow_node, bool > is_mirrored(network.size, false);
    for (const vertex_id v : cut.ids())
    {
        is_mirrored[network.entrance[v]] = cut[v] != region_of(block_id(1));
        is_mirrored[network.exit[v]] = cut[v] == region_of(block_id(0));
    }
    const auto is_within = [&](const step_pair& p)
    { return is_mirrored[p.from] == is_mirrored[p.to]; };
    buffer< step_pair > across;
    for (step_pair& p : network.pairs)
        if (!is_within(p))
            across.push_back_if(p, p.room != 0);
        else if (is_mirrored[p.from])
            std::swap(p.from, p.to);
    network.pairs.keep_if(is_within);

    cheapest_flow< Cost > flow(
        network.size, std::exchange(network.pairs, {}), length_of, run);
    const wide_int size = answer.paths.total();
    flow.excess(source_node) = cut.empty() ? size : -size;
    flow.excess(sink_node) = -size;
    counted_paths full;
    for (const step_pair& p : across)
        if (is_mirrored[p.from])
        {
            flow.excess(p.from) += p.room;
            flow.excess(p.to) += p.room;
            full.add_step(p.arc, p.room);
        }
    flow.send();
    if (run.stopped())
        return;
    answer.paths
        = paths_within(problem, flow.list_flow(full), answer.paths.total());

    // The sources' side lies just so much lower that no step across the cut
    // could gain.
    wide_int drop = 0;
    for (const step_pair& p : across)
    {
        const wide_int length
            = p.arc == arc_id::none ? 0 : length_of(edge_of(p.arc));
        drop = (std::max)(drop,
            (is_mirrored[p.from] ? length : -length) - flow.price(p.from)
                - flow.price(p.to));
    }
    const auto price = [&](flow_node x)
    { return is_mirrored[x] ? -flow.price(x) - drop : flow.price(x); };
    for (const vertex_id v : problem.graph.vertices())
        write_prices(
            proof, v, price(network.entrance[v]), price(network.exit[v]));
}

/// The shortest packing of the most paths between two blocks, up to the limit
/// of `run`, by the methods for the whole graph. Its prices are added to
/// `proof`.
inline counted_solution solve_by_sides(const capacitated_instance& problem,
    const edge_measure& length_of, progress& run,
    std::vector< std::int64_t >& proof)
{
    counted_solution found;
    progress plain(run, 0, run.max_paths());
    // The flow for vertex-disjoint paths is five times as quick, but may give
    // up.
    if (problem.is_plain())
    {
        const solution most
            = two_block_solver(problem, { problem, {} }, plain).run();
        found
            = subdivision(problem).lift({ counted_list< vertex_id >(most.paths),
                most.is_maximum, most.proof });
    }
    if (run.poll())
        return found;
    split_network network(problem);
    if (!found.is_maximum && !plain.stopped())
        found = solve_by_preflow(problem, network, run);
    // Prices of 64 bits save a third of the time. The flow in hand bounds the
    // least cost.
    if (!run.poll())
        (capped_total(length_of, found.paths) >> 52U == 0
                ? make_cheapest< std::int64_t >
                : make_cheapest< wide_int >)(problem, std::move(network),
            length_of, found, run, proof);

    // As in every search, to reach the limit is an early stop.
    return found.paths.total() == run.max_paths()
        ? counted_solution { std::move(found.paths) }
        : std::move(found);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
