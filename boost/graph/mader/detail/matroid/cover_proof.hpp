// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_COVER_PROOF_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_COVER_PROOF_HPP

#include <boost/graph/mader/detail/blossom/engine.hpp>
#include <boost/graph/mader/detail/check/check.hpp>
#include <boost/graph/mader/detail/matroid/base_exchange.hpp>
#include <boost/graph/mader/detail/model/numbered_edges.hpp>

#include <array>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Proves that no packing covers more of the wanted terminals, those of nonzero
/// priority, than `paths` does.
///
/// The graph gains a chain of new terminals, a block each, and every unwanted
/// terminal is joined to two consecutive ones. Paths of one edge can then cover
/// any set of unwanted terminals and all of the chain but its last one or two
/// vertices. So a packing that covered more wanted terminals would give a
/// larger packing here, and an ordinary certificate rules that out.
inline void require_best_cover(
    const instance& problem, const priorities& wanted, const path_list& paths)
{
    instance wider;
    wider.block = problem.block;
    wider.block_count = problem.block_count;
    std::vector< vertex_pair > links;
    for_each_edge_once(
        problem.graph, [&](vertex_pair e) { links.push_back(e); });

    solution answer;
    answer.paths = paths;
    vertex_id last = vertex_id::none;
    // The end of the chain, while no path covers it.
    vertex_id waiting = vertex_id::none;
    const auto pair_off = [&](vertex_id v)
    {
        if (waiting != vertex_id::none)
            answer.paths.push_back(
                std::array< vertex_id, 2 > { { waiting, v } });
        waiting = waiting == vertex_id::none ? v : vertex_id::none;
    };
    const auto lengthen = [&]
    {
        const vertex_id v
            = wider.block.add(make_id< block_id >(wider.block_count++));
        if (last != vertex_id::none)
            links.push_back({ last, v });
        pair_off(v);
        return last = v;
    };

    const auto covered = covered_by(problem, paths);
    for (const vertex_id t : problem.graph.vertices())
        if (problem.is_terminal(t) && wanted[t] == 0)
        {
            links.push_back({ t, lengthen() });
            if (!covered[t])
                pair_off(t);
            links.push_back({ t, lengthen() });
        }
    // One spare vertex lets the count of wanted terminals rise by one.
    do
        lengthen();
    while (waiting == vertex_id::none);

    wider.graph = compact_graph(wider.block.size(), links);
    answer.certificate = certify(wider, answer.paths);
    answer.is_maximum = true;
    require_sound(wider, answer);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
